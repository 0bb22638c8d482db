"""From the text of equations to the Python function that works them out."""

import ast
import math
import re
from collections.abc import Callable, Mapping, Sequence
from itertools import count
from typing import Any

from rcxl.equations.notation import TOKEN, symbols_in

Functions = Mapping[str, Callable[..., object]]

_FUNCTIONS: Functions = {
    "ABS": abs,
    "SQRT": math.sqrt,
    "EXP": math.exp,
    "LN": math.log,
    "LOG": math.log10,
    "SIN": math.sin,
    "COS": math.cos,
    "TAN": math.tan,
    "ATAN": math.atan,
    "IF": lambda test, yes, no: yes if test else no,
}
_IN_PYTHON = {"^": "**", "=": "==", "PI()": repr(math.pi)}


def compiled(steps: Sequence[tuple[str, str]], functions: Functions | None = None) -> Any:
    """Return a function of the symbols that works out each step, and returns the last value.

    A step is a symbol and its expression. Its value joins the symbols, unless the symbol is "".
    ``functions`` stand in for the usual ones, as they must if the symbols are arrays.

    >>> symbols = {"b": 3.0}
    >>> compiled([("A", "MIN(b^2, 5)"), ("", "A*b")])(symbols), symbols
    (15.0, {'b': 3.0, 'A': 5.0})
    """
    variables: dict[str, str] = {}  # a symbol such as f'c is no name in Python

    def in_python(token: re.Match[str]) -> str:
        if token["number"]:
            return repr(float(token[0]))
        return variables[token[0]] if token["symbol"] else _IN_PYTHON.get(token[0], token[0])

    lines = ["def work_out(symbols):"]
    for symbol, expression in steps:
        for name in symbols_in(expression):
            if name not in variables:
                variables[name] = f"v{len(variables)}"
                lines.append(f"{variables[name]} = symbols[{name!r}]")
        value = TOKEN.sub(in_python, expression)
        variable = variables.setdefault(symbol, f"v{len(variables)}")
        lines.append(
            f"{variable} = symbols[{symbol!r}] = {value}" if symbol else f"{variable} = {value}"
        )
    tree = ast.parse("\n    ".join([*lines, f"return {variable}"]))
    if functions is None:
        tree = ast.fix_missing_locations(_AsComparisons().visit(tree))
    names: dict[str, Any] = dict(functions or _FUNCTIONS)
    exec(compile(tree, "<equations>", "exec"), names)  # constants of rcxl, never a user's text
    return names["work_out"]


class _AsComparisons(ast.NodeTransformer):
    """Writes ``MIN(a, b)`` as ``b if b < a else a``, which is four times as quick as a call."""

    def __init__(self) -> None:
        self._numbers = count()

    def visit_Call(self, call: ast.Call) -> ast.expr:
        self.generic_visit(call)
        if not isinstance(call.func, ast.Name) or call.func.id not in ("MIN", "MAX"):
            return call
        is_beyond = ast.Lt() if call.func.id == "MIN" else ast.Gt()
        best, *others = call.args
        for other in others:
            (first_use, again), (best_first_use, best_again) = (
                self._first_use_and_repeat(other),
                self._first_use_and_repeat(best),
            )
            best = ast.IfExp(
                ast.Compare(first_use, [is_beyond], [best_first_use]), again, best_again
            )
        return best

    def _first_use_and_repeat(self, value: ast.expr) -> tuple[ast.expr, ast.expr]:
        """Return an expression that works out a value, and one that repeats it at no cost."""
        if isinstance(value, ast.Name | ast.Constant):
            return value, value
        name = f"t{next(self._numbers)}"
        return ast.NamedExpr(ast.Name(name, ast.Store()), value), ast.Name(name, ast.Load())

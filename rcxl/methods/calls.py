"""A method's worksheet functions, declared without reference to any spreadsheet."""

import inspect
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from rcxl.stages.case import Case
from rcxl.stages.result import Result


@dataclass(frozen=True)
class Example:
    """A call whose answer is known from outside rcxl, for the reference and the self-check."""

    arguments: tuple[Any, ...]
    expected: float | str
    source: str
    tolerance: float = 1e-3  # relative; an expected text need only occur in the result
    cell: tuple[int, int] = (1, 1)  # row and column within an array result, from 1


class Parameter(NamedTuple):
    """One argument of a worksheet function, with its help text and allowed values.

    ``kind`` is ``member``, ``choice``, ``flag``, ``numbers``, or a quantity read in SI.
    """

    name: str
    kind: str
    help: str = ""
    low: float = -math.inf
    high: float = math.inf
    choices: tuple[str, ...] = ()
    optional: bool = False


MEMBER = Parameter("inputs", "member")


class Call(NamedTuple):
    """A worksheet function of a method: its name, help, parameters and example.

    ``compute`` gets its parameters by name, and answers in the member's units.
    """

    name: str
    description: str
    parameters: tuple[Parameter, ...]
    compute: Callable[..., Any]
    example: Example
    returns_array: bool = False


def call(
    name: str, *parameters: Parameter, example: Example, returns_array: bool = False
) -> Callable[[Callable[..., Any]], Call]:
    """Return a decorator that declares a worksheet function, with its docstring as the help."""
    return lambda compute: Call(
        name, inspect.getdoc(compute) or "", parameters, compute, example, returns_array
    )


def one_of(
    name: str, description: str, choice: str, help: str, of: Mapping[str, Result], example: Example
) -> Call:
    """Return a call that gives whichever result its second argument chooses."""
    return Call(
        name,
        description,
        (MEMBER, Parameter(choice, "choice", help, choices=tuple(of))),
        lambda inputs, **chosen: of[chosen[choice]].value(inputs),
        example,
    )


def findings_table(case: Case, results: Sequence[Result]) -> list[list[Any]]:
    """Return a table of these results: a header, then each one's value, unit, status and notes."""
    rows = ([result.name, *result.finding(case).cells()] for result in results)
    return [["result", "value", "unit", "status", "notes"], *rows]

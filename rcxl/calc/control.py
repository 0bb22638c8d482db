"""Functions that choose which arguments to calculate, and those that bind names."""

from collections.abc import Callable, Sequence
from difflib import get_close_matches
from typing import Any, NamedTuple

from rcxl.calc.calls import Compiles, refusal
from rcxl.calc.frame import FormulaFrame, Step
from rcxl.calc.operators import compare
from rcxl.calc.syntax import Node, variable_name
from rcxl.calc.values import (
    CALC,
    NA,
    VALUE,
    Failed,
    as_array,
    check_size,
    checked,
    each,
    number,
    truth,
)
from rcxl.xlsx.values import OMITTED, CellError

Form = Callable[[Compiles, Sequence[Node], bool], Step]
Get = Callable[[int], Any]


def _if(test: Get, give: Get, count: int) -> Any:
    return give(1) if truth(test(0)) else give(2) if count > 2 else False


def _if_error(test: Get, give: Get, count: int) -> Any:
    return give(1) if isinstance(value := test(0), CellError) else value


def _if_na(test: Get, give: Get, count: int) -> Any:
    value = test(0)
    return give(1) if isinstance(value, CellError) and value.code == "#N/A" else value


def _choose(test: Get, give: Get, count: int) -> Any:
    index = int(number(test(0)))
    return give(index) if 1 <= index < count else VALUE


def _ifs(test: Get, give: Get, count: int) -> Any:
    return next((give(i + 1) for i in range(0, count - 1, 2) if truth(test(i))), NA)


def _switch(test: Get, give: Get, count: int) -> Any:
    value = checked(test(0))
    for index in range(1, count - 1, 2):
        if compare(value, test(index)) == 0:
            return give(index + 1)
    return NA if count % 2 else give(count - 1)


class _ArrayTest(Exception):
    """A condition is an array, so every argument is needed."""


def _or_else(value: Any, other: Any) -> Any:
    return other if type(value) is CellError else value


def _choice(
    rule: Callable[[Get, Get, int], Any],
    most: int = 255,
    on_cells: Callable[..., Any] | None = None,
) -> Form:
    """Build IF or its kin. ``on_cells`` is a quicker form of the rule for the cells of arrays."""

    def build(compiler: Compiles, nodes: Sequence[Node], arrays: bool) -> Step:
        count = len(nodes)
        if not 2 <= count <= most:
            return refusal("a function has the wrong number of arguments")
        steps = [compiler.step(node, arrays) for node in nodes]
        contents = FormulaFrame.values if arrays else FormulaFrame.single

        def decide(test: Get, give: Get) -> Any:
            try:
                result = rule(test, give, count)
            except Failed as failure:
                return failure.error
            return 0.0 if result is OMITTED else result

        def by_rule(*cells: Any) -> Any:
            return decide(cells.__getitem__, cells.__getitem__)

        def choose(frame: FormulaFrame) -> Any:
            tested: dict[int, Any] = {}

            def test(index: int) -> Any:
                value = tested[index] = contents(frame, steps[index](frame))
                if type(value) is list:
                    raise _ArrayTest
                return value

            try:
                return decide(test, lambda index: steps[index](frame))
            except _ArrayTest:
                every = [
                    tested[index] if index in tested else frame.values(step(frame))
                    for index, step in enumerate(steps)
                ]
                return each(on_cells or by_rule, every)

        return choose

    return build


class Lambda(NamedTuple):
    parameters: list[str]
    body: Step
    frame: FormulaFrame

    def __call__(self, *arguments: Any) -> Any:
        if len(arguments) > len(self.parameters):
            return VALUE
        given = dict.fromkeys(self.parameters, OMITTED)
        given.update(zip(self.parameters, arguments, strict=False))
        return self.body(
            self.frame.inner(self.frame.operands, (self.frame.variables or {}) | given)
        )


def _variables(nodes: Sequence[Node]) -> list[str] | None:
    if any(node.kind != "name" for node in nodes):
        return None
    return [variable_name(node.detail[1]) for node in nodes]


def _let(compiler: Compiles, nodes: Sequence[Node], arrays: bool) -> Step:
    names = _variables(nodes[:-1:2])
    if not names or len(nodes) % 2 == 0:
        return refusal("LET needs pairs of names and values, then a result")
    steps = [compiler.step(node, True) for node in (*nodes[1::2], nodes[-1])]

    def let(frame: FormulaFrame) -> Any:
        for name, step in zip(names, steps, strict=False):
            frame = frame.inner(frame.operands, (frame.variables or {}) | {name: step(frame)})
        return steps[-1](frame)

    return let


def _lambda(compiler: Compiles, nodes: Sequence[Node], arrays: bool) -> Step:
    names = _variables(nodes[:-1])
    if names is None or not nodes:
        return refusal("LAMBDA needs names, then a result")
    body = compiler.step(nodes[-1], True)
    return lambda frame: Lambda(names, body, frame)


def invocation(function: Step, arguments: Sequence[Step]) -> Step:
    def invoke(frame: FormulaFrame) -> Any:
        found = function(frame)
        if isinstance(found, Lambda):
            return found(*[argument(frame) for argument in arguments])
        return found if isinstance(found, CellError) else VALUE

    return invoke


def named_function(compiler: Compiles, name: str, nodes: Sequence[Node]) -> Step:
    """Compile a call of what is no known function: a named LAMBDA, or else a macro."""
    variable = variable_name(name)
    call = invocation(
        compiler.step(Node("name", (None, name)), True), [compiler.step(n, True) for n in nodes]
    )
    names = compiler.book.names
    if any(known == variable and "LAMBDA(" in names[s, known].upper() for s, known in names):
        return call
    reason = f"{name} is a macro, an add-in function or a function that rcxl does not have"
    if name.startswith("RC_"):
        close = get_close_matches(name, compiler.add_in, 1)
        reason = f"rcxl has no function {name}" + (f"; did you mean {close[0]}?" if close else "")
    refuse = refusal(reason)
    return lambda frame: (call if variable in (frame.variables or ()) else refuse)(frame)


def _over_lambda(apply: Callable[..., Any]) -> Form:
    """Build MAP and its kin. ``apply`` gets a function of values, then the other arguments."""

    def build(compiler: Compiles, nodes: Sequence[Node], arrays: bool) -> Step:
        steps = [compiler.value(node, True) for node in nodes]

        def run(frame: FormulaFrame) -> Any:
            *arguments, function = [step(frame) for step in steps] or [None]
            if not isinstance(function, Lambda):
                return VALUE
            try:
                return apply(lambda *given: frame.values(function(*given)), *arguments)
            except Failed as failure:
                return failure.error
            except TypeError:
                return VALUE

        return run

    return build


def _only_cell(value: Any) -> Any:
    rows = as_array(value)
    if len(rows) * len(rows[0]) > 1:
        raise Failed(CALC)
    return rows[0][0]


def _map(function: Callable[..., Any], first: Any, *others: Any) -> Any:
    return each(lambda *items: _only_cell(function(*items)), [as_array(first), *others])


def _by_row(function: Callable[..., Any], array: Any) -> Any:
    return [[_only_cell(function([row]))] for row in as_array(array)]


def _by_column(function: Callable[..., Any], array: Any) -> Any:
    columns = zip(*as_array(array), strict=True)
    return [[_only_cell(function([[item] for item in column])) for column in columns]]


def _reduce(function: Callable[..., Any], total: Any, array: Any) -> Any:
    for row in as_array(array):
        for item in row:
            total = function(total, item)
    return total


def _scan(function: Callable[..., Any], total: Any, array: Any) -> Any:
    return [[total := _only_cell(function(total, item)) for item in row] for row in as_array(array)]


def _make_array(function: Callable[..., Any], rows: Any, columns: Any) -> Any:
    height, width = int(number(rows)), int(number(columns))
    if height < 1 or width < 1:
        return VALUE
    check_size(height, width)
    return [[_only_cell(function(r + 1.0, c + 1.0)) for c in range(width)] for r in range(height)]


FORMS: dict[str, Form] = {
    "IF": _choice(_if, 3),
    "IFERROR": _choice(_if_error, 2, _or_else),
    "IFNA": _choice(_if_na, 2),
    "CHOOSE": _choice(_choose),
    "IFS": _choice(_ifs),
    "SWITCH": _choice(_switch),
    "LET": _let,
    "LAMBDA": _lambda,
    "MAP": _over_lambda(_map),
    "BYROW": _over_lambda(_by_row),
    "BYCOL": _over_lambda(_by_column),
    "REDUCE": _over_lambda(_reduce),
    "SCAN": _over_lambda(_scan),
    "MAKEARRAY": _over_lambda(_make_array),
}

"""Finds which cells a book's formulas hand to the RC_ functions, and as which argument."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from rcxl.calc.program import Program
from rcxl.worksheet import FUNCTIONS, Cell
from rcxl.xlsx.addresses import ROW, SHEET, Area


class FormulaCall(NamedTuple):
    """A call of an RC_ function: the ranges that each argument names, and its constants."""

    key: int
    arguments: dict[str, list[Area]]
    constants: dict[str, Cell]


def calls_with(program: Program, wanted: Collection[str]) -> Iterator[FormulaCall]:
    """Yield each call, in a cell or a defined name, that gives one of these arguments."""
    codes = [(code, f.key) for f, code in program.code.items() if code.pattern.calls_rcxl]
    codes += [
        (program.read(text), (scope or 0) * SHEET + ROW + 1)
        for (scope, _), text in program.book.names.items()
    ]
    for code, key in codes:
        for node in code.pattern.nodes:
            if node.kind == "call" and node.detail in FUNCTIONS:
                pairs = zip(FUNCTIONS[node.detail].arguments, node.children, strict=False)
                given = {argument.name: x for argument, x in pairs if argument.name in wanted}
                if given:
                    yield FormulaCall(
                        key,
                        {name: program.areas_in(code, x, key) for name, x in given.items()},
                        {
                            n: code.operands[x.detail]
                            for n, x in given.items()
                            if x.kind == "constant"
                        },
                    )

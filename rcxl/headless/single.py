"""One formula, calculated alone."""

from rcxl.errors import InputError
from rcxl.headless.calculation import Calculator
from rcxl.worksheet import Grid
from rcxl.xlsx.addresses import ROW
from rcxl.xlsx.model import Book, Formula, FormulaKind, Sheet


def evaluate(text: str) -> Grid:
    """Return a formula's result as rows; an error keeps its message."""
    formula = Formula(ROW + 1, text, ROW + 1, FormulaKind.SPILL, has_value=False)
    calculator = Calculator(Book([Sheet("Sheet1")], formulas={formula.key: formula}))
    if any(calculator.program.precedents(formula)):
        raise InputError(
            "the formula names cells, and there is no workbook; write the values in it, as in"
            ' RC_RESULT({"width",400;"depth",600;...},"peak_moment"), or use rcxl fill'
        )
    sweep = calculator.calculate({})
    if formula in sweep.lost:
        raise InputError(sweep.lost[formula].reason)
    rows = sweep.spills[formula].rows()
    return [[sweep.failures.get(key) or sweep.values[key] for key in row] for row in rows]

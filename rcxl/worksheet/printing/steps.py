"""The worked steps, in the short rows of a printed page."""

from collections.abc import Iterator
from itertools import zip_longest
from textwrap import wrap

from rcxl.equations.lines import Line, LineKind
from rcxl.fields.units import default_unit, printed_unit
from rcxl.stages.case import Case
from rcxl.stages.curves import size_of
from rcxl.worksheet.printing.lines import Row, lines_of, text_width, wrap_formula
from rcxl.worksheet.printing.typeset import (
    arithmetic,
    quantity,
    rounded,
    sentence,
    unit_sign,
    words,
)

STEP, CHECK, FAILED_CHECK = "step", "check", "fails"  # marks a step's last row, or a check's rows
PAGE_ROWS, COLUMNS, WORKING_LETTERS = 72, 8, 56
_MEANING_LETTERS, _WORKING_DIGITS, _SOURCE_LETTERS = 36, 49, 30
_SOURCES = {"input": "from the inputs"}  # as an area is, which nobody typed


def steps(case: Case, method: str | None) -> Iterator[Row]:
    """Yield the rows of the worked steps.

    The columns are meaning, symbol, working, value, unit, the value in the case's units, source,
    and a mark for the row's kind.

    Empty rows keep a step from running over the end of a page.
    """
    left = PAGE_ROWS
    for line in lines_of(case, method):
        if line.kind in (LineKind.STEP, LineKind.CHECK):
            rows = list(_step_rows(case, line))
            if len(rows) > left:
                yield from [("",) * COLUMNS] * left
                left = PAGE_ROWS
            left -= len(rows)
            yield from rows


def _step_rows(case: Case, line: Line) -> Iterator[Row]:
    is_check = line.kind is LineKind.CHECK
    end = STEP if not is_check else CHECK if line.passes else FAILED_CHECK
    result: Row = ("", "", "")
    if isinstance(line.value, str):
        working = wrap(words(line.value), WORKING_LETTERS)
    else:
        working = _working_rows(line)
        result = (
            rounded(line.value),
            unit_sign(line.unit),
            _in_case_units(case, line.value, line.unit),
        )
    meaning = wrap(sentence(line.meaning), _MEANING_LETTERS)
    source = wrap(_SOURCES.get(line.source) or words(line.source), _SOURCE_LETTERS)
    rows = [*zip_longest(meaning, [line.symbol], working, source, fillvalue="")]
    for place, (said, symbol, worked, cited) in enumerate(rows, 1):
        shown = result if place == max(len(working), 1) else ("", "", "")
        yield said, symbol, worked, *shown, cited, end if is_check or place == len(rows) else ""


def _working_rows(line: Line) -> list[str]:
    """Return the equation and its numbers, on one row if they fit.

    Each row starts with a space, so that no program takes it for a formula.
    """
    sides = [
        f" = {arithmetic(side)}" for side in dict.fromkeys((line.equation, line.numbers)) if side
    ]
    if text_width(joined := "".join(sides)) <= _WORKING_DIGITS:
        return [joined]
    return [row for side in sides for row in wrap_formula(side, _WORKING_DIGITS)]


def _in_case_units(case: Case, value: float, unit: str) -> str:
    """Return a value with its unit in the case's system; "" if there is nothing to convert."""
    kind, size = printed_unit(unit)
    own = default_unit(kind, case.system)
    if not own or own == unit or "2/" in unit:
        return ""
    return quantity(value * size / size_of(case, kind), own)

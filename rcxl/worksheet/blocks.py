"""The input block as an argument. One block is read and analysed once, however many cells ask."""

from functools import lru_cache
from itertools import chain

from rcxl.errors import RcxlError
from rcxl.stages.case import Case
from rcxl.worksheet.cells import Cell, Value
from rcxl.worksheet.ranges import block, used_rows
from rcxl.worksheet.registry import Argument

_HELP = "The input block: a column of field names, one of values, and optionally one of units."


def case_or_error(value: Value, name: str) -> Case | RcxlError:
    """Return the block's member, or what is wrong with it."""
    rows = used_rows(value)
    cells = tuple(chain.from_iterable(rows))
    # TRUE equals 1 in Python, so the cells' types are part of the key.
    return _remembered(cells, len(rows[0]) if rows else 1, tuple(map(type, cells)), name)


def read_case(value: Value, name: str) -> Case:
    case = case_or_error(value, name)
    if isinstance(case, RcxlError):
        raise case.with_traceback(None)
    return case


@lru_cache(maxsize=256)
def _remembered(
    cells: tuple[Cell, ...], width: int, types: tuple[type, ...], name: str
) -> Case | RcxlError:
    rows = [cells[start : start + width] for start in range(0, len(cells), width)]
    try:
        return Case(block(cells[0] if len(cells) == 1 else rows, name))
    except RcxlError as error:
        return error.with_traceback(None)


INPUTS = Argument("inputs", read_case, _HELP)
INPUTS_OR_ERROR = Argument("inputs", case_or_error, _HELP)

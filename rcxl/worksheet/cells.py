"""What a cell holds, in the one form that every host converts to and from."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum

from rcxl.errors import AnalysisError, NotReachedError, RangeError, RcxlError


@dataclass(frozen=True, slots=True)
class CellError:
    """A spreadsheet error such as ``#NUM!``, with the reason when rcxl knows it."""

    code: str
    message: str = ""


class _Omitted(Enum):
    OMITTED = "omitted"


OMITTED = _Omitted.OMITTED
"""An argument left off or skipped, ``F(1,,2)``. An empty cell is None."""

Cell = float | str | bool | None | CellError
Grid = Sequence[Sequence[Cell]]
Value = Cell | Grid | _Omitted


class ErrorInCell(RcxlError):
    """An input cell holds an error, which the result repeats."""

    def __init__(self, where: str, error: CellError) -> None:
        super().__init__(f"{where}: the cell holds {error.code}; mend the formula that feeds it")
        self.code = error.code


def error_cell(error: RcxlError) -> CellError:
    """Return the spreadsheet error that stands for a failure."""
    if isinstance(error, ErrorInCell):
        code = error.code
    elif isinstance(error, NotReachedError):
        code = "#N/A"
    elif isinstance(error, RangeError | AnalysisError):
        code = "#NUM!"
    else:
        code = "#VALUE!"
    return CellError(code, str(error))


def as_grid(value: Value) -> Grid:
    """Return a range as it is, and a single value as a range of one cell."""
    if isinstance(value, list | tuple):
        return value
    return [[None if value is OMITTED else value]]  # type: ignore[list-item]

"""The rows of a file before its header is known, and the limits on their size."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import Any, NamedTuple

from rcxl.errors import InputError
from rcxl.schedules.layout import MAX_COLUMNS, MAX_ROWS, TITLE_ROWS

MAX_LINES = 1_048_576  # blank ones too: as many as a worksheet has

IsInput = Callable[[str], bool]
NumberedRow = tuple[int, list[Any]]


class SizeLimits(NamedTuple):
    """The greatest table that is read; by default, a schedule."""

    rows: int = MAX_ROWS
    cells: int = 4_000_000
    file_bytes: int = 50_000_000
    unpacked_bytes: int = 300_000_000


@dataclass(frozen=True)
class BadCell:
    """A cell without a usable value: what it shows, and why that spoils an input."""

    text: str
    cause: str

    def __str__(self) -> str:
        return self.text


class Percentage(float):
    """A number that its cell shows as a percentage."""


@dataclass
class RawRows:
    """The rows that are not blank, each with its number in the file."""

    rows: list[NumberedRow]
    delimiter: str = ""
    widths: dict[int, int] = field(default_factory=dict)  # cells in a CSV row, empty ones too
    merged: list[tuple[int, int, int, int]] = field(default_factory=list)  # left top right bottom
    warnings: list[str] = field(default_factory=list)


def past_limit(what: str, limit: int) -> InputError:
    """Return the refusal of a schedule that is too large."""
    return InputError(f"more than the limit of {limit:,} {what}; split the schedule")


def collect(rows: Iterable[NumberedRow], limits: SizeLimits) -> list[NumberedRow]:
    """Return the rows less their trailing empty cells, stopping as soon as a limit is passed."""
    kept, cells = [], 0
    for number, row in rows:
        while row and (row[-1] is None or (isinstance(row[-1], str) and not row[-1].strip())):
            row.pop()
        if not row:
            continue
        kept.append((number, row))
        cells += len(row)
        if len(row) > MAX_COLUMNS:
            raise past_limit(f"columns in row {number}", MAX_COLUMNS)
        if len(kept) > limits.rows + TITLE_ROWS:
            raise past_limit("rows", limits.rows)
        if cells > limits.cells:
            raise past_limit("cells", limits.cells)
    return kept


def input_count(row: Sequence[Any], is_input: IsInput) -> int:
    """Return how many different inputs a row names."""
    return sum(map(is_input, {cell for cell in row[:MAX_COLUMNS] if isinstance(cell, str)}))


def header_score(rows: Iterable[NumberedRow], is_input: IsInput) -> int:
    """Return the most inputs that any of the first rows names."""
    filled = (row for _, row in rows if any(row))
    return max((input_count(row, is_input) for row in islice(filled, TITLE_ROWS)), default=0)

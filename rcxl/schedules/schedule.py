"""A schedule file as headers and member rows."""

import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from rcxl.errors import InputError
from rcxl.fields.names import field_name, may_be_own
from rcxl.fields.spelling import is_blank
from rcxl.fields.units import split_unit
from rcxl.schedules.csv_rows import read_csv
from rcxl.schedules.decimals import settle_decimals
from rcxl.schedules.members import check_widths, keep_members, take_header
from rcxl.schedules.source import (
    BadCell,
    IsInput,
    NumberedRow,
    Percentage,
    RawRows,
    SizeLimits,
    past_limit,
)

_MARKED = frozenset((BadCell, Percentage))
_OLE_SIGNATURE = b"\xd0\xcf\x11\xe0"


class ScheduleRow(NamedTuple):
    """A member: its row number in the file, a value for every header, and what spoils it."""

    number: int
    values: dict[str, Any]
    error: InputError | None


@dataclass(frozen=True)
class Schedule:
    """The headers and member rows of a file.

    Headers are distinct and include the units of a units row. Blank rows are left out.
    """

    headers: tuple[str, ...]
    rows: list[ScheduleRow]
    warnings: tuple[str, ...]
    header_row: int
    letters: tuple[str, ...]  # the column of each header


def is_field(header: str) -> bool:
    """Whether a header names a field."""
    return field_name(header) is not None


def read_schedule(
    path: str | os.PathLike[str],
    sheet: str | None = None,
    encoding: str | None = None,
    is_input: IsInput = is_field,
) -> Schedule:
    """Read a CSV or xlsx file, or raise InputError. Values from CSV are text.

    ``is_input`` says which headers name inputs. It finds the header row, and only cells under
    such headers can spoil a row or have their decimal marks rewritten.
    """
    schedule, rows = read_table(Path(path), sheet, encoding, is_input, SizeLimits())
    schedule.rows.extend(rows)
    return schedule


def read_table(
    path: Path, sheet: str | None, encoding: str | None, is_input: IsInput, limits: SizeLimits
) -> tuple[Schedule, Iterator[ScheduleRow]]:
    """Return a schedule with no rows, and its rows, each of which is let go once it is taken."""
    try:
        return _schedule(_source(path, sheet, encoding, is_input, limits), is_input, limits)
    except InputError as error:
        raise InputError(f"{path.name or path}: {error}") from error.__cause__


def column_letters(column: int) -> str:
    """Return the spreadsheet's name for a column counted from 0."""
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


def _source(
    path: Path, sheet: str | None, encoding: str | None, is_input: IsInput, limits: SizeLimits
) -> RawRows:
    if path.is_dir():
        raise InputError("this is a folder; name a CSV or .xlsx file")
    try:
        if path.stat().st_size > limits.file_bytes:
            raise past_limit("bytes", limits.file_bytes)
        with path.open("rb") as file:
            data = file.read(limits.file_bytes + 1)  # a pipe has no size
    except FileNotFoundError:
        raise InputError(f"there is no such file in {path.absolute().parent}") from None
    except PermissionError:
        raise InputError(
            "the file cannot be read; close it in other programs, or copy it"
        ) from None
    if len(data) > limits.file_bytes:
        raise past_limit("bytes", limits.file_bytes)
    if data.startswith(_OLE_SIGNATURE):
        raise InputError(
            "this is an old .xls file or an encrypted workbook; save it as .xlsx without a password"
        )
    if data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        from rcxl.schedules.xlsx_rows import read_xlsx

        return read_xlsx(data, sheet, is_input, limits)
    if sheet:
        raise InputError("a CSV file has no sheets; leave out --sheet")
    return read_csv(data, encoding, is_input, limits)


def _schedule(
    source: RawRows, is_input: IsInput, limits: SizeLimits
) -> tuple[Schedule, Iterator[ScheduleRow]]:
    header_number, headers, repeats = take_header(source, is_input)
    keep_members(source, repeats)
    if not source.rows:
        raise InputError("there is no member under the header row")
    if len(source.rows) > limits.rows:
        raise past_limit("rows", limits.rows)
    width = max(len(headers), max(len(row) for _, row in source.rows))
    if width * len(source.rows) > limits.cells:
        raise past_limit("cells", limits.cells)
    overlong = check_widths(source, header_number, len(headers)) if source.delimiter else set()
    for _, row in source.rows:
        row.extend(["" if source.delimiter else None] * (width - len(row)))
    headers += [""] * (width - len(headers))
    inputs = [column for column, header in enumerate(headers) if header and is_input(header)]
    needed = _needed(headers, inputs) if is_input is is_field else inputs
    columns = _name_columns(headers, needed, source.rows)
    _spread_merged(source, limits)
    settle_decimals(source, headers, inputs)
    source.widths.clear()

    def rows() -> Iterator[ScheduleRow]:
        source.rows.reverse()
        while source.rows:
            number, row = source.rows.pop()
            error = _settle_cells(row, headers, inputs, needed)
            if number in overlong:
                error = InputError(
                    "the row has more cells than the header; name every column, and put quotation"
                    f" marks round any value that holds {source.delimiter!r}"
                )
            yield ScheduleRow(
                number, {name: row[column] for name, column in columns.items()}, error
            )

    letters = tuple(map(column_letters, columns.values()))
    return Schedule(tuple(columns), [], tuple(source.warnings), header_number, letters), rows()


def _needed(headers: list[str], inputs: list[int]) -> list[int]:
    """Leave out what may be the user's own, unless a row would lose its load with it."""
    sure = [column for column in inputs if not may_be_own(headers[column])]
    if any(field_name(headers[column]) in ("axial", "axial_ratio") for column in sure):
        return sure
    return [it for it in inputs if it in sure or field_name(headers[it]) == "axial"]


def _name_columns(headers: list[str], inputs: list[int], rows: list[NumberedRow]) -> dict[str, int]:
    columns: dict[str, int] = {}
    for column, header in enumerate(headers):
        if header in columns and column in inputs:
            raise InputError(
                f"{header}: columns {column_letters(columns[header])} and"
                f" {column_letters(column)} both have this name; keep one"
            )
        if header and header not in columns:
            columns[header] = column
        elif not all(is_blank(row[column]) for _, row in rows):
            name = f"column {column_letters(column)}"
            columns[f"{header} in {name}" if header else name] = column
    return columns


def _spread_merged(source: RawRows, limits: SizeLimits) -> None:
    """Give a merged cell's value to every member that it spans."""
    rows = dict(source.rows)
    budget = limits.cells
    for left, top, right, bottom in source.merged:
        if top not in rows or left > len(rows[top]):
            continue
        right = min(right, len(rows[top]))
        budget -= (bottom - top + 1) * (right - left + 1)
        if budget < 0:
            raise past_limit("merged cells", limits.cells)
        for number in filter(rows.__contains__, range(top, bottom + 1)):
            rows[number][left - 1 : right] = [rows[top][left - 1]] * (right - left + 1)


def _settle_cells(
    row: list[Any], headers: list[str], inputs: list[int], needed: list[int]
) -> InputError | None:
    """Replace marked cells by plain values, and return the first that spoils an input."""
    if _MARKED.isdisjoint(map(type, row)):
        return None
    error = None
    for column, cell in enumerate(row):
        if type(cell) is BadCell:
            row[column] = cell.text
            if column in inputs and column not in needed:
                row[column] = cell.text or "#N/A"  # a blank would pass with no warning
            elif error is None and column in inputs:
                header = headers[column]
                error = InputError(f"{field_name(header) or header}: {cell.cause}")
        elif type(cell) is Percentage:
            named_percent = column in inputs and _names_percent(headers[column])
            row[column] = f"{100 * cell:.15g}%" if named_percent else float(cell)
    return error


def _names_percent(header: str) -> bool:
    return bool(split_unit(header)[1]) or any(mark in header.lower() for mark in ("%", "percent"))

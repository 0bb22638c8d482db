"""The rows of the worksheet that holds a schedule."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from rcxl.errors import InputError
from rcxl.schedules.layout import MAX_COLUMNS, TITLE_ROWS
from rcxl.schedules.own_template import SIGNATURE, loading_in, places_in, table_rows
from rcxl.schedules.source import (
    MAX_LINES,
    BadCell,
    IsInput,
    NumberedRow,
    Percentage,
    RawRows,
    SizeLimits,
    collect,
    header_score,
    past_limit,
)
from rcxl.xlsx.package import Package
from rcxl.xlsx.rows import NO_VALUE, RowCell, Rows
from rcxl.xlsx.values import CellError

# Bytes and XML tags in the parts that are held in memory whole, at many times their size.
_PART_LIMITS = {"sharedStrings.xml": (60_000_000, 4_000_000), "styles.xml": (20_000_000, 600_000)}
_OTHER_PART_LIMITS = (5_000_000, 200_000)
_LOADED_WHOLE = re.compile(r"(?:sharedStrings|styles|workbook|Types\]|core|custom)\.xml$|\.rels$")
_SHEET_TITLE = re.compile(r'<(?:\w+:)?sheet\b[^<>]*? name="([^"<>]*)"')
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, RuntimeError)
_LONGEST_ROW_BYTES = 4_000_000
_FEWEST_INPUTS = 3
_UNNAMED = Path("schedule.xlsx")  # the caller puts the file's name before each message
_NEVER_CALCULATED = BadCell(
    "", "its formula has no saved value; recalculate the workbook in a spreadsheet or `rcxl fill`"
)


def read_xlsx(data: bytes, sheet: str | None, is_input: IsInput, limits: SizeLimits) -> RawRows:
    """Return the rows of the sheet named, or else of the one that looks most like a schedule."""
    try:
        _check_package(data, limits)
    except InputError:
        raise
    except _DAMAGE as error:
        raise InputError(
            f"the workbook is damaged ({type(error).__name__}); open it in a spreadsheet and save"
            " it again as .xlsx"
        ) from error
    try:
        file, source = Rows(Package(_UNNAMED, data)), RawRows([])
        places = places_in(file)
        if sheet:
            chosen = _named(file, sheet)
        else:
            chosen = (
                places.members.sheet
                if places
                else _likeliest_sheet(file, is_input, source.warnings)
            )
        table = next((it for it in (places or ())[:2] if it.sheet == chosen), None)
        cells = table_rows(file, table) if table else file.rows(chosen)
        source.rows = collect(_rows(cells), limits)
        source.merged = [(a.left, a.top, a.right, a.bottom) for a in file.merged(chosen)]
    except InputError as error:
        raise InputError(str(error).removeprefix(f"{_UNNAMED}: ")) from None
    return source


def sheet_titles(path: Path) -> list[str]:
    """Return the names of a workbook's sheets; none if it is faulty, which reading it will say."""
    return _SHEET_TITLE.findall(_workbook_xml(path))


def own_loading(path: Path, sheet: str | None) -> tuple[str | None, str | None]:
    """Return the sheet of loads and the directions that a filled schedule template holds."""
    with suppress(InputError, *_DAMAGE):  # reading the schedule will say what is wrong
        if SIGNATURE in _workbook_xml(path) and path.stat().st_size <= SizeLimits().file_bytes:
            _check_package(data := path.read_bytes(), SizeLimits())
            places = places_in(file := Rows(Package(_UNNAMED, data)))
            if places and (not sheet or _named(file, sheet) == places.members.sheet):
                return loading_in(file, places)
    return None, None


def _workbook_xml(path: Path) -> str:
    try:
        with zipfile.ZipFile(path) as package, package.open("xl/workbook.xml") as part:
            return part.read(_OTHER_PART_LIMITS[0]).decode(errors="replace")
    except (*_DAMAGE, KeyError):
        return ""


def _check_package(data: bytes, limits: SizeLimits) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as package:
        parts = package.infolist()
        if not any(part.filename.endswith("workbook.xml") for part in parts):
            raise InputError("this is not an .xlsx workbook; save the schedule as .xlsx or CSV")
        if sum(part.file_size for part in parts) > limits.unpacked_bytes:
            raise past_limit("bytes when unpacked", limits.unpacked_bytes)
        for part in parts:
            if _LOADED_WHOLE.search(part.filename):
                size, tags = _PART_LIMITS.get(part.filename.split("/")[-1], _OTHER_PART_LIMITS)
                if part.file_size > size:
                    raise past_limit(f"bytes in {part.filename}", size)
                if package.read(part).count(b"<") > tags:
                    raise past_limit(f"XML tags in {part.filename}", tags)
            elif "worksheets/" in part.filename and part.file_size > _LONGEST_ROW_BYTES:
                _check_sheet(package, part, limits)


def _check_sheet(package: zipfile.ZipFile, part: zipfile.ZipInfo, limits: SizeLimits) -> None:
    """Raise if a sheet is too large. Counting tags is a hundred times quicker than parsing."""
    cells = rows = filled_rows = tags = 0
    with package.open(part) as stream:
        while chunk := stream.read(_LONGEST_ROW_BYTES):
            cells += chunk.count(b"<c ") + chunk.count(b"<c>") + chunk.count(b"<c/>")
            filled_rows += chunk.count(b"</c></row>")
            new_rows = chunk.count(b"<row") or chunk.count(b":row ")
            rows, tags = rows + new_rows, tags + chunk.count(b"<")
            if len(chunk) == _LONGEST_ROW_BYTES and not new_rows:
                raise past_limit("bytes in one row", _LONGEST_ROW_BYTES)
            if cells > limits.cells or tags > 7 * limits.cells:
                raise past_limit("cells in a sheet", limits.cells)
            if filled_rows > limits.rows + TITLE_ROWS or rows > MAX_LINES:
                raise past_limit("rows in a sheet", limits.rows)


def _named(file: Rows, name: str) -> int:
    for sheet, title in file.titles.items():
        if title.strip().casefold() == name.strip().casefold():
            return sheet
    raise InputError(f"there is no sheet {name!r}; choose from {', '.join(file.titles.values())}")


def _likeliest_sheet(file: Rows, is_input: IsInput, notes: list[str]) -> int:
    titles = file.titles
    sheets = [sheet for sheet in titles if sheet not in file.hidden_sheets] or list(titles)
    if not sheets:
        raise InputError("the workbook has only charts; put the schedule on a worksheet")
    if len(sheets) == 1:
        return sheets[0]
    scores = [header_score(_rows(file.rows(sheet)), is_input) for sheet in sheets]
    enough = max(min(_FEWEST_INPUTS, max(scores)), max(scores) / 2)
    first, *others = [sheet for sheet, score in zip(sheets, scores, strict=True) if score >= enough]
    if others:
        notes.append(
            f"read sheet {titles[first]!r} only; name another with --sheet:"
            f" {', '.join(titles[sheet] for sheet in others)}"
        )
    return first


def _rows(filled: Iterable[tuple[int, list[RowCell]]]) -> Iterator[NumberedRow]:
    for number, cells in filled:
        row: list[Any] = []
        for column, value, is_percent in cells:
            if column > MAX_COLUMNS:
                raise past_limit(f"columns in row {number}", MAX_COLUMNS)
            if value is NO_VALUE:
                value = _NEVER_CALCULATED
            elif type(value) is CellError:
                cause = f"the cell holds {value.code}; mend the formula that feeds it"
                value = BadCell(value.code, cause)
            elif is_percent:
                value = Percentage(value)
            row.extend([None] * (column - len(row)))
            row[column - 1] = value
        yield number, row

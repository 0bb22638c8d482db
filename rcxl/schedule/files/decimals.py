"""What ``1,200`` and ``1.200`` mean in one CSV file, judged from its other numbers."""

import re
from collections.abc import Sequence

from rcxl.errors import InputError
from rcxl.schedule.files.source import BadCell, Source
from rcxl.schedule.names import field_name
from rcxl.schedule.reading import read_fields

_TWO_WAY = re.compile(r"\s*([-+]?[1-9]\d{0,2})([.,])(\d{3})(?![\d.,]|[eE][-+\d])(.*)")
_DECIMAL_MARK = re.compile(r"(?<![\d.,])(?:\d{1,3}(?:[.,]\d{3})+(?=[.,])|\d+)([.,])\d+(?![\d.,])")
_NOT_NUMERIC = ("id", "vertices", "bar_layers", "bar_coordinates", "concrete_table", "steel_table")


def settle_decimals(source: Source, headers: Sequence[str], inputs: Sequence[int]) -> None:
    """Rewrite each input that reads two ways so that it reads one way, or mark it as bad."""
    columns = [column for column in inputs if field_name(headers[column]) not in _NOT_NUMERIC]
    marks, doubtful = set(), []
    for _, row in source.rows:
        for column in columns:
            cell = row[column]
            if "." in cell or "," in cell:
                if match := _TWO_WAY.fullmatch(cell):
                    doubtful.append((row, column, match))
                elif match := _DECIMAL_MARK.search(cell):
                    marks.add(_mark_of(match))
    decimal_mark = marks.pop() if len(marks) == 1 else ""
    assumed = False
    for row, column, match in doubtful:
        whole, mark, part, rest = match.groups()
        decimal, thousands = f"{whole}.{part}{rest}", f"{whole}{part}{rest}"
        if mark == decimal_mark or (mark == "." and not decimal_mark and source.delimiter != ";"):
            row[column] = decimal if mark == "," else row[column]
        elif decimal_mark and not (mark == "." and source.delimiter == ","):
            row[column] = thousands
        elif _fits(headers[column], decimal) != _fits(headers[column], thousands):
            row[column] = decimal if _fits(headers[column], decimal) else thousands
        elif mark == "," and not marks and source.delimiter in ",;":
            # Spreadsheets separate cells with semicolons exactly where the comma is decimal.
            row[column] = thousands if source.delimiter == "," else decimal
            if not assumed:
                source.warnings.append(f"{match[0]} was read as {row[column]}, and others alike")
            assumed = True
        else:
            row[column] = BadCell(
                match[0],
                f"{match[0].strip()!r} could be {thousands} or {decimal}, and the file's other"
                " numbers do not say which; leave out the thousands separator, or add a decimal",
            )


def _mark_of(match: re.Match[str]) -> str:
    mark = match[1]
    if match[0].count(mark) > 1:  # 1,200,000
        return "." if mark == "," else ","
    return mark


def _fits(header: str, text: str) -> bool:
    """Whether a value is in the field's range in any system of units."""
    for system in ("SI", "US", "kgf"):
        try:
            read_fields({header: text, "units": system})
        except InputError:
            continue
        return True
    return False

"""What ``1,200`` and ``1.200`` mean in one file, judged from its other numbers."""

import re
from collections.abc import Sequence
from contextlib import suppress
from itertools import product
from typing import Any

from rcxl.errors import InputError
from rcxl.fields.names import field_name
from rcxl.fields.reading import read_fields
from rcxl.fields.units import SYSTEMS
from rcxl.fields.vocabulary import FIELDS
from rcxl.schedules.source import BadCell, RawRows

_TWO_WAY = re.compile(r"\s*([-+]?[1-9]\d{0,2})([.,])(\d{3})(?![\d.,]|[eE][-+\d])(.*)")
_DECIMAL_MARK = re.compile(r"(?<![\d.,])(?:\d{1,3}(?:[.,]\d{3})+(?=[.,])|\d+)([.,])\d+(?![\d.,])")


def settle_decimals(source: RawRows, headers: Sequence[str], inputs: Sequence[int]) -> None:
    """Rewrite each input that reads two ways so that it reads one way, or mark it as bad."""
    doubtful, marks = _survey(source, headers, inputs)
    decimal_mark = next(iter(marks)) if len(marks) == 1 else ""
    systems = SYSTEMS if "units" in map(field_name, headers) else ("SI",)
    assumed = False
    for row, column, match in doubtful:
        whole, mark, part, rest = match.groups()
        decimal, thousands = f"{whole}.{part}{rest}", f"{whole}{part}{rest}"
        if mark == decimal_mark or (mark == "." and not decimal_mark and source.delimiter != ";"):
            row[column] = decimal
        elif decimal_mark and not (mark == "." and source.delimiter == ","):
            row[column] = thousands
        elif mark == "," and not marks and source.delimiter in (",", ";"):
            # Spreadsheets separate cells with semicolons exactly where the comma is decimal.
            row[column] = thousands if source.delimiter == "," else decimal
            if not assumed:
                source.warnings.append(f"{match[0]} was read as {row[column]}, and others alike")
            assumed = True
        elif reading := _only_fit(headers[column], systems, decimal, thousands, mark):
            row[column] = reading
        else:
            row[column] = BadCell(
                match[0],
                f"{match[0].strip()!r} could be {thousands} or {decimal}, and the file's other"
                " numbers do not say which; leave out the thousands separator, or add a digit",
            )


def _survey(
    source: RawRows, headers: Sequence[str], inputs: Sequence[int]
) -> tuple[list[tuple[list[Any], int, re.Match[str]]], set[str]]:
    """Return the cells that read two ways, and the decimal marks of those that read one way."""
    doubtful = []
    in_numbers: set[str] = set()
    in_notation: set[str] = set()  # weaker evidence: a spreadsheet saves it as it was typed
    for column in inputs:
        field = FIELDS.get(field_name(headers[column]) or "")
        if field and field.kind in ("label", "table"):
            continue
        two_way = {}
        for cell in {row[column] for _, row in source.rows}:
            if isinstance(cell, str) and ("." in cell or "," in cell):
                if match := _TWO_WAY.fullmatch(cell):
                    two_way[cell] = match
                elif (match := _DECIMAL_MARK.search(cell)) and (field or _is_whole(match)):
                    (in_numbers if _is_whole(match) else in_notation).add(_mark_of(match))
        if two_way:
            rows = (row for _, row in source.rows if row[column] in two_way)
            doubtful += [(row, column, two_way[row[column]]) for row in rows]
    return doubtful, in_numbers or in_notation


def _is_whole(match: re.Match[str]) -> bool:
    return match.string.strip(" +-%") == match[0]


def _mark_of(match: re.Match[str]) -> str:
    mark = match[1]
    if match[0].count(mark) > 1:  # 1,200,000
        return "." if mark == "," else ","
    return mark


def _only_fit(header: str, systems: Sequence[str], decimal: str, thousands: str, mark: str) -> str:
    """Return the one reading that is in the field's range, or "" if that does not settle it."""
    fitting = set()
    for text, system in product((decimal, thousands), systems):
        with suppress(InputError):
            read_fields({header: text, "units": system})
            fitting.add(text)
    if len(fitting) != 1 or (mark == "," and decimal in fitting):  # fc 5,000 may well be psi
        return ""
    return fitting.pop()

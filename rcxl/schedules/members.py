"""Telling a file's members from its titles, header, units, remarks and totals."""

import re
from collections import Counter
from typing import Any

from rcxl.errors import InputError
from rcxl.fields.names import field_name, is_carried
from rcxl.fields.reading import read_fields
from rcxl.fields.remarks import remarks_of
from rcxl.fields.spelling import is_blank
from rcxl.fields.values import read_label
from rcxl.schedules.layout import TITLE_ROWS, is_units_row, with_unit
from rcxl.schedules.source import (
    IsInput,
    RawRows,
    input_count,
)

_NOT_A_MEMBER = re.compile(
    r"#(?!\d|N/A|\S+[!?]$)|```|(?:(?:grand |sub-?)?totals?|sum|summe|[合小]?[計计]):?$", re.I
)
_CASE = re.compile(r"(?:load|output)?[ _]?(?:case|combo|combination)", re.I)


def take_header(source: RawRows, is_input: IsInput) -> tuple[int, list[str], list[list[Any]]]:
    """Remove all above the first member. Return the header's row number, names and source rows."""
    top = source.rows[:TITLE_ROWS]
    if not top:
        raise InputError("the file is empty; give a header row and one member a row")
    counts = [input_count(row, is_input) for _, row in top]
    if max(counts):
        place = counts.index(max(counts))
    else:
        widths = [sum(not is_blank(cell) for cell in row) for _, row in top]
        place = next(i for i, width in enumerate(widths) if 2 * width > max(widths) - 1)
    if max(counts) <= 1 and sum(counts) > 3 and max(len(row) for _, row in top) > 1:
        raise InputError(
            "the names run down a column; a schedule has them across one row, and a member a row"
        )
    for number, row in top[:place]:
        _refuse_setting(source, number, row)
    taken = [top[place][1]]
    headers = ["" if cell is None else _one_line(cell) for cell in taken[0]]
    del source.rows[: place + 1]
    if source.rows and is_units_row(source.rows[0][1], headers):
        taken.append(source.rows.pop(0)[1])
        headers[: len(taken[1])] = list(map(with_unit, headers, taken[1]))
    return top[place][0], headers, taken


def check_widths(source: RawRows, header_number: int, named: int) -> set[int]:
    """Return the rows with values past the header, and warn of others of an odd length.

    A stray or missing separator moves every value after it into another column.
    """
    width = source.widths[header_number]
    overlong = {number for number, row in source.rows if len(row) > width}
    usual = Counter(source.widths[number] for number, _ in source.rows).most_common(1)[0][0]
    odd = [
        number
        for number, _ in source.rows
        if number not in overlong and not named <= source.widths[number] <= max(width, usual)
    ]
    if odd:
        more = f" (and {len(odd) - 1} more)" if len(odd) > 1 else ""
        source.warnings.append(
            f"row {odd[0]}{more} has {source.widths[odd[0]]} cells, but the header has {named};"
            " check that each value is under its name"
        )
    return overlong


def _one_line(cell: object) -> str:
    return " ".join(read_label(cell, "header").split())


def _refuse_setting(source: RawRows, number: int, row: list[Any]) -> None:
    """Raise at a line such as `units, US` above the header: ignored, it would change results.

    A title that release 0.1.0 passed over, as `Concrete: C30/37`, is only warned of.
    """
    cells = [cell for cell in row if not is_blank(cell)]
    if len(cells) == 1 and isinstance(cells[0], str):
        cells = cells[0].lstrip("# ").replace("=", ":").split(":")
    if 2 <= len(cells) <= 3 and (name := field_name(cells[0])) and name != "id":
        try:
            given = read_fields({cells[0]: cells[1]})[0]
        except InputError:
            return
        if given and (is_carried(cells[0]) or remarks_of(given).statements):
            source.warnings.append(
                f"row {number} is above the header, so is not used; to set {next(iter(given))},"
                " give it a column"
            )
        elif given and given != {"units": "SI"}:
            raise InputError(
                f"row {number} sets {name} above the header, where it would be ignored;"
                f" give {name} a column, or remove the row"
            )


def keep_members(source: RawRows, repeats: list[list[Any]]) -> None:
    """Drop repeats of the header, remarks and totals."""
    kept = []
    for number, row in source.rows:
        first = next((cell for cell in row if not is_blank(cell)), None)
        if first is None or row in repeats:
            continue
        if isinstance(first, str) and _NOT_A_MEMBER.match(first.strip()):
            rest = [str(cell).strip() for cell in row[row.index(first) + 1 :] if not is_blank(cell)]
            if first.strip()[0] in "#`":
                if not any(cell[0].isdigit() for cell in rest):
                    continue
            elif not _is_case(row, repeats[0]) and not any(
                re.search("[x@#DT]", cell) for cell in rest
            ):
                source.warnings.append(f"row {number} is a total, so was left out")
                continue
        kept.append((number, row))
    source.rows = kept


def _is_case(row: list[Any], headers: list[Any]) -> bool:
    """Whether a row is a load case. One may be called Total, but unlike totals it has an id."""
    filled = [name for name, cell in zip(headers, row, strict=False) if not is_blank(cell)]
    return "id" in map(field_name, filled) and bool(_CASE.fullmatch(str(filled[0]).strip()))

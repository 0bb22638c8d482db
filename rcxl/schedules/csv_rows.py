"""The rows of a CSV file, whichever character separates its cells."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from rcxl.errors import InputError
from rcxl.schedules.decoding import decode
from rcxl.schedules.layout import TITLE_ROWS
from rcxl.schedules.source import (
    MAX_LINES,
    IsInput,
    NumberedRow,
    RawRows,
    SizeLimits,
    collect,
    header_score,
    past_limit,
)

_DELIMITERS = ",;\t|"
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*(?=[\r\n])', re.IGNORECASE)
_SAMPLE = 100_000
_LONGEST_LINE = 1_000_000


def read_csv(data: bytes, encoding: str | None, is_input: IsInput, limits: SizeLimits) -> RawRows:
    """Return the rows of a text file. A row's number is the one a spreadsheet would show."""
    text, guessed = decode(data, encoding, lambda text: _best_delimiter(text, is_input)[0])
    text = text.lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text:
        raise InputError("this is not a text file; save the schedule as CSV or .xlsx")
    if declared := _DECLARED.match(text):
        delimiter, text = declared[1], text[declared.end() :]
    else:
        delimiter = _best_delimiter(text, is_input)[-1]
    _refuse_oversize(text, delimiter, limits)
    source = RawRows([], delimiter)
    source.rows = collect(_noting_widths(_rows(text, delimiter), source.widths), limits)
    if '"' in text:
        _refuse_open_quote(source)
    if guessed:
        source.warnings.append(
            f"the file is not UTF-8 and was read as {guessed}; if its text looks wrong,"
            " name the encoding with --encoding"
        )
    return source


def _refuse_oversize(text: str, delimiter: str, limits: SizeLimits) -> None:
    """Raise if the text has too many lines or cells. Counting is cheaper than parsing."""
    lines = text.count("\n") or text.count("\r")
    filler = rf"\s{re.escape(delimiter)}"
    if lines > MAX_LINES or (
        lines > limits.rows and _exceeds(rf"[^{filler}][^\r\n]*", text, limits.rows + TITLE_ROWS)
    ):
        raise past_limit("rows", limits.rows)
    if text.count(delimiter) > limits.cells and _exceeds(
        rf"[^{filler}]{re.escape(delimiter)}", text, limits.cells
    ):
        raise past_limit("cells", limits.cells)


def _exceeds(pattern: str, text: str, limit: int) -> bool:
    return any(islice(re.finditer(pattern, text), limit, None))


def _lines(text: str) -> Iterator[str]:
    for start in range(0, len(text) - _LONGEST_LINE, _LONGEST_LINE):
        if all(text.find(end, start, start + _LONGEST_LINE) < 0 for end in "\n\r"):
            raise past_limit("characters in a line", _LONGEST_LINE)
    # StringIO would hold the text at four bytes a character.
    encoded = io.BytesIO(text.encode("utf-8", "replace"))
    return io.TextIOWrapper(encoded, "utf-8", newline="")


def _rows(text: str, delimiter: str) -> Iterator[NumberedRow]:
    number = 0
    try:
        reader = csv.reader(_lines(text), delimiter=delimiter, skipinitialspace=True)
        for number, row in enumerate(reader, 1):
            if any(row):
                yield number, row
    except (csv.Error, ValueError) as error:
        if isinstance(error, InputError):
            raise
        raise InputError(
            f"row {number + 1} cannot be read ({error}); look for a quotation mark left open"
        ) from None


def _noting_widths(rows: Iterator[NumberedRow], widths: dict[int, int]) -> Iterator[NumberedRow]:
    for number, row in rows:
        widths[number] = len(row)
        yield number, row


def _best_delimiter(text: str, is_input: IsInput) -> tuple[int, int, str]:
    sample = text.lstrip()[:_SAMPLE]
    scores = [
        (header_score(_rows(sample, delimiter), is_input), sample.count(delimiter), delimiter)
        for delimiter in _DELIMITERS
        if delimiter in sample or delimiter == ","
    ]
    return max(scores, key=lambda score: score[:2])


def _refuse_open_quote(source: RawRows) -> None:
    """Raise if a quotation mark is left open, since it would swallow the rows after it."""
    width = max((len(row) for _, row in source.rows), default=0)
    for number, row in source.rows:
        for cell in row:
            if "\n" in cell or "\r" in cell:
                marks = max(line.count(source.delimiter) for line in cell.splitlines() or [""])
                if marks >= max(3, width - 2) or (len(row) < width - 1 and cell[-1] in "\r\n"):
                    raise InputError(
                        f"row {number} has a quotation mark left open; close or remove it"
                    )

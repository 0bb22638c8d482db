"""Many members at once, on all cores.

A long schedule is shared among copies of the process, where the system allows them. Otherwise
Python reads the next rows while other cores trace the last.
"""

import gc
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import islice, pairwise, starmap

from rcxl.errors import RcxlError
from rcxl.fields.reading import field_name
from rcxl.fields.values import read_label
from rcxl.kernels.cores import can_fork, cores, shared_out
from rcxl.results.outputs import Answer, Output, Request
from rcxl.results.tracing import Row, traced_ahead, traced_in_turn, untraced

_SHARED_ROWS = 200  # handed to a worker at a time
_FEWEST_TO_SHARE = 800  # rows
_MOST_ROWS_PER_CORE = 2500  # rows in memory at once


@contextmanager
def seldom_collecting() -> Iterator[None]:
    """Put off the garbage collector, whose passes over the waiting rows cost a fifth of a batch."""
    usual = gc.get_threshold()
    gc.set_threshold(usual[0] and max(usual[0], 100_000))
    try:
        yield
    finally:
        gc.set_threshold(*usual)


def copied_rows(rows: Iterable[Row]) -> Iterator[Row]:
    """Yield a copy of each row, since a generator may fill the same mapping again."""
    return (row.copy() if isinstance(row, dict) else row for row in rows)


def answer_rows(
    rows: Iterable[Row], outputs: Sequence[Output]
) -> Iterator[tuple[Row, list[Answer]]]:
    """Yield each row with its answers, in order. A bad row spoils only its own."""
    rows = copied_rows(rows)
    if not can_fork():
        yield from _answer_in_process(rows, outputs)
        return

    def answer_part(part: range) -> list[list[Answer]]:
        own = block[part.start : part.stop]
        return [found for _, found in _answer_in_process(own, outputs, has_spare_cores=False)]

    while block := list(islice(rows, _MOST_ROWS_PER_CORE * cores())):
        if len(block) < _FEWEST_TO_SHARE or not can_fork():
            yield from _answer_in_process(block, outputs)
            continue
        # Workers inherit the rows, so are sent only their places. The first row loads the kernels.
        parts = list(starmap(range, pairwise([0, *range(1, len(block), _SHARED_ROWS), len(block)])))
        done = dict(shared_out(answer_part, parts))
        yield from zip(block, (found for part in parts for found in done[part]), strict=True)


def _answer_in_process(
    rows: Iterable[Row], outputs: Sequence[Output], has_spare_cores: bool = True
) -> Iterator[tuple[Row, list[Answer]]]:
    """Yield each row with its answers, in this process."""
    request = Request(outputs)
    if not all(output.result.traced for output in outputs if output.result):
        cases = untraced(rows)
    else:
        cases = traced_ahead(rows) if has_spare_cores else traced_in_turn(rows)
    for row, case in cases:
        yield row, request.answers(case, label_of(row) if isinstance(case, RcxlError) else "")


def label_of(row: Row) -> str:
    """Return the id of a row that may not be readable as a whole."""
    with suppress(RcxlError, AttributeError):
        for key, value in row.items():
            if field_name(key) == "id" and value is not None:
                return read_label(value, "id")
    return ""

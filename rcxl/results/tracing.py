"""From a schedule's rows to their cases, with the sections traced many at a time."""

from collections import deque
from collections.abc import Iterable, Iterator, Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import islice
from typing import Any

from rcxl.errors import RcxlError
from rcxl.kernels.cores import cores
from rcxl.kernels.jit import Array
from rcxl.section.packing import Job, pack
from rcxl.section.path import trace_all
from rcxl.section.response import Response
from rcxl.stages.case import Case

Row = Mapping[str, Any]
RowCase = tuple[Row, Case | RcxlError]
_ROWS_IN_TURN = 32  # so few that their cases stay in the processor's cache
_ROWS_AHEAD = 256  # so many that they repay the handing over to a thread


def case_or_error(row: Row) -> Case | RcxlError:
    """Return a row's case, or what is wrong with the row."""
    try:
        return Case(row)
    except RcxlError as error:
        return error.with_traceback(None)


def untraced(rows: Iterable[Row]) -> Iterator[RowCase]:
    """Yield each row with its case, whose section is traced only if a result needs it."""
    return ((row, case_or_error(row)) for row in rows)


def traced_in_turn(rows: Iterable[Row]) -> Iterator[RowCase]:
    """Yield each row with its case, traced in this thread."""
    for chunk in _chunks(rows, _ROWS_IN_TURN):
        yield from chunk.with_responses(trace_all(*chunk.packed)[0])


def traced_ahead(rows: Iterable[Row]) -> Iterator[RowCase]:
    """Yield each row with its case, traced by other threads while this one reads the next rows."""
    threads = cores()
    waiting: deque[tuple[_Chunk, Future[tuple[Array, Array]]]] = deque()
    with ThreadPoolExecutor(threads) as pool:
        for chunk in _chunks(rows, _ROWS_AHEAD):
            waiting.append((chunk, pool.submit(trace_all, *chunk.packed)))
            while waiting and (len(waiting) > 2 * threads or waiting[0][1].done()):
                first, traced = waiting.popleft()
                yield from first.with_responses(traced.result()[0])
        for chunk, traced in waiting:
            yield from chunk.with_responses(traced.result()[0])


class _Chunk:
    """Some rows with their cases, and those cases' section analyses packed for the kernel.

    A case that fails here is passed over: its error is raised again when a result is read.
    """

    def __init__(self, row_cases: list[RowCase]) -> None:
        self._row_cases = row_cases
        self._jobs: list[tuple[Case, Job]] = []
        for _, case in row_cases:
            if isinstance(case, Case):
                try:
                    self._jobs.append((case, case.job))
                except RcxlError:
                    continue
        self.packed = pack([job for _, job in self._jobs])

    def with_responses(self, marks: Array) -> list[RowCase]:
        """Give each case the limit states that the kernel found, and return the rows and cases."""
        for (case, job), own in zip(self._jobs, marks, strict=True):
            try:
                case.response = Response(job, own)
            except RcxlError:
                continue
        return self._row_cases


def _chunks(rows: Iterable[Row], size: int) -> Iterator[_Chunk]:
    row_cases = untraced(rows)
    while some := list(islice(row_cases, size)):
        yield _Chunk(some)

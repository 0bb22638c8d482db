"""Many members at once, on all cores.

A long schedule is shared among copies of the process, where the system allows them. Otherwise
Python reads the next rows while other cores trace the last.
"""

import gc
from collections import deque
from collections.abc import Iterable, Iterator, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from itertools import islice, pairwise, starmap
from typing import Any

from rcxl.errors import RcxlError
from rcxl.fields.reading import field_name
from rcxl.fields.values import read_label
from rcxl.kernels.cores import can_fork, cores, shared_out
from rcxl.kernels.jit import Array
from rcxl.results.outputs import Answer, Output, Request
from rcxl.section.packing import Job, pack
from rcxl.section.path import trace_all
from rcxl.section.response import Response
from rcxl.stages.case import Case

Row = Mapping[str, Any]
_Chunk = list[tuple[Row, Case | RcxlError]]
_CHUNK_ROWS = 256
_SHARED_ROWS = 200  # handed to a worker at a time
_FEWEST_TO_SHARE = 800  # rows
_MOST_A_CORE = 2500  # rows in memory at once


@contextmanager
def seldom_collecting() -> Iterator[None]:
    """Put off the garbage collector, whose passes over the waiting rows cost a fifth of a batch."""
    usual = gc.get_threshold()
    gc.set_threshold(usual[0] and max(usual[0], 100_000))
    try:
        yield
    finally:
        gc.set_threshold(*usual)


def each_kept(rows: Iterable[Row]) -> Iterator[Row]:
    """Copy each row as it comes, since a generator may fill the same mapping again."""
    return (row.copy() if isinstance(row, dict) else row for row in rows)


def answer_rows(
    rows: Iterable[Row], outputs: Sequence[Output]
) -> Iterator[tuple[Row, list[Answer]]]:
    """Yield each row with its answers, in order. A bad row spoils only its own."""
    rows = each_kept(rows)
    if not can_fork():
        yield from _answered(rows, outputs)
        return

    def answer_part(part: range) -> list[list[Answer]]:
        return [found for _, found in _answered(block[part.start : part.stop], outputs)]

    while block := list(islice(rows, _MOST_A_CORE * cores())):
        if len(block) < _FEWEST_TO_SHARE or not can_fork():
            yield from _answered(block, outputs)
            continue
        # Workers inherit the rows, so are sent only their places. The first row loads the kernels.
        parts = list(starmap(range, pairwise([0, *range(1, len(block), _SHARED_ROWS), len(block)])))
        done = dict(shared_out(answer_part, parts))
        yield from zip(block, (found for part in parts for found in done[part]), strict=True)


def _answered(rows: Iterable[Row], outputs: Sequence[Output]) -> Iterator[tuple[Row, list[Answer]]]:
    results = [output.result for output in outputs if output.result]
    request, chunks = Request(outputs), _chunks(iter(rows))
    if all(result.traced for result in results):
        chunks = _traced_ahead(chunks)
    for chunk in chunks:
        for row, case in chunk:
            yield row, request.answers(case, label_of(row) if isinstance(case, RcxlError) else "")


def case_or_error(row: Row) -> Case | RcxlError:
    try:
        return Case(row)
    except RcxlError as error:
        return error.with_traceback(None)


def label_of(row: Row) -> str:
    """Return the id of a row that may not be readable as a whole."""
    with suppress(RcxlError, AttributeError):
        for key, value in row.items():
            if field_name(key) == "id" and value is not None:
                return read_label(value, "id")
    return ""


def _chunks(rows: Iterator[Row]) -> Iterator[_Chunk]:
    while chunk := [(row, case_or_error(row)) for row in islice(rows, _CHUNK_ROWS)]:
        yield chunk


def _traced_ahead(chunks: Iterator[_Chunk]) -> Iterator[_Chunk]:
    workers = cores()
    waiting: deque[tuple[_Chunk, list[tuple[Case, Job]], Future[tuple[Array, Array]]]] = deque()
    with ThreadPoolExecutor(workers) as pool:
        for chunk in chunks:
            jobs = []
            for _, case in chunk:
                if isinstance(case, Case):
                    try:
                        jobs.append((case, case.job))
                    except RcxlError:  # it is raised again, for its row, when a result is read
                        continue
            packed = pack([job for _, job in jobs])
            waiting.append((chunk, jobs, pool.submit(trace_all, *packed)))
            while waiting and (len(waiting) > 2 * workers or waiting[0][2].done()):
                yield _finished(*waiting.popleft())
        while waiting:
            yield _finished(*waiting.popleft())


def _finished(
    chunk: _Chunk, jobs: list[tuple[Case, Job]], traced: Future[tuple[Array, Array]]
) -> _Chunk:
    for (case, job), marks in zip(jobs, traced.result()[0], strict=True):
        try:
            case.response = Response(job, marks)
        except RcxlError:
            continue
    return chunk

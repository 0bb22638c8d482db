"""Shares the cases among this process and one more for each other core."""

import multiprocessing
import os
import signal
import sys
import threading
import time
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool

from rcxl.headless.batch.job import Job, Order, Task
from rcxl.headless.batch.journal import Outcome
from rcxl.kernels.cores import cores

START_METHOD = "fork" if sys.platform == "linux" else "spawn"
START_SECONDS = {"fork": 0.05, "spawn": 2.0}  # less work than this is done sooner alone
_CHUNK_SECONDS = 0.03
_MOST_WORKERS = 60  # Windows allows no more

_job: Job | None = None


def fill_all(job: Job, tasks: Sequence[Task]) -> Iterator[tuple[int, Outcome]]:
    """Yield each task's number and outcome as it finishes."""
    global _job
    waiting, seconds = deque(tasks), 0.0
    for _ in range(min(2, len(waiting))):  # the first loads the kernels, the second is timed
        start = time.perf_counter()
        done = _fill([waiting.popleft()], job)
        seconds = time.perf_counter() - start
        yield from done
    helpers = min(cores() - 1, len(waiting) - 1, _MOST_WORKERS)
    if helpers > 0 and seconds * len(waiting) > START_SECONDS[START_METHOD]:
        _job = job
        yield from _shared(job, waiting, helpers, max(1, int(_CHUNK_SECONDS / seconds)))
    for task in waiting:
        yield from _fill([task], job)


def _shared(
    job: Job, waiting: deque[Task], helpers: int, size: int
) -> Iterator[tuple[int, Outcome]]:
    context = multiprocessing.get_context(START_METHOD)
    sent: dict[Future[list[tuple[int, Outcome]]], list[Task]] = {}
    pool = ProcessPoolExecutor(helpers, context, _start_worker, (job.order,))
    try:
        while waiting or sent:
            while len(waiting) > 1 and len(sent) < 3 * helpers:
                count = max(1, min(size, len(waiting) // (6 * helpers)))
                chunk = [waiting[index] for index in range(count)]
                sent[pool.submit(_fill, chunk)] = chunk
                for _ in chunk:
                    waiting.popleft()
            if waiting:
                yield from _fill([waiting.popleft()], job)
            for future in [future for future in sent if future.done() or not waiting]:
                yield from future.result()
                del sent[future]
    except BrokenProcessPool:  # a worker died, perhaps for lack of memory: carry on alone
        waiting.extend(task for chunk in sent.values() for task in chunk)
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker(order: Order) -> None:
    global _job
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    _job = _job or Job(order)  # a forked process has it already


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _fill(tasks: list[Task], job: Job | None = None) -> list[tuple[int, Outcome]]:
    job = job or _job
    assert job is not None
    return [(task.number, job.fill(task)) for task in tasks]

"""Shares a list of work between this process and one worker process for each other core."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import contextmanager, suppress
from multiprocessing.connection import wait
from queue import SimpleQueue
from typing import Any, TypeVar

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")
_MakeWork = Callable[[], Callable[[Any], Any]]

_START_SECONDS = {"fork": 0.05, "spawn": 2.0}  # less work than this is done sooner alone
_MOST_WORKERS = 60  # Windows can wait for no more
_ITEMS_AHEAD = 4  # held by a worker, so that it has work while the parent is busy with its own
_GRACE_SECONDS = 1.0  # for a dismissed worker to finish the file that it is writing


def cores() -> int:
    """Return how many cores this process may use."""
    usable = getattr(os, "sched_getaffinity", None)
    return len(usable(0)) if usable else os.cpu_count() or 1


def can_fork() -> bool:
    """Whether workers can be forked. Beside another thread, a lock that it held would hang them."""
    return sys.platform == "linux" and threading.active_count() == 1 and _spare_cores() > 0


def _spare_cores() -> int:
    """Return the most workers that this process may start. A worker starts none of its own."""
    return 0 if multiprocessing.parent_process() else min(cores() - 1, _MOST_WORKERS)


def shared_out(
    work: Callable[[_Item], _Result],
    items: Iterable[_Item],
    make_work: Callable[[], Callable[[_Item], _Result]] | None = None,
) -> Generator[tuple[_Item, _Result], None, None]:
    """Yield each item with ``work(item)``, in the order that they finish.

    Forked workers inherit ``work``, so it may be a closure. Where forking is not safe, workers are
    spawned and call ``make_work`` for their own; without it, this process does everything.
    Items, results and ``make_work`` are pickled. What a worker fails to do, for any reason, is
    done again here, so an exception in ``work`` is raised here.
    """
    waiting, seconds_each = deque(items), 0.0
    for _ in range(min(2, len(waiting))):  # the first loads the kernels, the second is timed
        item, start = waiting.popleft(), time.perf_counter()
        result = work(item)
        seconds_each = time.perf_counter() - start
        yield item, result
    method, make_work = ("fork", lambda: work) if can_fork() else ("spawn", make_work)
    seconds_left = seconds_each * len(waiting)
    workers = _Workers(method)
    try:
        if make_work and seconds_left > _START_SECONDS[method]:
            worth_starting = max(1, int(seconds_left / _START_SECONDS["fork"]))
            workers.start(min(_spare_cores(), len(waiting) - 1, worth_starting), make_work)
        while waiting or any(workers.held.values()):
            workers.hand_out(waiting)
            if waiting:
                item = waiting.popleft()
                yield item, work(item)
            yield from workers.collect(work, timeout=0 if waiting else None)
    finally:
        workers.end()


class _Workers:
    """The worker processes, and the items that are ``held`` at the far end of each one's pipe."""

    def __init__(self, method: str) -> None:
        self.held: dict[Any, deque[Any]] = {}
        self._method = method
        self._processes: list[Any] = []

    def start(self, count: int, make_work: _MakeWork) -> None:
        """Start ``count`` workers, or as many as the system allows."""
        context: Any = multiprocessing.get_context(self._method)
        with suppress(OSError), _interrupts_held():
            for _ in range(count):
                ours, theirs = context.Pipe()
                inherited = [ours, *self.held] if self._method == "fork" else []
                with theirs:
                    arguments = (make_work, theirs, inherited)
                    process = context.Process(target=_serve, args=arguments, daemon=True)
                    process.start()
                self._processes.append(process)
                self.held[ours] = deque()

    def hand_out(self, waiting: deque[Any]) -> None:
        """Send waiting items to the workers; fewer near the end, so that all finish together."""
        for pipe, held in self.held.items():
            while len(held) < min(_ITEMS_AHEAD, (len(waiting) - 1) / len(self.held)):
                held.append(waiting.popleft())
                with suppress(OSError):  # the worker has died, as `collect` will find
                    pipe.send(held[-1])

    def collect(
        self, work: Callable[[Any], Any], timeout: float | None
    ) -> Iterator[tuple[Any, Any]]:
        """Yield the items that workers have finished, and do those of a worker that has died."""
        while busy := [pipe for pipe, held in self.held.items() if held]:
            ready: list[Any] = wait(busy, timeout)
            if not ready:
                return
            for pipe in ready:
                try:
                    result = pipe.recv()
                except (EOFError, OSError):
                    pipe.close()
                    yield from ((item, work(item)) for item in self.held.pop(pipe))
                else:
                    yield self.held[pipe].popleft(), result

    def end(self) -> None:
        """Dismiss the workers by closing their pipes, and kill any that is slow to go."""
        for pipe in self.held:
            pipe.close()
        deadline = time.monotonic() + _GRACE_SECONDS
        for process in self._processes:
            process.join(max(0, deadline - time.monotonic()))
            process.kill()
            process.join()


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """Put off Ctrl+C until the block ends. A process started meanwhile inherits the block."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _serve(make_work: _MakeWork, pipe: Any, inherited: list[Any]) -> None:
    """Be a worker: send back the result of each item that arrives, until the pipe closes."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.freeze()  # collecting would write to the parent's objects, and so copy their memory
    for parents_end in inherited:  # or the pipe would stay open when the parent had died
        parents_end.close()
    inbox: SimpleQueue[list[Any]] = SimpleQueue()
    with suppress(Exception):  # the parent repeats the work, and so meets the fault itself
        threading.Thread(target=_receive, args=(pipe, inbox), daemon=True).start()
        work = make_work()
        while arrived := inbox.get():
            pipe.send(work(*arrived))
    os._exit(0)


def _receive(pipe: Any, inbox: SimpleQueue[list[Any]]) -> None:
    """Queue a worker's items as they arrive, and end the worker once the parent has let go."""
    with suppress(Exception):
        while True:
            inbox.put([pipe.recv()])
    inbox.put([])
    time.sleep(_GRACE_SECONDS)
    os._exit(1)

"""Work on a list, shared among the cores by copies of this process."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection, wait
from typing import TypeVar

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")


def cores() -> int:
    usable = getattr(os, "sched_getaffinity", None)
    return len(usable(0)) if usable else os.cpu_count() or 1


def can_fork() -> bool:
    """Whether a copy is quick and safe: a lock that another thread holds would hang it."""
    alone = threading.active_count() == 1 and multiprocessing.parent_process() is None
    return sys.platform == "linux" and alone and cores() > 1


def shared_out(
    work: Callable[[Sequence[_Item]], list[_Result]], items: Sequence[_Item], parts: int
) -> list[_Result]:
    """Return ``work(items)``. A part whose copy fails for any reason is worked here instead."""
    context = multiprocessing.get_context("fork")
    own, *others = (items[part::parts] for part in range(parts))
    copies, inboxes = [], []
    try:
        for part in others:
            with suppress(OSError):  # no more processes or pipes are allowed
                inbox, outbox = context.Pipe(duplex=False)
                with outbox, _interrupts_held():
                    inboxes.append(inbox)
                    copy = context.Process(target=_send, args=(work, part, outbox, inboxes))
                    copy.start()
                    copies.append(copy)
                    continue
            break
        done = [work(own)]
        for place, part in enumerate(others):
            found = None
            if place < len(copies):
                with suppress(EOFError, OSError):
                    found = inboxes[place].recv()
            done.append(work(part) if found is None else found)
    finally:
        for inbox in inboxes:
            inbox.close()
        for copy in copies:
            copy.kill()
            copy.join()
    return [done[place % parts][place // parts] for place in range(len(items))]


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """Put off Ctrl+C until the new copy is on the list to end. The copy itself never hears it."""
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        wait([parent.sentinel])
        os._exit(1)


def _send(
    work: Callable[[Sequence[_Item]], list[_Result]],
    part: Sequence[_Item],
    outbox: Connection,
    inboxes: list[Connection],
) -> None:
    for inbox in inboxes:  # or the send would wait for ever on a parent that had died
        inbox.close()
    with suppress(Exception):  # the parent repeats the work, and so meets the fault itself
        threading.Thread(target=_end_with_parent, daemon=True).start()
        outbox.send(work(part))

"""Who is told when a kernel must be compiled. Commands listen; spreadsheets and the API do not."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

_waiting: list[Callable[[], object]] = []


@contextmanager
def on_first_compile(action: Callable[[], object]) -> Iterator[None]:
    """Call ``action`` just before the first kernel that the block finds missing from the cache."""
    _waiting.append(action)
    try:
        yield
    finally:
        _waiting.clear()


@cache
def watch_numba() -> None:
    from numba.core import event

    class Watcher(event.Listener):
        def on_start(self, _: Any) -> None:
            while _waiting:  # numba holds its compiler lock here
                _waiting.pop()()

        def on_end(self, _: Any) -> None:
            pass

    event.register("numba:compile", Watcher())

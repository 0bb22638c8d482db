"""Announces the first compiling of a kernel. Commands listen; spreadsheets and the API do not."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

_actions: list[Callable[[], object]] = []


@contextmanager
def on_first_compile(action: Callable[[], object]) -> Iterator[None]:
    """Call ``action`` just before the first kernel that the block finds missing from the cache."""
    _actions.append(action)
    try:
        yield
    finally:
        _actions.clear()


@cache
def watch_numba() -> None:
    """Have numba run the actions of ``on_first_compile`` whenever it starts to compile."""
    from numba.core import event

    class Watcher(event.Listener):
        def on_start(self, _: Any) -> None:
            while _actions:  # numba holds its compiler lock here
                _actions.pop()()

        def on_end(self, _: Any) -> None:
            pass

    event.register("numba:compile", Watcher())

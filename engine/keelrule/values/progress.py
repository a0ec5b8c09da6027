"""Long work says how far it has come, and whoever watches it may stop it.

    with watching(lambda task, done, total: print(task, done, total)):
        keelrule.index("ship.yaml")

An exception that the watcher raises ends the work and passes to the caller.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

Watcher = Callable[[str, int, int], object]
_WATCHER: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


@contextmanager
def watching(watcher: Watcher) -> Iterator[None]:
    """It holds for the current thread or task only."""
    token = _WATCHER.set(watcher)
    try:
        yield
    finally:
        _WATCHER.reset(token)


def report_progress(task: str, done: int, total: int) -> None:
    if watcher := _WATCHER.get():
        watcher(task, done, total)

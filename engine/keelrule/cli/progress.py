"""A progress bar on standard error, for long work and only when someone is looking."""

import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager

lazy from rich.console import Console
lazy from rich.progress import Progress

from keelrule.values.progress import watching

_FEW = 200


@contextmanager
def progress(what: str, about: int) -> Iterator[Callable[[int], None]]:
    """Gives a function to tell how many are done. `about` may be a guess."""
    if about < _FEW or not sys.stderr.isatty():
        yield lambda done: None
        return
    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(what, total=None)
        yield lambda done: bar.update(task, completed=done, total=max(about, done + 1))


@contextmanager
def calculations_shown() -> Iterator[None]:
    """A bar for each long task of a calculation, which is gone when the task is done."""
    with ExitStack() as bar:
        shown: dict[str, Callable[[int], None]] = {}

        def show(task: str, done: int, total: int) -> None:
            if task not in shown:
                bar.close()
                shown.clear()
                shown[task] = bar.enter_context(progress(task, total))
            shown[task](done)
            if done == total:
                bar.close()
                shown.clear()

        with watching(show):
            yield

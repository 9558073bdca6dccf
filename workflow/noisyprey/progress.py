"""A progress bar on a terminal, and silence in a pipe."""

import sys
import threading
from collections.abc import Generator, Sequence
from functools import cache
from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    from rich.progress import Progress

T = TypeVar("T")
PATIENCE = 1.0  # seconds of work before a bar is worth showing


@cache
def _display() -> "Progress":
    """One for all bars, since they nest."""
    from rich.console import Console
    from rich.progress import Progress

    return Progress(console=Console(stderr=True), transient=True, redirect_stdout=False)


def track(items: Sequence[T], label: str) -> Generator[T, None, None]:
    if not sys.stderr.isatty():
        yield from items
        return
    from rich.markup import escape

    display = _display()
    task = display.add_task(escape(label), total=len(items))
    timer = threading.Timer(PATIENCE, display.start)  # the first item alone may take minutes
    timer.start()
    try:
        for item in items:
            yield item
            display.advance(task)
    finally:
        timer.cancel()
        timer.join()
        display.remove_task(task)
        if not display.tasks and display.live.is_started:
            display.stop()

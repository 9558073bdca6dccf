"""Work on several threads, with results in a fixed order."""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

from noisyprey.errors import InputError

T = TypeVar("T")


def thread_count() -> int:
    """$NOISYPREY_THREADS, which the workflow sets to a rule's `threads`, or else the usable cores."""
    if chosen := os.environ.get("NOISYPREY_THREADS"):
        if not chosen.isdecimal() or int(chosen) < 1:
            raise InputError(f"NOISYPREY_THREADS is '{chosen}', and must be a whole number above zero")
        return int(chosen)
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def in_order(function: Callable[[int], T], items: Iterable[int]) -> Iterator[T]:
    """Like `map`. Unlike `Executor.map` it runs only a few items ahead, so memory does not grow with their number."""
    threads = thread_count()
    if threads == 1:
        yield from map(function, items)
        return
    with ThreadPoolExecutor(threads) as pool:
        pending: deque[Future[T]] = deque()
        for item in items:
            pending.append(pool.submit(function, item))
            if len(pending) > 2 * threads:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()

"""Share among the cores work that NumPy or Numba does outside Python's lock."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import CancelledError, ThreadPoolExecutor
from contextvars import ContextVar, copy_context
from threading import Event
from typing import TypeVar

_MOST_THREADS = 8  # each may hold a part of a batch
# Within a share of some work: set once nobody waits for that work.
_DROPPED = ContextVar[Event | None]("dropped", default=None)

Item = TypeVar("Item")
Done = TypeVar("Done")


def free_cores() -> int:
    """Work that is itself a share has one."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return 1 if _DROPPED.get() else min(cores or 1, _MOST_THREADS)


def on_every_core(work: Callable[[Item], Done], items: Sequence[Item]) -> Iterator[Done]:
    """`map`. On an error or on Ctrl-C no further item is begun, even within those at work."""
    if (threads := min(free_cores(), len(items))) < 2:
        for item in items:
            if (outer := _DROPPED.get()) and outer.is_set():
                raise CancelledError
            yield work(item)
        return
    context, dropped, pool = copy_context(), Event(), ThreadPoolExecutor(threads)
    context.run(_DROPPED.set, dropped)
    try:
        yield from pool.map(lambda item: context.copy().run(work, item), items)
    finally:
        dropped.set()
        pool.shutdown(cancel_futures=True)

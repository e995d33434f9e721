"""Share among the cores work that NumPy or Numba does outside Python's lock."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextvars import ContextVar, copy_context
from typing import TypeVar

_MOST_THREADS = 8  # each may hold a part of a batch
_IS_SHARED = ContextVar("is_shared", default=False)

Item = TypeVar("Item")
Done = TypeVar("Done")


def free_cores() -> int:
    """Work that is itself a share has one."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return 1 if _IS_SHARED.get() else min(cores or 1, _MOST_THREADS)


def on_every_core(work: Callable[[Item], Done], items: Sequence[Item]) -> Iterator[Done]:
    """`map`. What has not begun is dropped on an error or on Ctrl-C."""
    if (threads := min(free_cores(), len(items))) < 2:
        yield from map(work, items)
        return
    context = copy_context()
    context.run(_IS_SHARED.set, True)
    pool = ThreadPoolExecutor(threads)
    try:
        yield from pool.map(lambda item: context.copy().run(work, item), items)
    finally:
        pool.shutdown(cancel_futures=True)

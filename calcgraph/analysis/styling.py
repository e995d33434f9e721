"""Matplotlib's settings are global, and a server draws from several threads."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

_DRAWING = threading.Lock()


@contextmanager
def styled(style: Any) -> Iterator[None]:
    """Import Matplotlib inside it too, so that two threads never do so at once."""
    with _DRAWING:
        from matplotlib import rc_context

        with rc_context(style):
            yield

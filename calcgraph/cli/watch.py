"""calcgraph run --watch"""

from __future__ import annotations

import sys
import time
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from calcgraph.audit.comparison import compare
from calcgraph.audit.notices import notices
from calcgraph.audit.words import Words
from calcgraph.cli import options
from calcgraph.cli.changes import Changes
from calcgraph.cli.options import Format
from calcgraph.engine.calculation import Calculation
from calcgraph.engine.opening import Request
from calcgraph.errors import CalcgraphError
from calcgraph.files.recording import recording

_PAUSE = 0.15  # seconds

Stamps = dict[Path, tuple[int, int, int] | None]


class Watcher:
    """Polls the files, which also sees editors that save by renaming, and network drives."""

    def __init__(
        self,
        request: Request,
        sets: list[str] | None,
        get: Sequence[str],
        show: Callable[[Calculation], object],
        form: Format,
        words: Words,
    ) -> None:
        self.request, self.sets, self.get, self.show = request, sets, get, show
        self.form, self.words = form, words
        self.good: Calculation | None = None
        self.stamps = _stamps([request.path])

    def run(self) -> None:
        try:
            self.update()
            print("Watching for changes; Ctrl-C stops.", file=sys.stderr, flush=True)
            while True:
                time.sleep(_PAUSE)
                self.poll()
        except KeyboardInterrupt:
            return

    def poll(self) -> None:
        now = _stamps(self.stamps)
        if now == self.stamps:
            return
        # An editor may still be writing.
        while now != self.stamps:
            time.sleep(_PAUSE / 3)
            self.stamps, now = now, _stamps(now)
        print(f"\n--- {time.strftime('%H:%M:%S')} ---", file=sys.stderr, flush=True)
        self.update()

    def update(self) -> None:
        with recording() as noted:
            try:
                self.good = self.recomputed()
            except CalcgraphError as caught:
                options.report(caught)
                if self.good:
                    print("The last good results stand.", file=sys.stderr)
        sys.stdout.flush()
        sys.stderr.flush()
        self.stamps = _stamps(noted.sought - self.stamps.keys()) | self.stamps

    def recomputed(self) -> Calculation:
        if self.good is None:
            calculation = options.changed(self.request.open(), self.sets)
            self.show(calculation)
            return calculation
        calculation = self.request.open(self.good)
        comparison = compare(self.good, calculation, self.get)
        results = [calculation.definition(name).name for name in self.get or calculation.outputs]
        told = notices(calculation, results, self.words.language)
        print(Changes(comparison, self.words, [each.message for each in told]).written(self.form))
        options.tell(told)
        return calculation


def _stamps(paths: Iterable[Path]) -> Stamps:
    return {path: _stamp(path) for path in paths}


def _stamp(path: Path) -> tuple[int, int, int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino

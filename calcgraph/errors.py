"""The one exception that users meet, and the faults that it carries."""

from __future__ import annotations

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

from calcgraph.text import Place, Span, place_of

_MOST_FAULTS_SHOWN = 40


@dataclass(frozen=True)
class Fault:
    """One thing wrong: its cause, where it stands, and how to mend it."""

    cause: str
    place: Place | None = None
    mend: str = ""
    span: Span | None = None

    def __str__(self) -> str:
        lines = [f"{self.place}: {self.cause}" if self.place else self.cause]
        if self.span:
            lines += [f"    {line}" for line in self.span.underlined()]
        lines += [f"  {line}" for line in self.mend.splitlines()]
        return "\n".join(lines)


class CalcgraphError(Exception):
    """Something that the user can mend. The message holds every fault found."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = faults

    def __str__(self) -> str:
        return "\n".join(self.messages())

    def messages(self) -> list[str]:
        """One message for each fault."""
        shown = [str(fault) for fault in self.faults[:_MOST_FAULTS_SHOWN]]
        if len(self.faults) > len(shown):
            shown.append(f"... and {len(self.faults) - len(shown)} more faults.")
        return shown


Where = Place | Span | str | None


def fault(cause: str, where: Where = None, mend: str = "") -> Fault:
    """A fault at a place, at a part of a formula, or wherever a text was read from."""
    if isinstance(where, Span):
        return Fault(cause, where.place, mend, where)
    return Fault(cause, where if isinstance(where, Place) else place_of(where), mend)


def error(cause: str, where: Where = None, mend: str = "") -> CalcgraphError:
    return CalcgraphError(fault(cause, where, mend))


@contextmanager
def about(subject: str, where: Place | str | None = None) -> Iterator[None]:
    """Name `subject` in the faults raised inside, and give a place to those that have none."""
    try:
        yield
    except CalcgraphError as caught:
        place = where if isinstance(where, Place) else place_of(where)
        raise CalcgraphError(
            *(
                replace(each, cause=f"{subject}: {each.cause}", place=each.place or place)
                for each in caught.faults
            )
        ) from None


class Faults:
    """Gathers faults, so that they are reported together."""

    def __init__(self) -> None:
        self.found: list[Fault] = []

    def add(self, cause: str, where: Where = None, mend: str = "") -> None:
        self.found.append(fault(cause, where, mend))

    @contextmanager
    def gathering(self) -> Iterator[None]:
        try:
            yield
        except CalcgraphError as caught:
            self.found += caught.faults

    def raise_any(self) -> None:
        if self.found:
            unique = dict.fromkeys(self.found)
            raise CalcgraphError(*sorted(unique, key=lambda each: each.place or Place("", 0)))


def missing_extra(work: str, extra: str) -> CalcgraphError:
    return error(
        f"{work} needs calcgraph's '{extra}' extra, which is not installed",
        mend=f"Run: pip install 'calcgraph[{extra}]'",
    )


def suggest(word: str, known: Iterable[str], otherwise: str = "") -> str:
    """'Did you mean ...?' with the known words nearest to `word`."""
    by_folded: dict[str, list[str]] = {}
    for each in known:
        by_folded.setdefault(each.casefold(), []).append(each)
    folded = word.casefold()
    near = [folded] if folded in by_folded else difflib.get_close_matches(folded, by_folded, 3, 0.7)
    if not near and len(folded) > 2:
        near = sorted((each for each in by_folded if folded in each), key=len)[:3]
    words = [f"'{each}'" for key in near for each in by_folded[key]]
    return f"Did you mean {listed(words, 'or')}?" if words else otherwise


def listed(words: Iterable[str], last: str = "and") -> str:
    *others, final = list(words) or [""]
    return f"{', '.join(others)} {last} {final}" if others else final

"""Given values that are valid, but probably not what their writer meant."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from calcgraph.engine.calculation import Calculation
from calcgraph.errors import listed
from calcgraph.text import place_of

# Three decimals are plausible for a flow, but not for euros, nor if all are zero.
_LIKE_THOUSANDS = re.compile(r"\s*([1-9]\d{0,2})\.(\d{3}(?=\s*(?:EUR|€)\s*$)|000(?!\d))(.*)")


def unused_inputs(calculation: Calculation, asked: Iterable[str]) -> Iterator[str]:
    """Inputs that another method would use. A scenario is not told of those of its base."""
    case, program = calculation.case, calculation.program
    results = [*calculation.outputs, *asked]
    if not calculation.can_compute(results):
        return
    stated = [*case.settings[-1], *calculation.settings.values()]
    given = {
        calculation.names.entry(each.name).name: None
        for each in stated
        if calculation.names.knows(each.name) and not (each.withdraws or each.is_override)
    }
    checks = [each.name for each in calculation.linked.checks]
    names = calculation.names
    expected = [names.entry(each).name for each in case.layer.expect if names.knows(each)]
    read = [*results, *checks, *(each for each in expected if each in program.slots)]
    used = {each.name for each in calculation.used_by(read)}
    if not (idle := [name for name in given if name not in used]):
        return
    may_use = program.sources(results)
    if unused := [name for name in idle if name in may_use]:
        verb = "changes" if len(unused) == 1 else "change"
        yield (
            f"{listed(unused)} {verb} no result, under the methods, overrides and other values of "
            f"the case; 'calcgraph impact CASE {unused[0]}' shows what would use it"
        )


def thousands_marks(calculation: Calculation) -> Iterator[str]:
    """A lone point is the decimal mark, where an Italian may have meant thousands."""
    layers = [*calculation.case.settings, calculation.settings.values()]
    for setting in (each for layer in layers for each in layer):
        for text in _texts(setting.value):
            if found := _LIKE_THOUSANDS.fullmatch(text):
                whole, part, unit = found.groups()
                read = f"{whole}.{part}".rstrip("0").rstrip(".")
                yield (
                    f"{place_of(text) or 'a value set'}: {setting.name}: '{text}' is read as "
                    f"{read}{unit}; if the point marks thousands, write {whole}{part}{unit}"
                )


def _texts(value: Any) -> Iterator[str]:
    """Those with a unit of their own: bare figures in a table are left alone."""
    if isinstance(value, Mapping | list):
        for each in value.values() if isinstance(value, Mapping) else value:
            yield from _texts(each)
    elif isinstance(value, str) and not value[-1:].isdigit():
        yield value

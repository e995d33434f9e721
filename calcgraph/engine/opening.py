"""From the name of a case to its calculation."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from calcgraph.engine.calculation import Calculation
from calcgraph.errors import CalcgraphError, Faults
from calcgraph.files import disk
from calcgraph.files.case import Case, Setting, read_case

Reference = str | os.PathLike[str]


@dataclass(frozen=True)
class Request:
    """A case as it was asked for. Its paths are absolute, so it can be read again from anywhere."""

    path: Path
    scenario: str | None
    rules: Mapping[str, tuple[str, Path]]

    @classmethod
    def of(
        cls, case: Reference, scenario: str | None, rules: Mapping[str, Reference] | None
    ) -> Request:
        here = Path.cwd()
        chosen = {slot: (_as_text(each), here) for slot, each in (rules or {}).items()}
        return cls(disk.locate("case", _as_text(case), here), scenario, chosen)

    def open(self, earlier: Calculation | None = None) -> Calculation:
        return calculate(
            lambda faults: read_case(self.path, self.scenario, self.rules, faults), earlier
        )


def with_rules(
    request: Request, base: Calculation, rules: Mapping[str, str]
) -> tuple[Request, Calculation]:
    """A calculation of its own, under other rule sets, less the settings that they do not know."""
    if not rules:
        return request, Calculation(base.case, base.settings, Faults(), base)
    request = replace(
        request, rules={**request.rules, **Request.of(request.path, None, rules).rules}
    )
    fresh = request.open()
    kept = {name: each for name, each in base.settings.items() if fresh.names.knows(name)}
    return request, Calculation(fresh.case, kept, Faults(), base) if kept else fresh


def calculate(read: Callable[[Faults], Case], earlier: Calculation | None = None) -> Calculation:
    """Faults that stop the reading are reported with those found before them."""
    faults = Faults()
    settings: Mapping[str, Setting] = earlier.settings if earlier else {}
    try:
        case = read(faults)
    except CalcgraphError as caught:
        faults.found += caught.faults
        faults.raise_any()
        raise
    return Calculation(case, settings, faults, earlier)


def _as_text(reference: Reference) -> str:
    return reference if isinstance(reference, str) else str(Path(reference).absolute())

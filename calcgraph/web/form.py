"""The form that a model makes: its sections, fields and menus, and what the case puts in them."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Any

from calcgraph.engine.calculation import Calculation
from calcgraph.engine.definitions import Definition
from calcgraph.files import disk
from calcgraph.files.catalogue import Bundle, Entry, Slot, known_rule_sets, readable_rule_sets
from calcgraph.files.schema import InputSpec
from calcgraph.files.stamps import stamps_of
from calcgraph.formula.table import Table
from calcgraph.report.page.words import Words
from calcgraph.text import one_line
from calcgraph.units import split_quantity
from calcgraph.web.folder import Folder
from calcgraph.web.unit_menus import unit_menu

Json = dict[str, Any]
GIVEN = ("given", "set")


def form(calculation: Calculation, rule_sets: dict[str, Bundle], words: Words) -> Json:
    """All that stays the same while only values change."""
    case, sections = calculation.case, dict[str, Json]()

    def section(title: str) -> Json:
        return sections.setdefault(title, {"title": title, "slots": [], "fields": []})

    entries = calculation.names.entries.values()
    for entry in entries:
        if entry.role == "input":
            field = _field(calculation.definitions[entry.name], entry, words)
            section(words.said(entry.section))["fields"].append(field)
        elif not entry.rule_set:
            section(words.said(entry.section))  # the order of the work is that of the files
    for slot in case.catalogue.slots.values():
        section(words.said(slot.section))["slots"].append(_slot(slot, rule_sets, words))
    figures = (each for each in calculation.definitions.values() if each.entry)
    return {
        "title": words.said(case.head.title),
        "model": words.said(case.catalogue.head.title) or case.catalogue.name,
        "scenarios": list(case.head.scenarios),
        "sections": [each for each in sections.values() if each["slots"] or each["fields"]],
        "names": {each.name: _named(each, words) for each in figures if "(" not in each.name},
    }


def _named(definition: Definition, words: Words) -> Json:
    assert definition.entry is not None
    return {
        "label": definition.label(words.language) or definition.name,
        "aliases": definition.aliases,
        "unit": str(definition.type.unit),
        "kind": definition.type.kind,
        "axes": definition.declared_axes,
        "role": definition.entry.role,
        "section": words.said(definition.entry.section),
        "overridden": definition.origin.reason,
    }


def _field(definition: Definition, entry: Entry, words: Words) -> Json:
    spec = entry.spec
    assert isinstance(spec, InputSpec)
    bounds = {"≥": spec.min, ">": spec.above, "≤": spec.max, "<": spec.below}
    return {
        "name": entry.name,
        "help": words.said(spec.description),
        "source": one_line(entry.source),
        "bounds": [(sign, text) for sign, text in bounds.items() if text is not None],
        "formula": one_line(spec.default_formula or ""),
        "choices": ["true", "false"] if spec.type == "boolean" else definition.type.choices,
        "rules": entry.rule_set,
    }


def rule_sets_on_offer(folder: Folder) -> dict[str, Bundle]:
    """By the reference that a case in `folder` would write."""
    files = [*disk.by_name("rule set").values(), *folder.files(disk.YAML_SUFFIXES)]
    return _rule_sets(folder, tuple(stamps_of(files).items()))


@lru_cache(maxsize=1)
def _rule_sets(folder: Folder, stamps: object) -> dict[str, Bundle]:
    own = {f"./{each.path.name}": each for each in readable_rule_sets(folder.documents("rule set"))}
    return known_rule_sets() | own


def fits(bundle: Bundle, slot: Slot) -> bool:
    if bundle.fills:
        return slot.name in bundle.fills
    return bool(slot.provides) and set(slot.provides) <= set(bundle.entries)


def _slot(slot: Slot, rule_sets: dict[str, Bundle], words: Words) -> Json:
    chosen = slot.filled_by
    assert chosen is not None
    offered = {name: each for name, each in rule_sets.items() if fits(each, slot)}
    value = next((name for name, each in offered.items() if each.path == chosen.path), "")
    return {
        "name": slot.name,
        "label": words.said(slot.spec.label) or slot.name,
        "value": value,
        "rules": sorted({each.rule_set for each in chosen.entries.values()}),
        "source": one_line(chosen.head.source or ""),
        "options": [
            (name, words.said(each.head.title) or name or disk.shown(each.path))
            for name, each in (offered if value else {"": chosen} | offered).items()
        ],
    }


def entries(calculation: Calculation, names: list[str] | None = None) -> Json:
    """What stands in each field: by default, in all."""
    inputs = (name for name, entry in calculation.names.entries.items() if entry.role == "input")
    return {name: _entry(calculation, calculation.definitions[name]) for name in names or inputs}


def _entry(calculation: Calculation, definition: Definition) -> Json:
    origin, type_ = definition.origin, definition.type
    value = calculation.holder(definition.name).value
    found: Json = {"origin": "given" if origin.kind in GIVEN else origin.kind, "text": ""}
    unit = ""
    if origin.data:
        read = origin.data.provenance
        found["file"] = {
            "name": origin.data.path.name,
            "rows": read.rows_used,
            "period": read.period,
            "options": _options(calculation, definition),
        }
    elif isinstance(value, Table) and value.axes:
        found["count"] = int((value.values == value.values).sum())
        unit = written_unit(origin.written)
    elif origin.kind in GIVEN and type_.kind == "quantity":
        number, unit = split_quantity(origin.written)
        found["text"] = f"{number:f}" if abs(number.adjusted()) < 15 else str(number)
    if type_.kind == "quantity":
        found |= {"unit": unit or str(type_.unit), "units": unit_menu(type_.unit, unit)}
    return found


def _options(calculation: Calculation, definition: Definition) -> Json:
    """The keys that stand beside `file`."""
    settings = (each for layer in calculation.case.settings for each in layer)
    given = next(each.value for each in settings if each.place is definition.origin.place)
    return {key: each for key, each in given.items() if key != "file"}


def written_unit(written: str) -> str:
    found = re.fullmatch("a series in (.+)", written)
    return found[1] if found else ""

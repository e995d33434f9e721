"""Texts, lists and mappings as inline YAML, which the reader gives back unchanged."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from typing import Any

_WIDTH = 100
_PLAIN = re.compile(r"-?[\w.]([\w.%/^()*+ -]*[\w.%)])?")


def as_yaml(value: Any) -> str:
    return " ".join(_pieces(value))


def wrapped(value: Any, column: int, indent: int) -> str:
    """The same from `column` on, with further lines where one would be too long."""
    first, *others = _pieces(value)
    parts, column = [first], column + len(first)
    for piece in others:
        breaks = column + 1 + len(piece) > _WIDTH
        parts += ["\n" + " " * indent if breaks else " ", piece]
        column = (indent if breaks else column + 1) + len(piece)
    return "".join(parts)


def _pieces(value: Any, before: str = "", after: str = "") -> Iterator[str]:
    """A line may break between two pieces."""
    if not isinstance(value, dict | list):
        is_plain = value is not None and _PLAIN.fullmatch(value) and value.lower() != "null"
        yield before + (value if is_plain else json.dumps(value, ensure_ascii=False)) + after
        return
    opening, closing = "{}" if isinstance(value, dict) else "[]"
    if not value:
        yield before + opening + closing + after
    for number, each in enumerate(value):
        lead = "" if number else before + opening
        tail = "," if number < len(value) - 1 else closing + after
        if isinstance(value, dict):
            yield from _pieces(value[each], f"{lead}{as_yaml(each)}: ", tail)
        else:
            yield from _pieces(each, lead, tail)

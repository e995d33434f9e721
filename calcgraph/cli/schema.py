"""calcgraph schema"""

from __future__ import annotations

from enum import StrEnum
from typing import Annotated

import typer

from calcgraph.audit.tables import as_json
from calcgraph.files.disk import FileKind
from calcgraph.files.json_schema import json_schema


class Kind(StrEnum):
    case = "case"
    model = "model"
    ruleset = "ruleset"


_KINDS: dict[Kind, FileKind] = {Kind.case: "case", Kind.model: "model", Kind.ruleset: "rule set"}


def schema(kind: Annotated[Kind, typer.Argument(help="The kind of file.")]) -> None:
    """Print a JSON Schema, with which an editor completes and checks a file."""
    print(as_json(json_schema(_KINDS[kind])))

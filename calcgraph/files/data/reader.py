"""Read one column of a delimited file with a header row."""

from __future__ import annotations

import csv
import datetime
import hashlib
import re
from collections.abc import Mapping
from pathlib import Path

import numpy as np

from calcgraph.errors import error
from calcgraph.files import disk
from calcgraph.files.data.column import Column, Floats, KeyKind, Provenance
from calcgraph.formula.types import date_of, day_number
from calcgraph.text import Place
from calcgraph.units import Unit, parse_unit

_MONTHS = "gen feb mar apr mag giu lug ago set ott nov dic"


def _day(text: str) -> float:
    if found := re.fullmatch(r"(\d+)-([a-z]{3})", text):
        return day_number(datetime.date(2001, _MONTHS.split().index(found[2]) + 1, int(found[1])))
    if "/" in text:
        return day_number(datetime.datetime.strptime(text, "%d/%m/%Y"))
    return day_number(datetime.datetime.fromisoformat(text))


def read_column(path: Path, options: Mapping[str, str], wanted: Unit, keys: KeyKind) -> Column:
    content, file = disk.read_bytes(path), disk.shown(path)
    lines = disk.decoded(content, file).strip().splitlines() or [""]
    header, *rows = csv.reader(lines, delimiter=";" if ";" in lines[0] else ",")
    found = {}
    for index, name in enumerate(header):
        written = re.search(r"[\[(](.*)[\])]", name)
        unit = parse_unit(written[1] if written else options.get("unit", ""))
        if (index or keys == "length") and unit.fits(wanted) and options.get("column", "") in name:
            found[index] = unit
    if len(found) != 1:
        raise error(f"{len(found)} columns fit", Place(file, 1), "Add 'column:'.")
    ((index, unit),) = found.items()
    along: Floats | tuple[str, ...] | None = None
    period: tuple[str, ...] = ()
    try:
        values = np.array([float(row[index].replace(",", ".") or "nan") for row in rows])
        if keys == "labels":
            along = tuple(row[0] for row in rows)
        elif keys != "length":
            along = np.array([_day(row[0]) if keys == "dates" else float(row[0]) for row in rows])
            period = (str(date_of(along[0])), str(date_of(along[-1]))) if keys == "dates" else ()
    except (ValueError, IndexError) as failure:
        raise error(str(failure), Place(file, 0)) from None
    gaps = int(np.isnan(values).sum())
    digest = hashlib.sha256(content).hexdigest()
    dropped = {"blank value": gaps} if gaps else {}
    used = len(rows) - gaps
    origin = Provenance(file, digest, "", header[index], str(unit), period, used, dropped)
    return Column(values, unit, along, origin, ())

"""The report as one HTML file, which asks for nothing else."""

from __future__ import annotations

import base64
import hashlib
from collections.abc import Sequence
from importlib import metadata
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from calcgraph.audit.notices import Notice
from calcgraph.engine.calculation import Calculation
from calcgraph.report.page.addresses import href
from calcgraph.report.page.charts import charts
from calcgraph.report.page.contents import Contents
from calcgraph.report.page.embedding import packed_views

_HERE = Path(__file__).parent


def document(calculation: Calculation, notices: Sequence[Notice], language: str) -> str:
    """The same study gives the same text."""
    contents = Contents(calculation, language)
    script = _static("explanation.js", "report.js")
    environment = Environment(
        loader=FileSystemLoader(_HERE / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals |= {"say": contents.words, "href": href}
    return environment.get_template("report.html").render(
        language=str(language),
        contents=contents,
        notices=notices,
        charts=charts(calculation, language),
        views=packed_views(contents.views, (each.name for each in contents.declared)),
        style=_static("explanation.css", "report.css", "print.css"),
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        version=metadata.version("calcgraph"),
    )


def _static(*names: str) -> Markup:
    return Markup("\n".join((_HERE / "static" / name).read_text("utf-8") for name in names))

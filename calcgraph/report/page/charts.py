"""The charts that a model declares, as SVG to put inline in a page.

    for chart in charts(calculation, "en"):
        chart.name, chart.title, chart.svg, chart.nodes

An SVG has no fixed size: it takes the width of what holds it. All its text is escaped.
"""

from __future__ import annotations

import io
import re
import threading
import warnings
from dataclasses import dataclass

import numpy as np

from calcgraph.engine.calculation import Calculation
from calcgraph.engine.definitions import LinkedChart
from calcgraph.report.page.words import Words

# Matplotlib's settings are global, and a server draws from several threads.
_DRAWING = threading.Lock()


@dataclass(frozen=True)
class Chart:
    """`title` is plain text, and is not in the drawing. `nodes` are the names drawn."""

    name: str
    title: str
    svg: str
    nodes: list[str]


def charts(calculation: Calculation, language: str = "en") -> list[Chart]:
    """Those that apply to the case, in the order declared."""
    return [chart(calculation, name, language) for name in drawable(calculation)]


def drawable(calculation: Calculation) -> dict[str, list[str]]:
    """Each chart whose `when` holds, with those of its series that have values. It draws nothing.

    A chart is left out if its left scale has only zeros, or lacks a series: the rest would mislead.
    """
    value = calculation.evaluator.value
    return {
        str(name): _with_values(calculation, each)
        for name, each in calculation.linked.charts.items()
        if (not each.when or value(each.when) == 1)
        and (not each.x or np.isfinite(value(each.x)).any())
        and not any(np.size(value(y)) and np.isnan(value(y)).all() for y in each.y)
        and any(np.nan_to_num(value(series)).any() for series in each.y)
    }


def chart(calculation: Calculation, name: str, language: str = "en") -> Chart:
    """One of those that `drawable` names."""
    from matplotlib import rc_context

    from calcgraph.report.page.plotting import STYLE, plotted

    words, linked, image = Words(language), calculation.linked.charts[name], io.StringIO()
    nodes = _with_values(calculation, linked)
    with _DRAWING, rc_context(STYLE), warnings.catch_warnings():
        # The browser draws the text, with its own fonts.
        warnings.filterwarnings("ignore", "Glyph .* missing from font")
        plotted(calculation, linked, nodes, words).savefig(image, format="svg")
    number = list(calculation.linked.charts).index(name)
    return Chart(name, words.said(linked.spec.title), _inline(image.getvalue(), number), nodes)


def _with_values(calculation: Calculation, linked: LinkedChart) -> list[str]:
    value = calculation.evaluator.value
    return [each for each in (*linked.y, *linked.right) if np.isfinite(value(each)).any()]


def _inline(document: str, number: int) -> str:
    """Without the prologue, the size or a style sheet, and with ids that no other chart has."""
    box = re.search(r'viewBox="[^"]*"', document)
    assert box is not None
    body = document[document.index("</defs>") + len("</defs>") :]

    def own_ids(tag: re.Match[str]) -> str:
        unnamed = re.sub(r'^<g id="[^"]*"', "<g", tag[0]).replace(" xlink:href=", " href=")
        return re.sub(r'( id="|href="#|url\(#)', rf"\1chart{number}-", " ".join(unnamed.split()))

    body = re.sub(r">\s+<", "><", re.sub(r"<[^>]*>", own_ids, body)).strip()
    return f'<svg xmlns="http://www.w3.org/2000/svg" {box[0]} stroke-linejoin="round">{body}'

"""The command line. Exit 0 for success, 1 for a failed expectation or check, 2 for bad input."""

from __future__ import annotations

import io
import sys
from importlib import metadata
from typing import Annotated

import typer

from calcgraph.cli import analyses, check, diff, explain, impact, listing, new, run, schema, test
from calcgraph.cli.options import BAD_INPUT, report
from calcgraph.errors import CalcgraphError

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)
app.command("run")(run.run)
app.command("explain")(explain.explain)
app.command("impact")(impact.impact)
app.command("diff")(diff.diff)
app.command("sweep")(analyses.sweep)
app.command("optimise")(analyses.optimise)
app.command("seek")(analyses.seek)
app.command("sensitivity")(analyses.sensitivity)
app.command("simulate")(analyses.simulate)
app.command("portfolio")(analyses.portfolio)
app.command("check")(check.check)
app.command("test")(test.test)
app.command("list")(listing.list_)
app.command("new")(new.new)
app.command("schema")(schema.schema)


def _print_version(asked: bool) -> None:
    if asked:
        print(f"calcgraph {metadata.version('calcgraph')}")
        raise typer.Exit


@app.callback()
def _calcgraph(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Show the version.")
    ] = False,
) -> None:
    """Appraise energy plants, and trace every result to its formula and its law.

    Try: calcgraph run ogliolo, then calcgraph explain ogliolo NPV.
    """


def main(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        # A pipe on Windows defaults to a code page that lacks the signs used in explanations.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        app(arguments, prog_name="calcgraph")
    except CalcgraphError as caught:
        report(caught)
        sys.exit(BAD_INPUT)

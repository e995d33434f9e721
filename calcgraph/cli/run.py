"""calcgraph run"""

from __future__ import annotations

from typing import Annotated

import typer

from calcgraph.audit.notices import notices
from calcgraph.audit.words import Words
from calcgraph.cli import options, results
from calcgraph.cli.options import Format, Language
from calcgraph.engine.causes import raise_for
from calcgraph.errors import listed


def run(
    case: options.CaseArgument,
    get: Annotated[
        list[str] | None,
        typer.Option("--get", metavar="NAME", help="Show this, and not the model's outputs."),
    ] = None,
    sets: options.SetOption = None,
    rules: options.RulesOption = None,
    scenario: options.ScenarioOption = None,
    form: options.FormatOption = Format.text,
    lang: options.LanguageOption = Language.en,
) -> None:
    """Compute a case and show its results."""
    calculation = options.opened(case, scenario, rules, sets)
    asked = {name: calculation.definition(name).name for name in get or calculation.outputs}
    causes = calculation.causes(list(asked.values()))
    found = results.gather(calculation, asked)
    told = notices(calculation, [each.definition.name for each in found], lang)
    # Who fills a case in sees what is ready so far; a program gets all it asked for, or nothing.
    is_unfinished = all(cause.kind != "failed" for cause in causes)
    if len(found) == len(asked) or (found and is_unfinished and form is Format.text):
        print(results.Sheet(calculation, found, told, Words(lang), bool(get)).written(form))
    code = options.tell(told)
    raise_for(causes, listed(asked) if get else "the study", calculation.place)
    raise typer.Exit(code)

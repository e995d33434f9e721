"""calcgraph report"""

from __future__ import annotations

import typer

from calcgraph.audit.notices import notices
from calcgraph.cli import options
from calcgraph.cli.options import Language
from calcgraph.errors import error
from calcgraph.files.disk import write_atomically
from calcgraph.report.page.document import document


def report(
    case: options.CaseArgument,
    output: options.OutputOption,
    sets: options.SetOption = None,
    rules: options.RulesOption = None,
    scenario: options.ScenarioOption = None,
    lang: options.LanguageOption = Language.en,
) -> None:
    """Write the study as one web page, in which every number leads to its formula and source."""
    if output.suffix.lower() not in (".html", ".htm"):
        mend = "End the name with .html. For a PDF, print that page from a browser."
        raise error(f"cannot write a report into {output}", mend=mend)
    calculation = options.opened(case, scenario, rules, sets)
    calculation.require_outputs()
    told = notices(calculation, calculation.outputs, lang)
    write_atomically(output, document(calculation, told, lang).encode(errors="replace"))
    print(f"Wrote {output}")
    raise typer.Exit(options.tell(told))

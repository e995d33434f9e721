"""calcgraph export"""

from __future__ import annotations

import typer

from calcgraph.audit.notices import notices
from calcgraph.cli import options
from calcgraph.cli.options import Language
from calcgraph.errors import error
from calcgraph.files.disk import write_atomically
from calcgraph.report.workbook.sheets import workbook


def export(
    case: options.CaseArgument,
    output: options.OutputOption,
    sets: options.SetOption = None,
    rules: options.RulesOption = None,
    scenario: options.ScenarioOption = None,
    lang: options.LanguageOption = Language.en,
) -> None:
    """Write the study as a workbook of live formulas."""
    if output.suffix.lower() != ".xlsx":
        raise error(f"cannot export into {output}", mend="End the name with .xlsx.")
    calculation = options.opened(case, scenario, rules, sets)
    calculation.require_outputs()
    told = notices(calculation, calculation.outputs, lang)
    write_atomically(output, workbook(calculation, told, lang).content)
    print(f"Wrote {output}")
    raise typer.Exit(options.tell(told))

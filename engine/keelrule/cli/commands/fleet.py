import sys
from pathlib import Path
from typing import Annotated, Any

import typer

from keelrule.cli import options, register_input
from keelrule.cli.output import deliver, file_stream, tell
from keelrule.cli.progress import progress
from keelrule.report.terminal import render
from keelrule.values.errors import refuse
from keelrule.values.files import written_whole
lazy from keelrule.assess.fleet.check import FleetCheck, as_checked
lazy from keelrule.report.fingerprints import fingerprints
lazy from keelrule.report.fleet.html import fleet_document
lazy from keelrule.report.fleet.json import fleet_json
lazy from keelrule.report.fleet.sheets import fleet_sheets
lazy from keelrule.report.fleet.text import fleet_text
lazy from keelrule.rulebook.loading import load_rulebook
lazy from keelrule.ships.register import read_register
lazy from keelrule.tables import write_csv, write_table

_FORMAT_OF_SUFFIX = {".txt": "text", ".json": "json", ".csv": "csv", ".xlsx": "xlsx"}
_FORMAT_OF_SUFFIX |= {".html": "html", ".htm": "html"}


def run(
    register: Annotated[
        Path,
        typer.Argument(
            metavar="SHIPS",
            help="A register (CSV, TSV, XLSX, XLS, ODS, JSON) or a folder of ship files.",
        ),
    ],
    columns: register_input.Columns = None,
    facts: options.Facts = None,
    dates: register_input.Dates = None,
    sheet: register_input.Sheet = None,
    encoding: register_input.Encoding = None,
    matrix: Annotated[
        bool, typer.Option("--matrix", help="Add a column for each requirement.")
    ] = False,
    assume_typical: options.AssumeTypical = False,
    as_of: options.AsOf = None,
    rules: options.Rules = None,
    format: options.FormatOfTableOrPage = None,
    output: options.Output = None,
) -> None:
    """Check every ship in a register or a folder.

    Example: keelrule fleet examples/fleet.csv --output report.xlsx
    """
    chosen, day = _format(format, output, matrix), options.as_of_day(as_of)
    rulebook = load_rulebook(rules)
    ships = read_register(
        register,
        rulebook,
        **register_input.register_options(columns, facts, dates, sheet, encoding),
        prepare=as_checked(rulebook, day),
    )
    is_streamed = output is None and chosen != "text"
    with progress("Checking ships", 0 if is_streamed else ships.about_ships) as done:
        check = FleetCheck(
            ships, rulebook, day, assume_typical=assume_typical, matrix=matrix, on_progress=done
        )
        _write(check, chosen, output)
    if chosen == "text":
        deliver({"text": lambda: fleet_text(check)}, "text", output, ships.files)
    elif output and chosen != "html":
        deliver({"text": lambda: fleet_text(check, written=True)}, "text", None)
        tell(f"Wrote {output}")
    elif chosen == "csv":
        tell(render(fleet_text(check, written=True), sys.stderr).rstrip())


def _format(format: options.TableOrPageFormat | None, output: Path | None, matrix: bool) -> str:
    chosen = format or (_FORMAT_OF_SUFFIX.get(output.suffix.lower()) if output else "text")
    if chosen is None:
        raise refuse(
            str(output), "the format is not known; end it with .csv, .xlsx, .json or .html"
        )
    if chosen == "xlsx" and output is None:
        raise refuse("--format", "xlsx cannot go to the terminal; add `--output FILE`")
    if chosen in ("text", "html") and matrix:
        raise refuse("--matrix", "a summary has no columns; add `--output report.xlsx`")
    return chosen


def _write(check: FleetCheck, format: str, output: Path | None) -> None:
    inputs = check.register.files
    if format == "text":
        check.finish()
    elif format == "html":
        page = fleet_document(check, inputs=fingerprints(inputs))
        deliver({"html": lambda: page}, "html", output, inputs)
    elif format == "json" and output:
        with written_whole(output, inputs) as file, file.open("w", encoding="utf-8") as stream:
            stream.writelines(fleet_json(check))
    elif format == "json":
        file_stream().writelines(fleet_json(check))
    elif output:
        kind: Any = str(format)
        write_table(output, *fleet_sheets(check), inputs=inputs, format=kind)
    else:
        write_csv(file_stream(), fleet_sheets(check)[0])

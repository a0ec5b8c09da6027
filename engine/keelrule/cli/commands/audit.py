from pathlib import Path
from typing import Annotated

import typer

from keelrule.assess.alteration.audit import audit_ships
from keelrule.cli import options
from keelrule.cli.output import deliver
from keelrule.report.alteration.json import audit_json
from keelrule.report.alteration.text import audit_lines
from keelrule.report.fingerprints import fingerprints
from keelrule.report.json_format import dumped
from keelrule.rulebook.loading import load_rulebook
from keelrule.ships.reading import read_ship
lazy from keelrule.report.alteration.html import audit_document


def run(
    before: Annotated[
        Path, typer.Argument(metavar="BEFORE", help="The ship file before the work.")
    ],
    after: Annotated[
        Path,
        typer.Argument(metavar="AFTER", help="The file after it. It may name BEFORE as `base`."),
    ],
    started: Annotated[
        str | None,
        typer.Option(
            "--started",
            "--as-of",
            metavar="DATE",
            help="The day the work began or will begin, by default today. Its law is applied.",
        ),
    ] = None,
    every: Annotated[
        bool, typer.Option("--all", help="Cut no list short, and show all the working.")
    ] = False,
    rules: options.Rules = None,
    format: options.FormatOfPage = None,
    output: options.Output = None,
) -> None:
    """Show what an alteration requires, and whether the ship still complies.

    Exit status: 0 all is settled and nothing fails, 1 something fails, 2 bad input, 3 nothing
    fails but something is open or remains to be done.

    Example: keelrule audit examples/alterations/cargo-1985.yaml
    examples/alterations/cargo-1985-lengthened.yaml --started 2026-03-01
    """
    rulebook = load_rulebook(rules)
    old, new = read_ship(before, rulebook), read_ship(after, rulebook)
    audit = audit_ships(old, new, rulebook, started)
    read = [*old.companions.used, *new.companions.used]

    def as_html() -> str:
        return audit_document(audit, inputs=fingerprints(read))

    deliver(
        {
            "text": lambda: audit_lines(audit, every=every),
            "json": lambda: dumped(audit_json(audit)),
            "html": as_html,
        },
        format,
        output,
        read,
    )
    raise typer.Exit(audit.exit_status)

from typing import Annotated

import typer

from keelrule.assess.rulebook.catalogue import find_facts, users_of
from keelrule.cli import options
from keelrule.cli.output import deliver
from keelrule.report.json_format import dumped
from keelrule.report.rulebook.catalogue import fact_json, fact_lines, facts_lines
from keelrule.report.terminal import Line
from keelrule.rulebook.loading import load_rulebook


def run(
    words: Annotated[
        list[str] | None,
        typer.Argument(metavar="WORDS", help="A fact's key, or words to search for."),
    ] = None,
    rules: options.Rules = None,
    format: options.Format = None,
    output: options.Output = None,
) -> None:
    """List and search the data that a ship file can hold, or show one fact in full.

    Example: keelrule facts subdivision_length
    """
    rulebook = load_rulebook(rules)
    found = find_facts(rulebook, words or ())

    def as_text() -> list[Line]:
        if len(found) == 1:
            return fact_lines(found[0], users_of(found[0], rulebook))
        return facts_lines(found)

    def as_json() -> str:
        return dumped({"facts": [fact_json(fact) for fact in found]})

    deliver({"text": as_text, "json": as_json}, format, output)

from typing import Annotated

import typer

from keelrule.assess.rulebook.catalogue import find_rules, terms_in
from keelrule.cli import options
from keelrule.cli.output import Makers, deliver
from keelrule.report.json_format import dumped
from keelrule.report.rulebook.catalogue import rules_json, rules_lines
from keelrule.rulebook.loading import load_rulebook


def run(
    words: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="WORDS", help="An id, a regulation, a part, or words such as SOLAS 90."
        ),
    ] = None,
    regime: Annotated[
        str | None,
        typer.Option(
            "--regime", metavar="REGIME", help="Only what can apply under it: solas-2020."
        ),
    ] = None,
    type: options.ShipType = None,
    as_of: options.AsOf = None,
    rules: options.Rules = None,
    format: options.Format = None,
    output: options.Output = None,
) -> None:
    """List and search the rulebook, or show one rule with its versions.

    Example: keelrule rules double bottom --regime solas-2020 --type "cargo ship"
    """
    day = options.as_of_day(as_of)
    rulebook = load_rulebook(rules)
    found = find_rules(rulebook, words or (), regime=regime, type=type, as_of=day)
    is_an_id = [rule.id for rule in found] == words
    terms = [entry for entry, rest in terms_in(words or (), rulebook) if not (rest or is_an_id)]
    makers: Makers = {
        "text": lambda: rules_lines(found, terms),
        "json": lambda: dumped(rules_json(found)),
    }
    deliver(makers, format, output)

import json
from enum import StrEnum
from typing import Annotated

import typer

from keelrule.cli import options
from keelrule.cli.output import deliver
from keelrule.rulebook.loading import load_rulebook
lazy from keelrule.report.rulebook.schemas import rule_schema, ship_schema


class SchemaKind(StrEnum):
    SHIP = "ship"
    RULE = "rule"


def run(
    kind: Annotated[SchemaKind, typer.Argument(help="The kind of file.")] = SchemaKind.SHIP,
    rules: options.Rules = None,
    format: options.Format = None,
    output: options.Output = None,
) -> None:
    """Print the JSON Schema of ship files or rule files, for an editor's completion.

    Example: keelrule schema ship --output ship.schema.json
    """
    schema = (ship_schema if kind == SchemaKind.SHIP else rule_schema)(load_rulebook(rules))
    text = json.dumps(schema, indent=2) + "\n"
    deliver({"json": lambda: text, "text": lambda: text}, format, output)

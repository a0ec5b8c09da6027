"""The flags that say how to read a register or another table."""

from enum import StrEnum
from typing import Annotated, Any

import typer

from keelrule.values.errors import quoted, refuse
lazy from keelrule.assess.amendments.fleet_api import RegisterOptions


class Order(StrEnum):
    DMY = "dmy"
    MDY = "mdy"


Columns = Annotated[
    list[str] | None,
    typer.Option("--map", metavar="COLUMN=FACT", help="Say what a column holds, or `ignore`."),
]
ResultColumns = Annotated[
    list[str] | None,
    typer.Option(
        "--map", metavar="COLUMN=FACT", help="Say what a column of results or of a GZ file holds."
    ),
]
Dates = Annotated[
    Order | None,
    typer.Option("--dates", case_sensitive=False, help="The order of day, month and year."),
]
Sheet = Annotated[str | None, typer.Option("--sheet", metavar="NAME", help="The sheet to read.")]
Encoding = Annotated[
    str | None,
    typer.Option("--encoding", metavar="NAME", help="The encoding of a CSV file, such as cp1254."),
]


def register_options(
    columns: list[str] | None,
    facts: list[str] | None,
    dates: Order | None,
    sheet: str | None,
    encoding: str | None,
) -> RegisterOptions:
    return {
        "columns": pairs(columns, "--map", "Built=delivery_date"),
        "facts": pairs(facts, "--set", "type=ferry"),
        "dates": None if dates is None else "dmy" if dates == Order.DMY else "mdy",
        "sheet": sheet,
        "encoding": encoding,
    }


def pairs(texts: list[str] | None, flag: str, example: str) -> dict[str, Any]:
    for text in texts or ():
        if "=" not in text:
            raise refuse(flag, f'{quoted(text)} has no `=`; write it like `{flag} "{example}"`')
    return {key.strip(): value.strip() for key, value in (t.rsplit("=", 1) for t in texts or ())}

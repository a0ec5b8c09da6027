"""The flags that commands share, so that each has one name and one wording."""

import datetime
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from keelrule.values.dates import read_day
from keelrule.values.errors import Place, located


class TextOrJson(StrEnum):
    TEXT = "text"
    JSON = "json"


class ReportFormat(StrEnum):
    TEXT = "text"
    JSON = "json"
    MARKDOWN = "markdown"
    HTML = "html"


class PageFormat(StrEnum):
    TEXT = "text"
    JSON = "json"
    HTML = "html"


class TableFormat(StrEnum):
    TEXT = "text"
    JSON = "json"
    CSV = "csv"
    XLSX = "xlsx"


class TableOrPageFormat(StrEnum):
    TEXT = "text"
    JSON = "json"
    CSV = "csv"
    XLSX = "xlsx"
    HTML = "html"


class WorkbookOrPageFormat(StrEnum):
    TEXT = "text"
    JSON = "json"
    XLSX = "xlsx"
    HTML = "html"


class TableOrCalendarFormat(StrEnum):
    TEXT = "text"
    JSON = "json"
    CSV = "csv"
    XLSX = "xlsx"
    ICS = "ics"


def _format(choices: type[StrEnum]) -> Any:
    *others, last = choices
    text = f"One of {', '.join(others)} or {last}. By default text, or what `--output` implies."
    return typer.Option("--format", "-f", metavar="FORMAT", case_sensitive=False, help=text)


def _unless_dash(file: Path | None) -> Path | None:
    """As elsewhere, `-` means standard output."""
    return None if str(file) == "-" else file


ShipFile = Annotated[Path, typer.Argument(metavar="SHIP", help="A ship file, in YAML or JSON.")]
OptionalShipFile = Annotated[
    Path | None,
    typer.Argument(metavar="SHIP", help="A ship file, in YAML or JSON. Or use flags instead."),
]
Format = Annotated[TextOrJson | None, _format(TextOrJson)]
FormatOfReport = Annotated[ReportFormat | None, _format(ReportFormat)]
FormatOfTable = Annotated[TableFormat | None, _format(TableFormat)]
FormatOfPage = Annotated[PageFormat | None, _format(PageFormat)]
FormatOfTableOrPage = Annotated[TableOrPageFormat | None, _format(TableOrPageFormat)]
FormatOfWorkbookOrPage = Annotated[WorkbookOrPageFormat | None, _format(WorkbookOrPageFormat)]
FormatOfTableOrCalendar = Annotated[TableOrCalendarFormat | None, _format(TableOrCalendarFormat)]
Output = Annotated[
    Path | None,
    typer.Option(
        "--output",
        "-o",
        metavar="FILE",
        callback=_unless_dash,
        help="Write to this file, not the terminal.",
    ),
]
Rules = Annotated[
    list[Path] | None,
    typer.Option(
        "--rules", metavar="DIR", help="Add the rule files in this folder to the rulebook."
    ),
]
AsOf = Annotated[
    str | None,
    typer.Option(
        "--as-of",
        metavar="DATE",
        help="Use the law in force on this day. By default today, or a later delivery date.",
    ),
]
AsOfToday = Annotated[
    str | None,
    typer.Option(
        "--as-of", metavar="DATE", help="Use the law in force on this day. By default today."
    ),
]
Ships = Annotated[
    Path, typer.Argument(metavar="SHIPS", help="A ship file, a register or a folder of ship files.")
]
AssumeTypical = Annotated[
    bool,
    typer.Option(
        "--assume-typical", help="Use typical ranges for missing data, and mark those results."
    ),
]
ShipType = Annotated[
    str | None, typer.Option("--type", metavar="TYPE", help='Such as "bulk carrier".')
]
Contract = Annotated[
    str | None,
    typer.Option("--contract", metavar="DATE", help="Date of the building contract, or `none`."),
]
Keel = Annotated[str | None, typer.Option("--keel", metavar="DATE", help="Date of keel laying.")]
Delivery = Annotated[
    str | None,
    typer.Option("--delivery", metavar="DATE", help="Date of delivery, actual or planned."),
]
Only = Annotated[
    list[str] | None,
    typer.Option(
        "--only",
        metavar="WHAT",
        help='Only this requirement, regulation or part: II-1/9, "part C", "parts A to B-4".',
    ),
]
Facts = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="FACT=VALUE", help="Enter a fact, or replace one in the file."),
]


def as_of_day(text: str | None) -> datetime.date | None:
    with located(Place("--as-of")):
        return None if text is None else read_day(text)

"""The questions about a register of ships."""

from typing import Annotated, Literal

from fastapi import Depends, Query

from keelrule.assess.amendments.fleet_api import RegisterOptions
from keelrule.assess.fleet.check import FleetCheck
from keelrule.report.fleet.html import fleet_document
from keelrule.report.fleet.json import fleet_json
from keelrule.report.fleet.sheets import fleet_sheets
from keelrule.ships.register import read_register
from keelrule.web.answers.registers import ReadWhole
from keelrule.web.responses import Answer, long_table
from keelrule.web.uploads import AsOf, AssumeTypical, Book, Parts, Sent, pairs

REGISTER_FILE = {"register": "A row for each ship: CSV, TSV, XLSX, XLS, ODS or JSON."}
REGISTER = Parts(REGISTER_FILE, {})


def _reading(
    map: Annotated[
        list[str] | None,
        Query(description="What a column holds, as `Built=delivery_date` or `Built=ignore`."),
    ] = None,
    set: Annotated[
        list[str] | None, Query(description="A fact of every ship, as `type=ferry`.")
    ] = None,
    dates: Annotated[
        Literal["dmy", "mdy"] | None, Query(description="The order of day, month and year.")
    ] = None,
    sheet: Annotated[str | None, Query(description="The sheet to read.")] = None,
    encoding: Annotated[
        str | None, Query(description="The encoding of a text file, such as `cp1253`.")
    ] = None,
) -> RegisterOptions:
    columns, facts = pairs(map, "map"), pairs(set, "set")
    return {
        "columns": columns,
        "facts": facts,
        "dates": dates,
        "sheet": sheet,
        "encoding": encoding,
    }


Reading = Annotated[RegisterOptions, Depends(_reading)]


def _check(
    sent: Annotated[Sent, Depends(REGISTER)],
    rulebook: Book,
    reading: Reading,
    matrix: Annotated[bool, Query(description="Add a verdict for each requirement.")] = False,
    as_of: AsOf = None,
    assume_typical: AssumeTypical = False,
) -> FleetCheck:
    register = ReadWhole.of(read_register(sent["register"], rulebook, **reading))
    return FleetCheck(register, rulebook, as_of, assume_typical=assume_typical, matrix=matrix)


Checked = Annotated[FleetCheck, Depends(_check)]


def fleet(sent: Annotated[Sent, Depends(REGISTER)], check: Checked) -> Answer:
    """The regime and the results of every ship in a register."""
    return Answer(
        "fleet",
        {
            "json": lambda: fleet_json(check),
            "html": lambda: fleet_document(check, inputs=sent.fingerprints()),
            "csv": lambda: long_table("csv", *fleet_sheets(check)),
            "xlsx": lambda: long_table("xlsx", *fleet_sheets(check)),
        },
    )

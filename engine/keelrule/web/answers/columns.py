"""How the columns of a table are read, so that a user can correct them with `map`."""

from typing import Annotated

from fastapi import Depends

from keelrule.report.json_format import dumped
from keelrule.ships.register import column_facts, read_register
from keelrule.stability.column_map import COLUMN_MAP, TARGETS, ColumnMap
from keelrule.stability.results_table.columns import columns_of
from keelrule.values.errors import refuse
from keelrule.web.answers.fleet import REGISTER_FILE, Reading
from keelrule.web.answers.ship import column_map_node
from keelrule.web.responses import Answer
from keelrule.web.uploads import Book, Parts, Sent

TABLE = Parts(
    {},
    {**REGISTER_FILE, "results": "A table of damage results, in place of a register."},
    whole_body="register",
)


def columns(sent: Annotated[Sent, Depends(TABLE)], rulebook: Book, reading: Reading) -> Answer:
    """How each column of a register or of damage results is read, and what `map` can say."""
    if len(sent.parts) != 1:
        raise refuse("register", "send one table: either `register` or `results`")
    if "results" in sent.parts:
        if given := [name for name, value in reading.items() if value and name != "columns"]:
            option = "set" if given[0] == "facts" else given[0]
            raise refuse(option, "this option is for a register; leave it out")
        told = ColumnMap.of({COLUMN_MAP: column_map_node(reading["columns"] or {})})
        read, targets, warnings = columns_of(sent["results"], told), TARGETS, []
    else:
        register = read_register(sent["register"], rulebook, **reading)
        read, warnings = list(register.columns), list(register.remarks)
        targets = {name: fact.label for name, fact in column_facts(rulebook).items()}
    found = {
        "columns": [
            {"header": r.header, "fact": r.fact or None, "unit": r.unit, "note": r.note}
            for r in read
        ],
        "targets": [{"name": name, "label": label} for name, label in targets.items()],
        "warnings": warnings,
    }
    return Answer("columns", {"json": lambda: dumped(found)})

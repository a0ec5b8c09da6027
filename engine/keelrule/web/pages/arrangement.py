"""What the Damage stability page needs while its tables are being edited."""

import json
from typing import Annotated, Literal

from attrs import asdict
from fastapi import APIRouter, Depends, Response

from keelrule.hull.arrangement.spreadsheets import entries
from keelrule.hull.from_ship import hull_model
from keelrule.hull.particulars import Particulars
from keelrule.report.phrases import sentence
from keelrule.ships.sources import Companions
from keelrule.stability.column_map import TARGETS, ColumnMap
from keelrule.stability.results_table.columns import columns_of
from keelrule.values.documents import from_python
from keelrule.values.errors import Place
from keelrule.web.answers.ship import SHIP_FILE, ship_in
from keelrule.web.pages.draft import plain
from keelrule.web.pages.ship import SentShip
from keelrule.web.pages.templating import rendered
from keelrule.web.responses import for_page, response
from keelrule.web.uploads import Book, Parts, Sent
lazy from keelrule.report.hull.drawings import arrangement_plots, body_plan

router = APIRouter()


@router.post("/page/ship/drawing")
def drawing(ship: SentShip, rulebook: Book) -> Response:
    model, draught = hull_model(ship, rulebook), Particulars.of(ship).deepest_draught
    last = [] if model.rooms else [body_plan(model, draught)]
    plots = [*arrangement_plots(model, draught), *last]
    return response(for_page(rendered("ship/drawing", model=model, plots=plots)), "json")


@router.post("/page/ship/rows")
def rows(
    sent: Annotated[Sent, Depends(Parts({"table": ""}, {}))],
    section: Literal["rooms", "openings"],
    sheet: str = "",
) -> Response:
    """A spreadsheet of rooms or openings, as the entries that the page edits."""
    table, notes = sent["table"], list[str]()
    named = from_python({"file": table.name, "sheet": sheet}, Place(table.name))
    found = entries(section, named, Companions(uploads=(table,)), notes)
    return response(json.dumps({"items": list(map(plain, found)), "notes": notes}), "json")


@router.post("/page/ship/columns")
def columns(
    sent: Annotated[Sent, Depends(Parts({**SHIP_FILE, "table": ""}, {}))], rulebook: Book
) -> Response:
    """How each column of a table of results is read, with the ship's own corrections."""
    found = columns_of(sent["table"], ColumnMap.of(ship_in(sent, rulebook).facts))
    targets = [(n, sentence(label)) for n, label in TARGETS.items()]
    return response(json.dumps({"columns": list(map(asdict, found)), "targets": targets}), "json")

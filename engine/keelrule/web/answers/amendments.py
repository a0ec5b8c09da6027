"""The questions about amendments: what they change, for which ships, and from when."""

from typing import Annotated

from attrs import evolve
from fastapi import Depends, Query, Request

from keelrule.assess.amendments.api import day_or_today
from keelrule.assess.amendments.diff.changes import Diff
from keelrule.assess.amendments.diff.differences import compare
from keelrule.assess.amendments.diff.sides import side_of
from keelrule.assess.amendments.editions import Editions
from keelrule.assess.amendments.fleet_api import (
    RegisterOptions,
    amendment_editions,
    deadlines_under,
    impact_under,
    one_ship,
)
from keelrule.assess.amendments.history import history_of
from keelrule.assess.amendments.instruments import amendments_in
from keelrule.report.amendments.deadlines import deadlines_sheet
from keelrule.report.amendments.diff.html import diff_body, diff_document
from keelrule.report.amendments.html import amendments_document, deadlines_body, deadlines_document
from keelrule.report.amendments.icalendar_file import calendar_of
from keelrule.report.amendments.impact.html import impact_body, impact_document
from keelrule.report.amendments.impact.text import impact_sheet
from keelrule.report.amendments.json import amendment_json
from keelrule.report.json_format import dumped
from keelrule.rulebook.fact_formatting import listed
from keelrule.rulebook.fact_parsing import name_finder
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import TYPE
from keelrule.ships.reading import read_ship
from keelrule.ships.sources import document_of
from keelrule.tables import Upload, table_bytes
from keelrule.values.documents import Mapping, Scalar
from keelrule.values.errors import InputError, Place, refuse
from keelrule.web.answers.fleet import REGISTER_FILE, Reading
from keelrule.web.answers.rule_drafts import with_draft
from keelrule.web.answers.rulebook import Type
from keelrule.web.answers.ship import NAMED
from keelrule.web.responses import PAGE, Answer, for_page
from keelrule.web.uploads import AsOf, AsOfToday, AssumeTypical, Book, Parts, Sent

_DRAFT = "draft"
_SHIPS = {**REGISTER_FILE, "ship": "A ship file, in place of a register.", **NAMED}
SHIPS = Parts({}, _SHIPS, whole_body="ships")
SHIPS_AND_DRAFT = Parts(
    {},
    {**_SHIPS, _DRAFT: "The rule files of a draft amendment, or a ZIP file of them."},
    repeated=(_DRAFT,),
    whole_body="ships",
)


def compared(rulebook: Rulebook, old: str, new: str, type: str | None, as_of: str | None) -> Diff:
    """This does not call `diff_for`, which would take a side as a folder of the server."""
    sides = [side_of(name, rulebook, day_or_today(as_of, rulebook)) for name in (old, new)]
    if as_of and not any(side.regime for side in sides):
        raise refuse("as-of", "each side is a day already; leave this out")
    typed = [(Scalar(Place(TYPE), TYPE), Scalar(Place(TYPE), type))] if type else []
    ship = read_ship({}, rulebook, typed)
    return compare(*(evolve(side, ship=ship) for side in sides))


def diff(
    rulebook: Book,
    old: Annotated[str, Query(description="A regime, such as `solas-2009`, or a date.")],
    new: Annotated[str, Query(description="The regime or date to compare it with.")],
    type: Type = None,
    as_of: AsOf = None,
) -> Answer:
    """What changes between two regimes or two dates."""
    found = compared(rulebook, old, new, type, as_of)
    return Answer(
        "diff",
        {
            "json": lambda: dumped(amendment_json(found)),
            "html": lambda: diff_document(found),
            PAGE: lambda: for_page(diff_body(found)),
        },
    )


def amendments(
    rulebook: Book,
    instrument: Annotated[str | None, Query(description="Such as `MSC.436(99)`, or `436`.")] = None,
    as_of: AsOfToday = None,
) -> Answer:
    """Every instrument, or what one of them changes."""
    found = amendments_in(rulebook, instrument, day_or_today(as_of, rulebook))
    return Answer(
        "amendments",
        {
            "json": lambda: dumped(amendment_json(found)),
            "html": lambda: amendments_document(found, in_full=bool(instrument)),
        },
    )


def history(
    rulebook: Book,
    id: Annotated[str, Query(description="A requirement, a formula, or a regulation's number.")],
    as_of: AsOfToday = None,
) -> Answer:
    """Each version of a rule, and the ships to which it applies."""
    found = history_of(rulebook, id, day_or_today(as_of, rulebook))
    return Answer("history", {"json": lambda: dumped(amendment_json(found))})


def deadlines(
    sent: Annotated[Sent, Depends(SHIPS)],
    rulebook: Book,
    reading: Reading,
    as_of: AsOfToday = None,
    assume_typical: AssumeTypical = False,
) -> Answer:
    """What falls due for a ship or a fleet, the overdue first."""
    ships = _ships(sent, rulebook, reading)
    found, _ = deadlines_under(ships, rulebook, as_of, assume_typical, reading)
    return Answer(
        "deadlines",
        {
            "json": lambda: dumped(amendment_json(found)),
            "html": lambda: deadlines_document(found, inputs=sent.fingerprints()),
            PAGE: lambda: for_page(deadlines_body(found, inputs=sent.fingerprints())),
            "ics": lambda: calendar_of(found),
            "csv": lambda: table_bytes("csv", deadlines_sheet(found)),
            "xlsx": lambda: table_bytes("xlsx", deadlines_sheet(found)),
        },
    )


def impact(
    request: Request,
    sent: Annotated[Sent, Depends(SHIPS_AND_DRAFT)],
    rulebook: Book,
    reading: Reading,
    amendment: Annotated[
        str | None, Query(description="An instrument of the rulebook or of the draft.")
    ] = None,
    as_new: Annotated[
        str | None, Query(description="Take each design as a new ship ordered on this date.")
    ] = None,
    as_of: Annotated[
        str | None, Query(description="Default: the date of entry into force, or today if later.")
    ] = None,
    assume_typical: AssumeTypical = False,
) -> Answer:
    """A ship or a fleet with and without an adopted amendment or a draft."""
    draft = sent.repeated[_DRAFT]
    if not (draft or amendment):
        fix = "give an instrument as `amendment`, or send rule files as `draft`"
        raise refuse("amendment", f"there is no amendment to study; {fix}")
    new = with_draft(request.app.state.rule_files(), draft) if draft else rulebook
    if amendment:
        editions, name = amendment_editions(new, amendment)
    else:
        editions = Editions(rulebook, new)
        name = listed(list(editions.instruments()) or [file.name for file in draft])
    ships = _ships(sent, new, reading)
    found, _ = impact_under(ships, editions, name, as_of, assume_typical, reading, as_new)
    return Answer(
        "impact",
        {
            "json": lambda: dumped(amendment_json(found)),
            "html": lambda: impact_document(found, inputs=sent.fingerprints()),
            "csv": lambda: table_bytes("csv", impact_sheet(found)),
            "xlsx": lambda: table_bytes("xlsx", impact_sheet(found)),
            PAGE: lambda: for_page(impact_body(found, inputs=sent.fingerprints())),
        },
    )


def _ships(sent: Sent, rulebook: Rulebook, reading: RegisterOptions) -> object:
    """A `Ship`, or the `Upload` of a register."""
    if not sent.parts:
        raise refuse("register", "no file was given; send a register, or a ship file as `ship`")
    if len(sent.parts) > 1:
        raise refuse("ship", "a register was sent too; send one of the two")
    [(part, file)] = sent.parts.items()
    if part == "register" or (part != "ship" and not _is_ship_file(file, rulebook)):
        return file
    return one_ship(file, rulebook, reading, sent.files)


def _is_ship_file(body: Upload, rulebook: Rulebook) -> bool:
    """A whole body has no file name to tell by."""
    try:
        document, _ = document_of(body)
    except InputError:
        return False
    if not isinstance(document, Mapping):
        return False
    find = name_finder(rulebook.facts)
    return any(find(key.text) and isinstance(value, Scalar) for key, value in document.entries)

"""Deadlines as an iCalendar file (RFC 5545): an all-day event for each that has a date."""

import datetime
import hashlib
from collections import Counter
from collections.abc import Iterator
from pathlib import PurePath

from keelrule.assess.amendments.deadlines.deadline_results import Deadline, Deadlines, Urgency
from keelrule.report.amendments.deadlines import cited, said, ship_name
from keelrule.values.dates import day_number
from keelrule.values.errors import printable

_MOST_OCTETS = 75
_ESCAPES = str.maketrans({"\\": "\\\\", ";": "\\;", ",": "\\,"})
# A calendar must have a component (3.6). This one adds nothing that its reader sees.
_NO_EVENTS = (
    *("BEGIN:VTIMEZONE", "TZID:UTC", "BEGIN:STANDARD", "DTSTART:19700101T000000"),
    *("TZOFFSETFROM:+0000", "TZOFFSETTO:+0000", "END:STANDARD", "END:VTIMEZONE"),
)
_DAYS_EITHER_WAY = 10_000


def calendar_of(found: Deadlines) -> str:
    dated = [(d, d.due) for d in found.deadlines if d.due and d.status != Urgency.UNKNOWN]
    keys = [_key(deadline, found) for deadline, _ in dated]
    repeats, events = Counter(keys), []
    seen: Counter[str] = Counter()
    for (deadline, day), own in zip(dated, keys, strict=True):
        # The id holds no date, so that a calendar moves the event when it is read in again. Only
        # ships that cannot be told apart by number or name are told apart by the date.
        key = own if repeats[own] == 1 else f"{own}|{day}"
        seen[key] += 1
        uid = hashlib.sha256(f"{key}|{seen[key]}".encode(errors="replace")).hexdigest()[:32]
        events += _event(deadline, day, uid, found)
    head = ["BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Keelrule//Deadlines//EN"]
    lines = [*head, *(events or _NO_EVENTS), "END:VCALENDAR"]
    return "".join(f"{row}\r\n" for line in lines for row in _folded(line))


def _key(deadline: Deadline, found: Deadlines) -> str:
    ship = deadline.imo or deadline.name or PurePath(found.source).name
    return f"{ship}|{deadline.id}|{deadline.kind}|{deadline.instrument}"


def _sequence(as_of: datetime.date, day: datetime.date) -> int:
    """No earlier calendar is kept, so it rises with the as-of date, and then with the deadline."""
    ahead = min(max((day - as_of).days, -_DAYS_EITHER_WAY), _DAYS_EITHER_WAY - 1)
    return (2 * max(day_number(as_of), 0) + 1) * _DAYS_EITHER_WAY + ahead


def _event(deadline: Deadline, day: datetime.date, uid: str, found: Deadlines) -> list[str]:
    name = ship_name(deadline) if found.ships > 1 else deadline.name
    doubt = "" if deadline.applies else " (if it applies to the ship)"
    description = f"{cited(deadline)}. As of {found.as_of}: {said(deadline)}."
    return [
        "BEGIN:VEVENT",
        f"UID:{uid}@keelrule",
        f"SEQUENCE:{_sequence(found.as_of, day)}",
        f"DTSTAMP:{found.as_of:%Y%m%d}T000000Z",
        f"DTSTART;VALUE=DATE:{day:%Y%m%d}",
        f"DTEND;VALUE=DATE:{day + datetime.timedelta(days=1):%Y%m%d}",
        f"SUMMARY:{_text(': '.join(filter(None, [name, deadline.title])) + doubt)}",
        f"DESCRIPTION:{_text(description)}",
        f"CATEGORIES:{deadline.kind}",
        "TRANSP:TRANSPARENT",
        "END:VEVENT",
    ]


def _text(text: str) -> str:
    return printable(text).translate(_ESCAPES)


def _folded(line: str) -> Iterator[str]:
    """Never inside a character of several octets."""
    row, octets = "", 0
    for character in line:
        size = len(character.encode())
        if octets + size > _MOST_OCTETS:
            yield row
            row, octets = " ", 1
        row, octets = row + character, octets + size
    yield row

"""Deadlines as an iCalendar file (RFC 5545): an all-day event for each that has a date."""

import datetime
import hashlib
from collections import Counter
from collections.abc import Iterator

from keelrule.assess.amendments.deadlines.deadline_results import Deadline, Deadlines, Urgency
from keelrule.report.amendments.deadlines import cited, said, ship_name
from keelrule.values.errors import printable

_MOST_OCTETS = 75
_ESCAPES = str.maketrans({"\\": "\\\\", ";": "\\;", ",": "\\,"})


def calendar_of(found: Deadlines) -> str:
    lines = ["BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Keelrule//Deadlines//EN"]
    seen: Counter[str] = Counter()
    for deadline in found.deadlines:
        if deadline.due and deadline.status != Urgency.UNKNOWN:
            # The id holds no date, so that a calendar moves the event when it is read in again.
            ship = deadline.imo or deadline.name or f"{found.source} {deadline.row}"
            key = f"{ship}|{deadline.id}|{deadline.kind}|{deadline.instrument}"
            seen[key] += 1
            uid = hashlib.sha256(f"{key}|{seen[key]}".encode(errors="replace")).hexdigest()[:32]
            lines += _event(deadline, deadline.due, uid, found)
    return "".join(f"{row}\r\n" for line in [*lines, "END:VCALENDAR"] for row in _folded(line))


def _event(deadline: Deadline, day: datetime.date, uid: str, found: Deadlines) -> list[str]:
    name = ship_name(deadline) if found.ships > 1 else deadline.name
    doubt = "" if deadline.applies else " (if it applies to the ship)"
    description = f"{cited(deadline)}. As of {found.as_of}: {said(deadline)}."
    return [
        "BEGIN:VEVENT",
        f"UID:{uid}@keelrule",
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

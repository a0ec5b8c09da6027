"""Deadlines, as plain data. They are part of the public API."""

import datetime
from enum import StrEnum

from attrs import field, frozen

from keelrule.assess.amendments.diff.changes import Diff
from keelrule.assess.results import Provenance
from keelrule.rulebook.model import Basis


class DeadlineKind(StrEnum):
    RETROACTIVE = "retroactive"
    PERIODIC = "periodic"
    LATE_DELIVERY = "late-delivery"


class Urgency(StrEnum):
    """In the order in which they are listed."""

    OVERDUE = "overdue"
    MAY_BE_OVERDUE = "may-be-overdue"
    """The day has passed or may have, and nothing shows whether the ship complied."""
    UPCOMING = "upcoming"
    UNKNOWN = "unknown"
    """Facts are missing: it has no date, or its date has passed and it may not apply."""


@frozen
class Deadline:
    row: int
    name: str
    imo: str
    id: str
    """Of the requirement, or of the regime that a late delivery would bring."""
    title: str
    cite: str
    instrument: str
    basis: Basis
    kind: DeadlineKind
    status: Urgency
    due: datetime.date | None
    """The earliest day that it can be."""
    latest: datetime.date | None
    because: str
    applies: bool | None = True
    """None if it may apply."""
    missing: tuple[str, ...] = ()
    delay_days: int | None = None
    changes: Diff | None = None
    """These two are of a late delivery: how late, and what would then change."""


@frozen
class Deadlines:
    source: str
    as_of: datetime.date
    provenance: Provenance
    ships: int
    deadlines: tuple[Deadline, ...]
    warnings: tuple[str, ...] = ()
    labels: dict[str, str] = field(factory=dict, hash=False)
    """Each missing fact in words."""

"""What a comparison finds. It is plain data, and part of the public API."""

import datetime
from enum import StrEnum

from attrs import frozen

from keelrule.assess.results import Provenance
from keelrule.rulebook.apply.verdicts import Verdict
from keelrule.rulebook.model import Basis, Form


class ChangeKind(StrEnum):
    CHANGED = "changed"
    ADDED = "added"
    REMOVED = "removed"
    RENUMBERED = "renumbered"
    NOT_COMPARED = "not-compared"
    """One side is a placeholder, so nothing is known of how the law changed."""


class Direction(StrEnum):
    STRICTER = "stricter"
    LOOSER = "looser"


class Reach(StrEnum):
    WIDER = "wider"
    NARROWER = "narrower"
    OTHER = "other"


@frozen
class Citation:
    cite: str
    regulation: str
    instrument: str
    basis: Basis
    form: Form
    summary: str
    scope: str = ""
    """The other conditions under which it applies to a ship."""
    title: str = ""


@frozen
class Curve:
    """A limit on both sides along one fact. A value is None where that side has none."""

    argument: str
    label: str
    argument_unit: str
    unit: str
    points: tuple[float, ...]
    old: tuple[float | None, ...]
    new: tuple[float | None, ...]
    held: tuple[str, ...] = ()
    """The other facts, such as `Ls = 200 m`: the ship's own, or else from the rule's examples."""
    own: float | None = None
    """The ship's own value of the argument."""


@frozen
class Difference:
    """A check, a text or a named formula that differs. It is empty on a side that lacks it."""

    name: str
    old: str
    new: str
    is_formula: bool = True
    old_value: str = ""
    new_value: str = ""
    old_source: Citation | None = None
    new_source: Citation | None = None
    """Of a definition that has a paragraph of its own."""
    curve: Curve | None = None


@frozen
class ClassChange:
    """The change for one class of ships. A repeal stands as the citation of the side it ends."""

    change: ChangeKind
    old: Citation | None
    new: Citation | None
    differences: tuple[Difference, ...] = ()
    direction: Direction | None = None
    """Only where it is certain, for the ships to which both sides apply."""
    reach: Reach | None = None
    guidance: bool = False
    """On the side where it does not apply, it is shown as guidance."""
    ships: str = ""
    """Empty for all the ships that are compared."""
    old_verdict: Verdict | None = None
    new_verdict: Verdict | None = None


@frozen
class Affected:
    """A requirement that uses an amended formula."""

    id: str
    title: str
    old_verdict: Verdict | None = None
    new_verdict: Verdict | None = None


@frozen
class Change:
    id: str
    title: str
    change: ChangeKind
    parts: tuple[ClassChange, ...]
    affects: tuple[Affected, ...] = ()

    @property
    def old(self) -> Citation | None:
        return self.parts[0].old

    @property
    def new(self) -> Citation | None:
        return self.parts[0].new

    @property
    def direction(self) -> Direction | None:
        found = {part.direction for part in self.parts if part.change != ChangeKind.RENUMBERED}
        return found.pop() if len(found) == 1 else None


@frozen
class Edition:
    label: str
    as_of: datetime.date
    provenance: Provenance


@frozen
class Diff:
    old: Edition
    new: Edition
    ships: str
    changes: tuple[Change, ...]
    definitions: tuple[Change, ...] = ()
    """Formulas and regimes that changed, and that no requirement's change shows."""
    at_other_dates: tuple[Change, ...] = ()
    """What changed part of the way through one of the two regimes, and not between them."""
    not_compared: tuple[Change, ...] = ()
    unchanged: tuple[str, ...] = ()
    not_modelled: tuple[str, ...] = ()
    """The ids that are the same placeholder on both sides."""
    retroactive: tuple[tuple[str, str], ...] = ()
    """The id and title of what came in with the later regime, and applies to older ships too."""
    warnings: tuple[str, ...] = ()
    subjects: tuple[Change, ...] = ()
    """`changes` again, with each amended formula once, and the requirements that it affects."""
    alterations: tuple[Change, ...] = ()
    """The rules on alterations that were added or deleted."""

    def change(self, id: str) -> Change | None:
        return next((change for change in self.changes if change.id == id), None)

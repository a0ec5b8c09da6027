"""The answer about an alteration. It is plain data, and part of the public API."""

from enum import StrEnum

from attrs import field, frozen

from keelrule.assess.results import FAILS, SETTLED, STILL_OPEN, RegimeAnswer, Report, Result
from keelrule.hull.model import HullModel
from keelrule.rulebook.apply.verdicts import OPEN, Verdict
from keelrule.rulebook.model import Basis


@frozen
class FactChange:
    fact: str
    label: str
    before: str
    after: str


@frozen
class Outdated:
    """What the base file says, but is no longer taken as true of the ship."""

    because: str
    facts: tuple[str, ...] = ()
    bounds: tuple[str, ...] = ()
    """Facts whose old value is kept as a floor or a ceiling."""
    records: tuple[str, ...] = ()
    """The ids of the requirements whose survey result, exemption or equivalent has lapsed."""
    labels: dict[str, str] = field(factory=dict, eq=False)
    """What to call each of those facts and requirements."""


@frozen
class Indication:
    id: str
    text: str
    cite: str
    basis: Basis
    holds: bool | None


class Need(StrEnum):
    """From the most pressing to the least."""

    REQUIRED = "required"
    ADVISED = "advised"
    DONE = "done"
    OPEN = "open"
    NONE = "not-needed"


@frozen
class Action:
    id: str
    text: str
    status: Need
    grounds: tuple[Result, ...]
    """The rules that call for it, the most pressing first."""

    @property
    def missing(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for ground in self.grounds for name in ground.missing))


@frozen
class VerdictChange:
    """One requirement's verdict before the work and after it."""

    id: str
    title: str
    cite: str
    before: Verdict
    after: Verdict
    because: str


@frozen
class LightshipChange:
    """Since the last inclining test, in t or m. The per cent of an LCG is of the length L."""

    figure: str
    inclined: float
    after: float
    per_cent: float


@frozen
class NewerRequirement:
    id: str
    title: str
    cite: str
    regulation: str
    regulation_title: str
    is_new: bool
    """Whether the ship has no version of it at all. Otherwise its text or its formula is newer."""
    verdict: Verdict
    """The verdict that the altered ship would get as a new ship."""


@frozen(kw_only=True)
class Audit(Report):
    """The report on the altered ship, as of the day the work began, and what the work changed."""

    regime_before: RegimeAnswer
    before_sha256: str
    changes: tuple[FactChange, ...]
    outdated: tuple[Outdated, ...]
    major_character: bool | None
    major_because: str
    indications: tuple[Indication, ...]
    if_major: tuple[Result, ...]
    if_not_major: tuple[Result, ...]
    """While the character of the work is not determined, the results that depend on it."""
    actions: tuple[Action, ...]
    open_actions: tuple[Action, ...]
    """Those that missing facts could still call for."""
    unneeded_actions: tuple[Action, ...]
    """Those whose limits are not exceeded."""
    alteration_ids: tuple[str, ...]
    """Which of the results are of rules on alterations, those behind the actions aside."""
    no_longer_pass: tuple[VerdictChange, ...]
    newly_apply: tuple[VerdictChange, ...]
    failed_before: tuple[str, ...]
    open_before: tuple[str, ...]
    short_of_new_ship: tuple[VerdictChange, ...]
    """The computed rules for a new ship that do not apply to this one, and that it would fail."""
    damage_standard_before: str = ""
    lightship_changes: tuple[LightshipChange, ...] = ()
    newer_requirements: tuple[NewerRequirement, ...] = ()
    """Unless the work is known not to be major, what a ship ordered on the start day must meet."""
    required_index: float | None = None
    required_index_as_new: float | None = None
    reminders: tuple[str, ...] = ()
    to_record: dict[str, object] = field(factory=dict)
    """The keys to add to the ship file, so that `check` applies what the work brought in."""
    _hulls: dict[str, HullModel] = field(factory=dict, repr=False, eq=False)
    """For the drawings of a report, by their headings."""

    @property
    def exit_status(self) -> int:
        if self.having(Verdict.FAIL):
            return FAILS
        return STILL_OPEN if self.having(*OPEN) or self.regime.id is None else SETTLED


def hulls_of(audit: Audit) -> dict[str, HullModel]:
    return audit._hulls

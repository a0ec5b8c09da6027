"""The answers about one ship. They are plain data, and part of the public API."""

import datetime
from collections import Counter

from attrs import field, frozen

from keelrule.rulebook.apply.verdicts import OPEN, Verdict
from keelrule.rulebook.model import Basis

SETTLED, FAILS, STILL_OPEN = 0, 1, 3


@frozen
class Quantity:
    """In m, deg, t and s. `value` is None when only the bounds are known."""

    value: float | None
    unit: str
    least: float | None = None
    most: float | None = None


@frozen
class Margin:
    """One figure of the ship against its limit, both in `unit`."""

    label: str
    item: str
    value: float
    sign: str
    limit: float
    unit: str

    @property
    def spare(self) -> float:
        """Negative on the wrong side of the limit."""
        return self.value - self.limit if self.sign.startswith(">") else self.limit - self.value

    @property
    def share(self) -> float:
        return self.spare / (abs(self.limit) or abs(self.value) or 1)


@frozen
class Result:
    id: str
    title: str
    cite: str
    instrument: str
    basis: Basis
    """The weakest among the rule and the formulas that it used."""
    applies: bool | None
    """None only where the scope is in doubt. A rule on doors applies before they are listed."""
    verdict: Verdict
    because: str
    missing: tuple[str, ...] = ()
    values: dict[str, Quantity] = field(factory=dict)
    regulation: str = ""
    summary: str = ""
    details: tuple[str, ...] = ()
    """`because`, with a line for each limit or item."""
    working: tuple[str, ...] = ()
    margins: tuple[Margin, ...] = ()
    if_it_applies: Verdict | None = None
    """The verdict that is left, where the only doubt is whether there is anything to judge."""
    departure: str = ""
    due: str = ""
    notes: tuple[str, ...] = ()
    guidance: str = ""
    assumes: tuple[str, ...] = ()
    """The ids of the assumptions without which the verdict would be another."""
    part: str = ""
    part_title: str = ""
    regulation_title: str = ""
    calculation: str = ""
    """The one formula that decided it, with the ship's figures. `working` is the full trace."""
    labels: dict[str, str] = field(factory=dict)
    """What to call each missing fact in a request for it, by its key."""


@frozen
class RegimeAnswer:
    id: str | None
    title: str
    candidates: tuple[str, ...]
    because: str
    missing: tuple[str, ...] = ()
    cite: str = ""
    instrument: str = ""
    details: tuple[str, ...] = ()
    """Why no later regime holds, or what each candidate depends on."""
    likely: str | None = None
    """Where `id` is None, the regime under the typical ranges."""
    likely_title: str = ""
    assumes: tuple[str, ...] = ()


@frozen
class ConventionAnswer:
    applies: bool | None
    chapter_applies: bool | None
    because: str
    missing: tuple[str, ...] = ()
    labels: dict[str, str] = field(factory=dict)


@frozen
class Assumption:
    id: str
    text: str
    typical: bool


@frozen
class Question:
    """Facts to enter next, and how many more results then have all their data."""

    facts: tuple[str, ...]
    settles: int
    labels: dict[str, str] = field(factory=dict)


@frozen
class Neighbour:
    """An instrument that also concerns the ship, and that Keelrule does not assess."""

    id: str
    title: str
    text: str
    applies: bool | None
    """None where the ship's type is too general to tell."""


@frozen
class Particular:
    name: str
    label: str
    text: str


@frozen
class Provenance:
    rulebook_version: str
    rulebook_sha256: str
    reviewed: datetime.date
    not_covered: tuple[str, ...]
    source: str = ""
    source_sha256: str = ""


@frozen
class Report:
    name: str
    imo: str
    type: str
    as_of: datetime.date
    regime: RegimeAnswer
    convention: ConventionAnswer
    provenance: Provenance
    particulars: tuple[Particular, ...] = ()
    results: tuple[Result, ...] = ()
    questions: tuple[Question, ...] = ()
    assumptions: tuple[Assumption, ...] = ()
    warnings: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    hints: tuple[str, ...] = ()
    """Why results are not determined, where `questions` alone would not tell."""
    damage_standard: str = ""
    neighbours: tuple[Neighbour, ...] = ()
    general_assumptions: tuple[str, ...] = ()
    """The ids of those that the regime or the scope rests on, and so nearly every result."""

    def result(self, id: str) -> Result:
        return {result.id: result for result in self.results}[id]

    def having(self, *verdicts: Verdict) -> list[Result]:
        return [result for result in self.results if result.verdict in verdicts]

    @property
    def counts(self) -> Counter[Verdict]:
        return Counter(result.verdict for result in self.results)

    @property
    def exit_status(self) -> int:
        if self.having(Verdict.FAIL):
            return FAILS
        undecided = self.regime.id is None and not self.results
        return STILL_OPEN if undecided or self.having(*OPEN) else SETTLED

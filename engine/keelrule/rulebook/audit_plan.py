"""What the `audit` sections of rule files say about comparing a ship before and after work."""

from attrs import frozen

from keelrule.language.terms import Term

FINDINGS = "findings"
"""Under `outdates`, every finding and every exemption or equivalent."""


@frozen
class Kept:
    """Facts that keep their old values, as a printed assumption, where the work is of one kind."""

    work: tuple[str, ...]
    """The facts by which a file describes such work."""
    despite: tuple[str, ...]
    """The kinds of change that then leave the facts alone."""
    facts: tuple[str, ...]
    text: str


@frozen
class Watch:
    """A kind of change, and what no longer carries over once it is made."""

    because: str
    fact: str = ""
    """A derived yes/no fact, by which rules can ask whether it was made."""
    watches: tuple[str, ...] = ()
    """Facts, or parts of a section such as `subdivision.zones`."""
    when: Term | None = None
    """With neither `watches` nor `when`, any difference at all is such a change."""
    outdates: tuple[str, ...] = ()
    """Facts, fields as `list.field`, and the ids of requirements whose survey results lapse."""
    rise_with_it: tuple[str, ...] = ()
    fall_with_it: tuple[str, ...] = ()
    """The old values of these two groups still serve as bounds."""
    counts_as: tuple[str, ...] = ()
    """The names by which a fact's `depends_on` refers to this change."""
    keeps: tuple[Kept, ...] = ()

    @property
    def moves(self) -> tuple[str, ...]:
        return (*self.outdates, *self.rise_with_it, *self.fall_with_it)

    @property
    def derived(self) -> bool:
        """Whether it is here only because some fact depends on the fact that it watches."""
        return bool(self.watches) and self.counts_as == self.watches


@frozen
class Given:
    """A derived yes/no fact: whether a ship's file states any of these facts."""

    fact: str
    any_of: tuple[str, ...]


@frozen
class Conversion:
    """Where the requirement applies, the date fact is the day on which work began."""

    requirement: str
    sets: str


@frozen
class OtherRegime:
    """The regimes under which a requirement is judged, where they are not the ship's own."""

    requirement: str
    after: str
    before: str = ""
    when: Term | None = None
    calls_up: tuple[str, ...] = ()
    """Regulations that apply to the ship as under `after`, if the requirement applies."""
    recorded: Term | None = None
    """Where this holds of its past alterations, they go on applying so outside an audit."""


@frozen
class Reminder:
    """Something outside chapter II-1 that the work may affect."""

    id: str
    when: Term
    text: str


@frozen
class Task:
    """An action. A ground is a requirement whose check is not met, or that is for survey."""

    id: str
    text: str
    grounds: tuple[str, ...]


@frozen
class AuditPlan:
    changes: tuple[Watch, ...] = ()
    conversions: tuple[Conversion, ...] = ()
    methods: tuple[OtherRegime, ...] = ()
    actions: tuple[Task, ...] = ()
    not_as_new: tuple[str, ...] = ()
    """Facts that say nothing of how the ship would fare as a new ship."""
    indications: tuple[str, ...] = ()
    """The yes/no definitions that point to a major character."""
    of_this_work: tuple[str, ...] = ()
    """Facts about one alteration, which say nothing of the next."""
    given: tuple[Given, ...] = ()
    decisive: tuple[str, ...] = ()
    """The yes/no definitions that make the work major unless a ruling says otherwise."""
    reminders: tuple[Reminder, ...] = ()

"""One requirement or definition on both sides, for one class of ships."""

from collections.abc import Iterator
from itertools import product

from attrs import evolve

from keelrule.assess.amendments.diff.changes import (
    ChangeKind,
    Citation,
    ClassChange,
    Difference,
    Reach,
)
from keelrule.assess.amendments.diff.demands import (
    Reading,
    citation,
    differences,
    direction,
    of_definitions,
)
from keelrule.assess.amendments.diff.implication import implies, may_hold
from keelrule.assess.amendments.diff.normal_form import TRUE, Meanings, denied, joined
from keelrule.assess.amendments.diff.standpoint import YES, Candidate, Standpoint, connected
from keelrule.assess.rulebook.reach import ScopeWording
from keelrule.language.syntax import Op
from keelrule.language.terms import TRUTH, Term
from keelrule.rulebook.model import Form, Role, Version


class Candidates:
    """The versions of one requirement that may be the law, seen from a standpoint."""

    def __init__(self, id: str, standpoint: Standpoint, wording: ScopeWording) -> None:
        self._wording = wording
        self.standpoint, self.subject = standpoint, standpoint.rulebook.requirements.get(id)
        self._all = standpoint.candidates(self.subject) if self.subject else []
        self.live = [c for c in self._all if c.version.form != Form.REPEALED]
        self.applies = joined(False, (candidate.wins for candidate in self.live))

    def condition(self) -> Term:
        """What must be true of the ship for some version to apply."""
        if not may_hold(denied(self.applies)):
            return YES
        spared = (Term(Op.NOT, TRUTH, (c.condition,)) for c in self._all if c not in self.live)
        some = connected(Op.OR, (candidate.condition for candidate in self.live))
        return connected(Op.AND, [some, *(term for term in spared if term.args[0] is not YES)])

    def words(self, condition: Term) -> str:
        return self._wording.of_all([condition])

    def cited(self, candidate: Candidate) -> Citation:
        return citation(candidate.version, self.words(self.condition()))

    def among_others(self, candidate: Candidate) -> str:
        """What sets apart the ships under this version, where another may hold."""
        return self.words(candidate.condition) if len(self.live) > 1 else ""

    def repeal(self) -> Citation | None:
        return citation(self._all[0].version) if self._all else None

    def is_guided_by(self, version: Version) -> bool:
        own = (v for v in self.subject.versions if v.cite == version.cite) if self.subject else ()
        truth = self.standpoint.view.truth
        return any(v.guidance and False not in map(truth, v.guidance) for v in own)


def parts_of(old: Candidates, new: Candidates) -> Iterator[ClassChange]:
    """Nothing, if it is the same. `ships` holds only what narrows the class."""
    if not old.live or not new.live:
        for c in new.live:
            cited = citation(c.version, new.words(c.condition))
            why, guided = _redefined(c.version, old, new, old), old.is_guided_by(c.version)
            yield ClassChange(ChangeKind.ADDED, old.repeal(), cited, why, guidance=guided)
        for c in old.live:
            cited = citation(c.version, old.words(c.condition))
            why, guided = _redefined(c.version, old, new, new), new.is_guided_by(c.version)
            yield ClassChange(ChangeKind.REMOVED, cited, new.repeal(), why, guidance=guided)
        return
    pairs = [(a, b) for a, b in product(old.live, new.live) if may_hold(a.wins, b.wins)]
    pairs = pairs or [(old.live[0], new.live[0])]
    found = [part for a, b in pairs if (part := _paired(old, a, new, b))]
    reach = _reach(old, new)
    if reach and not found:
        found = [ClassChange(ChangeKind.CHANGED, old.cited(pairs[0][0]), new.cited(pairs[0][1]))]
    for part in found:
        if reach and part.change != ChangeKind.NOT_COMPARED:
            shown = {difference.name for difference in part.differences}
            more = tuple(d for d in _of_scope(old, new) if d.name not in shown)
            part = evolve(part, reach=reach, differences=part.differences + more)
        yield part


def _redefined(
    version: Version, old: Candidates, new: Candidates, spared: Candidates
) -> tuple[Difference, ...]:
    """Where a version misses one side only because a term in its scope is defined otherwise."""
    if old.subject is not new.subject:
        return ()
    unmet = [c for c in version.conditions if spared.standpoint.view.truth(c.term) is False]
    terms = [c.term for c in unmet if all(other.role == Role.APPLIES for other in unmet)]
    found = of_definitions(old.standpoint, terms, new.standpoint, terms)
    return tuple(evolve(d, is_formula=False) for d in found if d.old_source != d.new_source)


def _paired(
    old: Candidates, first: Candidate, new: Candidates, second: Candidate
) -> ClassChange | None:
    was, now = first.version, second.version
    shared = joined(True, [first.wins, second.wins]) if may_hold(first.wins, second.wins) else TRUE
    readings = Reading(was, old.standpoint, shared), Reading(now, new.standpoint, shared)
    if Form.NOT_MODELLED in (was.form, now.form):
        if (was.form, was.cite, was.instrument) == (now.form, now.cite, now.instrument):
            return None
        return ClassChange(ChangeKind.NOT_COMPARED, citation(was), citation(now))
    found = differences(*readings)
    if not found and was.cite == now.cite:
        return None
    narrowing = dict.fromkeys(filter(None, [old.among_others(first), new.among_others(second)]))
    return ClassChange(
        ChangeKind.CHANGED if found else ChangeKind.RENUMBERED,
        old.cited(first),
        new.cited(second),
        found,
        direction(*readings) if found else None,
        ships=" and ".join(narrowing),
    )


def _reach(old: Candidates, new: Candidates) -> Reach | None:
    wider, narrower = implies(old.applies, new.applies), implies(new.applies, old.applies)
    if wider and narrower:
        return None
    return Reach.WIDER if wider else Reach.NARROWER if narrower else Reach.OTHER


def _of_scope(old: Candidates, new: Candidates) -> tuple[Difference, ...]:
    """Where both scopes read alike, the change lies in a definition under them."""
    first, second = old.condition(), new.condition()
    if old.words(first) != new.words(second):
        return ()
    found = of_definitions(old.standpoint, [first], new.standpoint, [second], is_condition=True)
    return tuple(evolve(difference, is_formula=False) for difference in found)


def definition_parts(name: str, old: Standpoint, new: Standpoint) -> Iterator[ClassChange]:
    """A formula that both sides have, and that differs in its own wording."""
    subjects = [side.rulebook.definitions.get(name) for side in (old, new)]
    if subjects[0] and subjects[1] and old.candidates(subjects[0]) and new.candidates(subjects[1]):
        if len({Meanings(side.rulebook).of(side.formula(name, False)) for side in (old, new)}) == 1:
            return
        call = Term(Op.DEFINITION, subjects[1].type, text=name, ref=name)
        call = evolve(call, args=(YES,) * len(subjects[1].parameters))  # no value is asked for
        found = tuple(of_definitions(old, [call], new, [call]))
        if found and found[0].name == name:
            yield ClassChange(ChangeKind.CHANGED, found[0].old_source, found[0].new_source, found)

"""Two sides compared, class by class, with the classes that change alike put together again."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache

from attrs import evolve

from keelrule.assess.amendments.diff.changes import Change, ChangeKind, ClassChange
from keelrule.assess.amendments.diff.parts import Candidates, definition_parts, parts_of
from keelrule.assess.amendments.diff.sides import Side, Types, standpoint_of
from keelrule.assess.amendments.diff.standpoint import Standpoint
from keelrule.assess.amendments.editions import bits_of
from keelrule.assess.rulebook.reach import ScopeWording, is_given, regimes_text, types_text
from keelrule.language.syntax import Op
from keelrule.language.terms import Term
from keelrule.rulebook.apply.verdicts import Verdict, judge, one_verdict
from keelrule.rulebook.model import Rulebook, Subject
from keelrule.rulebook.vocabulary import TYPE

_KINDS = list(ChangeKind)
_Finder = Callable[[Standpoint, Standpoint], Iterable[ClassChange]]


class RulebookComparison:
    def __init__(self, pairs: Sequence[tuple[Side, Side]], types: Types, *, judged: bool) -> None:
        """There is a pair for each era. If `judged`, the ship's verdicts are given too."""
        self._pairs, self._types, self._judged = pairs, types, judged
        self._rulebooks = [side.rulebook for side in pairs[0]]
        self._standpoint = cache(standpoint_of)
        self._wordings = [
            ScopeWording(book, bits_of(types, book.facts[TYPE].options)) for book in self._rulebooks
        ]
        self._masks = cache(_masks)
        self.held: dict[str, list[tuple[Candidates, Candidates]]] = {}
        """Of each requirement compared so far, the classes to which both sides apply."""

    def requirement(self, id: str) -> Iterator[Change]:
        """How it changed, and apart from that where it could not be compared."""
        subjects = [book.requirements.get(id) for book in self._rulebooks]
        held = self.held[id] = []

        def found(old: Standpoint, new: Standpoint) -> Iterator[ClassChange]:
            was, now = map(Candidates, (id, id), (old, new), self._wordings, strict=False)
            held.extend([(was, now)] if was.live and now.live else [])
            for part in parts_of(was, now):
                if self._judged:
                    part = evolve(part, old_verdict=_verdict(was), new_verdict=_verdict(now))
                yield part

        parts = self._merged(subjects, found)
        title = next(s.versions[0].title for s in reversed(subjects) if s)
        if lacking := [part for part in parts if part.change == ChangeKind.NOT_COMPARED]:
            yield Change(id, title, ChangeKind.NOT_COMPARED, tuple(lacking))
        if real := [part for part in parts if part not in lacking]:
            kinds = {part.change for part in real}
            whole = kinds == {ChangeKind.RENUMBERED} or (len(kinds) == 1 and not held)
            yield Change(id, title, kinds.pop() if whole else ChangeKind.CHANGED, tuple(real))

    def definition(self, name: str) -> Iterator[Change]:
        subjects = [book.definitions.get(name) for book in self._rulebooks]
        if parts := self._merged(subjects, lambda old, new: definition_parts(name, old, new)):
            title = next(s.versions[0].title for s in reversed(subjects) if s)
            yield Change(name, title or name, ChangeKind.CHANGED, tuple(parts))

    def _merged(self, subjects: Sequence[Subject | None], find: _Finder) -> list[ClassChange]:
        classes = self._classes(subjects)
        eras: dict[tuple[ClassChange, Types], int] = {}
        for old, new in self._pairs:
            found: dict[ClassChange, tuple[Types, int]] = {}
            for types in classes:
                was, now = self._standpoint(old, types), self._standpoint(new, types)
                for part in find(was, now):
                    so_far, regimes = found.get(part, (frozenset(), 0))
                    found[part] = so_far | types, regimes | int(now.situation.regime.bits[0])
            for part, (types, regimes) in found.items():
                eras[part, types] = eras.get((part, types), 0) | regimes
        parts = [self._named(part, types, regimes) for (part, types), regimes in eras.items()]
        return sorted(parts, key=lambda part: _KINDS.index(part.change))

    def _classes(self, subjects: Sequence[Subject | None]) -> list[Types]:
        """The types, divided until no test under the subject or the regimes cuts through one."""
        classes = [self._types]
        for rulebook, subject in zip(self._rulebooks, subjects, strict=True):
            options = rulebook.facts[TYPE].options
            versions = (*rulebook.regimes.versions, *(subject.versions if subject else ()))
            given = {c.term for v in versions for c in v.conditions if is_given(c.role, c.term)}
            terms = (term for version in versions for term in version.terms if term not in given)
            for mask in dict.fromkeys(m for term in terms for m in self._masks(term, rulebook)):
                inside = frozenset(options.leaves_of(mask))
                classes = [s for types in classes for s in (types & inside, types - inside) if s]
        return classes

    def _named(self, part: ClassChange, types: Types, regimes: int) -> ClassChange:
        rulebook = self._rulebooks[1]
        options = rulebook.facts[TYPE].options
        bits, among = bits_of(types, options), bits_of(self._types, options)
        named = "" if types == self._types else types_text(bits, options, among)
        era = regimes_text(regimes, rulebook, bits) if len(self._pairs) > 1 else ""
        words = [named or ("ships" if era or part.ships else ""), era]
        words.append(part.ships and f"where {part.ships}")
        return evolve(part, ships=" ".join(filter(None, words)))


def _masks(term: Term, rulebook: Rulebook) -> list[int]:
    reached = rulebook.reached_from(term)
    return [part.options for part in reached if part.op == Op.IS and part.args[0].ref == TYPE]


def _verdict(standing: Candidates) -> Verdict:
    if standing.subject is None:
        return Verdict.NOT_APPLICABLE
    return one_verdict(judge(standing.subject, standing.standpoint.situation).of_row())

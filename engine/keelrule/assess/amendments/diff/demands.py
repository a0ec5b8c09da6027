"""How what two versions demand differs, and whether one is certainly the stricter."""

from collections.abc import Hashable, Iterator, Sequence

from attrs import evolve, frozen

from keelrule.assess.amendments.diff.changes import Citation, Difference, Direction
from keelrule.assess.amendments.diff.curves import curve_of
from keelrule.assess.amendments.diff.implication import implies, same
from keelrule.assess.amendments.diff.normal_form import TRUE, Meanings, Statement, denied, joined
from keelrule.assess.amendments.diff.standpoint import YES, Standpoint, connected
from keelrule.language.printer import to_text
from keelrule.language.syntax import Op
from keelrule.language.terms import Kind, Term
from keelrule.rulebook.model import Form, Version

CHECK, INSPECT, ITEMS, DEPARTURE = "check", "inspect", "for each", "departure"


@frozen
class Reading:
    """One version as it reads from a standpoint."""

    version: Version
    standpoint: Standpoint
    shared: Statement = TRUE
    """What holds of the ships to which both sides apply. Only for them are the demands compared."""

    def settled(self, term: Term | None) -> Term | None:
        return term and self.standpoint.settled(term, False)

    @property
    def where(self) -> Term | None:
        return self.settled(self.version.each.where if self.version.each else None)

    def within(self, meanings: Meanings) -> Meanings:
        return meanings.with_item(self.version.each.variable) if self.version.each else meanings

    def demand(self, *, with_own_limits: bool = False) -> Statement:
        """What each item, or the ship, must meet."""
        meanings, body = self.within(self.standpoint.meanings), self.settled(self.version.body)
        exempt = denied(meanings.statement(self.where or YES))
        if with_own_limits:
            meanings = evolve(meanings, known=self.standpoint.value_of)
        met = meanings.statement(body) if body else TRUE
        return joined(True, [self.shared, joined(False, [exempt, met])])

    def clauses(self) -> dict[str, Term | None]:
        """Its other terms, by the words that lead them in."""
        version, each = self.version, self.version.each
        terms = {"due": version.due, "next due": version.next_due}
        terms["complete if"] = each.complete if each else None
        return {name: self.settled(term) for name, term in terms.items()}

    def items(self) -> str:
        each, where = self.version.each, self.where
        some = f" where {to_text(where)}" if where and where is not YES else ""
        return f"{each.variable} in {each.list}{some}" if each else ""


def citation(version: Version, scope: str = "") -> Citation:
    summary = version.text or version.summary
    return Citation(
        version.cite,
        version.regulation,
        version.instrument,
        version.basis,
        version.form,
        summary,
        scope,
        version.title,
    )


def differences(old: Reading, new: Reading) -> tuple[Difference, ...]:
    """Nothing, if they mean the same."""
    found = list(_of_demand(old, new))
    for (name, first), second in zip(old.clauses().items(), new.clauses().values(), strict=True):
        if not _same_terms(old, first, new, second):
            found += _of_terms(name, old, first, new, second)
    if bool(old.version.departure) != bool(new.version.departure):
        found.append(Difference(DEPARTURE, old.version.departure, new.version.departure, False))
    return tuple(dict.fromkeys(found))


def direction(old: Reading, new: Reading) -> Direction | None:
    if {old.version.form, new.version.form} != {Form.CHECK} or _list(old) != _list(new):
        return None
    pairs = zip(old.clauses().values(), new.clauses().values(), strict=True)
    if not all(_same_terms(old, first, new, second) for first, second in pairs):
        return None
    concerned = [r.within(r.standpoint.meanings).statement(r.where or YES) for r in (old, new)]
    if same(*(joined(True, [*concerned, reading.demand()]) for reading in (old, new))):
        return None  # only the items differ, and they may have moved to another requirement
    relief = bool(new.version.departure) - bool(old.version.departure)
    for own in (False, True):
        first, second = old.demand(with_own_limits=own), new.demand(with_own_limits=own)
        tighter, wider = implies(second, first), implies(first, second)
        if tighter != wider and (relief <= 0 if tighter else relief >= 0):
            return Direction.STRICTER if tighter else Direction.LOOSER
    return None


def _list(reading: Reading) -> str | None:
    return reading.version.each.list if reading.version.each else None


def _of_demand(old: Reading, new: Reading) -> Iterator[Difference]:
    computed = [reading.version.form == Form.CHECK for reading in (old, new)]
    same_list = _list(old) == _list(new)
    if all(computed) and same_list and same(old.demand(), new.demand()):
        return
    bodies = [reading.settled(reading.version.body) for reading in (old, new)]
    if not (same_list and _same_terms(old, old.where or YES, new, new.where or YES)):
        if old.items() != new.items():
            yield Difference(ITEMS, old.items(), new.items(), all(computed))
        yield from of_definitions(old.standpoint, [old.where], new.standpoint, [new.where])
    if any(computed):
        yield from _of_terms(CHECK, old, bodies[0], new, bodies[1])
    texts = [" ".join(reading.version.text.split()) for reading in (old, new)]
    if texts[0].casefold() != texts[1].casefold():
        yield Difference(INSPECT, texts[0], texts[1], is_formula=False)


def _same_terms(old: Reading, first: Term | None, new: Reading, second: Term | None) -> bool:
    if first is None or second is None:
        return first is second
    meanings = [reading.within(reading.standpoint.meanings) for reading in (old, new)]
    return _alike(meanings[0].of(first), meanings[1].of(second))


def _alike(first: Hashable, second: Hashable) -> bool:
    if isinstance(first, Statement) and isinstance(second, Statement):
        return same(first, second)
    return first == second


def _of_terms(
    name: str, old: Reading, first: Term | None, new: Reading, second: Term | None
) -> Iterator[Difference]:
    """The limbs of the two terms that differ, and then the definitions under them that do."""
    limbs = [_limbs(first), _limbs(second)]
    for deep in (True, False):
        meanings = [
            r.within(r.standpoint.meanings if deep else Meanings(r.standpoint.rulebook))
            for r in (old, new)
        ]
        keys = [{t: m.of(t) for t in own} for m, own in zip(meanings, limbs, strict=True)]
        shared = set(keys[0].values()) & set(keys[1].values())
        left = [[term for term, key in own.items() if key not in shared] for own in keys]
        limbs = left if deep else limbs
    texts = [to_text(connected(Op.AND, own)) if own else "" for own in left]
    if any(texts):
        yield Difference(name, texts[0], texts[1])
    yield from of_definitions(
        old.standpoint, limbs[0], new.standpoint, limbs[1], near=(old.version, new.version)
    )


def _limbs(term: Term | None) -> list[Term]:
    if term and term.op == Op.AND:
        return [limb for arg in term.args for limb in _limbs(arg)]
    return [term] if term else []


def of_definitions(
    old: Standpoint,
    first: Sequence[Term | None],
    new: Standpoint,
    second: Sequence[Term | None],
    *,
    near: Sequence[Version] = (),
    is_condition: bool = False,
) -> Iterator[Difference]:
    """The named formulas under the terms that differ, the outermost first.

    The examples of the versions that are `near` help to draw a curve.
    """
    sides = (old, new)
    named = [
        _named(s, terms, is_condition) for s, terms in zip(sides, (first, second), strict=True)
    ]

    def agrees(name: str, deep: bool) -> bool:
        if not all(name in own for own in named):
            return False
        meanings = (
            (s.of_conditions if is_condition else s.meanings) if deep else Meanings(s.rulebook)
            for s in sides
        )
        formulas = (s.formula(n[name].ref, is_condition) for s, n in zip(sides, named, strict=True))
        return _alike(*map(Meanings.of, meanings, formulas, strict=False))

    alike = {name for name in named[0] if agrees(name, deep=True)}
    named = [
        _named(s, terms, is_condition, alike)
        for s, terms in zip(sides, (first, second), strict=True)
    ]
    drawn = False
    for name in dict.fromkeys([*named[0], *named[1]]):
        if not agrees(name, deep=False):
            calls = [own.get(name) for own in named]
            was, now = (_shown(s, c, is_condition) for s, c in zip(sides, calls, strict=True))
            curve = None
            if calls[0] and calls[1] and not drawn:
                curve = curve_of(old, calls[0], new, calls[1], near)
                drawn = curve is not None
            yield Difference(name, was[0], now[0], True, was[1], now[1], was[2], now[2], curve)


def _named(
    standpoint: Standpoint,
    terms: Sequence[Term | None],
    is_condition: bool,
    skipped: set[str] | frozenset[str] = frozenset(),
) -> dict[str, Term]:
    found: dict[str, Term] = {}
    waiting = [term for term in terms if term]
    for root in waiting:
        for term in root.walk():
            if term.op == Op.DEFINITION and term.text not in found and term.text not in skipped:
                found[term.text] = term
                waiting.append(standpoint.formula(term.ref, is_condition))
    return found


def _shown(
    standpoint: Standpoint, call: Term | None, is_condition: bool
) -> tuple[str, str, Citation | None]:
    """A definition's formula, its value if that is known, and where it stands."""
    if call is None:
        return "", "", None
    subject, formula = (
        standpoint.rulebook.definitions[call.ref],
        standpoint.formula(call.ref, is_condition),
    )
    parameters = ", ".join(name for name, _ in subject.parameters)
    text = f"{call.text}{parameters and f'({parameters})'} = {to_text(formula)}"
    worked_out = call.type.kind == Kind.NUMBER and not call.args and formula.op != Op.NUMBER
    known = worked_out and standpoint.value_of(call) is not None
    cited = [c.version for c in standpoint.candidates(subject) if c.version.cite]
    return text, standpoint.view.shown(call) if known else "", _as_one(cited, standpoint)


def _as_one(versions: list[Version], standpoint: Standpoint) -> Citation | None:
    """The latest is cited. Each holds for some of the ships, so the summary has them all."""
    instruments = standpoint.rulebook.instruments
    in_order = sorted(versions, key=lambda version: instruments[version.instrument].rank)
    summary = " ".join(dict.fromkeys(filter(None, (version.summary for version in in_order))))
    return evolve(citation(versions[0]), summary=summary) if versions else None

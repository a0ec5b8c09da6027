"""Which ships a version applies to, in plain words and with no ship at hand."""

import re
from collections.abc import Iterable
from itertools import combinations

from keelrule.assess.working.comparisons import DAYS, EDGES, NEGATED
from keelrule.assess.working.english import (
    LONGEST_SPELT_OUT,
    denied,
    in_lower_case,
    with_article,
    yes_or_no,
)
from keelrule.language.printer import to_text
from keelrule.language.syntax import Op
from keelrule.language.terms import Kind, Term
from keelrule.rulebook.fact_formatting import counting_label, listed
from keelrule.rulebook.model import Role, Rulebook, Version, option_test
from keelrule.rulebook.vocabulary import CHAPTER_APPLIES, CONVENTION_APPLIES, REGIME, TYPE, Options

_RANGE = re.compile(
    r"(?:^|(?<= and ))(.+?) is at least (\d\S* ?\w*) and \1 is at most (\d\S* ?\w*)$"
)


def reach_of(version: Version, rulebook: Rulebook) -> str:
    """`Passenger ships under SOLAS 2009 or later, where L is at least 120 m`.

    It leaves out that the Convention must apply, and that a later version may take over.
    """
    options = {name: rulebook.facts[name].options for name in (TYPE, REGIME)}
    types, regimes = (version.options_of(name, each.every) for name, each in options.items())
    dates, limits = [], []
    for condition in version.conditions:
        tested = option_test(condition.term)
        if condition.role == Role.CONSTRUCTED and not tested:
            dates.append(condition.term)
        elif not (tested and tested[0].ref in options) and not is_given(
            condition.role, condition.term
        ):
            limits.append(condition.term)
    wording = ScopeWording(rulebook, types)
    built, where = wording.of_all(dates), wording.of_all(limits)
    ages = [regimes_text(regimes, rulebook, types), built and f"with {built}"]
    age = ", ".join(filter(None, ages)) or "of any age"
    text = f"{types_text(types, options[TYPE])} {age}"
    return text[0].upper() + text[1:] + (f", where {where}" if where else "")


def is_given(role: Role, term: Term) -> bool:
    """A condition that goes without saying: the law is in force, and the Convention applies."""
    gates = (CHAPTER_APPLIES, CONVENTION_APPLIES)
    return role == Role.IN_FORCE or (role == Role.WITHIN and term.ref in gates)


def types_text(bits: int, options: Options, among: int | None = None) -> str:
    """`cargo ships other than tankers`. Types outside `among` may fall on either side."""
    among = options.every if among is None else among
    groups = {name: tested & among for name, tested in options.tests.items() if tested & among}

    by_size = sorted(
        groups.items(), key=lambda g: (-g[1].bit_count(), options.tests[g[0]].bit_count())
    )

    def named(wanted: int) -> list[str]:
        names, left = [], wanted
        for name, group in by_size:
            if group & left and not group & ~wanted:
                names.append(name if name.endswith("craft") else f"{name}s")
                left &= ~group
        return names

    if not among & ~bits:
        return "all ships"
    ways = [(len(named(bits & among)), listed(named(bits & among)))]
    wide = [group for group in groups.values() if group.bit_count() > 1 and group & bits]
    for group in (among, *wide, *(a | b for a, b in combinations(wide, 2))):
        if not bits & among & ~group and (others := named(group & ~bits)):
            names = ["ships"] if group == among else named(group)
            ways.append((len(names + others), f"{listed(names)} other than {listed(others)}"))
    return min(ways, key=lambda way: way[0])[1] or "no ships"


def regimes_text(bits: int, rulebook: Rulebook, types: int = -1) -> str:
    """`under SOLAS 2009 or later`, and nothing for every regime that these types have."""
    tests = rulebook.facts[REGIME].options.tests
    known = [r for r in reversed(rulebook.regimes.versions) if r.options_of(TYPE, types)]
    held = [regime for regime in known if tests[regime.id] & bits]
    if held == known:
        return ""
    if len(held) > 1 and held == known[-len(held) :]:
        return f"under {held[0].title} or later"
    if held and held == known[: len(held)]:
        return f"from before {known[len(held)].title}"
    return f"under {listed([regime.title for regime in held], 'or') or 'no regime'}"


class ScopeWording:
    """Conditions as words, for ships of some types. What those types decide is left out."""

    def __init__(self, rulebook: Rulebook, types: int = -1) -> None:
        self._rulebook, self._types = rulebook, types & rulebook.facts[TYPE].options.every

    def of_all(self, terms: Iterable[Term]) -> str:
        words = self._joined(list(terms), wanted=True, every=True, nested=False)
        return words if isinstance(words, str) else "" if words else "no ship meets the conditions"

    def _words(self, term: Term, wanted: bool, nested: bool) -> str | bool:
        match term.op:
            case Op.WORD:
                return bool(term.value) == wanted
            case Op.NOT:
                return self._words(term.args[0], not wanted, nested)
            case Op.AND | Op.OR:
                return self._joined(list(term.args), wanted, (term.op == Op.AND) == wanted, nested)
            case Op.COMPARE:
                return self._comparison(term, wanted)
            case Op.IS:
                return self._option(term, wanted)
            case Op.DEFINITION if not term.args:
                return self._named(term, wanted, nested)
            case Op.FACT | Op.FIELD:
                return yes_or_no(self._rulebook.fact(term.ref), wanted)
            case Op.OF_SHIP:
                words = ScopeWording(self._rulebook)._words(term.args[0], wanted, nested=True)
                return words if isinstance(words, bool) else f"{words} {term.ref} the work"
            case Op.OVER if term.text == "any":
                tests = self.of_all([*term.args[3:], term.args[0]])
                some = f"{'one' if wanted else 'none'} of the {self._label(term.args[2])}"
                return f"for {some}, {tests}" if tests else f"the ship has {some}"
        return to_text(term) if wanted else f"not ({to_text(term)})"

    def _joined(self, terms: list[Term], wanted: bool, every: bool, nested: bool) -> str | bool:
        found = [self._words(term, wanted, True) for term in terms]
        if (not every) in found:
            return not every
        left = {w: term for w, term in zip(found, terms, strict=True) if isinstance(w, str)}
        if len(left) < 2:
            return self._words(next(iter(left.values())), wanted, nested) if left else every
        if every:
            return _RANGE.sub(r"\1 is from \2 to \3", " and ".join(left))
        text = (", or " if any(" and " in words for words in left) else " or ").join(left)
        return f"({text})" if nested else text

    def _comparison(self, term: Term, wanted: bool) -> str:
        own, limit = map(self._label, term.args)
        sign = term.text.replace("==", "=")
        sign = sign if wanted else NEGATED[sign]
        if term.args[0].type.kind == Kind.DATE:
            return f"{own} {DAYS[sign]} {limit}"
        return f"{own} is {EDGES[sign]} {limit}"

    def _option(self, term: Term, wanted: bool) -> str | bool:
        subject, bits = term.args[0], term.options if wanted else ~term.options
        if not term.options or [arg.text for arg in term.args[1:]] == ["none"]:
            label = self._label(subject)
            return f"there is no {label}" if wanted else f"there is {with_article(label)}"
        if subject.ref == REGIME:
            regimes = regimes_text(bits, self._rulebook, self._types)
            return f"the ship is {regimes}" if regimes else True
        if subject.ref == TYPE and not (self._types & bits and self._types & ~bits):
            return bool(self._types & bits)
        names = listed([arg.text for arg in term.args[1:]], "or")
        verb = "is" if wanted else "is not"
        if subject.ref == TYPE:
            return f"the ship {verb} {with_article(names)}"
        return f"{self._label(subject)} {verb} {names}"

    def _named(self, term: Term, wanted: bool, nested: bool) -> str | bool:
        latest, *older = self._rulebook.definitions[term.ref].versions
        if latest.body and not older:
            words = self._words(latest.body, wanted, nested)
            if isinstance(words, bool) or len(words) <= LONGEST_SPELT_OUT or not latest.title:
                return words
        title = in_lower_case(latest.title or self._label(term))
        return title if wanted else denied(title)

    def _label(self, term: Term) -> str:
        facts = self._rulebook.facts
        if term.op in (Op.FACT, Op.FIELD):
            fact = self._rulebook.fact(term.ref)
            return fact.symbol if fact.symbol and fact.symbol == term.text else counting_label(fact)
        if term.op == Op.OF_SHIP:
            return f"{self._label(term.args[0])} {term.ref} the work"
        if term.op == Op.OVER and term.text == "count" and len(term.args) == 3:
            tests = self.of_all(term.args[:1])
            return f"the number of the {self._label(term.args[2])}{tests and f' where {tests}'}"
        if term.op != Op.DEFINITION or term.args:
            return to_text(term).replace("_", ",") if term.op == Op.NUMBER else to_text(term)
        # A date such as `laid` goes by the one fact that it is when nothing unusual is recorded.
        reached = {part.ref for part in self._rulebook.reached_from(term) if part.op == Op.FACT}
        usual = [facts[name] for name in self._rulebook.building_dates() if name in reached]
        if term.type.kind == Kind.DATE and len(usual) == 1:
            return usual[0].label
        return term.text.replace("_", " ")

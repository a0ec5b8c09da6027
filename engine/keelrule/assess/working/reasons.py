"""Which parts of a condition decided it, each as a sentence."""

from collections.abc import Iterable, Iterator

from attrs import evolve, frozen

from keelrule.assess.working.comparisons import Comparison
from keelrule.assess.working.english import (
    LONGEST_SPELT_OUT,
    denied,
    yes_or_no,
)
from keelrule.assess.working.options import option_fact, option_question
from keelrule.assess.working.view import View
from keelrule.language.syntax import Op
from keelrule.language.terms import Term
from keelrule.rulebook.model import Version
from keelrule.rulebook.vocabulary import TYPE


@frozen
class Reason:
    """A part that cannot be split further. `wanted` is what the whole needs it to be."""

    term: Term
    view: View
    wanted: bool
    holds: bool | None
    item: str = ""
    source: Version | None = None
    """The innermost named definition that it stands in."""
    excuses: bool = False
    """It is the condition under which nothing more is asked, and so no limit with a margin."""

    @property
    def comparison(self) -> Comparison | None:
        if self.term.op != Op.COMPARE or self.excuses:
            return None
        return Comparison.of(self.term, self.view, negated=not self.wanted)

    def as_fact(self) -> str:
        """What is so."""
        term, view = self.term, self.view
        if self.holds is None:
            return self._of_item(f"it is not known whether {evolve(self, item='').as_question()}")
        if term.op == Op.COMPARE:
            text = Comparison.of(term, view, negated=not self.holds).as_condition()
        elif term.op == Op.IS and view.origin(term.args[0]).op == Op.WORD:
            text = _why_none(term.args[0], view)
        elif term.op == Op.IS:
            text = option_fact(term, view, self.holds, self.wanted)
        elif term.op == Op.OVER:
            text = _list_fact(term, view, self.holds)
        else:
            text = f"{view.label(term)}: {view.shown(term)}" if term.op != Op.WORD else ""
        return self._of_item(text)

    def as_demand(self) -> str:
        """What is so, against what is required."""
        met = None if self.holds is None else self.holds == self.wanted
        if self.excuses and (fact := evolve(self, item="").as_fact()):
            return self._of_item(f"complies because {fact}")
        if comparison := self.comparison:
            return self._of_item(comparison.as_demand(met))
        if met is False and self.term.op == Op.IS and self.holds and self.as_fact():
            return f"{self.as_fact()}, which is not allowed"
        if met is None or self.term.op in (Op.IS, Op.OVER, Op.WORD):
            return self.as_fact()
        required = "" if met else f", where {'yes' if self.wanted else 'no'} is required"
        return self.as_fact() + required

    def as_question(self) -> str:
        """What would have to be so."""
        term, view = self.term, self.view
        if comparison := self.comparison:
            return self._of_item(comparison.as_question())
        if term.op == Op.IS:
            return self._of_item(option_question(term, view, self.wanted))
        if term.op == Op.OVER:
            return _list_question(term, view, self.wanted)
        if term.op in (Op.FACT, Op.FIELD):
            return self._of_item(yes_or_no(view.rulebook.fact(term.ref), self.wanted))
        return self._of_item(_statement(view.title(term) or view.label(term), self.wanted))

    def _of_item(self, text: str) -> str:
        return f"{self.item}: {text}" if self.item and text else text


def reasons(term: Term, view: View, wanted: bool = True, *, every: bool = True) -> Iterator[Reason]:
    """The parts that gave the term its truth, or that leave it in doubt.

    Where one part would be enough to decide, `every` says whether the others that agree count too.
    """
    holds = view.truth(term)
    match term.op:
        case Op.NOT:
            yield from reasons(term.args[0], view, not wanted, every=every)
        case Op.OR if holds is None:
            # A limit that is missed is the reason why the alternatives matter.
            missed = (a for a in term.args if a.op == Op.COMPARE and view.truth(a) is False)
            yield from (Reason(arg, view, wanted, False) for arg in missed if wanted)
            parts = [arg for arg in term.args if view.truth(arg) is None]
            yield from _as_one_question(
                r for p in parts for r in reasons(p, view, wanted, every=every)
            )
        case Op.AND | Op.OR:
            parts = [arg for arg in term.args if view.truth(arg) == holds]
            one_is_enough = holds == (term.op == Op.OR)
            for part in parts[:1] if one_is_enough and (holds == wanted or not every) else parts:
                yield from reasons(part, view, wanted, every=every)
        case Op.IF:
            yield from _of_branches(term, view, wanted, every)
        case Op.OF_SHIP:
            inner = reasons(term.args[0], view.of_other_ship(term), wanted, every=every)
            yield from (evolve(reason, item=f"{term.ref} the work") for reason in inner)
        case Op.DEFINITION if inside := view.opened(term):
            version, body, within = inside
            for reason in reasons(body, within, wanted, every=every):
                yield evolve(reason, source=reason.source or (version if version.cite else None))
        case Op.OVER if found := list(_of_items(term, view, wanted, holds, every)):
            yield from found
        case _:
            yield Reason(term, view, wanted, holds)


def _of_branches(term: Term, view: View, wanted: bool, every: bool) -> Iterator[Reason]:
    test, *branches = term.args
    holds, taken = view.truth(term), view.truth(test)
    if taken is None:
        checks = [branch for branch in branches if branch.op != Op.WORD]
        is_about_none = any(part.op == Op.IS and not part.options for part in (test, *test.args))
        # The test matters only if the branches disagree, and not if a branch asks for its figure.
        if holds is None and not (is_about_none and len(checks) == 1):
            checks = []
        for check in (check for check in checks if view.truth(check) == holds):
            yield from reasons(check, view, wanted, every=every)
        if not any(view.truth(check) == holds for check in checks):
            yield from reasons(test, view, every=every)
    elif (branch := branches[0 if taken else 1]).op == Op.WORD:
        found = reasons(test, view, taken == (holds == wanted), every=every)
        yield from (evolve(reason, excuses=holds == wanted) for reason in found)
    else:
        yield from reasons(branch, view, wanted, every=every)


def _as_one_question(found: Iterable[Reason]) -> Iterable[Reason]:
    """`x is "a"` and `x is "b"`, where both are in doubt."""
    merged: dict[tuple[Term, str, bool], Reason] = {}
    for reason in found:
        term = reason.term
        key = (
            term.args[0] if term.op == Op.IS and term.options else term,
            reason.item,
            reason.wanted,
        )
        if (first := merged.setdefault(key, reason).term) != term:
            args = tuple(dict.fromkeys((*first.args, *term.args)))
            both = evolve(first, args=args, options=first.options | term.options)
            merged[key] = evolve(reason, term=both)
    return merged.values()


def _statement(title: str, wanted: bool) -> str:
    return title if wanted else denied(title)


def _of_items(
    term: Term, view: View, wanted: bool, holds: bool | None, every: bool
) -> Iterator[Reason]:
    if holds is False and term.text == "any" and not wanted:
        return
    for label, item in view.items(term.args[1].text, term.args[2].ref):
        counts = len(term.args) < 4 or item.truth(term.args[3]) is not False
        if counts and item.truth(term.args[0]) == holds:
            for reason in reasons(term.args[0], item, wanted, every=every):
                yield evolve(reason, item=reason.item or label)


def question(term: Term, view: View, wanted: bool = True, *, nested: bool = False) -> str:
    """What is still in doubt in a condition, with its `and` and `or` kept."""
    term = view.taken(term)
    if term.op == Op.NOT:
        return question(term.args[0], view, not wanted, nested=nested)
    if term.op == Op.DEFINITION and (inside := view.opened(term)):
        text = question(inside[1], inside[2], wanted, nested=nested)
        goes_by_title = len(text) > 2 * LONGEST_SPELT_OUT and view.title(term)
        return _statement(view.title(term), wanted) if goes_by_title else text
    if term.op not in (Op.AND, Op.OR):
        in_doubt = (reason for reason in reasons(term, view, wanted) if reason.holds is None)
        return " and ".join(dict.fromkeys(reason.as_question() for reason in in_doubt))
    parts = [arg for arg in term.args if view.truth(arg) is None]
    if len(parts) == 1:
        return question(parts[0], view, wanted, nested=nested)
    return _connected(term, [question(p, view, wanted, nested=True) for p in parts], wanted, nested)


def in_words(term: Term, view: View, wanted: bool = True, *, nested: bool = False) -> str:
    """A whole condition, whatever its truth."""
    if term.op == Op.NOT:
        return in_words(term.args[0], view, not wanted, nested=nested)
    if term.op not in (Op.AND, Op.OR):
        return Reason(term, view, wanted, None).as_question()
    parts = [in_words(arg, view, wanted, nested=True) for arg in term.args]
    return _connected(term, parts, wanted, nested)


def _connected(term: Term, parts: list[str], wanted: bool, nested: bool) -> str:
    parts = list(dict.fromkeys(parts))
    if (term.op == Op.AND) == wanted or len(parts) == 1:
        return " and ".join(parts)
    return f"({' or '.join(parts)})" if nested else ", or ".join(parts)


def _why_none(term: Term, view: View) -> str:
    """What sent a date such as `contracted` down the branch that gives `none`."""
    while term.op == Op.DEFINITION and (inside := view.opened(term)):
        _, body, view = inside
        term = view.taken(body)
        if term.op == Op.WORD and body.op == Op.IF:
            test = body.args[0]
            parts = reasons(test, view, bool(view.truth(test)), every=False)
            dates = (part for part in parts if all(arg.ref != TYPE for arg in part.term.args))
            return "; ".join(filter(None, (part.as_fact() for part in dates)))
    return ""


def _list_question(term: Term, view: View, wanted: bool) -> str:
    some = wanted == (term.text == "any")
    return f"the ship has {'' if some else 'no '}{view.label(term.args[2])} of the kind concerned"


def _list_fact(term: Term, view: View, holds: bool) -> str:
    label = view.label(term.args[2])
    first = next(view.items(term.args[1].text, term.args[2].ref), None)
    if first is None:
        return f"the ship has no {label}"
    tests = term.args[3:] if term.text == "all" else (*term.args[3:], term.args[0])
    words = " and ".join(in_words(test, first[1], nested=len(tests) > 1) for test in tests)
    return f"the ship has no {label} where {words}"

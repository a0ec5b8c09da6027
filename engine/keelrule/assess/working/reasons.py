"""Which parts of a condition decided it, each as a sentence."""

from collections.abc import Iterator

from attrs import evolve, frozen

from keelrule.assess.working.comparisons import Comparison
from keelrule.assess.working.view import View
from keelrule.language.syntax import Op
from keelrule.language.terms import Term
from keelrule.rulebook.fact_formatting import listed
from keelrule.rulebook.model import Version
from keelrule.rulebook.vocabulary import REGIME, TYPE

_MOST_TYPES_NAMED = 4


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

    @property
    def comparison(self) -> Comparison | None:
        if self.term.op != Op.COMPARE:
            return None
        return Comparison.of(self.term, self.view, negated=not self.wanted)

    def as_fact(self) -> str:
        """What is so."""
        term, view = self.term, self.view
        if self.holds is None:
            return f"it is not known whether {self.as_question()}"
        if term.op == Op.COMPARE:
            text = Comparison.of(term, view, negated=not self.holds).as_condition()
        elif term.op == Op.IS:
            text = _option_fact(term, view, self.holds, self.wanted)
        elif term.op == Op.OVER:
            text = _list_fact(term, view, self.holds)
        else:
            text = f"{view.label(term)}: {view.shown(term)}" if term.op != Op.WORD else ""
        return self._of_item(text)

    def as_demand(self) -> str:
        """What is so, against what is required."""
        met = None if self.holds is None else self.holds == self.wanted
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
            return self._of_item(_option_question(term, view, self.wanted))
        if term.op == Op.OVER:
            return _list_question(term, view, self.wanted)
        return self._of_item(f'"{view.label(term)}" is {"yes" if self.wanted else "no"}')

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
        case Op.AND | Op.OR:
            parts = [arg for arg in term.args if view.truth(arg) == holds]
            one_is_enough = holds == (term.op == Op.OR)
            for part in parts[:1] if one_is_enough and (holds == wanted or not every) else parts:
                yield from reasons(part, view, wanted, every=every)
        case Op.IF if view.truth(term.args[0]) is not None:
            test = term.args[0]
            branch = term.args[1 if view.truth(test) else 2]
            if branch.op == Op.WORD:
                yield from reasons(test, view, view.truth(test) == (holds == wanted), every=every)
            else:
                yield from reasons(branch, view, wanted, every=every)
        case Op.IF:
            yield from reasons(term.args[0], view, every=every)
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
        return question(inside[1], inside[2], wanted, nested=nested)
    if term.op not in (Op.AND, Op.OR):
        return " and ".join(dict.fromkeys(r.as_question() for r in reasons(term, view, wanted)))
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
    if (term.op == Op.AND) == wanted:
        return " and ".join(parts)
    return f"({' or '.join(parts)})" if nested else ", or ".join(parts)


def _subject(term: Term, view: View) -> str:
    return {TYPE: "the ship", REGIME: "the regime"}.get(term.ref) or view.label(term)


def _option_question(term: Term, view: View, wanted: bool) -> str:
    subject = view.origin(term.args[0])
    if not term.options:
        return f"there is {'no' if wanted else 'a'} {view.label(subject)}"
    if subject.type.of in (TYPE, REGIME):
        return f"{_subject(subject, view)} is {'' if wanted else 'not '}{_options(term, view)}"
    names = listed([f'"{arg.text}"' for arg in term.args[1:]], "or")
    return f"{view.label(subject)} is {'' if wanted else 'other than '}{names}"


def _option_fact(term: Term, view: View, holds: bool, wanted: bool) -> str:
    subject = view.origin(term.args[0])
    if subject.op == Op.WORD:
        return _why_none(term.args[0], view)
    if not term.options:
        return f"{view.label(subject)}: {view.shown(subject)}"
    options = view.rulebook.fact(subject.type.of).options
    own = _names(options.names_of(view.bits(subject)), subject, view)
    text = f"{_subject(subject, view)} is {own}"
    if not holds:
        return f"{text}, not {_options(term, view)}" if wanted else text
    groups = (a.text for a in term.args[1:] if not view.bits(subject) & ~options.tests[a.text])
    group = _names([next(groups, "")], subject, view)
    if subject.ref != TYPE or group in (own, ""):
        return text
    return f"{text}, which is {group}"


def _why_none(term: Term, view: View) -> str:
    """What sent a date such as `contracted` down the branch that gives `none`."""
    while term.op == Op.DEFINITION and (inside := view.opened(term)):
        _, body, view = inside
        term = view.taken(body)
        if term.op == Op.WORD and body.op == Op.IF:
            test = body.args[0]
            parts = reasons(test, view, bool(view.truth(test)), every=False)
            return "; ".join(filter(None, (part.as_fact() for part in parts)))
    return ""


def _options(term: Term, view: View) -> str:
    return _names([arg.text for arg in term.args[1:]], term.args[0], view)


def _names(names: list[str], subject: Term, view: View) -> str:
    names = [name for name in names if name]
    if subject.type.of == REGIME:
        titles = {regime.id: regime.title for regime in view.rulebook.regimes.versions}
        return listed([" ".join(titles.get(w, w) for w in name.split()) for name in names], "or")
    if subject.ref != TYPE or not names:
        return listed(names, "or")
    if len(names) > _MOST_TYPES_NAMED:
        names = [*names[: _MOST_TYPES_NAMED - 1], "similar ship"]
    return f"{'an' if names[0][0] in 'aeiou' else 'a'} {listed(names, 'or')}"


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

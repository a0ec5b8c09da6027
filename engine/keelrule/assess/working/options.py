"""A test of a choice, such as the ship type, as a question or as a statement."""

from keelrule.assess.working.english import with_article, with_the
from keelrule.assess.working.view import View
from keelrule.language.terms import Term
from keelrule.rulebook.fact_formatting import listed
from keelrule.rulebook.vocabulary import REGIME, TYPE

_MOST_TYPES_NAMED = 4


def _subject(term: Term, view: View) -> str:
    return {TYPE: "the ship", REGIME: "the regime"}.get(term.ref) or view.label(term)


def option_question(term: Term, view: View, wanted: bool) -> str:
    subject = view.origin(term.args[0])
    if not term.options or [arg.text for arg in term.args[1:]] == ["none"]:
        label = view.label(subject)
        return f"there is no {label}" if wanted else f"there is {with_article(label)}"
    if subject.type.of in (TYPE, REGIME):
        return f"{_subject(subject, view)} is {'' if wanted else 'not '}{_options(term, view)}"
    names = listed([f'"{arg.text}"' for arg in term.args[1:]], "or")
    return f"{with_the(view.label(subject))} is {'' if wanted else 'other than '}{names}"


def option_fact(term: Term, view: View, holds: bool, wanted: bool) -> str:
    subject = view.origin(term.args[0])
    if not term.options:
        return f"{view.label(subject)}: {view.shown(subject)}"
    options = view.rulebook.fact(subject.type.of).options
    own = _names(options.names_of(view.bits(subject)), subject, view)
    if own == "none":
        return f"there is no {view.label(subject)}"
    text = f"{_subject(subject, view)} is {own}"
    if not holds:
        return f"{text}, not {_options(term, view)}" if wanted else text
    groups = (a.text for a in term.args[1:] if not view.bits(subject) & ~options.tests[a.text])
    group = _names([next(groups, "")], subject, view)
    if subject.ref != TYPE or group in (own, ""):
        return text
    return f"{text}, which is {group}"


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
    return with_article(listed(names, "or"))

"""The sentences about an alteration that every format shares."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence

from keelrule.assess.alteration.results import Action, Audit, Need, Outdated
from keelrule.assess.results import Result
from keelrule.assess.ship.questions import next_questions
from keelrule.report import phrases
from keelrule.report.terminal import counted
from keelrule.rulebook.apply.verdicts import OPEN, Verdict
from keelrule.rulebook.fact_formatting import listed
from keelrule.rulebook.model import Basis


def heading(audit: Audit) -> str:
    return phrases.heading(audit).removesuffix(f"as of {audit.as_of}") + f"work from {audit.as_of}"


def answer(audit: Audit) -> str:
    failures = audit.having(Verdict.FAIL)
    if failures:
        also = _also(failures, audit.failed_before)
        state = f"She fails {counted(len(failures), 'requirement')}{also}."
    elif waiting := audit.having(*OPEN):
        many = counted(len(waiting), "requirement is", "requirements are")
        state = f"Nothing fails, but {many} open{_also(waiting, audit.open_before)}."
        if doubtful := sum(result.if_it_applies == Verdict.FAIL for result in waiting):
            state = f"{many} open, and she fails {doubtful} of them if it applies."
            state = state.replace("it applies", "they apply") if doubtful > 1 else state
    else:
        state = "She meets every requirement judged here."
    if at_stake := sum(result.verdict == Verdict.FAIL for result in audit.if_major):
        more = " more" * bool(failures)
        state += f" If the work is of a major character, she fails {at_stake}{more}."
    if not audit.changes:
        return f"Nothing changes, so nothing is triggered. {state}"
    tally = [
        f"{counted(count, 'action is', 'actions are')} {need}"
        for need in (Need.REQUIRED, Need.ADVISED, Need.DONE)
        if (count := sum(action.status == need for action in audit.actions))
    ]
    if not audit.open_actions:
        return f"{state} {listed(tally) or 'No action is called for'}."
    doubt = f"{counted(len(audit.open_actions), 'action turns', 'actions turn')} on missing facts"
    return f"{state} {listed(tally) or 'Nothing given calls for an action'}; {doubt}."


def _also(results: Sequence[Result], before: Collection[str]) -> str:
    old = sum(result.id in before for result in results)
    return f" ({'all' if old == len(results) else old} also before the work)" if old else ""


def asking(audit: Audit) -> str:
    """What bears on the work comes first. What she lacked before it can wait."""
    own = [result for result in audit.results if result.id in audit.alteration_ids]
    own += [ground for action in audit.open_actions for ground in action.grounds[:1]]
    if questions := next_questions(own):
        return f"On the work: {phrases.asking(questions)}"
    return phrases.asking(audit.questions) if audit.changes else ""


def unneeded(audit: Audit) -> list[tuple[Action, list[str]]]:
    """Where her lightship changes, how far she keeps within each limit. None is told twice."""
    found, told = [], list[str]()
    if any(change.fact.startswith("lightship_") for change in audit.changes):
        for action in audit.unneeded_actions:
            own = (text for ground in action.grounds for text in ground.details)
            found.append((action, distinct([*told, *own])[len(told) :]))
            told += found[-1][1]
    return found


def limits_passed(action: Action) -> list[str]:
    """Of an open action, the figures that call for it if their rule binds her."""
    passed = (ground for ground in action.grounds if ground.if_it_applies == Verdict.FAIL)
    return [text for ground in passed for text in ground.details if ", where " in text]


def distinct(texts: Iterable[str]) -> list[str]:
    """A change is measured from two baselines. Where they are one, it is told once."""
    by_figures: dict[str, str] = {}
    for text in texts:
        by_figures.setdefault(re.sub(r" since \w+ is ", " is ", text), text)
    return list(by_figures.values())


def regime_sentence(audit: Audit) -> str:
    if audit.regime_before.candidates == audit.regime.candidates:
        return f"Before and after, {phrases.regime_sentence(audit)}"
    return f"Was {audit.regime_before.title}. Now {phrases.regime_sentence(audit)}"


def major_sentences(audit: Audit) -> Iterator[str]:
    word = {True: "Of a", False: "Not of a", None: "It may be of a"}[audit.major_character]
    yield f"{word} major character: {audit.major_because}."
    if audit.major_character is not None:
        return
    pointing = [
        f"{found.text} ({phrases.short_cite(found.cite)}"
        f"{'' if found.basis == Basis.TEXT else f', {found.basis}'})"
        for found in audit.indications
        if found.holds
    ]
    yield f"Pointing to it: {'; '.join(pointing)}." if pointing else "Nothing given points to it."
    if unknown := [found.text for found in audit.indications if found.holds is None]:
        yield f"It is not known whether {listed(unknown, 'or')}."


def outdated_sentence(entry: Outdated, most: int) -> str:
    def some(names: tuple[str, ...]) -> str:
        shown = [f"`{name}`" for name in names]
        return listed([*shown[:most], f"{len(shown) - most} more"] if shown[most + 1 :] else shown)

    parts = [
        f"give {some(entry.facts)} again" if entry.facts else "",
        f"the old {some(entry.bounds)} can only serve as a bound" if entry.bounds else "",
        f"what was found or ruled on {some(entry.records)} lapses" if entry.records else "",
    ]
    return f"As {entry.because}, {'; '.join(filter(None, parts))}."


def rules_on_alterations(audit: Audit) -> list[Result]:
    """Those that may bind her, in reading order. What turns on her character is told apart."""
    split = {result.id for result in audit.if_major}
    own = set(audit.alteration_ids) - split
    ordered = (result for verdict in phrases.READING_ORDER for result in audit.having(verdict))
    return [result for result in ordered if result.id in own and result.applies is not False]

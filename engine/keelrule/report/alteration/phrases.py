"""The sentences about an alteration that every format shares."""

import json
import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from typing import cast

from keelrule.assess.alteration.level_of_compliance import LOST, NEWER_LOST
from keelrule.assess.alteration.past_work import LEAST_A_VALUE
from keelrule.assess.alteration.results import (
    Action,
    Audit,
    Need,
    NewerRequirement,
    Outdated,
    VerdictChange,
)
from keelrule.assess.results import Result
from keelrule.assess.ship.questions import next_questions
from keelrule.report import phrases
from keelrule.report.terminal import counted
from keelrule.rulebook.apply.verdicts import OPEN, Verdict
from keelrule.rulebook.fact_formatting import listed, named_with_keys
from keelrule.rulebook.model import Basis


def heading(audit: Audit) -> str:
    return phrases.heading(audit).removesuffix(f"as of {audit.as_of}") + f"work from {audit.as_of}"


def answer(audit: Audit) -> str:
    failures = audit.having(Verdict.FAIL)
    if failures:
        also = _also(failures, audit.failed_before)
        state = f"The ship fails {counted(len(failures), 'requirement')}{also}."
    elif waiting := audit.having(*OPEN):
        many = counted(len(waiting), "requirement is", "requirements are")
        state = f"{many} not yet assessed{_also(waiting, audit.open_before)}."
        if doubtful := sum(result.if_it_applies == Verdict.FAIL for result in waiting):
            verb = "they apply" if doubtful > 1 else "it applies"
            state += f" The ship fails {doubtful} of them if {verb}."
        else:
            state = f"No failure is found, but {state}"
    else:
        state = "The ship meets every requirement assessed here."
    if at_stake := sum(result.verdict == Verdict.FAIL for result in audit.if_major):
        more = " more" * bool(failures)
        state += f" If the work is of a major character, the ship fails {at_stake}{more}."
    if not audit.changes:
        return f"Nothing changes, so no action is required. {state}"
    tally = [
        f"{counted(count, 'action is', 'actions are')} {need}"
        for need in (Need.REQUIRED, Need.ADVISED, Need.DONE)
        if (count := sum(action.status == need for action in audit.actions))
    ]
    if not audit.open_actions:
        return f"{state} {listed(tally) or 'No action is required'}."
    doubt = (
        f"{counted(len(audit.open_actions), 'action depends', 'actions depend')} on missing data"
    )
    return f"{state} {listed(tally) or 'The data given require no action'}; {doubt}."


def standard_sentence(audit: Audit) -> str:
    before, after = audit.damage_standard_before, audit.damage_standard
    if not after:
        return "not determined, because the dates or the type of the ship are not known."
    index = f" R is {audit.required_index:.4f}." if audit.required_index else ""
    least = next(
        (r.values[LEAST_A_VALUE] for r in audit.results if r.applies and LEAST_A_VALUE in r.values),
        None,
    )
    if least:
        figure = f", so A must be at least {least.value:.5f}" if least.value else ""
        index += f" The ratio A/R must not fall{figure}."
    if before in (after, ""):
        return f"{after}{', as before' * bool(before)}.{index}"
    return f"{after}.{index} Before the work: {before}."


def _also(results: Sequence[Result], before: Collection[str]) -> str:
    old = sum(result.id in before for result in results)
    return f" ({'all' if old == len(results) else old} also before the work)" if old else ""


def asking(audit: Audit) -> str:
    """The data about the work come first. What was missing before it can wait."""
    own = [result for result in audit.results if result.id in audit.alteration_ids]
    # These two need whatever any requirement needs, and have already named those requirements.
    own = [result for result in own if result.values.keys().isdisjoint((LOST, NEWER_LOST))]
    own += [ground for action in audit.open_actions for ground in action.grounds[:1]]
    if questions := next_questions(own):
        return f"About the work: {phrases.asking(questions)}"
    return phrases.asking(audit.questions) if audit.changes else ""


def unneeded(audit: Audit) -> list[tuple[Action, list[str]]]:
    """Where the lightship changes, the margin to each limit. None is given twice."""
    found, told = [], list[str]()
    if any(change.fact.startswith("lightship_") for change in audit.changes):
        for action in audit.unneeded_actions:
            own = (text for ground in action.grounds for text in ground.details)
            found.append((action, distinct([*told, *own])[len(told) :]))
            told += found[-1][1]
    return found


def limits_passed(action: Action) -> list[str]:
    """Of an open action, the figures that call for it if their rule applies."""
    passed = (ground for ground in action.grounds if ground.if_it_applies == Verdict.FAIL)
    return [text for ground in passed for text in ground.details if ", where " in text]


def distinct(texts: Iterable[str]) -> list[str]:
    """A change is measured from two baselines. Where they are one, it is given once."""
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
        f"{'' if found.basis == Basis.TEXT else f', {phrases.BASIS_WORDS[found.basis]}'})"
        for found in audit.indications
        if found.holds
    ]
    yield (
        f"Indications: {'; '.join(pointing)}."
        if pointing
        else "The data given show no indication of it."
    )
    if unknown := [found.text for found in audit.indications if found.holds is None]:
        yield f"It is not known whether {listed(unknown, 'or')}."


def outdated_sentence(entry: Outdated, most: int) -> str:
    def some(names: tuple[str, ...]) -> str:
        shown = names[:most] if names[most + 1 :] else names
        rest = f" ({len(names) - len(shown)} more with `--all`)" * (shown != names)
        return named_with_keys({name: entry.labels[name] for name in shown}) + rest

    parts = [
        f"enter again {some(entry.facts)}" if entry.facts else "",
        f"the old value is only a limit for {some(entry.bounds)}" if entry.bounds else "",
        f"the survey result or decision lapses for {some(entry.records)}" if entry.records else "",
    ]
    first, *others = filter(None, parts)
    return " ".join(
        [f"Because {entry.because}, {first}.", *(f"{phrases.sentence(t)}." for t in others)]
    )


def needs(action: Action) -> str:
    labels = {key: label for ground in action.grounds for key, label in ground.labels.items()}
    return f"Enter {named_with_keys(labels)}" if labels else "Not enough data"


def lightship_rows(audit: Audit) -> list[tuple[str, str, str, str]]:
    """Empty where the lightship is as it was at the last inclining test."""
    names = {
        "displacement": ("Displacement", "t", 1),
        "lcg": ("LCG", "m", 3),
        "vcg": ("VCG", "m", 3),
    }
    rows = []
    for change in audit.lightship_changes:
        label, unit, digits = names[change.figure]
        old, new = (f"{value:,.{digits}f} {unit}" for value in (change.inclined, change.after))
        rows.append(
            (label, old, new, f"{change.per_cent:+.2f}%{' of L' * (change.figure == 'lcg')}")
        )
    return rows if any(change.per_cent for change in audit.lightship_changes) else []


def newer_title(audit: Audit) -> str:
    condition = "" if audit.major_character else ", if the work is of a major character"
    return f"Newer requirements that come into question{condition}"


def newer_lead(audit: Audit) -> Iterator[str]:
    yield (
        f"These apply to a ship ordered on {audit.as_of}. The work must meet them as far as the"
        " Administration finds reasonable and practicable (II-1/1.3)."
    )
    if (index := audit.required_index_as_new) is not None:
        yield f"For a new ship of this size and type, the required index R is {index:.4f}."


def newer_by_regulation(audit: Audit) -> Iterator[tuple[str, str, list[NewerRequirement]]]:
    """Each regulation's number and title, with its requirements."""
    for number, group in groupby(audit.newer_requirements, lambda each: each.regulation):
        members = list(group)
        yield number, members[0].regulation_title, members


def not_passing_now(audit: Audit) -> list[VerdictChange]:
    """A failure has a result of its own, so its calculation is not repeated here."""
    return [shift for shift in audit.no_longer_pass if shift.after != Verdict.FAIL]


def failing_as_new(audit: Audit) -> list[VerdictChange]:
    said = " ".join(result.because for result in (*audit.having(Verdict.FAIL), *audit.if_major))
    if audit.major_character is False:
        return []
    return [shift for shift in audit.short_of_new_ship if shift.because not in said]


def record_lead(audit: Audit) -> str:
    text = "Add this to the ship file, so that later checks apply what the work brought in."
    undecided = " Add `major_character` to the entry once the Administration has decided it."
    return text + undecided * (audit.major_character is None)


def record_lines(audit: Audit) -> Iterator[str]:
    """As YAML. A reference is the user's own text, so it is quoted."""
    for key, value in audit.to_record.items():
        yield f"{key}: {value}" if isinstance(value, str) else f"{key}:"
        for entry in () if isinstance(value, str) else cast(list[Mapping[str, str]], value):
            for number, (name, text) in enumerate(entry.items()):
                written = json.dumps(text, ensure_ascii=False) if name == "reference" else text
                yield f"  {' ' if number else '-'} {name}: {written}"


def rules_on_alterations(audit: Audit) -> list[Result]:
    """Those that may apply, apart from those that depend on the character of the work."""
    split = {result.id for result in audit.if_major}
    own = set(audit.alteration_ids) - split
    ordered = (result for verdict in phrases.READING_ORDER for result in audit.having(verdict))
    return [result for result in ordered if result.id in own and result.applies is not False]


ONLY_GUIDANCE = "For a ship under this regime, these limits are only guidance."

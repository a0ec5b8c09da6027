"""Runs the examples that a rule carries. Each tests its own version, and no other."""

import json
import re
from collections.abc import Iterator
from typing import cast

import numpy as np
from attrs import frozen

from keelrule.language.columns import ALWAYS, NONE, Number, Truth, Value
from keelrule.language.evaluator import Frame
from keelrule.language.syntax import Op
from keelrule.language.terms import Kind, Type
from keelrule.rulebook.apply import knowledge
from keelrule.rulebook.apply.fleet import Fleet, Spans, column_of, columns_of
from keelrule.rulebook.apply.situation import Situation, assumptions
from keelrule.rulebook.apply.verdicts import Verdict, judge_version, one_verdict
from keelrule.rulebook.compile.files import day_of
from keelrule.rulebook.fact_parsing import read_facts, read_value
from keelrule.rulebook.model import Example, Form, Rulebook, Subject, Version
from keelrule.rulebook.vocabulary import AS_OF, IMPOSED_REGIME, REGIME, TYPE, Fact, FactValue, Span
from keelrule.values.dates import calendar_date
from keelrule.values.documents import Fields, Node, Scalar, as_scalar, from_python
from keelrule.values.errors import Place, Problems, refuse, suggestion
from keelrule.values.quantities import TOLERANCE, Measure, show

EXAMPLE_KEYS = ("given", "before", "regime", "as_of", "ruling", "with", "expect", "values", "why")
APPLIES = "applies"
_NUMBER = re.compile(r"\d+(?:\.(\d+))?")


@frozen
class ExampleCase:
    """An example once it is read, ready to be tried against the rulebook or a mutant of it."""

    place: Place
    fleet: Fleet
    before: Fleet
    as_of: int
    arguments: dict[str, Value]
    expected: Scalar
    values: tuple[tuple[Scalar, Scalar], ...]


def read_case(
    example: Example, version: Version, subject: Subject, rulebook: Rulebook
) -> ExampleCase:
    place, problems = Place(version.file, example.line), Problems()
    written = from_python(json.loads(example.written), place, by_key=False)
    fields = Fields(written, "an example", EXAMPLE_KEYS)
    given, before = (_facts(fields, key, rulebook, problems) for key in ("given", "before"))
    if "regime" in fields:
        given |= _facts_of([(Scalar(place, REGIME), fields.node("regime"))], rulebook, problems)
    problems.raise_any()
    _put_in_scope(given, version, rulebook)
    as_of = max(rulebook.reviewed, rulebook.instruments[version.instrument].in_force)
    stated = {key.text: node for key, node in fields.entries("with")}
    if set(stated) != {name for name, _ in subject.parameters}:
        names = ", ".join(name for name, _ in subject.parameters) or "nothing"
        raise refuse(place, f"under `with`, this example must give {names}")
    ruled = {version.id: ALWAYS} if fields.one_of("ruling", ("yes", "no"), "no") == "yes" else {}
    return ExampleCase(
        place,
        Fleet(1, columns_of([given], rulebook.facts), allowed=ruled),
        Fleet(1, columns_of([before], rulebook.facts)),
        day_of(fields.node(AS_OF), AS_OF) if AS_OF in fields else as_of,
        {n: _argument(n, type, stated[n], rulebook) for n, type in subject.parameters},
        fields.scalar("expect"),
        tuple((name, as_scalar(node, "a value")) for name, node in fields.entries("values")),
    )


def _facts(fields: Fields, key: str, book: Rulebook, problems: Problems) -> dict[str, FactValue]:
    return _facts_of(list(fields.entries(key)), book, problems)


def _facts_of(
    entries: list[tuple[Scalar, Node]], book: Rulebook, problems: Problems
) -> dict[str, FactValue]:
    values, _ = read_facts(entries, book.facts, "a fact", book.units, problems)
    if AS_OF in values:
        problems.add(entries[0][0].place, f"`{AS_OF}` stands beside `given`, not in it")
    return {IMPOSED_REGIME if name == REGIME else name: v for name, v in values.items()}


def _put_in_scope(given: dict[str, FactValue], version: Version, rulebook: Rulebook) -> None:
    """A ship with no type, or no dates, is taken to be one that the version is for."""
    facts = rulebook.facts
    types = cast(int, given.get(TYPE)) or version.options_of(TYPE, facts[TYPE].options.every)
    dated = any(facts[name].moves_as_of for name in given)
    if not dated and IMPOSED_REGIME not in given and version.form != Form.REGIME:
        allowed = version.options_of(REGIME, -1)
        for regime in reversed(rulebook.regimes.versions):
            bit = facts[REGIME].options.meanings[regime.id]
            if allowed != -1 and bit & allowed and regime.options_of(TYPE, types):
                given[IMPOSED_REGIME], types = bit, regime.options_of(TYPE, types)
                break
    given.setdefault(TYPE, types)


def _as_fact(name: str, type: Type) -> Fact:
    return Fact(name, type, name, measure=Measure(type.unit), may_be_none=type.kind == Kind.DATE)


def _read(name: str, type: Type, node: Scalar, rulebook: Rulebook) -> Span | None:
    exact = Scalar(node.place, node.text, exact=True)
    return cast(Span | None, read_value(_as_fact(name, type), exact, rulebook.units, Problems()))


def _argument(name: str, type: Type, node: Node, rulebook: Rulebook) -> Value:
    fact, span = _as_fact(name, type), _read(name, type, as_scalar(node, name), rulebook)
    known: Spans = knowledge.spans(fact, column_of([span], fact), ())
    return knowledge.as_value(fact, known, ())


def disagreements(case: ExampleCase, version: Version, rulebook: Rulebook) -> Iterator[str]:
    as_of = np.array([float(case.as_of)])
    situation = Situation(rulebook, case.fleet, as_of, assumptions(rulebook), case.before)
    frame, expected = situation.frame, case.expected.text
    holds = all(frame.truth(c.term).of_row() is not False for c in version.conditions)
    if not holds or version.form == Form.REGIME or expected == APPLIES:
        found = APPLIES if holds else Verdict.NOT_APPLICABLE
    elif version.form != Form.VALUE:
        found = one_verdict(judge_version(version, situation).of_row())
    elif expected == Verdict.NOT_APPLICABLE:
        found = APPLIES
    else:
        assert version.body
        inner = Frame(situation, frame, None, case.arguments)
        result = inner.value(version.body)
        found = _differing(result, version.body.type, case.expected, rulebook) or expected
    if found != expected:
        yield f"the example expects {expected}, but the rule gives {found}"
    for name, written in case.values:
        type, value = _named(name, version, situation)
        if differing := _differing(value, type, written, rulebook):
            yield f"the example expects {name.text} to be {written.text}, but it is {differing}"


def _named(name: Scalar, version: Version, situation: Situation) -> tuple[Type, Value]:
    reached = situation.rulebook.reached_from(*version.terms)
    terms = {t.text: t for t in reached if t.op == Op.DEFINITION and not t.args}
    terms |= {k: t for k, t in (("due", version.due), ("next_due", version.next_due)) if t}
    if name.text not in terms:
        hint = suggestion(name.text, terms, "name a definition that the rule uses")
        raise refuse(name.place, f"the rule has no value `{name.text}`{hint}")
    return terms[name.text].type, situation.frame.value(terms[name.text])


def _day_text(day: float) -> str:
    try:
        return "none" if day <= NONE else str(calendar_date(day))
    except ValueError, OverflowError:
        return "off the calendar"


def _differing(value: Value, type: Type, written: Scalar, rulebook: Rulebook) -> str:
    """The value, if it is not what was written. Decimals are compared as far as they go."""
    span = _read("the expected value", type, written, rulebook)
    if isinstance(value, Truth):
        truth = value.of_row()
        same = truth == (bool(span[0]) if span else None)
        return "" if same else {True: "yes", False: "no", None: "unknown"}[truth]
    assert isinstance(value, Number)
    low, high = float(value.low[0]), float(value.high[0])
    if low != high or span is None:
        return "" if (low != high) == (span is None) else "unknown" if span else str(low)
    if type.kind == Kind.DATE:
        return "" if low // 1 == span[0] else _day_text(low)
    slack, number = TOLERANCE * max(1, abs(low)), _NUMBER.search(written.text)
    if number and number[1] and len(number[0].lstrip("0.").replace(".", "")) >= 4:
        slack += 0.5 * 10 ** -len(number[1]) * abs(span[0] / float(number[0]))
    return "" if abs(low - span[0]) <= slack else show(low, type.unit, 8)

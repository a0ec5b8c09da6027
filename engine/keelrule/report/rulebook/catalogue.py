"""Lists of rules and facts, and one of either in full."""

import json
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby

from attrs import asdict

from keelrule.assess.rulebook.catalogue import CatalogueVersion, Rule
from keelrule.assess.ship.hints import narrower
from keelrule.language.terms import Kind
from keelrule.report.json_format import Json
from keelrule.report.phrases import BASIS_WORDS, KIND_WORDS, sentence, short_cite, written_as
from keelrule.report.terminal import BLANK, Line, counted
from keelrule.rulebook.fact_formatting import fact_text, listed
from keelrule.rulebook.guide.model import GlossaryEntry
from keelrule.rulebook.vocabulary import Fact
from keelrule.values.quantities import show

_MOST_USERS_NAMED = 12
_BASES = {"text": "official text"} | {str(basis): words for basis, words in BASIS_WORDS.items()}


def rules_json(rules: Sequence[Rule]) -> Json:
    def wording(version: CatalogueVersion) -> Json:
        return asdict(version) | {"examples": [json.loads(text) for text in version.examples]}

    return {"rules": [asdict(r) | {"versions": list(map(wording, r.versions))} for r in rules]}


def rules_lines(rules: Sequence[Rule], terms: Sequence[GlossaryEntry] = ()) -> list[Line]:
    """`terms` are those of the glossary that were searched for."""
    meanings = [line for each in terms for line in (Line(f"{each.term}: {each.meaning}"), BLANK)]
    return [*meanings, *_found_lines(rules)] if rules or not terms else meanings[:-1]


def _found_lines(rules: Sequence[Rule]) -> list[Line]:
    if not rules:
        return [Line("No rule matches. Try fewer words, or a regulation such as `II-1/9`.")]
    if len(rules) == 1:
        return list(_rule_lines(rules[0]))
    lines = []
    for regulation, own in groupby(
        rules, lambda rule: f"{rule.regulation} {rule.regulation_title}"
    ):
        lines.append(Line(regulation, style="bold"))
        lines += [Line(rule.title, f"  {_kind(rule.versions[0]):<12}  ", rule.id) for rule in own]
    kinds = Counter(_kind(rule.versions[0]) for rule in rules)
    parts = ", ".join(f"{count} {kind}" for kind, count in kinds.most_common())
    closing = f"{counted(len(rules), 'requirement')}, each by its latest version: {parts}."
    hint = "`keelrule rules ID` shows one with its versions; the id is on the right."
    return [*lines, BLANK, Line(closing, style="bold"), Line(hint)]


def _kind(version: CatalogueVersion) -> str:
    return KIND_WORDS.get(version.kind, version.kind)


def _plainly(formula: str) -> str:
    return re.sub(r"count\(yes for \w+ in (\w+)\)", r"the number of \1", formula)


def _rule_lines(rule: Rule) -> Iterator[Line]:
    yield Line(rule.title, aside=rule.id, style="bold")
    for version in rule.versions:
        yield BLANK
        cited = f"{short_cite(version.cite)}, {version.instrument}"
        yield Line(cited, aside=f"{_kind(version)}, {_BASES[version.basis]}", style="bold")
        parts = {
            "Applies to": [version.binds],
            "Requires": [version.text],
            "Check": [_plainly(text) for text in (version.formula, *version.definitions)],
            "Due": [version.due],
            "Exemption": [version.departure],
            "Note": [version.note],
            "File": [f"{version.file}, with {counted(len(version.examples), 'example')}"],
        }
        for label, texts in parts.items():
            for number, text in enumerate(filter(None, texts)):
                yield Line(text, f"  {'' if number else label:<12}")


def fact_json(fact: Fact) -> Json:
    is_number, unit = fact.type.kind == Kind.NUMBER, fact.type.unit
    ends = (fact.measure.least, fact.measure.most)
    return {
        "name": fact.name.rpartition(".")[2],
        "label": fact.label,
        "symbol": fact.symbol,
        "kind": "section" if fact.section else "count" if fact.type.whole else fact.type.kind.value,
        "unit": unit.symbol,
        "range": [round(end / unit.factor, 9) for end in ends] if is_number else None,
        "options": list(fact.options.meanings),
        "may_be_none": fact.may_be_none,
        "definition": fact.definition,
        "cite": fact.cite,
        "names": list(fact.names),
        "ruling": fact.ruling,
        "fields": [fact_json(field) for field in fact.fields.values() if not field.derived],
    }


def facts_lines(facts: Sequence[Fact]) -> list[Line]:
    if not facts:
        return [Line("No fact matches. Try fewer words.")]
    lines = []
    for fact in sorted(facts, key=lambda fact: fact.name):
        form = "choice" if fact.type.kind == Kind.CHOICE else written_as(fact)
        lines += [Line(fact.name, aside=form, style="bold"), Line(_defined(fact), "    ")]
    closing = f"{counted(len(facts), 'fact')}. `keelrule facts KEY` shows one in full."
    return [*lines, BLANK, Line(closing)]


def fact_lines(fact: Fact, users: Sequence[str]) -> list[Line]:
    lines = [Line(fact.name, aside=short_cite(fact.cite), style="bold"), Line(_defined(fact))]
    more = len(users) - _MOST_USERS_NAMED
    parts = {
        "Enter": _what_to_write(fact),
        "Symbol": fact.symbol,
        "Also": ", ".join(fact.names),
        "If blank": fact.default_text
        or ("not known" if fact.default is None else fact_text(fact, fact.default)),
        "Source": fact.ruling and f"The Administration. Enter `{fact.ruling}` under `rulings`.",
        "Used by": listed([*users[:_MOST_USERS_NAMED], *[f"{more} more"] * (more > 0)]),
    }
    lines += [BLANK, *(Line(text, f"{label:<10}") for label, text in parts.items() if text)]
    groups = {name: narrower(fact.options, bits) for name, bits in fact.options.meanings.items()}
    if wide := [f"{name}: {listed(kinds, 'or')}" for name, kinds in groups.items() if kinds]:
        lines += [BLANK, Line("General words, and what each covers:")]
        lines += [Line(text, "- ") for text in wide]
    if fact.fields:
        lines += [BLANK, Line("Each item has a `name`, and:")]
    for name, field in fact.fields.items():
        if not field.derived:
            lines.append(Line(name, "  ", style="bold"))
            lines.append(Line(f"{field.definition} [{_what_to_write(field)}]", "      "))
    return lines


def _defined(fact: Fact) -> str:
    return f"{sentence(fact.label)}: {fact.definition}"


def _what_to_write(fact: Fact) -> str:
    if fact.type.kind == Kind.CHOICE:
        return listed(list(fact.options.meanings), "or")
    if fact.type.kind != Kind.NUMBER:
        return written_as(fact)
    least, most = (show(end, fact.type.unit) for end in (fact.measure.least, fact.measure.most))
    return f"{least} to {most}{', or none' * fact.may_be_none}"

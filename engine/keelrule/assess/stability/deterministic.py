"""Deterministic stability: damage extents, named results and the limiting GM."""

from collections.abc import Iterator
from typing import cast

from attrs import frozen

from keelrule.assess.inquiry import Day, Inquiry
from keelrule.assess.judging.compliance import items_concerned
from keelrule.assess.results import Report
from keelrule.assess.ship.check import report_on
from keelrule.assess.stability.calculated_facts import SECTION
from keelrule.assess.stability.cases import without_index
from keelrule.assess.stability.limiting_gm import GM_LIMITS, GmPoint, gm_point, limiting_curve
from keelrule.hull.from_ship import has_rooms
from keelrule.language.terms import Kind
from keelrule.rulebook.apply.verdicts import Verdict, judge, one_verdict
from keelrule.rulebook.fact_formatting import fact_text
from keelrule.rulebook.model import Basis, Form, Rulebook, Subject, Version
from keelrule.rulebook.names import Definition, RequirementId
from keelrule.rulebook.vocabulary import ListItem, Span
from keelrule.ships.ship import Ship
from keelrule.stability.curves.named_curves import NamedCurve
from keelrule.stability.method import Method, known
from keelrule.values.errors import Place
from keelrule.values.units import base_symbol

DAMAGE, INTACT, LOADING = "damage_results", "intact_conditions", "loading_conditions"
LISTS = (DAMAGE, INTACT, LOADING)
_WORST_FIRST = (Verdict.FAIL, Verdict.UNKNOWN, Verdict.PASS, Verdict.NOT_APPLICABLE)


@frozen
class Extent:
    """A size of damage that must be assumed. The value is None while `missing` is not given."""

    name: str
    title: str
    value: float | None
    unit: str
    cite: str
    basis: Basis
    remark: str
    missing: tuple[str, ...]


@frozen
class Row:
    """One item of a list, with its figures in m, deg and t. The verdict is of this item alone."""

    name: str
    words: dict[str, str]
    figures: dict[str, Span]
    verdict: Verdict
    curve: NamedCurve | None


@frozen
class Stability:
    extents: tuple[Extent, ...]
    rows: dict[str, tuple[Row, ...]]
    """For each of `LISTS` that the ship gives."""
    limiting_gm: tuple[GmPoint, ...]
    ids: frozenset[str]
    """The requirements that judge those lists."""


def stability_of(inquiry: Inquiry) -> Stability:
    method = Method(inquiry.situation, Place(inquiry.ship.source))
    given = (name for name in LISTS if name in inquiry.ship.facts)
    return Stability(
        tuple(_extents(inquiry, method)),
        {name: tuple(_rows(inquiry, method, name)) for name in given},
        limiting_curve(inquiry.ship, method),
        frozenset(subject.id for name in LISTS for subject in _of(inquiry, name)),
    )


def stability_subjects(inquiry: Inquiry) -> list[Subject]:
    """Of the lists that the ship gives: the checks, and what an item leaves to a surveyor."""
    given = [name for name in LISTS if name in inquiry.ship.facts]
    checks = [subject for name in given for subject in _of(inquiry, name)]
    others = (s for s in inquiry.rulebook.requirements.values() if s not in checks)
    return checks + [subject for subject in others if _awaits_survey(subject, inquiry, given)]


def _awaits_survey(subject: Subject, inquiry: Inquiry, lists: list[str]) -> bool:
    of_lists = [v for v in subject.versions if v.each and v.each.list in lists]
    return (
        bool(of_lists)
        and any(v in of_lists for v in inquiry.situation.versions(subject))
        and Verdict.REVIEW in judge(subject, inquiry.situation).of_row()
    )


def without_an_index(
    ship: Ship, rulebook: Rulebook, as_of: Day = None
) -> tuple[Report, Stability] | None:
    """For a ship with no A to calculate. None if it has one, or if there is nothing to tell."""
    inquiry = without_index(ship, rulebook, as_of)
    has_method = bool(Method(inquiry.situation, Place(ship.source)).versions(Definition.P_FACTOR))
    if not has_method:
        subjects = list(dict.fromkeys([*_of(inquiry, DAMAGE), *stability_subjects(inquiry)]))
    elif has_rooms(ship, rulebook):
        return None
    elif SECTION not in ship.facts and not ship.facts.keys().isdisjoint([*LISTS, GM_LIMITS]):
        subjects = [
            rulebook.requirements[RequirementId.ATTAINED_INDEX],
            *stability_subjects(inquiry),
        ]
    else:
        return None
    return (report_on(inquiry, subjects), stability_of(inquiry)) if subjects else None


def _verdict(subject: Subject, inquiry: Inquiry) -> Verdict:
    return one_verdict(judge(subject, inquiry.situation).of_row())


def _checks(subject: Subject, inquiry: Inquiry, name: str) -> list[Version]:
    def is_of_list(version: Version) -> bool:
        return version.form == Form.CHECK and version.each is not None and version.each.list == name

    if not any(map(is_of_list, subject.versions)):
        return []
    return [v for v in inquiry.situation.versions(subject) if is_of_list(v)]


def _of(inquiry: Inquiry, name: str) -> Iterator[Subject]:
    for subject in inquiry.rulebook.requirements.values():
        if _checks(subject, inquiry, name) and _verdict(subject, inquiry) != Verdict.NOT_APPLICABLE:
            yield subject


def _extents(inquiry: Inquiry, method: Method) -> Iterator[Extent]:
    rulebook = inquiry.rulebook
    for id, subject in _extent_definitions(rulebook):
        requirement = rulebook.requirements.get(id)
        if requirement and _verdict(requirement, inquiry) != Verdict.NOT_APPLICABLE:
            for version in method.versions(subject.id)[:1]:
                value = method.number(subject.id)
                yield Extent(
                    *(subject.id, version.title, known(value), base_symbol(subject.type.dimension)),
                    *(version.cite, version.basis, version.summary, tuple(value.needs())),
                )


def _extent_definitions(rulebook: Rulebook) -> list[tuple[str, Subject]]:
    """Each with the id of its requirement, in the order of the rule files."""
    plain = [s for s in rulebook.definitions.values() if not s.parameters and ":" not in s.id]
    plain.sort(key=lambda subject: (subject.versions[-1].file, subject.versions[-1].line))
    marked = [(id, s) for s in plain for id in {v.extent_of for v in s.versions} if id]
    # A whole rulebook from before `extent_of` shows it only by names such as `bow_damage_reach`.
    return marked or [(f"{s.id.partition('_damage_')[0]}-damage-survival", s) for s in plain]


def _rows(inquiry: Inquiry, method: Method, name: str) -> Iterator[Row]:
    items = cast(tuple[ListItem, ...], inquiry.ship.facts[name])
    fields = inquiry.rulebook.facts[name].fields
    verdicts, factors = _judged(inquiry, name, len(items))
    curves = {c.position: c for c in inquiry.calculated.every(NamedCurve) if c.list == name}
    for position, item in enumerate(items):
        kinds = {key: fields[key].type.kind for key in item.values}
        words = {
            key: fact_text(fields[key], value)
            for key, value in item.values.items()
            if kinds[key] in (Kind.CHOICE, Kind.TRUTH)
        }
        figures = {
            key: cast(Span, value)
            for key, value in item.values.items()
            if kinds[key] == Kind.NUMBER and not fields[key].may_be_none
        }
        if position in factors:
            figures["s"] = factors[position]
        if name == LOADING and "draught" in figures:
            trim = figures["trim"][0] if "trim" in figures else None
            point = gm_point(method, figures["draught"][0], trim=trim)
            limits = {"limit": point.limit, "kg_limit": point.kg}
            figures |= {key: (limit, limit) for key, limit in limits.items() if limit is not None}
        if (curve := curves.get(position)) and curve.weather:
            figures["roll_angle"] = curve.weather.roll
        verdict = min(verdicts[position], key=_WORST_FIRST.index)
        yield Row(item.label, words, figures, verdict, curve)


def _judged(inquiry: Inquiry, name: str, size: int) -> tuple[list[set[Verdict]], dict[int, Span]]:
    """How each item stands against each check, and its s where a check calculates it."""
    verdicts = [{Verdict.NOT_APPLICABLE} for _ in range(size)]
    factors: dict[int, Span] = {}
    for subject in _of(inquiry, name):
        whole = _verdict(subject, inquiry)
        for version in _checks(subject, inquiry, name) if whole in _WORST_FIRST else ():
            assert version.body
            s = next(
                (term for term in version.body.walk() if term.ref == Definition.S_FACTOR), None
            )
            for _, item, counts in items_concerned(version, inquiry.view):
                holds = item.truth(version.body)
                fails = holds is False and counts and whole == Verdict.FAIL
                verdicts[item.row].add(
                    Verdict.PASS if holds else Verdict.FAIL if fails else Verdict.UNKNOWN
                )
                if s:
                    factors[item.row] = item.span(s)
    return verdicts, factors

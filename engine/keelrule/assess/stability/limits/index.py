"""The GM that the attained index needs, and where the index is lost."""

from collections import Counter
from collections.abc import Callable, Iterable
from functools import cache

from attrs import evolve

from keelrule.assess.inquiry import Inquiry
from keelrule.assess.stability.calculated_facts import A, IndexCalculation
from keelrule.assess.stability.from_hull.hull_index import HullIndex, index_from_hull
from keelrule.assess.stability.limits.damaged import CENTIMETRE
from keelrule.assess.stability.limits.notes import LeastGm, Notes
from keelrule.assess.stability.limits.result import Criterion, IndexLimit, Loss
from keelrule.rulebook.apply.verdicts import Verdict, judge, one_verdict
from keelrule.rulebook.names import Definition, RequirementId
from keelrule.rulebook.vocabulary import FactValue
from keelrule.stability.method import Method, known
from keelrule.values.errors import Place

_FIRST_RISE, _MOST_NAMED, _LEAST_LOSS = 16, 5, 5e-5
_INDEX, _PARTIAL = RequirementId.ATTAINED_INDEX, RequirementId.PARTIAL_INDICES


def index_limit(inquiry: Inquiry, notes: Notes) -> IndexLimit | None:
    calculation = inquiry.calculated.latest(IndexCalculation)
    if calculation is None or (hull := calculation.hull) is None:
        return None
    loadings, requirements = hull.source.loadings, inquiry.rulebook.requirements
    gm = {own.name: max(o.gm for o in loadings if o.name == own.name) for own in loadings}
    kg = {own.name: min(o.gravity[2] for o in loadings if o.name == own.name) for own in loadings}
    # The indices that the ship has are for its own KG, and must not dispute those of a lower one.
    others = {name: value for name, value in inquiry.ship.facts.items() if not name.startswith(A)}

    @cache
    def verdicts(rise: int) -> dict[str, Verdict]:
        lowered = {name: max(height - rise / CENTIMETRE, 0.0) for name, height in kg.items()}
        ship = evolve(inquiry.ship, facts=others) if rise else inquiry.ship
        found = index_from_hull(ship, inquiry.situation, lowered if rise else None)
        situation = inquiry.situation_of(ship.with_facts(found.facts))
        ids = (_INDEX, _PARTIAL)
        return {id: one_verdict(judge(requirements[id], situation).of_row()) for id in ids}

    if verdicts(0)[_INDEX] == Verdict.NOT_APPLICABLE:
        return None
    most = round(max(kg.values()) * CENTIMETRE)
    rise = least_step(lambda cm: verdicts(cm)[_INDEX] != Verdict.FAIL, 0, most)
    with_partial = None
    if rise is not None:
        with_partial = least_step(lambda cm: Verdict.FAIL not in verdicts(cm).values(), rise, most)
    if rise is not None and verdicts(rise)[_INDEX] == Verdict.UNKNOWN:
        notes.warnings.append("A ≥ R is not determined, so the index may need a higher GM.")
    notes.assumptions.append(
        "The limit for the index is the GM with which A is calculated, with any rise that it needs."
    )
    notes.assumptions += calculation.assumptions
    return IndexLimit(
        *hull.index.A,
        known(Method(inquiry.situation, Place(inquiry.ship.source)).number(Definition.R)),
        {Verdict.PASS: True, Verdict.FAIL: False}.get(verdicts(0)[_INDEX]),
        None if rise is None else rise / CENTIMETRE,
        None if with_partial is None else with_partial / CENTIMETRE,
        gm,
        *_losses(hull),
    )


def least_step(is_enough: Callable[[int], bool], start: int, most: int) -> int | None:
    """The steps double until one is enough, and are then halved. None if `most` is not enough."""
    low, high, step = start - 1, start, _FIRST_RISE
    while not is_enough(high):
        if high >= most:
            return None
        low, high, step = high, min(high + step, most), 2 * step
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if is_enough(middle) else (middle, high)
    return high


def _losses(hull: HullIndex) -> tuple[tuple[Loss, ...], tuple[Loss, ...]]:
    """By the opening that limits a case, and by zone. The zones of a case share its loss."""
    index, cases = hull.index, hull.index.cases
    lost = index.weight * cases.probability * (1 - index.s.high)
    openings, zones = Counter[str](), Counter[str]()
    for case in lost.nonzero()[0].tolist():
        if opening := hull.flooded(case).opening:
            openings[opening] += lost[case]
        first, last = int(cases.first_zone[case]), int(cases.last_zone[case])
        own = cases.subdivision.zones[cases.conditions[cases.condition[case]].side]
        for number, zone in enumerate(own[first - 1 : last], first):
            name = f"{zone.name or f'Zone {number}'}, {zone.aft:.1f} to {zone.forward:.1f} m"
            zones[name] += lost[case] / (last - first + 1)
    by_opening, by_zone = (
        tuple(
            Loss(n, float(loss)) for n, loss in own.most_common(_MOST_NAMED) if loss > _LEAST_LOSS
        )
        for own in (openings, zones)
    )
    return by_opening, by_zone


def index_line(inquiry: Inquiry, limit: IndexLimit | None, draughts: Iterable[float]) -> LeastGm:
    """The GM of the index, with any rise that it needs, joined as the rules join it."""
    rise = limit.gm_rise_with_partial_indices if limit else 0.0
    used: dict[str, FactValue] = {
        f"gm_{n}": (gm + (rise or 0),) * 2 for n, gm in (limit.gm if limit else {}).items()
    }
    method = Method(inquiry.situation_of(inquiry.ship.with_facts(used)), Place(inquiry.ship.source))
    found = LeastGm()
    for version in method.versions(Definition.INDEX_GM)[:1]:
        line = {draught: known(method.number(Definition.INDEX_GM, draught)) for draught in draughts}
        line = {d: None if rise is None else gm for d, gm in line.items() if gm is not None}
        found[Criterion(_INDEX.value, "Attained subdivision index", version.cite)] = line
    return found

"""What a reader must know of a calculated index: its gaps, assumptions and disagreements."""

from collections.abc import Collection, Iterator, Mapping
from typing import cast

import numpy as np

from keelrule.language.columns import Mask
from keelrule.rulebook.apply.verdicts import Verdict, judge, one_verdict
from keelrule.rulebook.fact_formatting import asked, fact_text, listed
from keelrule.rulebook.model import Basis, Rulebook
from keelrule.rulebook.names import IMMERSED, Definition, RequirementId
from keelrule.rulebook.vocabulary import Span
from keelrule.ships.ship import Ship
from keelrule.stability import case_s, flooding_s
from keelrule.stability.index import AttainedIndex, sums_lowest_partials
from keelrule.stability.method import Method
from keelrule.stability.results import Stage
from keelrule.stability.zones import BOTH, Subdivision

INDEX_ROUNDING, _FACTOR_ROUNDING = 0.0005, 0.0001
_MOST_ROWS_NAMED = 10
_WHY_BOUNDED = {
    "roro_space": "it is not known whether a ro-ro space is damaged; add `roro_space` to the "
    "results, or give the hull a room with `use: ro-ro`",
    flooding_s.OPEN_CURVE: "the GZ curve stops while still positive; carry it further",
    flooding_s.LACKS_FIGURES: "a row lacks one of `heel`, `gz_max` and `range`; give all three",
    flooding_s.PEAK_IN_DOUBT: "the range runs past the flooding angle, and so may GZmax; give "
    "both as far as that angle only, or add `gz_max_angle`",
    flooding_s.PEAK_TOO_FAR: "the greatest lever lies beyond the range that this method counts; "
    "give the greatest lever within that range, or the curve",
    case_s.NO_SLOW_CASE: "the stated cross-flooding time is not instant, and the results do not "
    "show which cases are slow; add their `equalisation_time` and their intermediate stages",
    case_s.NO_FINAL_STAGE: "no row is for the final stage; add one",
    case_s.NO_EARLY_STAGE: "equalisation is not instant, and no row is for an intermediate stage; "
    "add one",
    case_s.NO_TIMED_STAGE: "equalisation takes longer than is allowed; add a row for the position "
    "at that limit, with the time as its `stage`",
}
IMMERSED_WORDS = dict(
    zip(IMMERSED, ("opening", "escape route", "escape hatch", "control", "open pipe"), strict=True)
)


def index_text(span: Span, decimals: int = 5) -> str:
    low, high = (f"{end:.{decimals}f}" for end in span)
    return low if low == high else f"{low} to {high}"


def immersions_that_count(method: Method) -> list[str]:
    """The things whose immersion can make s zero."""
    zero = method.truth(Definition.S_IS_ZERO, True, *np.eye(len(IMMERSED), dtype=bool))
    counts = np.broadcast_to(zero.may, len(IMMERSED))
    return [thing for thing, matters in zip(IMMERSED, counts, strict=True) if matters]


def why_s_is_bounded(index: AttainedIndex) -> Iterator[tuple[str, Mask]]:
    """Each cause that lies in the results or the model, with its cases."""
    s = index.s
    for reason, why in (_WHY_BOUNDED | {why: why for why in s.floodings.best_case_only}).items():
        if reason in s.bounded_by:
            yield why, s.bounded_by[reason]


def gaps(index: AttainedIndex, method: Method) -> Iterator[str]:
    s, cases = index.s, index.cases
    if (absent := ~s.assessed).any():
        yield (
            f"There is no result for {_cases(absent)} of {len(cases):,}. Their probability is "
            f"{index.unassessed:.5f}, and they add nothing to A."
        )
    if (spared := absent & cases.negative).any():
        gain = -float((index.weight * cases.probability)[spared].sum())
        yield f"Leaving out {_cases(spared)} with a negative p raises A by up to {gain:.5f}."
    facts = [name for name in method.situation.rulebook.facts if name in s.bounded_by]
    if facts:
        rows = np.any([s.bounded_by[name] for name in facts], axis=0)
        needed = asked(method.situation.rulebook, facts)
        yield f"In {_cases(rows)} s is only bounded; enter {needed}."
    for why, rows in why_s_is_bounded(index):
        yield f"In {_cases(rows)} s is only bounded: {why}."
    if _fore_end_is_unjudged(index, method):
        yield (
            "Flooding of all spaces forward of the collision bulkhead is not assessed; give "
            "`collision_bulkhead` under `subdivision`, and a result for those zones at ds."
        )
    weak = dict.fromkeys(
        f"{version.cite} ({version.instrument}, {version.basis})"
        for version in method.used
        if version.basis != Basis.TEXT
    )
    if weak:
        yield f"A uses formulas whose text is not verified in the instrument: {listed(list(weak))}."


def _fore_end_is_unjudged(index: AttainedIndex, method: Method) -> bool:
    subject = method.situation.rulebook.requirements[RequirementId.FORE_END_FLOODING]
    is_open = one_verdict(judge(subject, method.situation).of_row()) == Verdict.UNKNOWN
    return is_open and not (index.cases.at_fore_end() & index.s.assessed).any()


def assumptions(index: AttainedIndex, stated: Subdivision, method: Method) -> Iterator[str]:
    floodings, each = index.s.floodings, index.s.of_floodings
    if not floodings.case.size:
        return
    if len(sides := list(index.cases.subdivision.zones)) == 1 and sides != [BOTH]:
        alike = "The two sides are alike, or " if BOTH in stated.zones else ""
        yield f"{alike}{'the' if alike else 'The'} {sides[0]} side clearly gives the lower index."
    elif sides == [BOTH]:
        yield "The two sides of the ship are alike."
    if each.on_trust.any():
        yield f"The s of {_rows(each.on_trust)} is taken as stated, with no figures to check it by."
    worked = ~each.on_trust
    early = np.isin(floodings.stage, (Stage.INTERMEDIATE, Stage.BEFORE_EQUALISATION))
    if method.truth(Definition.STAGES_COUNT).may[0] and worked.any():
        staged = np.bincount(floodings.case[early], minlength=len(index.every_case)) > 0
        if not early.any():
            yield "No intermediate stage is worse than the final one: the results give none."
        elif (unstaged := np.unique(floodings.case[worked & ~staged[floodings.case]])).size:
            which = _counted(unstaged.size, "case")
            yield f"Flooding is instant in the {which} with no intermediate stage."
    if not method.truth(Definition.STAGES_COUNT).may[0] and early.any():
        yield f"Only final stages count towards s, so the levers of {_rows(early)} are not used."
    silent = {t: worked & np.isnan(floodings.immersed[t]) for t in immersions_that_count(method)}
    if things := [IMMERSED_WORDS[thing] for thing, rows in silent.items() if rows.any()]:
        rows = np.any(list(silent.values()), axis=0)
        yield f"No {listed(things, 'or')} is under water where {_rows(rows)} do not say."
    uncut = np.isnan(floodings.flooding_angle)
    curved = np.isin(np.arange(uncut.size), list(floodings.curves))
    if (rows := uncut & curved).any():
        yield f"No opening floods within the GZ curves of {_rows(rows)} with no flooding angle."
    if (uncut & worked & ~curved).any():
        yield "Where no flooding angle is given, the range and GZmax already stop at it."
    reach = method.gz_max_reach()
    unplaced = floodings.is_final & np.isnan(floodings.gz_max_angle) & (floodings.range > reach)
    if (rows := unplaced & worked & ~curved).any():
        yield (
            f"In {_rows(rows)} with no `gz_max_angle`, GZmax is the greatest lever within "
            f"{reach:g}° of equilibrium, as this method requires."
        )
    if not floodings.stage_given.all() and np.bincount(floodings.case).max() > 1:
        yield f"A row with no `stage` is a final stage ({_rows(~floodings.stage_given)})."
    if len(index.by_trim) > len(index.partial) and sums_lowest_partials(method):
        yield "All trims at a draught have the same GM, so A sums the lowest partial indices."
    if each.later_range.any():
        yield (
            f"In {_rows(each.later_range)} s comes from a later positive range of the curve, and "
            "nothing more is under water at its heel."
        )


def disagreements(
    index: AttainedIndex,
    ship: Ship,
    facts: Mapping[str, Span],
    rulebook: Rulebook,
    unconfirmed: Collection[str],
) -> Iterator[str]:
    for name, (low, high) in facts.items():
        stated, fact = cast(Span | None, ship.facts.get(name)), rulebook.facts[name]
        if stated and not low - INDEX_ROUNDING <= stated[0] <= high + INDEX_ROUNDING:
            ours, theirs = (fact_text(fact, span) for span in ((low, high), stated))
            ours = ours if fact.measure.unit.symbol else index_text((low, high))
            both = f"The ship file gives {asked(rulebook, [name])} as {theirs}; Keelrule calculates"
            outcome = "The stated value may not comply, so neither is relied on"
            yield f"{both} {ours}. {outcome if name in unconfirmed else 'That value is used'}."
    floodings, each = index.s.floodings, index.s.of_floodings
    for row in _first(each.disagrees):
        ours = index_text((each.recomputed.low[row], each.recomputed.high[row]), 3)
        theirs = floodings.stated["s"][row]
        yield f"{floodings.place(row)}: s is given as {theirs:g}, but its inputs give {ours}."
    yield from _the_rest(each.disagrees, "s")
    if each.disagrees.any():
        yield "Where a row disagrees with itself, the lesser s is used."
    for name in ("p", "v"):
        own, given = getattr(index.every_case, name)[floodings.case], floodings.stated[name]
        differs = np.abs(own - given) > _FACTOR_ROUNDING
        for row in _first(differs):
            where = floodings.place(row)
            yield f"{where}: {name} is given as {given[row]:.5f}; {own[row]:.5f} is used."
        yield from _the_rest(differs, name)


def _first(rows: Mask) -> list[int]:
    return [int(row) for row in np.flatnonzero(rows)[:_MOST_ROWS_NAMED]]


def _the_rest(rows: Mask, name: str) -> Iterator[str]:
    if (more := int(rows.sum()) - _MOST_ROWS_NAMED) > 0:
        yield f"The given {name} differs from the calculated one in {_counted(more, 'more row')}."


def _cases(rows: Mask) -> str:
    return _counted(int(rows.sum()), "case")


def _rows(rows: Mask) -> str:
    return _counted(int(rows.sum()), "row")


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"

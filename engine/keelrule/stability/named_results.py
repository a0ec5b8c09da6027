"""Damage results as items of the list `damage_results`, which the deterministic rules read."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np
from attrs import field, frozen

from keelrule.language.columns import UNBOUNDED, Floats
from keelrule.rulebook.names import IMMERSED, Definition
from keelrule.rulebook.vocabulary import FactValue, ListItem, Span
from keelrule.stability.case_levers import Levers, from_curves, from_figures
from keelrule.stability.method import Method
from keelrule.stability.results import DamageResults, Stage

DAMAGE_RESULTS = "damage_results"


@frozen
class NamedDamage:
    name: str
    choices: Mapping[str, str] = field(factory=dict)
    """Fields that are choices, such as `{"damage": "side", "draught": "ds"}`."""


def as_items(
    results: DamageResults,
    damages: Sequence[NamedDamage],
    method: Method,
    figures: Mapping[str, Floats] | None = None,
) -> tuple[ListItem, ...]:
    """`results.case` counts in `damages`. `figures` are further fields, by row, in base units."""
    fields = method.situation.rulebook.facts[DAMAGE_RESULTS].fields
    columns = {"roro_space": results.roro_space, **(figures or {})}
    immersed, is_final = _immersed(results, method), results.is_final
    items = []
    for row, values in enumerate(_levers(results, method.gz_max_reach())):
        damage = damages[results.case[row]]
        stage = Stage.FINAL.words if is_final[row] else Stage(results.stage[row]).words
        for name, option in {**damage.choices, "stage": stage}.items():
            values[name] = fields[name].options.meanings[option]
        for name, column in (columns | {"immersed": immersed}).items():
            if not np.isnan(column[row]):
                values[name] = float(column[row]), float(column[row])
        label = damage.name if stage == "final" else f"{damage.name}, {stage}"
        items.append(ListItem(label, values))
    return tuple(items)


def _immersed(results: DamageResults, method: Method) -> Floats:
    """1 where something that is under water makes s zero, 0 where nothing can be, else NaN."""
    if not method.versions(Definition.S_IS_ZERO):
        return np.full(results.case.size, np.nan)
    things = [results.immersed[thing] for thing in IMMERSED]
    must = method.truth(
        Definition.S_IS_ZERO, results.is_final, *(thing == 1 for thing in things)
    ).must
    may = method.truth(
        Definition.S_IS_ZERO, results.is_final, *(thing != 0 for thing in things)
    ).may
    return np.broadcast_to(np.where(must, 1.0, np.where(may, np.nan, 0.0)), results.case.shape)


def _levers(results: DamageResults, reach: float) -> Iterator[dict[str, FactValue]]:
    spans = dict(_spans(from_figures(results, reach)))
    if results.curves:
        spans |= _spans(from_curves(results, reach, every_range=False))
    for row, may_be_worse in enumerate(results.may_be_worse.tolist()):
        heel, gz_max, extent = spans[row]
        if may_be_worse:
            heel, gz_max, extent = (heel[0], UNBOUNDED), (0.0, gz_max[1]), (0.0, extent[1])
        yield {"heel": heel, "gz_max": gz_max, "range": extent}


def _spans(levers: Levers) -> Iterator[tuple[int, list[Span]]]:
    figures = (levers.heel, levers.gz_max, levers.range)
    for at, row in enumerate(levers.row.tolist()):
        yield row, [(float(figure.low[at]), float(figure.high[at])) for figure in figures]

"""Puts the limits of one ship together."""

from collections.abc import Iterator

import numpy as np

from keelrule.assess.inquiry import Inquiry
from keelrule.assess.ship.check import report_on
from keelrule.assess.stability.conditions.draughts import known_draughts
from keelrule.assess.stability.limits.damaged import damage_limits
from keelrule.assess.stability.limits.floodable import floodable_curves
from keelrule.assess.stability.limits.index import index_limit, index_line
from keelrule.assess.stability.limits.intact import intact_limits
from keelrule.assess.stability.limits.notes import LeastGm, Notes
from keelrule.assess.stability.limits.result import Criterion, GmLimit, Limits
from keelrule.hull.model import HullModel
from keelrule.rulebook.names import Definition
from keelrule.stability.loading.loading import at_draught
from keelrule.stability.method import Method, known
from keelrule.values.errors import Place, refuse

_DRAUGHTS = 6
_STATED = "gm_limits"


def all_limits(
    inquiry: Inquiry, model: HullModel, asked: list[float], at_trim: float, uniform: float | None
) -> Limits:
    """`uniform` is a permeability for the whole floodable length."""
    ship, notes = inquiry.ship, Notes()
    method = Method(inquiry.situation, Place(ship.source))
    named = {name: round(draught, 6) for name, draught in known_draughts(method).items()}
    if not asked and "ds" not in named:
        fix = "enter the deepest subdivision draught (`deepest_draught`), or add `--draught`"
        raise refuse(ship.source, f"the limits need a draught; {fix}")
    chosen = sorted(set(asked)) or _spread(named)
    least = intact_limits(inquiry, model, chosen, at_trim, notes)
    index, every = index_limit(inquiry, notes), sorted({*chosen, *named.values()})
    least |= index_line(inquiry, index, every) | _stated_limits(method, chosen)
    floors = {d: max([0.0, *(own.get(d) or 0.0 for own in least.values())]) for d in every}
    least |= damage_limits(inquiry, model, chosen, floors, named, at_trim, notes)
    least = {criterion: own for criterion, own in least.items() if own.keys() & chosen}
    floodable = floodable_curves(inquiry, model, named.get("ds", chosen[-1]), uniform, notes)
    report, said = report_on(inquiry), " ".join(notes.assumptions)
    return Limits(
        report,
        at_trim,
        tuple(least),
        tuple(_envelope(model, least, chosen, at_trim, named)),
        index,
        *floodable,
        tuple(dict.fromkeys(notes.assumptions)),
        tuple(dict.fromkeys([*notes.warnings, *(w for w in report.warnings if w not in said)])),
    )


def _spread(named: dict[str, float]) -> list[float]:
    """From the lightest service draught to the deepest, with each named draught among them."""
    deepest = named["ds"]
    lightest = named.get("dl", deepest / 2)
    between = np.linspace(lightest, deepest, _DRAUGHTS).round(2).tolist()
    apart = (d for d in between if all(abs(d - own) > 0.02 for own in named.values()))
    return sorted({*named.values(), *apart})


def _stated_limits(method: Method, draughts: list[float]) -> LeastGm:
    if _STATED not in method.situation.fleet.columns or not method.versions(Definition.LISTED_GM):
        return {}
    covered = (d for d in draughts if method.truth(Definition.GM_LIMITS_COVER, d).of_row())
    line = {d: gm for d in covered if (gm := known(method.number(Definition.LISTED_GM, d)))}
    return {Criterion(_STATED, "GM limits in the ship file", ""): dict(line)}


def _envelope(
    model: HullModel, least: LeastGm, draughts: list[float], trim: float, named: dict[str, float]
) -> Iterator[GmLimit]:
    names = {draught: name for name, draught in named.items()}
    for draught in draughts:
        own = {criterion.id: line[draught] for criterion, line in least.items() if draught in line}
        if own:
            governing = max(own, key=lambda id: np.inf if own[id] is None else own[id] or 0.0)
            gm, km = own[governing], at_draught(model, draught, trim)[1].kmt
            kg = None if gm is None else km - gm
            yield GmLimit(draught, names.get(draught, ""), km, gm, kg, governing, own)

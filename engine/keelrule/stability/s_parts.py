"""The parts of each case's s, as a submission lists them."""

import numpy as np
from attrs import frozen

from keelrule.language.columns import Floats, Mask, Rows, Truth
from keelrule.rulebook.names import Definition
from keelrule.stability.index import AttainedIndex
from keelrule.stability.method import Method
from keelrule.stability.results import Stage


@frozen(eq=False)
class SParts:
    """A row for each case. A bounded factor is its least, and NaN is not calculated."""

    s_final: Floats
    s_intermediate: Floats
    s_mom: Floats
    governing_stage: list[str | None]


def s_parts(index: AttainedIndex, method: Method) -> SParts:
    """s_final and s_mom are those of the worst final stage."""
    s, results, each = index.s, index.s.floodings, index.s.of_floodings
    listed = index.every_case.worth_listing()

    def worst(rows: Mask) -> Rows:
        by_s = np.flatnonzero(rows)[np.argsort(each.low[rows], kind="stable")]
        cases, first = np.unique(results.case[by_s], return_index=True)
        found = np.full(listed.size, -1)
        found[cases] = by_s[first]
        return found[listed]

    def at(values: Floats, rows: Rows) -> Floats:
        return np.append(values, np.nan)[rows]

    final = worst(results.is_final)
    early = worst(~results.is_final & s.counted & method.truth(Definition.STAGES_COUNT).may)
    figures = [at(values, final) for values in (each.heel, each.gz_max, each.range)]
    has_figures, roro = ~np.isnan(figures).any(axis=0), at(results.roro_space, final)
    heel, gz_max, extent = np.nan_to_num(figures)
    s_final = method.number(Definition.S_FINAL, heel, gz_max, extent, Truth(roro == 1, roro != 0))
    s_mom = np.full(final.size, np.nan)
    draughts = index.cases.draughts
    for draught in index.cases.weights:
        displacement, moment = (
            method.fact(f"displacement_{draught}"),
            method.heeling_moment(draught),
        )
        least = method.number(Definition.S_MOM, gz_max, displacement, moment).low
        s_mom = np.where(draughts == draught, least, s_mom)
    stages = np.append(results.stage, -1)[s.governing].tolist()
    words = {stage.value: stage.words for stage in Stage}
    return SParts(
        np.where(has_figures, s_final.low, np.nan),
        at(each.low, early),
        np.where(has_figures, s_mom, np.nan),
        [words.get(stage) for stage in stages],
    )

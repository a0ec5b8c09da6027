"""What a hull adds to the report of an index: zones, flooded rooms and the comparison."""

from collections.abc import Iterator

import numpy as np

from keelrule.assess.stability.index import IndexReport
from keelrule.assess.stability.remarks import index_text
from keelrule.report.json_format import Json
from keelrule.report.stability.index.cases import case_cells
from keelrule.stability.index import AttainedIndex
from keelrule.stability.zones import BOTH

MOST_DIFFERENCES = 15


def case_title(index: AttainedIndex, case: int) -> str:
    at = index.cases.conditions[index.cases.condition[case]]
    zones, b, height = case_cells(index.cases, case)
    trim = f", trim {at.trim:g} m" if at.trim else ""
    side, deck = f", {at.side}" * (at.side != BOTH), f", H {height} m" * (height != "top")
    return f"Zone{'s' * ('-' in zones)} {zones} at {at.draught}{trim}{side}, b {b} m{deck}"


def flooding_sentences(found: IndexReport, count: int) -> Iterator[str]:
    if hull := found.calculation.hull:
        for case in hull.greatest_losses(count):
            yield f"{case_title(hull.index, case)}. {hull.flooded(case).description}"


def zone_limits(found: IndexReport) -> dict[str, list[str]]:
    if not (hull := found.calculation.hull):
        return {}
    by_side = hull.index.cases.subdivision.zones
    if len(set(by_side.values())) == 1:
        by_side = {"": next(iter(by_side.values()))}
    rows = [(side, n, zone) for side, zones in by_side.items() for n, zone in enumerate(zones, 1)]
    return {
        "Zone": [f"{number} {side}".strip() for side, number, _ in rows],
        "From": [f"{zone.aft:.2f}" for *_, zone in rows],
        "To": [f"{zone.forward:.2f}" for *_, zone in rows],
        "Penetrations, b": [", ".join(f"{b:g}" for b in zone.penetrations) for *_, zone in rows],
        "Decks": [", ".join(f"{height:g}" for height in zone.decks) for *_, zone in rows],
    }


def zone_sentence(found: IndexReport) -> str:
    origin = found.calculation.hull.source.origin if found.calculation.hull else 0.0
    return f"In m. Zone limits are measured from the aft terminal, which is at x = {origin:z.2f} m."


def difference_columns(found: IndexReport) -> dict[str, list[str]]:
    hull = found.calculation.hull
    if not (hull and (both := hull.comparison) and both.effect.size):
        return {}
    ours, theirs = both.in_calculated[:MOST_DIFFERENCES], both.in_submitted[:MOST_DIFFERENCES]

    def s(index: AttainedIndex, case: int) -> str:
        span = float(index.s.low[case]), float(index.s.high[case])
        return index_text(span, 3) if index.s.assessed[case] else "no row"

    return {
        "Case": [case_title(both.calculated, case) for case in ours],
        "s submitted": [s(both.submitted, case) for case in theirs],
        "s from hull": [s(both.calculated, case) for case in ours],
        "Effect": [f"{effect:+.5f}" for effect in both.effect[:MOST_DIFFERENCES]],
    }


def differences(found: IndexReport) -> list[Json]:
    """Every case whose s differs, with the figures of both."""
    hull = found.calculation.hull
    if not (hull and (both := hull.comparison)):
        return []

    def figures(index: AttainedIndex, case: int, suffix: str) -> Json:
        columns = {
            "s": index.s.low,
            **{n: getattr(index.s, n) for n in ("heel", "gz_max", "range")},
        }
        values = {name: float(column[case]) for name, column in columns.items()}
        return {
            f"{n}_{suffix}": value if np.isfinite(value) else None for n, value in values.items()
        }

    rows = zip(both.in_submitted, both.in_calculated, both.effect.tolist(), strict=True)
    return [
        {"case": case_title(both.calculated, ours), "effect": effect}
        | figures(both.submitted, theirs, "submitted")
        | figures(both.calculated, ours, "hull")
        | {"flooded": "; ".join(hull.flooded(ours).rooms)}
        for theirs, ours, effect in rows
    ]


def hull_json(found: IndexReport) -> Json:
    if not (hull := found.calculation.hull):
        return {}
    content: Json = {"aft_terminal": hull.source.origin, "floodings": hull.source.floodings}
    if both := hull.comparison:
        content["comparison"] = {
            "A_submitted": both.submitted.A[0],
            "A_hull": both.calculated.A[0],
            "A_hull_at_most": both.calculated.A[1],
            "differences": differences(found),
        }
    return content

"""A calculated index for a terminal, in the order of the appendix to the explanatory notes."""

from collections.abc import Callable, Iterable, Iterator

import numpy as np

from keelrule.assess.stability.index import IndexReport
from keelrule.assess.stability.remarks import index_text
from keelrule.report import phrases
from keelrule.report.ship.text import footer_lines, header_lines
from keelrule.report.stability.deterministic.text import (
    assumption_lines,
    stability_sections,
    verdict_lines,
)
from keelrule.report.stability.index import flooding
from keelrule.report.stability.index.cases import case_cells
from keelrule.report.terminal import BLANK, Line, counted, table

_LOSSES_SHOWN = 10
_ZONE_COLUMNS = 4


def index_lines(found: IndexReport) -> list[Line]:
    lines = header_lines(found.report)
    for section in SECTIONS:
        if own := list(section(found)):
            lines += [BLANK, *own]
    return [*lines, *stability_sections(found.stability), BLANK, *footer_lines(found.report)]


def headline(found: IndexReport) -> str:
    required = "not known" if found.R is None else f"{found.R:.5f}"
    stated = "" if found.stated_index is None else f" (the ship file states {found.stated_index:g})"
    return f"A = {index_text(found.index.A)}{stated} · R = {required}"


def not_assessed(found: IndexReport) -> list[str]:
    names = [f"{r.title} ({phrases.short_cite(r.cite)})" for r in found.not_assessed]
    return [f"Not assessed, because data is missing: {'; '.join(names)}."] if names else []


def _verdicts(found: IndexReport) -> Iterator[Line]:
    yield Line(headline(found), style="bold")
    yield from map(Line, not_assessed(found))
    yield from verdict_lines(found.report, found.stability)


def _gaps(found: IndexReport) -> Iterator[Line]:
    return _bulleted("Gaps", found.calculation.gaps)


def _disagreements(found: IndexReport) -> Iterator[Line]:
    return _bulleted("Disagreements", found.calculation.disagreements)


def _initial_data(found: IndexReport) -> Iterator[Line]:
    yield Line("Initial data and partial indices", style="bold")
    yield Line(basis_sentence(found))
    yield from _table(initial_columns(found))


def basis_sentence(found: IndexReport) -> str:
    index, subdivision = found.index, found.index.cases.subdivision
    return (
        f"Ls {subdivision.length:g} m · B {subdivision.breadth:g} m · "
        f"{counted(len(index.cases), 'case')} · results from {found.calculation.source}"
    )


def initial_columns(found: IndexReport) -> dict[str, list[str]]:
    index = found.index
    return {
        "Draught": [at.draught for at in found.initial],
        "(m)": [_figure(at.depth, ".3f") for at in found.initial],
        "Displ. (t)": [_figure(at.displacement, ",.0f") for at in found.initial],
        "Heeling (t*m)": [_figure(at.heeling_moment, ",.0f") for at in found.initial],
        "KG": [_figure(at.kg, ".2f") for at in found.initial],
        "GM": [_figure(at.gm, ".2f") for at in found.initial],
        "Weight": [f"{at.weight:g}" for at in found.initial],
        "Index": [index_text(index.governing[at.draught].index) for at in found.initial],
    }


def _sides_and_trims(found: IndexReport) -> list[Line]:
    return _table(columns) if (columns := trim_columns(found)) else []


def trim_columns(found: IndexReport) -> dict[str, list[str]]:
    index = found.index
    sides = list(index.cases.subdivision.zones)
    if len(index.cases.conditions) == len(index.partial):
        return {}
    several = len(index.by_trim) > len(index.partial)
    each = sides if len(sides) > 1 else []
    return {
        "Draught": [at.draught for at in index.by_trim],
        "Trim (m)": [_figure(at.trim, "g") for at in index.by_trim],
        **{s.capitalize(): [index_text(at.sides[s], 4) for at in index.by_trim] for s in each},
        "Mean" if each else "Index": [index_text(at.index, 4) for at in index.by_trim],
        "": ["in A" * (several and at is index.governing[at.draught]) for at in index.by_trim],
    }


def _by_zone(found: IndexReport) -> Iterator[Line]:
    yield Line("Contributions to A, by aftmost zone and number of zones", style="bold")
    yield from _table(zone_columns(found))


def zone_columns(found: IndexReport) -> dict[str, list[str]]:
    index = found.index
    won = found.by_zone(index.contribution)
    lost = found.by_zone(index.weight * index.cases.probability).sum(axis=1) - won.sum(axis=1)
    sizes = {counted(n + 1, "zone"): won[:, n] for n in range(min(won.shape[1], _ZONE_COLUMNS))}
    if won.shape[1] > _ZONE_COLUMNS:
        sizes["More"] = won[:, _ZONE_COLUMNS:].sum(axis=1)
    columns = {
        title: [f"{value:z.5f}" for value in np.append(values, values.sum())]
        for title, values in (sizes | {"Sum": won.sum(axis=1), "Lost": lost}).items()
    }
    sides = index.cases.subdivision.zones.values()
    names = [" / ".join(dict.fromkeys(z[n].name for z in sides if z[n:])) for n in range(len(won))]
    zones = [f"{number} {name}".strip(" /") for number, name in enumerate(names, 1)]
    return {"Zone": [*zones, "All"], **columns}


def _losses(found: IndexReport) -> Iterator[Line]:
    if columns := loss_columns(found):
        yield Line("Cases with the greatest loss, p·v·(1 − s)", style="bold")
        yield from _table(columns)
        if factors := factor_columns(found):
            yield from (BLANK, Line("The factors of s in those cases", style="bold"))
            yield from _table(factors)


def factor_columns(found: IndexReport) -> dict[str, list[str]]:
    cases, parts, worst = found.index.cases, found.parts, found.greatest_losses(_LOSSES_SHOWN)
    factors = {"s_final": parts.s_final, "s_interm.": parts.s_intermediate, "s_mom": parts.s_mom}
    columns = {title: [_figure(own[n], ".3f") for n in worst] for title, own in factors.items()}
    causes = found.why_zero(worst)
    if not (cases.has_names or any(map(any, [causes, *columns.values()]))):
        return {}
    names = cases.zone_names()
    return {
        "Zones": [names[case] for case in worst],
        "At": [cases.conditions[cases.condition[case]].draught for case in worst],
        **columns,
        "Governing stage": [
            ": ".join(filter(None, [parts.governing_stage[case], cause]))
            for case, cause in zip(worst, causes, strict=True)
        ],
    }


def loss_columns(found: IndexReport) -> dict[str, list[str]]:
    index = found.index
    cases, s, loss = index.cases, index.s, index.loss
    if not (worst := found.greatest_losses(_LOSSES_SHOWN)):
        return {}
    conditions = [cases.conditions[cases.condition[case]] for case in worst]
    zones, depths, heights = zip(*(case_cells(cases, case) for case in worst), strict=True)
    return {
        "At": [condition.draught for condition in conditions],
        "Side": [condition.side.replace("both", "") for condition in conditions],
        "Zones": list(zones),
        "b": list(depths),
        "H": list(heights),
        "Heel": [_figure(s.heel[case], ".1f") for case in worst],
        "GZmax": [_figure(s.gz_max[case], ".3f") for case in worst],
        "Range": [_figure(s.range[case], ".1f") for case in worst],
        "s": [
            f"{'≥' * bool(s.high[n] > s.low[n])}{s.low[n]:.3f}" if s.assessed[n] else "no row"
            for n in worst
        ],
        "Loss": [f"{loss[case]:.5f}" for case in worst],
    }


def _differences(found: IndexReport) -> Iterator[Line]:
    if columns := flooding.difference_columns(found):
        yield Line("Submitted results against the hull, by their effect on A", style="bold")
        yield from _table(columns)


def _zone_limits(found: IndexReport) -> Iterator[Line]:
    if columns := flooding.zone_limits(found):
        yield from (Line("Zones", style="bold"), Line(flooding.zone_sentence(found)))
        yield from _table(columns)


def _floodings(found: IndexReport) -> Iterator[Line]:
    sentences = flooding.flooding_sentences(found, _LOSSES_SHOWN)
    return _bulleted("Floodings that take the most from A", sentences)


def _assumptions(found: IndexReport) -> Iterator[Line]:
    return assumption_lines(found.report, found.calculation.assumptions)


def _bulleted(title: str, texts: Iterable[str]) -> Iterator[Line]:
    if lines := [Line(text, "- ") for text in texts]:
        yield from (Line(title, style="bold"), *lines)


def _table(columns: dict[str, list[str]]) -> list[Line]:
    """A column with nothing in it is left out."""
    kept = [[title, *cells] for title, cells in columns.items() if any(cells)]
    return table(list(zip(*kept, strict=True)), "<" + ">" * (len(kept) - 1))


def _figure(value: float | None, format: str) -> str:
    return "" if value is None or np.isnan(value) else f"{value:{format}}"


SECTIONS: list[Callable[[IndexReport], Iterable[Line]]] = [
    _verdicts,
    _gaps,
    _disagreements,
    _differences,
    _initial_data,
    _sides_and_trims,
    _zone_limits,
    _by_zone,
    _losses,
    _floodings,
    _assumptions,
]
"""In the order printed. One that yields nothing leaves no gap."""

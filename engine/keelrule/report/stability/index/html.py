"""A calculated index, or the stability tables of a ship without one, as HTML."""

from collections.abc import Iterator

import numpy as np
from attrs import evolve
from markupsafe import Markup

from keelrule.assess.results import Report, Result
from keelrule.assess.stability.deterministic import Stability
from keelrule.assess.stability.index import IndexReport
from keelrule.report import phrases
from keelrule.report.fingerprints import Inputs
from keelrule.report.page.canvas import Plot
from keelrule.report.page.templating import document, fragment
from keelrule.report.stability.deterministic.html import stability_parts
from keelrule.report.stability.deterministic.plots import gz_plot
from keelrule.report.stability.deterministic.text import assumptions_of, without_assumptions
from keelrule.report.stability.index import flooding
from keelrule.report.stability.index import text as index_text
from keelrule.report.stability.index.cases import case_cells
from keelrule.report.stability.index.plots import loss_plot, triangle_plots
from keelrule.report.terminal import counted
from keelrule.rulebook.apply.verdicts import Verdict
from keelrule.stability.zones import BOTH
lazy from keelrule.report.stability.index.flooding_plots import flooding_plots

Answer = IndexReport | tuple[Report, Stability]
"""What `index_of` gives, or what `without_an_index` does."""

_MOST_CURVES, _MOST_DETAILS = 6, 2


def index_body(answer: Answer, *, inputs: Inputs = ()) -> Markup:
    found = answer if isinstance(answer, IndexReport) else None
    report, stability = _parts(answer)
    return fragment(
        "stability/index/index.html",
        report=evolve(report, results=tuple(_shortened(r, stability) for r in report.results)),
        assumptions=assumptions_of(report, found.calculation.assumptions if found else ()),
        found=found,
        answer=_outcome(report, found),
        words=index_text,
        plots=[*triangle_plots(found.index), loss_plot(found.index)] if found else [],
        curves=list(_curves(found)) if found else [],
        flooding=flooding,
        floodings=_floodings(found),
        stability=stability_parts(stability),
        inputs=inputs,
    )


def index_document(answer: Answer, *, inputs: Inputs = ()) -> str:
    title = f"Damage stability · {phrases.heading(_parts(answer)[0])}"
    return document(title, index_body(answer, inputs=inputs))


def _outcome(report: Report, found: IndexReport | None) -> tuple[Verdict, str]:
    kind, sentence = phrases.outcome(report)
    if kind == Verdict.PASS and found and found.not_assessed:
        others = counted(
            len(found.not_assessed), "other requirement was", "other requirements were"
        )
        return kind, f"The attained index meets the required index. {others} not assessed."
    return kind, sentence


def _parts(answer: Answer) -> tuple[Report, Stability]:
    return (answer.report, answer.stability) if isinstance(answer, IndexReport) else answer


def _shortened(result: Result, stability: Stability) -> Result:
    """A result that lacks data would name every item, and the tables below already do."""
    result, more = without_assumptions(result), len(result.details) - _MOST_DETAILS
    if result.verdict != Verdict.UNKNOWN or result.id not in stability.ids or more < 2:
        return result
    details = (*result.details[:_MOST_DETAILS], f"and {more} more, in the table below")
    return evolve(result, details=details, because="; ".join(details))


def _floodings(found: IndexReport | None) -> list[tuple[Plot, Plot | None]]:
    if not (found and found.calculation.hull):
        return []
    return list(flooding_plots(found.calculation.hull))


def _curves(found: IndexReport) -> Iterator[Plot]:
    """Of the cases that give a curve, those that lose the most."""
    index, cases, s = found.index, found.index.cases, found.index.s
    order = np.argsort(-index.weight * index.loss, kind="stable").tolist()
    given = [(case, curve) for case in order if (curve := s.curve(case))]
    names = cases.zone_names() if given else []
    for case, curve in given[:_MOST_CURVES]:
        angle = float(s.floodings.flooding_angle[s.governing[case]])
        cut = None if np.isnan(angle) else abs(angle)
        used = min(curve.ranges(cut), key=lambda r: abs(r.heel - s.heel[case]), default=None)
        at, (zones, b, height) = cases.conditions[cases.condition[case]], case_cells(cases, case)
        side, deck = f", {at.side}" * (at.side != BOTH), f", H {height} m" * (height != "top")
        named = f"{zones} ({names[case]})" if cases.has_names else zones
        title = f"Zone{'s' * ('-' in zones)} {named} at {at.draught}{side}, b {b} m{deck}."
        sign = "≥" if s.high[case] > s.low[case] else "="
        yield gz_plot(title, f"s {sign} {s.low[case]:.3f}.", curve, used, cut)

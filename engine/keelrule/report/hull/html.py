"""The figures and drawings of a hull, as HTML."""

from markupsafe import Markup

from keelrule.assess.hull.results import HullReport
from keelrule.report import phrases
from keelrule.report.fingerprints import Inputs
from keelrule.report.hull import text
from keelrule.report.hull.drawings import arrangement_plots, body_plan
from keelrule.report.page.templating import document, fragment
from keelrule.report.stability.figures import NOT_APPROVED


def hull_body(report: HullReport, *, inputs: Inputs = ()) -> Markup:
    model, draught = report.model, report.deepest_draught
    return fragment(
        "hull/hull.html",
        report=report,
        words=text,
        plots=[*arrangement_plots(model, draught), body_plan(model, draught)],
        notes=[text.CONVENTIONS, NOT_APPROVED],
        inputs=inputs,
    )


def hull_document(report: HullReport, *, inputs: Inputs = ()) -> str:
    title = f"Hull · {phrases.heading(report.figures.report)}"
    return document(title, hull_body(report, inputs=inputs))

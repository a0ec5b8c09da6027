"""The limits, as HTML."""

from markupsafe import Markup

from keelrule.assess.stability.limits.result import Limits
from keelrule.report import phrases
from keelrule.report.fingerprints import Inputs
from keelrule.report.page.templating import document, fragment
from keelrule.report.stability.figures import NOT_APPROVED
from keelrule.report.stability.limits import text
from keelrule.report.stability.limits.plots import floodable_plot, limit_plot


def limits_body(found: Limits, *, inputs: Inputs = ()) -> Markup:
    tables, plots = text.tables(found), {}
    if text.LIMITING in tables:
        plots[text.LIMITING] = [limit_plot(found, as_kg=as_kg) for as_kg in (False, True)]
    if text.CURVE in tables:
        plots[text.COMPARTMENTS if found.compartments else text.CURVE] = [floodable_plot(found)]
    return fragment(
        "stability/limits/limits.html",
        found=found,
        words=text,
        tables=tables,
        plots=plots,
        notes=[*(f"{own.title}: {own.cite}" for own in found.criteria if own.cite), NOT_APPROVED],
        inputs=inputs,
    )


def limits_document(found: Limits, *, inputs: Inputs = ()) -> str:
    title = f"Stability limits · {phrases.heading(found.report)}"
    return document(title, limits_body(found, inputs=inputs))

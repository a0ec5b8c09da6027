"""Which requirements a ship meets, as HTML."""

from markupsafe import Markup

from keelrule.assess.inquiry import Inquiry
from keelrule.assess.results import Report
from keelrule.assess.ship.timeline import tracks_of
from keelrule.assess.stability.deterministic import stability_of
from keelrule.report import phrases
from keelrule.report.fingerprints import Inputs
from keelrule.report.page.templating import document, fragment
from keelrule.report.ship.timeline_plot import timeline_plot
from keelrule.report.stability.deterministic.html import stability_parts


def check_body(
    report: Report, inquiry: Inquiry | None = None, *, inputs: Inputs = (), to_file: bool = False
) -> Markup:
    """Without the inquiry there are no plots, which is quick enough to follow a user's typing.

    `to_file` adds the contents and the block to sign.
    """
    timeline, stability, left_out = None, None, 0
    if inquiry:
        timeline = timeline_plot(tracks_of(inquiry), report.regime.candidates)
        left_out = len(inquiry.rulebook.requirements) - len(report.results)
        found = stability_of(inquiry)
        if found.rows and not found.ids.isdisjoint(result.id for result in report.results):
            stability = stability_parts(found)
    return fragment(
        "ship/check.html",
        report=report,
        timeline=timeline,
        stability=stability,
        left_out=left_out,
        inputs=inputs,
        to_file=to_file,
    )


def check_document(report: Report, inquiry: Inquiry | None = None, *, inputs: Inputs = ()) -> str:
    title = f"Compliance check · {phrases.heading(report)}"
    return document(title, check_body(report, inquiry, inputs=inputs, to_file=True))

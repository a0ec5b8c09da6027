"""The answer about an alteration, as HTML."""

from markupsafe import Markup

from keelrule.assess.alteration.results import Audit, hulls_of
from keelrule.report.alteration import phrases as audit_phrases
from keelrule.report.fingerprints import Inputs
from keelrule.report.page.canvas import Plot
from keelrule.report.page.templating import document, fragment
lazy from keelrule.report.hull.drawings import profiles_plot


def audit_body(audit: Audit, *, inputs: Inputs = ()) -> Markup:
    own = [("Before", audit.before_sha256), ("After", audit.provenance.source_sha256)]
    return fragment(
        "alteration/audit.html",
        report=audit,
        words=audit_phrases,
        profiles=_profiles(audit),
        inputs=inputs or own,
    )


def _profiles(audit: Audit) -> Plot | None:
    if not (hulls := hulls_of(audit)):
        return None
    return profiles_plot("Profile.", "The rooms on the centreline, to one scale.", hulls)


def audit_document(audit: Audit, *, inputs: Inputs = ()) -> str:
    title = f"Audit of an alteration · {audit_phrases.heading(audit)}"
    return document(title, audit_body(audit, inputs=inputs))

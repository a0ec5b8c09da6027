"""The answer about an alteration, as HTML."""

from markupsafe import Markup

from keelrule.assess.alteration.results import Audit
from keelrule.report.alteration import phrases as audit_phrases
from keelrule.report.fingerprints import Inputs
from keelrule.report.page.templating import document, fragment


def audit_body(audit: Audit, *, inputs: Inputs = ()) -> Markup:
    own = [("Before", audit.before_sha256), ("After", audit.provenance.source_sha256)]
    return fragment(
        "alteration/audit.html", report=audit, words=audit_phrases, inputs=inputs or own
    )


def audit_document(audit: Audit, *, inputs: Inputs = ()) -> str:
    title = f"Audit of an alteration · {audit_phrases.heading(audit)}"
    return document(title, audit_body(audit, inputs=inputs))

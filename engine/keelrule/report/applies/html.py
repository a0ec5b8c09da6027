"""As HTML."""

from markupsafe import Markup

from keelrule.assess.ship.applies import Applicability
from keelrule.report import phrases
from keelrule.report.applies import phrases as words
from keelrule.report.fingerprints import Inputs
from keelrule.report.page.templating import document, fragment


def applies_body(found: Applicability, *, inputs: Inputs = (), to_file: bool = False) -> Markup:
    """`to_file` adds the contents and the block to sign."""
    return fragment(
        "applies/applies.html",
        found=found,
        report=found.report,
        words=words,
        inputs=inputs,
        to_file=to_file,
    )


def applies_document(found: Applicability, *, inputs: Inputs = ()) -> str:
    title = f"Applicable requirements · {phrases.heading(found.report)}"
    return document(title, applies_body(found, inputs=inputs, to_file=True))

"""Deadlines and instruments, as HTML."""

from markupsafe import Markup

from keelrule.assess.amendments.deadlines.deadline_results import Deadlines
from keelrule.assess.amendments.instruments import Amendments
from keelrule.report.amendments import deadlines, history
from keelrule.report.amendments.diff.html import diff_body
from keelrule.report.amendments.diff.text import some, tally
from keelrule.report.fingerprints import Inputs
from keelrule.report.page.templating import document, fragment

_MOST_ROWS = 200


def deadlines_body(found: Deadlines, *, inputs: Inputs = ()) -> Markup:
    late = [d for d in found.deadlines if d.changes and found.ships == 1]
    return fragment(
        "amendments/deadlines.html",
        found=found,
        words=deadlines,
        groups=deadlines.by_status(found),
        most=_MOST_ROWS,
        missing_in=lambda group: {key: found.labels[key] for d in group for key in d.missing},
        ships_in=lambda group: some(list(dict.fromkeys(map(deadlines.ship_name, group)))),
        tally=tally,
        late=[(d, diff_body(d.changes)) for d in late if d.changes],
        inputs=inputs,
    )


def deadlines_document(found: Deadlines, *, inputs: Inputs = ()) -> str:
    title = f"Deadlines · {found.source} · as of {found.as_of}"
    return document(title, deadlines_body(found, inputs=inputs))


def amendments_body(found: Amendments, *, in_full: bool = False, linked: bool = False) -> Markup:
    """`linked` leads each instrument and requirement to its page in the app."""
    return fragment(
        "amendments/instruments.html", found=found, words=history, in_full=in_full, linked=linked
    )


def amendments_document(found: Amendments, *, in_full: bool = False) -> str:
    return document(f"Amendments · as of {found.as_of}", amendments_body(found, in_full=in_full))

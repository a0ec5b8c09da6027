"""What changes between two regimes, days or rulebooks, as HTML."""

import re
from collections.abc import Iterable, Iterator
from difflib import SequenceMatcher

from markupsafe import Markup

from keelrule.assess.amendments.diff.changes import Change, Curve, Diff
from keelrule.report.amendments.diff import entries as diff_entries
from keelrule.report.amendments.diff import text as diff_text
from keelrule.report.amendments.diff.plots import limit_plot, lines_part
from keelrule.report.fingerprints import Inputs
from keelrule.report.page.canvas import Plot
from keelrule.report.page.templating import document, fragment

_MOST_CURVES = 8
_LEAST_LIKENESS = 0.5


def diff_body(diff: Diff, *, inputs: Inputs = ()) -> Markup:
    groups = {title: changes for title, changes in diff_text.grouped(diff).items() if changes}
    changes = [*(change for group in groups.values() for change in group), *diff.at_other_dates]
    first_with = {p.differences: c for c in reversed(changes) for p in c.parts if p.differences}
    return fragment(
        "amendments/diff/diff.html",
        diff=diff,
        groups=groups,
        tally=diff_text.tally(diff),
        words=diff_entries,
        marked=marked,
        carried_forward=diff_text.CARRIED_FORWARD,
        first_with=first_with,
        curves=list(_curves(diff, (c for group in groups.values() for c in group))),
        inputs=inputs,
    )


def diff_document(diff: Diff, *, inputs: Inputs = ()) -> str:
    title = f"What changes · {diff.old.label} → {diff.new.label} · {diff.ships}"
    return document(title, diff_body(diff, inputs=inputs))


def marked(text: str, other: str) -> list[tuple[str, bool]]:
    """The text in pieces, each with whether the other lacks it. Unlike texts get no marks."""
    own, others = (re.findall(r"\d+\.\d+ *|\w+ *|\W *", whole) for whole in (text, other))
    first, second = ([word.strip() for word in words] for words in (own, others))
    matcher = SequenceMatcher(a=first, b=second, autojunk=False)
    if matcher.ratio() < _LEAST_LIKENESS:
        return [(text, False)]
    pieces = ((kind, "".join(own[a:b])) for kind, a, b, _, _ in matcher.get_opcodes())
    return [(piece, kind != "equal") for kind, piece in pieces if piece]


def _curves(diff: Diff, changes: Iterable[Change]) -> Iterator[Plot]:
    """Each once, though many requirements may rest on it."""
    found: dict[Curve, tuple[str, str]] = {}
    for change in changes:
        for part in change.parts:
            for difference in part.differences:
                if difference.curve and lines_part(difference.curve):
                    found.setdefault(difference.curve, (difference.name, part.ships))
    for curve, (name, ships) in list(found.items())[:_MOST_CURVES]:
        yield limit_plot(name, ships, curve, diff.old.label, diff.new.label)

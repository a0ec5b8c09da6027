"""A fleet's report as sheets. The ships come first: the others are filled once those are judged."""

from collections.abc import Iterator, Sequence

from keelrule.assess.fleet.check import FleetCheck
from keelrule.assess.fleet.columns import TYPICAL
from keelrule.report.fleet.text import (
    headline,
    neighbour_sentences,
    reading_text,
    regime_rows,
    regime_title,
)
from keelrule.rulebook.apply.verdicts import Verdict
from keelrule.rulebook.vocabulary import Ground
from keelrule.tables import Colour, Heading, Sheet

_Rows = Iterator[Sequence[object]]
_COLOURS: dict[str, Colour] = {
    Verdict.PASS: "green",
    Verdict.FAIL: "red",
    Verdict.UNKNOWN: "amber",
    Verdict.REVIEW: "blue",
    Verdict.NOT_MODELLED: "blue",
    Verdict.EXEMPT: "grey",
    Verdict.NOT_DUE: "grey",
    Verdict.NOT_APPLICABLE: "grey",
}
_MARKED = _COLOURS | {verdict + TYPICAL: colour for verdict, colour in _COLOURS.items()}
_HEADINGS = (
    Heading("convention", colours={"no": "grey", "unknown": "amber"}),
    Heading("fail", colour_if_any="red"),
    Heading("unknown", colour_if_any="amber"),
    Heading("failing", 40, colour_if_any="red"),
    Heading("notes", 60, colour_if_any="amber"),
    Heading("deciding_date", 40),
)


def fleet_sheets(check: FleetCheck) -> list[Sheet]:
    shaped = {heading.title: heading for heading in _HEADINGS}
    shaped |= {id: Heading(id, 18, colours=_MARKED) for id in check.rulebook.requirements}
    headings = [shaped.get(title, title) for title in check.headings]
    numbers = [Heading(title, 10) for title in ("ships", "fail", "open", "clear", "likely")]
    requirement = ["id", "title", "latest wording", "instrument", "basis", "ships failing"]
    return [
        Sheet("Ships", headings, check.rows(), frozen_columns=2),
        Sheet("Regimes", ["regime", *numbers, "title"], _regimes(check), filters=False),
        Sheet("Requirements", requirement, _requirements(check)),
        Sheet("About", [Heading("item", 24), Heading("detail", 100, wrap=True)], _about(check)),
    ]


def _regimes(check: FleetCheck) -> _Rows:
    for regime, counts in regime_rows(check):
        yield regime, *counts, regime_title(check.rulebook, regime)


def _requirements(check: FleetCheck) -> _Rows:
    for id, subject in check.rulebook.requirements.items():
        latest = subject.versions[0]
        failing = check.summary.failures[id]
        yield id, latest.title, latest.cite, latest.instrument, str(latest.basis), failing


def _about(check: FleetCheck) -> _Rows:
    rulebook, summary = check.rulebook, check.summary
    yield "Source", check.register.name
    yield "As of", str(check.as_of)
    yield "Rulebook", rulebook.version
    yield "Rulebook SHA-256", rulebook.sha256
    yield "Answer", headline(summary)
    yield from (("Note", remark) for remark in check.remarks)
    yield from (("Also check", sentence) for sentence in neighbour_sentences(check))
    yield "Status", "This report supports a surveyor's decision. It is not a certificate."
    yield from (("Not covered", text) for text in rulebook.not_covered)
    yield from (("Assumed", inference.text) for inference in check.assumptions(Ground.ASSUMED))
    use = "and for the verdicts marked (typical)" if check.assume_typical else "only"
    yield "Typical ranges", f"These are used for the likely regime {use}."
    yield from (("Typical", inference.text) for inference in check.assumptions(Ground.TYPICAL))
    yield from ((f"Column {r.header}", reading_text(r, rulebook)) for r in check.register.columns)
    for label, count in summary.unknown_labels.most_common():
        yield "Unknown type label", f"{label} ({count:,})"

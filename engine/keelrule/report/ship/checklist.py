"""A survey checklist: to read, or to print, fill in and name under a ship's `findings`."""

from itertools import groupby

from keelrule.assess.ship.checklist import Checklist, Item
from keelrule.report import phrases
from keelrule.report.json_format import Json
from keelrule.report.ship.json import report_json
from keelrule.report.ship.text import header_lines
from keelrule.report.terminal import BLANK, Line, counted
from keelrule.ships.findings import DEFICIENT, SATISFACTORY
from keelrule.tables import Heading, Sheet

_HEADINGS = (
    Heading("id", width=22, wrap=True),
    Heading("cite", width=20, wrap=True),
    Heading("title", width=22, wrap=True),
    Heading("inspect", width=62, wrap=True),
    Heading(
        "finding",
        width=13,
        choices=(SATISFACTORY, DEFICIENT),
        colours={SATISFACTORY: "green", DEFICIENT: "red"},
    ),
    Heading("reference", width=16, wrap=True),
    Heading("date", width=12),
    Heading("remark", width=24, wrap=True),
)


def _row(item: Item) -> tuple[str, ...]:
    return item.result.id, phrases.citation(item.result), item.result.title, item.text


def checklist_sheet(checklist: Checklist) -> Sheet:
    report = checklist.report
    above = [
        [f"Survey checklist: {phrases.heading(report)}"],
        [f"Regime: {report.regime.title}. Rulebook {report.provenance.rulebook_version}."],
        [f"Write {SATISFACTORY} or {DEFICIENT}, then name this file under her `findings`."],
        *([] if report.convention.chapter_applies else [[phrases.convention_sentence(report)]]),
        [],
    ]
    rows = [(*_row(item), "", "", "", "") for item in checklist.items]
    return Sheet("Checklist", _HEADINGS, rows, above)


def checklist_json(checklist: Checklist) -> Json:
    whole = report_json(checklist.report)
    keys = [heading.title for heading in _HEADINGS]
    items = [dict(zip(keys, _row(item), strict=False)) for item in checklist.items]
    return {key: whole[key] for key in ("as_of", "rulebook", "ship", "regime")} | {"items": items}


def checklist_lines(checklist: Checklist) -> list[Line]:
    lines = header_lines(checklist.report)
    for regulation, items in groupby(checklist.items, lambda item: item.result.regulation):
        lines += [BLANK, Line(regulation, style="bold")]
        for item in items:
            lines.append(Line(item.result.id, "[ ] ", phrases.citation(item.result)))
            lines.append(Line(item.text, "    ", style="dim"))
    hint = " `--output survey.xlsx` writes them as a form to fill in." if checklist.items else ""
    return [*lines, BLANK, Line(f"{counted(len(checklist.items), 'item')} for survey.{hint}")]

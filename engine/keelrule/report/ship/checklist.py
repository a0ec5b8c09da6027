"""A survey checklist: to read, or to print, fill in and name under a ship's `findings`."""

from itertools import groupby

from keelrule.assess.ship.checklist import Checklist, ChecklistItem
from keelrule.report import phrases
from keelrule.report.json_format import Json
from keelrule.report.ship.json import report_json
from keelrule.report.ship.text import header_lines, neighbour_lines
from keelrule.report.terminal import BLANK, Line, counted
from keelrule.rulebook.fact_formatting import without_keys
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


def _row(item: ChecklistItem) -> tuple[str, ...]:
    return item.result.id, phrases.citation(item.result), item.result.title, item.text


def checklist_sheet(checklist: Checklist) -> Sheet:
    report = checklist.report
    scope = phrases.convention_sentence(report)
    above = [
        [f"Survey checklist: {phrases.heading(report)}"],
        [f"Regime: {report.regime.title}. Rulebook {report.provenance.rulebook_version}."],
        [f"Enter {SATISFACTORY} or {DEFICIENT}. Then name this file under `findings`."],
        *([] if report.convention.chapter_applies else [[without_keys(scope)]]),
        *([f"Also check: {phrases.neighbour_sentence(each)}"] for each in report.neighbours),
        [],
    ]
    rows = [(*_row(item), "", "", "", "") for item in checklist.items]
    return Sheet("Checklist", _HEADINGS, rows, above)


def checklist_json(checklist: Checklist) -> Json:
    whole = report_json(checklist.report)
    keys = [heading.title for heading in _HEADINGS]
    items = [dict(zip(keys, _row(item), strict=False)) for item in checklist.items]
    shared = ("as_of", "rulebook", "ship", "regime", "neighbours")
    return {key: whole[key] for key in shared} | {"items": items}


def _regulation(item: ChecklistItem) -> str:
    return f"{item.result.regulation} {item.result.regulation_title}"


def checklist_lines(checklist: Checklist) -> list[Line]:
    lines = header_lines(checklist.report)
    for heading, items in groupby(checklist.items, _regulation):
        lines += [BLANK, Line(heading, style="bold")]
        for item in items:
            lines.append(Line(item.result.title, "[ ] ", phrases.citation(item.result)))
            lines.append(Line(f"{item.text} (`{item.result.id}`)", "    ", style="dim"))
    hint = " `--output survey.xlsx` writes them as a form to fill in." if checklist.items else ""
    closing = Line(f"{counted(len(checklist.items), 'item')} for survey.{hint}")
    return [*lines, BLANK, *neighbour_lines(checklist.report), closing]

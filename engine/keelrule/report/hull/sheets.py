"""The figures of a hull, as a workbook."""

from keelrule.assess.hull.results import HullReport
from keelrule.report import phrases
from keelrule.report.hull import text
from keelrule.report.stability.figures import NOT_APPROVED, column_sheet
from keelrule.tables import Heading, Sheet


def hull_sheets(report: HullReport) -> list[Sheet]:
    """The hydrostatic table is first, for a format that has only one sheet."""
    found, tables = report.figures, text.tables(report)
    ship = phrases.heading(found.report)
    remarks = [
        ("Hull", text.headline(found)),
        ("Arrangement", text.arrangement(report)),
        ("Read", found.source),
        *(("Warning", warning) for warning in found.warnings),
        *(("Repaired", repair) for repair in text.repairs(found)),
        *(("Assumed", assumption) for assumption in found.assumptions),
        *(("Note", note) for note in (text.CONVENTIONS, NOT_APPROVED)),
    ]
    titles = sorted(tables, key=lambda title: title not in text.LEADS)
    return [
        *(column_sheet(t, tables[t], [ship, text.LEADS.get(t, "")]) for t in titles),
        Sheet("Notes", ["Subject", Heading("Text", 100, wrap=True)], remarks, filters=False),
    ]

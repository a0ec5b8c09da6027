"""The limits, as a workbook."""

from keelrule.assess.stability.limits.result import Limits
from keelrule.report import phrases
from keelrule.report.stability.figures import NOT_APPROVED, FigureColumn, column_sheet
from keelrule.report.stability.limits.text import assumptions, headline, index_sentences, tables
from keelrule.tables import Sheet


def limits_sheets(found: Limits) -> list[Sheet]:
    summary = [headline(found), *index_sentences(found.index), *found.warnings]
    title = phrases.heading(found.report)
    return [
        column_sheet(
            "Summary", [FigureColumn(title, [*summary, *assumptions(found), NOT_APPROVED])]
        ),
        *(column_sheet(*pair) for pair in tables(found, whole_curve=True).items()),
    ]

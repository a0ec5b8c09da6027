"""One condition and its GZ curve, as a workbook."""

from keelrule.assess.stability.gz.result import Gz
from keelrule.report.stability.figures import NOT_APPROVED, FigureColumn, column_sheet
from keelrule.report.stability.gz.text import case, figure_groups, headline, tables
from keelrule.tables import Sheet


def gz_sheets(found: Gz) -> list[Sheet]:
    rows = [(title, *row[:3]) for title, own in figure_groups(found).items() for row in own]
    group, label, value, unit = zip(*rows, strict=True)
    figures = [
        FigureColumn("Group", group),
        FigureColumn("Figure", label),
        FigureColumn("Value", value, 4),
    ]
    above = [f"{found.report.name or 'Unnamed ship'} · {case(found)}", headline(found)]
    notes = [*found.assumptions, NOT_APPROVED]
    return [
        column_sheet(
            "Condition", [*figures, FigureColumn("Unit", unit)], [*above, *found.warnings]
        ),
        *(column_sheet(title, columns) for title, columns in tables(found).items()),
        column_sheet("Assumptions", [FigureColumn("Assumption", notes)]),
    ]

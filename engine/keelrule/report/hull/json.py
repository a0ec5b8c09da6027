"""The figures of a hull, as JSON."""

from attrs import asdict

from keelrule.assess.hull.results import HullReport
from keelrule.report.json_format import Json
from keelrule.report.stability.figures import figures_json


def hull_json(report: HullReport) -> Json:
    return figures_json(report.figures.report, report.figures) | {
        "cross_flooding_connections": [asdict(duct) for duct in report.model.cross_flooding],
        "midbodies": [asdict(midbody) for midbody in report.model.midbodies],
    }

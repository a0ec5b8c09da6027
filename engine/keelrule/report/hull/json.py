"""The figures of a hull, as JSON."""

from typing import cast

from attrs import asdict

from keelrule.assess.hull.results import HullReport
from keelrule.report.json_format import Json
from keelrule.report.ship.json import report_json
from keelrule.report.stability.figures import rounded


def hull_json(report: HullReport) -> Json:
    shared = report_json(report.figures.report)
    own = asdict(report.figures, filter=lambda field, _: field.name != "report")
    own["cross_flooding_connections"] = [asdict(duct) for duct in report.model.cross_flooding]
    own["midbodies"] = [asdict(midbody) for midbody in report.model.midbodies]
    # A model's volumes are so small that rounding would lose their digits.
    figures = own if report.figures.length < 10 else cast(Json, rounded(own))
    return {key: shared[key] for key in ("as_of", "rulebook", "ship")} | figures

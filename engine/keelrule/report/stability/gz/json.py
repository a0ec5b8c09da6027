"""One condition and its GZ curve, as JSON."""

from keelrule.assess.stability.gz.result import Gz
from keelrule.report.json_format import Json
from keelrule.report.stability.figures import figures_json


def gz_json(found: Gz) -> Json:
    return figures_json(found.report, found, "outline", "model", "waterplane")

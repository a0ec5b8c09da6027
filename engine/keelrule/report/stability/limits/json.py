"""The limits, as JSON."""

from keelrule.assess.stability.limits.result import Limits
from keelrule.report.json_format import Json
from keelrule.report.stability.figures import figures_json
from keelrule.report.stability.limits.text import assumptions


def limits_json(found: Limits) -> Json:
    return figures_json(found.report, found, assumed=assumptions(found))

"""As JSON: the keys that every answer on a ship has, and `requirements`."""

from attrs import asdict

from keelrule.assess.ship.applies import Applicability
from keelrule.report.json_format import Json
from keelrule.report.ship.json import report_json


def applies_json(found: Applicability) -> Json:
    shared = {key: value for key, value in report_json(found.report).items() if key != "results"}
    answers = {"applies": True, "may-apply": None, "not-applicable": False}
    return shared | {
        "counts": {word: len(found.having(answer)) for word, answer in answers.items()},
        "requirements": [
            asdict(each) | {"in_force": each.in_force and each.in_force.isoformat()}
            for each in found.requirements
        ],
    }

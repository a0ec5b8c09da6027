"""The answer about an alteration, as JSON."""

from attrs import asdict

from keelrule.assess.alteration.results import Action, Audit
from keelrule.report.json_format import Json
from keelrule.report.ship.json import regime_json, report_json, result_json


def audit_json(audit: Audit) -> Json:
    return report_json(audit) | {
        "ship_before": {"sha256": audit.before_sha256},
        "regime_before": regime_json(audit.regime_before),
        "major_character": audit.major_character,
        "major_because": audit.major_because,
        "indications": [asdict(indication) for indication in audit.indications],
        "if_major": [result_json(result) for result in audit.if_major],
        "if_not_major": [result_json(result) for result in audit.if_not_major],
        "changes": [asdict(change) for change in audit.changes],
        "outdated": [asdict(entry) for entry in audit.outdated],
        "actions": [_action(action) for action in audit.actions],
        "open_actions": [_action(action) for action in audit.open_actions],
        "unneeded_actions": [_action(action) for action in audit.unneeded_actions],
        "no_longer_pass": [asdict(shift) for shift in audit.no_longer_pass],
        "newly_apply": [asdict(shift) for shift in audit.newly_apply],
        "failed_before": list(audit.failed_before),
        "open_before": list(audit.open_before),
        "short_of_new_ship": [asdict(shift) for shift in audit.short_of_new_ship],
        "damage_standard_before": audit.damage_standard_before,
        "lightship_changes": [asdict(change) for change in audit.lightship_changes],
        "newer_requirements": [asdict(each) for each in audit.newer_requirements],
        "required_index": audit.required_index,
        "required_index_as_new": audit.required_index_as_new,
        "reminders": list(audit.reminders),
        "to_record": audit.to_record,
    }


def _action(action: Action) -> Json:
    first = action.grounds[0]
    return {
        **{"id": action.id, "text": action.text, "status": action.status},
        **{"cite": first.cite, "instrument": first.instrument, "basis": first.basis},
        "because": "; ".join(ground.because.removesuffix(".") for ground in action.grounds),
        "missing": list(action.missing),
        "grounds": [ground.id for ground in action.grounds],
    }

"""Which requirements of SOLAS chapter II-1 apply to a ship, and which it meets.

The names in `__all__` are the whole public API. Every module below this one may change.
"""

# Each name is imported on first use, so that no command waits for another's libraries.
lazy from keelrule.assess.alteration.audit import audit
lazy from keelrule.assess.alteration.results import Audit
lazy from keelrule.assess.amendments.api import amendments, diff, history
lazy from keelrule.assess.amendments.deadlines.deadline_results import Deadlines
lazy from keelrule.assess.amendments.diff.changes import Diff
lazy from keelrule.assess.amendments.fleet_api import deadlines, impact
lazy from keelrule.assess.amendments.history import History
lazy from keelrule.assess.amendments.impact import Impact
lazy from keelrule.assess.amendments.instruments import Amendments
lazy from keelrule.assess.fleet.check import check_fleet
lazy from keelrule.assess.hull.hydrostatics import hydrostatics
lazy from keelrule.assess.hull.results import Hydrostatics
lazy from keelrule.assess.results import Report, Result
lazy from keelrule.assess.ship.api import applies, check, explain, regime
lazy from keelrule.assess.ship.applies import Applicability
lazy from keelrule.assess.ship.explain import Explanation
lazy from keelrule.assess.stability.api import Cases, Index, cases, index
lazy from keelrule.assess.stability.gz.api import gz
lazy from keelrule.assess.stability.gz.result import Gz
lazy from keelrule.assess.stability.limits.api import limits
lazy from keelrule.assess.stability.limits.result import Limits
lazy from keelrule.rulebook.apply.verdicts import Verdict
lazy from keelrule.rulebook.proof.lint import lint
lazy from keelrule.values.errors import InputError

__all__ = [
    "Amendments",
    "Applicability",
    "Audit",
    "Cases",
    "Deadlines",
    "Diff",
    "Explanation",
    "Gz",
    "History",
    "Hydrostatics",
    "Impact",
    "Index",
    "InputError",
    "Limits",
    "Report",
    "Result",
    "Verdict",
    "amendments",
    "applies",
    "audit",
    "cases",
    "check",
    "check_fleet",
    "deadlines",
    "diff",
    "explain",
    "gz",
    "history",
    "hydrostatics",
    "impact",
    "index",
    "limits",
    "lint",
    "regime",
]

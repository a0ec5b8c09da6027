"""Which requirements of SOLAS chapter II-1 apply to a ship, and which it meets.

The names in `__all__` are the whole public API. Every module below this one may change.
"""

from typing import TYPE_CHECKING

from keelrule.values.lazy_names import lazy_names

if TYPE_CHECKING:
    from keelrule.assess.alteration.audit import audit as audit
    from keelrule.assess.alteration.results import Audit as Audit
    from keelrule.assess.amendments.api import amendments as amendments
    from keelrule.assess.amendments.api import diff as diff
    from keelrule.assess.amendments.api import history as history
    from keelrule.assess.amendments.deadlines.deadline_results import Deadlines as Deadlines
    from keelrule.assess.amendments.diff.changes import Diff as Diff
    from keelrule.assess.amendments.fleet_api import deadlines as deadlines
    from keelrule.assess.amendments.fleet_api import impact as impact
    from keelrule.assess.amendments.history import History as History
    from keelrule.assess.amendments.impact import Impact as Impact
    from keelrule.assess.amendments.instruments import Amendments as Amendments
    from keelrule.assess.fleet.check import check_fleet as check_fleet
    from keelrule.assess.hull.hydrostatics import hydrostatics as hydrostatics
    from keelrule.assess.hull.results import Hydrostatics as Hydrostatics
    from keelrule.assess.results import Report as Report
    from keelrule.assess.results import Result as Result
    from keelrule.assess.ship.api import applies as applies
    from keelrule.assess.ship.api import check as check
    from keelrule.assess.ship.api import explain as explain
    from keelrule.assess.ship.api import regime as regime
    from keelrule.assess.ship.applies import Applicability as Applicability
    from keelrule.assess.ship.explain import Explanation as Explanation
    from keelrule.assess.stability.api import Cases as Cases
    from keelrule.assess.stability.api import Index as Index
    from keelrule.assess.stability.api import cases as cases
    from keelrule.assess.stability.api import index as index
    from keelrule.assess.stability.gz.api import gz as gz
    from keelrule.assess.stability.gz.result import Gz as Gz
    from keelrule.assess.stability.limits.api import limits as limits
    from keelrule.assess.stability.limits.result import Limits as Limits
    from keelrule.rulebook.apply.verdicts import Verdict as Verdict
    from keelrule.rulebook.proof.lint import lint as lint
    from keelrule.values.errors import InputError as InputError

# Each name is imported on first use, so that no command waits for another's libraries.
_HOMES = {
    "regime": "assess.ship.api",
    "applies": "assess.ship.api",
    "check": "assess.ship.api",
    "explain": "assess.ship.api",
    "cases": "assess.stability.api",
    "index": "assess.stability.api",
    "hydrostatics": "assess.hull.hydrostatics",
    "gz": "assess.stability.gz.api",
    "limits": "assess.stability.limits.api",
    "audit": "assess.alteration.audit",
    "check_fleet": "assess.fleet.check",
    "diff": "assess.amendments.api",
    "history": "assess.amendments.api",
    "amendments": "assess.amendments.api",
    "impact": "assess.amendments.fleet_api",
    "deadlines": "assess.amendments.fleet_api",
    "lint": "rulebook.proof.lint",
    "Applicability": "assess.ship.applies",
    "Audit": "assess.alteration.results",
    "Cases": "assess.stability.api",
    "Index": "assess.stability.api",
    "Hydrostatics": "assess.hull.results",
    "Gz": "assess.stability.gz.result",
    "Limits": "assess.stability.limits.result",
    "Explanation": "assess.ship.explain",
    "Report": "assess.results",
    "Result": "assess.results",
    "Diff": "assess.amendments.diff.changes",
    "History": "assess.amendments.history",
    "Amendments": "assess.amendments.instruments",
    "Impact": "assess.amendments.impact",
    "Deadlines": "assess.amendments.deadlines.deadline_results",
    "Verdict": "rulebook.apply.verdicts",
    "InputError": "values.errors",
}
__all__ = list(_HOMES)

if not TYPE_CHECKING:
    __getattr__ = lazy_names(__name__, _HOMES)

    def __dir__():
        return __all__

"""The commands about one ship, as Python functions."""

from collections.abc import Iterable

from keelrule.assess.inquiry import Day, Inquiry, for_applicability
from keelrule.assess.results import Report
from keelrule.assess.ship.applies import Applicability
from keelrule.assess.ship.applies import applies as applies_inquiry
from keelrule.assess.ship.check import check as check_inquiry
from keelrule.assess.ship.check import report_on
from keelrule.assess.ship.explain import Explanation
from keelrule.assess.ship.explain import explain as explain_inquiry
from keelrule.rulebook.loading import Folders, load_rulebook
from keelrule.ships.reading import read_ship
from keelrule.ships.sources import ShipSource


def regime(
    ship: ShipSource, *, as_of: Day = None, rules: Folders = None, assume_typical: bool = False
) -> Report:
    """The regime, and whether the Convention applies. `ship` is a file's path or a mapping."""
    return report_on(_about_scope(ship, as_of, rules, assume_typical))


def applies(
    ship: ShipSource,
    *,
    only: str | Iterable[str] = (),
    as_of: Day = None,
    rules: Folders = None,
    assume_typical: bool = False,
) -> Applicability:
    """For each requirement, whether it applies to the ship, and why."""
    wanted = [only] if isinstance(only, str) else only
    return applies_inquiry(_about_scope(ship, as_of, rules, assume_typical), wanted)


def check(
    ship: ShipSource,
    *,
    only: str | Iterable[str] = (),
    as_of: Day = None,
    rules: Folders = None,
    assume_typical: bool = False,
) -> Report:
    """A result for each requirement, or for the ids, regulations and parts under `only`."""
    wanted = [only] if isinstance(only, str) else only
    return check_inquiry(inquiry_about(ship, as_of, rules, assume_typical), wanted)


def explain(
    ship: ShipSource,
    id: str,
    *,
    as_of: Day = None,
    rules: Folders = None,
    assume_typical: bool = False,
) -> Explanation:
    """Why one version of a requirement applies, and each step to its verdict."""
    return explain_inquiry(inquiry_about(ship, as_of, rules, assume_typical), id)


def inquiry_about(ship: ShipSource, as_of: Day, rules: Folders, typical: bool = False) -> Inquiry:
    rulebook = load_rulebook(rules)
    return Inquiry(read_ship(ship, rulebook), rulebook, as_of, typical=typical)


def _about_scope(ship: ShipSource, as_of: Day, rules: Folders, typical: bool) -> Inquiry:
    rulebook = load_rulebook(rules)
    return for_applicability(read_ship(ship, rulebook), rulebook, as_of, typical)

"""A fleet's summary and its ships, as HTML."""

from markupsafe import Markup

from keelrule.assess.fleet import columns as fleet_columns
from keelrule.assess.fleet.check import FleetCheck
from keelrule.assess.fleet.overview import ShipFilter, overview_of
from keelrule.assess.fleet.summary import Standing
from keelrule.assess.ship.check import provenance
from keelrule.report.fingerprints import Inputs
from keelrule.report.fleet import text as fleet_text
from keelrule.report.fleet.plots import years_plot
from keelrule.report.page.templating import document, fragment
from keelrule.rulebook.vocabulary import Ground
from keelrule.ships.register import column_facts

MOST_SHIPS = 200
_COLUMNS_WANTED = 8


def fleet_body(
    check: FleetCheck,
    *,
    inputs: Inputs = (),
    most_ships: int = MOST_SHIPS,
    only: ShipFilter | None = None,
) -> Markup:
    """Assesses the fleet. With `most_ships=0` there is no table of ships."""
    overview = overview_of(check, most_ships, only)
    rulebook, summary, fit = check.rulebook, check.summary, column_facts(check.rulebook)
    titles = {regime.id: regime.title for regime in reversed(rulebook.regimes.versions)}
    return fragment(
        "fleet/fleet.html",
        check=check,
        summary=summary,
        words=fleet_text,
        columns=fleet_columns,
        standings={standing.value: summary.with_standing(standing) for standing in Standing},
        titles=titles,
        plot=years_plot(overview.cohorts, titles),
        ships=overview.ships,
        matching=overview.matching,
        wanted=[fact for fact in summary.most_wanted() if fact in fit][:_COLUMNS_WANTED],
        provenance=provenance(rulebook),
        assumed=check.assumptions(Ground.ASSUMED),
        typical=check.assumptions(Ground.TYPICAL),
        inputs=inputs,
    )


def fleet_document(check: FleetCheck, *, inputs: Inputs = (), most_ships: int = MOST_SHIPS) -> str:
    title = f"Fleet check · {check.register.name} · as of {check.as_of}"
    return document(title, fleet_body(check, inputs=inputs, most_ships=most_ships))

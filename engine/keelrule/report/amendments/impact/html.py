"""A fleet with and without an amendment, as HTML."""

from collections.abc import Sequence

from markupsafe import Markup

from keelrule.assess.amendments.impact import Impact, ShipImpact
from keelrule.report.amendments.impact import text as words
from keelrule.report.fingerprints import Inputs
from keelrule.report.page.templating import document, fragment
from keelrule.report.phrases import READING_ORDER

MOST_SHIPS = 50


def impact_body(impact: Impact, *, inputs: Inputs = (), every: bool = False) -> Markup:
    """Unless `every`, a requirement names only the ships that fare worst."""

    def worst_first(ships: Sequence[ShipImpact]) -> list[ShipImpact]:
        return sorted(ships, key=_standing)[: None if every else MOST_SHIPS]

    return fragment(
        "amendments/impact/impact.html",
        impact=impact,
        words=words,
        worst_first=worst_first,
        inputs=inputs,
    )


def impact_document(impact: Impact, *, inputs: Inputs = (), every: bool = False) -> str:
    title = f"Impact · {impact.amendment} · {impact.source} · as of {impact.as_of}"
    return document(title, impact_body(impact, inputs=inputs, every=every))


def _standing(ship: ShipImpact) -> tuple[int, float]:
    return READING_ORDER.index(ship.after), ship.margin_after.share if ship.margin_after else 0

"""A fleet's report as JSON, written a ship at a time."""

import json
from collections.abc import Iterator, Sequence
from typing import Any

from keelrule.assess.fleet.check import FleetCheck
from keelrule.assess.fleet.columns import ALSO_CHECK, BETWEEN, BETWEEN_NOTES
from keelrule.assess.fleet.summary import Standing
from keelrule.assess.ship.check import provenance
from keelrule.report.fleet.text import neighbour_rows, regime_rows
from keelrule.report.json_format import Json, dumped
from keelrule.report.ship.json import rulebook_json
from keelrule.rulebook.apply.verdicts import VERDICTS
from keelrule.rulebook.vocabulary import Ground

_LISTS = ("candidates", "likely_candidates", "failing", "missing", ALSO_CHECK)
_TRUTHS = {"yes": True, "no": False, "unknown": None}


def fleet_json(check: FleetCheck) -> Iterator[str]:
    """The pieces of one document. The summary comes last, since only then is it known."""
    head = {
        "as_of": str(check.as_of),
        "rulebook": rulebook_json(provenance(check.rulebook)),
        "source": check.register.name,
        "assume_typical": check.assume_typical,
    }
    before = dumped(head).removesuffix("\n}\n") + ',\n  "ships": [\n    '
    own = check.headings.index(ALSO_CHECK) + 1
    for row in check.rows():
        yield before + json.dumps(_ship(check.headings, row, own))
        before = ",\n    "
    yield "\n  ]," + json.dumps(about_json(check), indent=2).removeprefix("{") + "\n"


def _ship(headings: Sequence[str], row: Sequence[Any], own: int) -> Json:
    ship: Json = {
        key: None if cell == "" else cell for key, cell in zip(headings[:own], row, strict=False)
    }
    ship["convention"] = _TRUTHS[ship["convention"]]
    ship["notes"] = ship["notes"].split(BETWEEN_NOTES) if ship["notes"] else []
    ship |= {key: _split_names(ship[key]) for key in _LISTS}
    if len(row) > own:
        ship["verdicts"] = dict(zip(headings[own:], row[own:], strict=True))
    return ship


def _split_names(text: str | None) -> list[str]:
    return text.split(BETWEEN) if text else []


def about_json(check: FleetCheck) -> Json:
    """Everything but the ships, once they have all been judged."""
    summary, keys = check.summary, ("ships", *Standing, "likely")
    return {
        "summary": {
            "ships": summary.ships,
            "bound": summary.bound,
            "outside": summary.outside,
            "regimes": {id: dict(zip(keys, n, strict=True)) for id, n in regime_rows(check)},
            "deciding_dates": dict(summary.deciding_dates.most_common()),
            "verdicts": {verdict: summary.verdicts[verdict] for verdict in VERDICTS},
            "failures": dict(summary.failures.most_common()),
            "missing": {
                fact: {
                    "regimes": summary.open_regimes[fact],
                    "verdicts": summary.open_verdicts[fact],
                }
                for fact in summary.most_wanted()
            },
            "rows_with_faults": summary.rows_with_faults,
            "unknown_labels": dict(summary.unknown_labels.most_common()),
        },
        "columns": [
            {"header": r.header, "fact": r.fact or None, "unit": r.unit, "note": r.note}
            for r in check.register.columns
        ],
        "neighbours": [
            {"id": each.id, "title": each.title, "text": each.text, "ships": ships}
            for each, ships in neighbour_rows(check)
        ],
        "warnings": list(check.remarks),
        "assumptions": [
            {"id": inference.id, "text": inference.text, "typical": ground == Ground.TYPICAL}
            for ground in (Ground.ASSUMED, Ground.TYPICAL)
            for inference in check.assumptions(ground)
        ],
    }

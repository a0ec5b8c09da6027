"""Ships before an alteration, and a way to audit a short file that gives only the changes."""

import json
from pathlib import Path

import keelrule
from keelrule.tables import Upload

EXAMPLES = Path(__file__).parents[1] / "examples" / "alterations"
LIGHTSHIP = {"lightship_displacement": 10000, "lightship_lcg": 70, "lightship_vcg": 10}


def _built(year, type, **facts):
    dates = {"contract_date": f"{year}-01-10", "keel_date": f"{year}-08-10"}
    return {"type": type, **dates, "delivery_date": f"{year + 1}-05-10", **facts}


def cargo_ship(year, **facts):
    size = {"length": 146, "subdivision_length": 150, "breadth": 22, "gross_tonnage": 11000}
    return _built(year, "general cargo ship", **size | facts)


def passenger_ship(year, **facts):
    """Its R is 0.8 under SOLAS 2009, and 0.88401 under SOLAS 2020."""
    size = {"length": 260, "subdivision_length": 275, "breadth": 32, "gross_tonnage": 90000}
    people = {"passengers": 3000, "persons": 3800, "lifeboat_capacity": 3800}
    return _built(year, "cruise ship", **size | people | facts)


def upload(name, ship):
    return Upload(name, json.dumps(ship).encode())


def audit(before, changes, started="2026-03-01", uploads=()):
    after = upload("after.json", {"base": "before.json", **changes})
    return keelrule.audit(upload("before.json", before), after, started=started, uploads=uploads)


def ruling(**decision):
    return {"rulings": [{key: value, "reference": "Letter 7"} for key, value in decision.items()]}


def actions(report):
    return {action.id: action.status for action in report.actions}

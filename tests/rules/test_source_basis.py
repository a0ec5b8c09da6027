"""How much of the law for a ship from 2009 is included, and how much was read in a source."""

import pytest

import keelrule

PASSENGERS = {"passengers": 900, "persons": 960}
SMALL = {"length": 60, "gross_tonnage": 900}
LARGE = {"length": 150, "gross_tonnage": 20000}


@pytest.mark.parametrize("year", [2009, 2027])
@pytest.mark.parametrize(
    "ship",
    [
        {"type": "ro-ro passenger ship"} | PASSENGERS | LARGE,
        {"type": "cruise ship"} | PASSENGERS | SMALL,
        {"type": "general cargo ship"} | SMALL,
        {"type": "container ship"} | LARGE,
        {"type": "bulk carrier"} | LARGE,
        {"type": "crude oil tanker"} | SMALL,
    ],
    ids=lambda ship: ship["type"],
)
def test_few_requirements_are_not_included_or_not_verified(ship, year):
    dates = {"keel_date": f"{year}-02-01", "delivery_date": f"{year}-12-01"}
    results = keelrule.check(ship | dates | {"contract_date": "none"}, as_of="2027-12-21").results
    live = [found for found in results if found.verdict != "not-applicable"]
    assert len(live) > 100
    assert sum("not-modelled" in (r.verdict, r.if_it_applies) for r in live) <= 3
    assert sum(r.basis == "unconfirmed" for r in live) <= 0.05 * len(live)


@pytest.mark.parametrize(
    ("id", "cites"),
    [
        ("portable-plates-in-place", ["22.5", "22.4", "22.4"]),
        ("collision-bulkhead-pipes", ["12.5.1", "12.6.1", "12.6.2"]),
        ("door-console", ["13.8.1", "13.8.1", "13.7.1"]),
        ("air-pipe-flooding", ["17.3", "17.5"]),
    ],
)
def test_a_paragraph_is_cited_by_its_number_in_the_edition_of_the_ship(id, cites):
    def cited(year):
        ship = {"type": "cruise ship", "contract_date": f"{year}-01-10"} | PASSENGERS | LARGE
        ship |= {"keel_date": f"{year}-06-01", "delivery_date": f"{year + 1}-06-01"}
        return keelrule.check(ship, only=[id], as_of="2026-12-21").result(id).cite

    years = (2012, 2021, 2025)[-len(cites) :]
    assert [cited(year).split("II-1/")[-1] for year in years] == cites

import datetime

import pytest

import keelrule

TODAY = "2026-12-21"


def regime(as_of="2035-01-01", **ship):
    return keelrule.regime(ship, as_of=as_of).regime


# Dates from encyclopedias and the trade press. The regimes are model-labelled.
@pytest.mark.parametrize(
    ("type", "contract", "keel", "delivery", "expected"),
    [
        ("Cruise ship", "2010", "2008-11-20", "2012-06-03", "solas-1990"),
        ("Cruise ship", "", "1990-01-23", "1992-07-02", "solas-1974"),
        ("Ro-ro cargo ship", "1973", "1974-04-11", "1975-01-16", "before-solas-1974"),
        ("Ore carrier", "1990", "1992-07-23", "1993-07-02", "solas-1992"),
        ("Car carrier", "1997-11-29", "1999-12-03", "2000-09-07", "solas-1998"),
        ("Container ship", "", "2015-12-25", "2018-09-25", "solas-2009"),
        ("Cruise ship", "2016-10", "2022-04-05", "2023-11-27", "solas-2009"),
        ("Cruise ship", "2016-10", "2023-12-15", "2025-07-10", "solas-2020"),
        ("Cruise ship", "2023-09-21", "", "2027", "solas-2020"),
        ("Cruise ship", "2023-09-21", "", "2028", "solas-2024"),
    ],
)
def test_real_ships_get_their_regimes(type, contract, keel, delivery, expected):
    assert regime(type=type, contract=contract, keel=keel, delivery=delivery).id == expected


@pytest.mark.parametrize(
    ("ship", "date", "day", "before", "on"),
    [
        ({"type": "tanker"}, "keel", "1980-05-25", "before-solas-1974", "solas-1974"),
        ({"type": "ferry"}, "keel", "1990-04-29", "solas-1974", "solas-1990"),
        ({"type": "tanker"}, "keel", "1990-04-29", "solas-1974", "solas-1974"),
        ({"type": "tanker"}, "keel", "1992-02-01", "solas-1974", "solas-1992"),
        ({"type": "ferry"}, "keel", "1998-07-01", "solas-1990", "solas-1990"),
        ({"type": "tanker"}, "keel", "1998-07-01", "solas-1992", "solas-1998"),
        ({"type": "tanker"}, "keel", "2009-01-01", "solas-1998", "solas-2009"),
        ({"type": "ferry"}, "keel", "2009-01-01", "solas-1990", "solas-2009"),
        ({"keel": 2021, "delivery": 2022}, "contract", "2020-01-01", "solas-2009", "solas-2020"),
        ({"contract": "none", "delivery": 2022}, "keel", "2020-07-01", "solas-2009", "solas-2020"),
        ({"contract": 2018, "keel": 2021}, "delivery", "2024-01-01", "solas-2009", "solas-2020"),
        ({"keel": 2025, "delivery": 2026}, "contract", "2024-01-01", "solas-2020", "solas-2024"),
        ({"contract": "none", "delivery": 2026}, "keel", "2024-07-01", "solas-2020", "solas-2024"),
        ({"contract": 2022, "keel": 2025}, "delivery", "2028-01-01", "solas-2020", "solas-2024"),
        (
            {"type": "container ship", "keel": 1968, "delivery": 1969},
            *("converted_to_passenger", "1990-04-29", "solas-1974", "solas-1990"),
        ),
    ],
)
def test_each_boundary_falls_on_its_day(ship, date, day, before, on):
    day = datetime.date.fromisoformat(day)
    assert regime(**ship, **{date: day - datetime.timedelta(1)}).id == before
    assert regime(**ship, **{date: day}).id == on


def test_a_year_that_straddles_a_boundary_leaves_both_regimes():
    answer = regime(type="cruise ship", delivery="1969-12-04", converted_to_passenger=1990)
    assert (answer.id, answer.candidates) == (None, ("solas-1974", "solas-1990"))
    assert answer.missing == ("converted_to_passenger",)


def test_only_the_date_that_would_determine_it_is_asked_for():
    answer = regime(type="ro-pax", contract="2008-08-08", delivery="2011-01")
    assert answer.missing == ("keel_date",)
    assert answer.details[0] == "SOLAS 2009 if keel laid on or after 2009-01-01"


def test_the_limb_that_decided_is_named_and_cited():
    answer = regime(type="ferry", contract="2019-03-01", delivery="2024-06-13")
    assert answer.because == "delivered 2024-06-13, on or after 2024-01-01"
    assert answer.cite == "SOLAS II-1/1.1.1.1.3"


def test_an_unknown_contract_is_not_the_same_as_none():
    dates = {"keel": "2020-09-01", "delivery": "2022-01-01"}
    assert regime(**dates).candidates == ("solas-2009", "solas-2020")
    assert regime(**dates, contract="none").id == "solas-2020"


def test_a_vague_type_leaves_in_doubt_only_what_it_must():
    assert regime(type="ro-ro", keel=1995).candidates == ("solas-1990", "solas-1992")
    assert regime(type="ro-ro", keel=2009).id == "solas-2009"
    assert regime(type="ro-ro", keel=1995, passengers=13).id == "solas-1990"


def test_a_regime_not_yet_in_force_applies_to_no_ship():
    ship = {"type": "ferry", "contract": 2018, "keel": 2019, "delivery": "2024-03-01"}
    assert regime(as_of="2019-12-31", **ship).id == "solas-2009"
    assert regime(as_of="2020-01-01", **ship).id == "solas-2020"


def test_a_ruling_imposes_a_regime_or_accepts_a_late_delivery():
    imposed = [{"regime": "solas-1992", "reference": "Letter 7"}]
    answer = regime(type="ro-ro cargo ship", keel=1974, rulings=imposed)
    assert (answer.id, answer.because) == ("solas-1992", "decided by the Administration (Letter 7)")
    late = {"type": "ferry", "contract": 2018, "keel": 2021, "delivery": "2024-02-01"}
    accepted = [{"delayed_delivery": "2023-12-01", "reference": "Letter 8"}]
    assert regime(**late, rulings=accepted).id == "solas-2009"


def test_the_ten_year_assumption_is_printed_only_where_it_counted():
    def assumed(**ship):
        return {a.id for a in keelrule.regime(ship, as_of=TODAY).assumptions}

    assert "delivered-within-ten-years" in assumed(type="ferry", keel=2005)
    assert "delivered-within-ten-years" not in assumed(type="ferry", keel=2005, delivery=2006)


def test_typical_ranges_give_a_likely_regime_and_determine_it_only_when_asked():
    ship = {"type": "bulk carrier", "built": 2015}
    strict = keelrule.regime(ship, as_of=TODAY).regime
    assert (strict.id, strict.likely) == (None, "solas-2009")
    typical = keelrule.regime(ship, as_of=TODAY, assume_typical=True).regime
    assert (typical.id, typical.assumes) == ("solas-2009", ("typical-keel",))


@pytest.mark.parametrize(
    ("ship", "applies", "because"),
    [
        ({"type": "tug", "gt": 499}, False, "499 GT, under 500 GT"),
        ({"type": "tug", "gt": 500}, True, ""),
        ({"type": "tug"}, None, "if the gross tonnage is at least 500 GT"),
        ({"type": "tug", "gt": 300, "passengers": 12}, False, "under 500 GT"),
        ({"type": "tug", "gt": 300, "passengers": 13}, True, ""),
        ({"type": "trawler", "gt": 3000}, False, "the ship is a fishing vessel (SOLAS I/3(a))"),
        ({"type": "yacht"}, False, "pleasure yacht"),
        ({"type": "warship"}, False, "warship"),
        ({"type": "ferry", "international_voyages": "no"}, False, "international voyages: no"),
    ],
)
def test_whether_the_convention_applies_is_a_separate_answer(ship, applies, because):
    report = keelrule.regime({**ship, "keel": 2009}, as_of=TODAY)
    assert report.regime.id == "solas-2009"
    assert report.convention.applies is applies
    assert because in report.convention.because


def test_a_ship_on_order_is_judged_as_of_its_delivery():
    report = keelrule.regime({"type": "ferry", "contract": 2026, "delivery": "2090-03-01"})
    assert report.as_of == datetime.date(2090, 3, 1)
    assert "Later amendments may exist" in report.warnings[-1]

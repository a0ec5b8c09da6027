import pytest

from keelrule.assess.rulebook.reach import reach_of


@pytest.mark.parametrize(
    ("id", "instrument", "words"),
    [
        ("damage-control-drills", "MSC.421(98)", "Passenger ships of any age"),
        (
            "double-bottom-height",
            "MSC.216(82)",
            "Ships other than tankers under SOLAS 2009 or later",
        ),
        (
            "stability-computer",
            "MSC.436(99)",
            "Passenger ships with keel laid on or after 2014-01-01,"
            " where L is at least 120 m or number of main vertical zones is at least 3",
        ),
        (
            "attained-index",
            "MSC.19(58)",
            "Cargo ships under Part B-1 of 1992 or Part B-1 of 1998,"
            " where part B-1 of 1992 applies",
        ),
    ],
)
def test_a_version_says_which_ships_it_is_for(rulebook, id, instrument, words):
    version = next(v for v in rulebook.requirements[id].versions if v.instrument == instrument)
    assert reach_of(version, rulebook) == words


def test_the_three_dates_are_spelt_out(rulebook):
    regime = next(r for r in rulebook.regimes.versions if r.id == "solas-2020")
    assert reach_of(regime, rulebook) == (
        "All ships with contract on or after 2020-01-01, or there is no contract and keel laid"
        " on or after 2020-07-01, or delivered on or after 2024-01-01"
    )


def test_every_version_in_the_rulebook_applies_to_some_ship(rulebook):
    texts = {reach_of(v, rulebook) for s in rulebook.subjects() for v in s.versions}
    assert not [text for text in texts if "No ships" in text or "nothing can hold" in text]

import pytest

from keelrule.rulebook.fact_formatting import fact_text
from keelrule.ships.reading import read_ship
from keelrule.values.errors import InputError

WORK = (
    "Date on which work for a conversion or an alteration or modification of a major character"
    " was commenced (where applicable)"
)


@pytest.fixture
def read(rulebook, tmp_path):
    def facts_and_remarks(text):
        (tmp_path / "ship.yaml").write_text(text)
        ship = read_ship(tmp_path / "ship.yaml", rulebook)
        facts = {name: fact_text(rulebook.facts[name], v) for name, v in ship.facts.items()}
        return facts, " ".join(ship.remarks)

    return facts_and_remarks


def test_a_certificate_is_read_and_its_other_particulars_are_named(read):
    facts, remarks = read(
        "Length of ship (regulation III/3.12): 217\nFlag: Panama\n"
        f"Type of ship: Container Ship (Fully Cellular)\n{WORK}: N/A\n"
    )
    assert facts == {"length": "217 m", "type": "container ship"}
    assert "`Flag`" in remarks and "read as `container ship`" in remarks


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"{WORK}: 2010-03-04", "under `alterations`"),
        ("LBP: 180", "neither L, Ls nor length overall"),
        ("type: Bluk carrier", "did you mean `bulk carrier`"),
        ("type: Inland tanker", "not one of its options"),
        ("converted_to_passenger: #N/A", "cannot be left `#N/A`"),
    ],
)
def test_what_would_change_the_answer_is_not_passed_over(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)


@pytest.mark.parametrize("date", ["1900-01-01", "1905-07-07"])
def test_a_number_from_a_date_cell_is_not_a_keel_date(read, date):
    facts, remarks = read(f"keel_date: {date}")
    assert not facts and "not used" in remarks


def test_a_type_label_with_a_word_more_is_not_taken_for_a_misspelling(read):
    assert read("type: Crude/Oil Products Tanker")[0]["type"] == "crude oil tanker"


def test_no_means_that_there_is_no_such_date(read):
    assert read("converted_to_passenger: no") == read("converted_to_passenger: none")

import json

import pytest

import keelrule
from hull_files import BARGE
from keelrule.report.alteration.html import audit_body
from keelrule.ships.reading import read_ship
from keelrule.tables import Upload

DAY = "2026-12-24"
BEFORE_ANY_INDEX = {"keel": "1988-02-15", "delivery": "1988-12-02"}
IN_1995 = {"keel": "1995-02-15", "delivery": "1995-12-02"}


def ship(bulkheads, dates):
    length = bulkheads[-1]
    rooms = [
        {"name": f"Hold {n}", "x": bulkheads[n : n + 2], "use": "dry cargo"}
        for n in range(len(bulkheads) - 1)
    ]
    return dates | {
        **{"type": "general cargo ship", "gt": 6000, "length": length, "breadth": 20},
        **{"deepest_draught": 7, "lightship_draught": 2.5, "gm_ds": 1, "gm_dp": 1.5},
        **{"hull": {"box": BARGE["box"] | {"length": length}}, "rooms": rooms, "openings": []},
    }


OLD, DRAWN_AGAIN = [0, 8, 30, 52, 74, 96, 104], [0, 8, 30, 72, 94, 116, 124]
CUT = {"lengthen": {"at": 40, "by": "20 m"}}


BEFORE = Upload("old.json", json.dumps(ship(OLD, BEFORE_ANY_INDEX)).encode())
AFTER = {"base": "old.json", "length": 124}


@pytest.fixture(scope="module")
def found():
    return keelrule.audit(BEFORE, AFTER | {"hull": CUT}, started=DAY)


def test_a_ship_that_never_had_an_index_gets_one_before_and_after_by_the_1992_method(found):
    before, after = (keelrule.index(ship(x, IN_1995), as_of=DAY) for x in (OLD, DRAWN_AGAIN))
    (result,) = (r for r in found.results if r.id.startswith("a-over-r") and r.applies)
    assert result.values["A"].value == pytest.approx(after.A) != pytest.approx(before.A)
    assert result.margins[0].limit == pytest.approx(min(before.A / before.R, 1) * after.R)
    assert found.major_character
    (assumed,) = (text for text in found.warnings if "`lightship_draught`" in text)
    assert assumed.startswith("The lengthened ship is taken") and "`gm_ds`" in assumed
    assert f"Assumed: {assumed}" in result.notes
    assert any(note.startswith("Assumed: Each room is watertight") for note in result.notes)


def test_the_report_draws_both_profiles(found):
    assert ("lengthen", "at 40, by 20 m") in [(c.fact, c.after) for c in found.changes]
    assert (found.changes[-1].before, found.changes[-1].after) == ("104 m", "124 m")
    assert found.changes[-1].label == "subdivision length, calculated"
    drawing = audit_body(found).partition('aria-label="Profile."')[2].partition("</svg>")[0]
    assert all(f">{text}<" in drawing for text in ("Before", "After", "new midbody"))


def test_a_new_draught_still_puts_the_gm_out_of_date(rulebook):
    same, deeper = (
        read_ship(AFTER | CUT | more, rulebook, uploads=[BEFORE])
        for more in ({}, {"deepest_draught": 7.5})
    )
    assert "gm_ds" in same.facts.keys() - deeper.facts.keys()
    assert "The lengthened ship is taken" in same.remarks[0]


def test_a_new_length_with_the_old_hull_is_refused():
    with pytest.raises(keelrule.InputError, match="add `lengthen`"):
        keelrule.audit(BEFORE, AFTER, started=DAY)

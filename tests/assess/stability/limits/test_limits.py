"""A limit is right if `check` passes at it and fails just below it."""

from itertools import pairwise

import openpyxl
import pytest
import yaml
from pytest import approx

from floating_bodies import barge_ship
from keelrule import InputError, check, index, limits
from keelrule.assess.stability.limits.index import least_step
from keelrule.cli.commands import limits as command

HOUSE = [[10, 10], [90, 10], [90, 25], [10, 25]]
VENT = {"name": "Vent", "at": [50, -10, 13], "kind": "unprotected"}
OLD = {"contract": 1979, "keel": 1980, "delivery": 1981}
SHIP = barge_ship(ds=7, dl=3, profile=[HOUSE], sharp_bilges=True, bilge_keel_area=0)


def verdict(ship, id):
    return check(ship, only=id).result(id).verdict


def test_each_intact_limit_is_where_its_criterion_changes():
    ship = SHIP | {"openings": [VENT], "intact_conditions_complete": True}
    [found] = limits(ship, draughts=[6]).limiting_gm
    assert found.by_criterion["intact-gm"] == 0.15
    assert found.gm == max(found.by_criterion.values()) == found.by_criterion[found.criterion]
    assert found.kg == approx(3 + 20**2 / 72 - found.gm)
    assert {"weather-criterion", "intact-gz-areas"} < set(found.by_criterion)
    for id, gm in found.by_criterion.items():
        at, below = (
            ship | {"intact_conditions": [{"draught": 6, "gm": gm + d}]} for d in (0.001, -0.002)
        )
        assert (verdict(at, id), verdict(below, id) if gm else "fail") == ("pass", "fail"), id


def test_a_criterion_that_no_gm_meets_governs():
    low = SHIP | {"openings": [VENT | {"at": [50, -10, 9]}]}
    [found] = limits(low, draughts=[7]).limiting_gm
    assert (found.gm, found.kg, found.by_criterion["intact-gz-areas"]) == (None, None, None)


def test_what_is_missing_is_named():
    found = limits(SHIP | {"profile": None, "openings": None} | OLD, draughts=[5])
    warnings = " ".join(found.warnings)
    assert "Weather criterion. Enter the wind profile (`profile`)" in warnings
    assert "No openings are given" in warnings and "No damage is calculated" in warnings
    assert "used as a guide" in " ".join(found.assumptions)
    with pytest.raises(InputError, match="or add `--draught`"):
        limits(barge_ship())


def test_a_bare_hull_gets_the_general_criteria():
    [found] = limits({"hull": SHIP["hull"]}, draughts=[8]).limiting_gm
    assert {"intact-gm", "intact-gz-areas", "intact-righting-lever"} <= set(found.by_criterion)


def test_stated_limits_join_the_envelope():
    stated = [{"draught": 3, "gm": 9}, {"draught": 7, "gm": 5}]
    [found] = limits(SHIP | {"gm_limits": stated}, draughts=[4]).limiting_gm
    assert (found.gm, found.criterion) == (approx(8), "gm_limits")


def subdivided(ends, kg, **facts):
    rooms = [{"name": f"Room {a}", "x": [a, b], "use": "void"} for a, b in pairwise(ends)]
    heights = dict.fromkeys(("kg_ds", "kg_dp", "kg_dl"), kg)
    return barge_ship(ds=6, dl=5, rooms=rooms, **heights) | facts


def test_the_least_rise_in_gm_makes_the_index_pass():
    ends = [0, 10, 30, 50, 70, 90, 100]
    ship = subdivided(ends, 8.6, openings=[VENT | {"at": [50, -10, 10.5]}])
    found = limits(ship, draughts=[6])
    rise = found.index.gm_rise
    assert found.index.passes is False and rise > 0
    enough, short = (
        index(subdivided(ends, 8.6 - r, openings=ship["openings"])) for r in (rise, rise - 0.01)
    )
    assert short.A < enough.R <= enough.A
    assert not any("is not determined" in text for text in found.warnings)
    needed = 3 + 20**2 / 72 - 8.6 + found.index.gm_rise_with_partial_indices
    assert found.limiting_gm[0].by_criterion["attained-index"] == approx(needed)
    assert [own.name for own in found.index.openings] == ["Vent"]
    assert 0 < sum(zone.loss for zone in found.index.zones) <= 1 - found.index.A


def test_no_rise_helps_a_ship_that_sinks():
    found = limits(subdivided([0, 50, 100], 6), draughts=[6])
    assert found.index.gm_rise is None and found.limiting_gm[0].gm is None


@pytest.mark.parametrize("needed", [0, 1, 16, 17, 300, 301])
def test_the_search_finds_the_least_step(needed):
    assert least_step(lambda step: step >= needed, 0, 300) == (needed if needed <= 300 else None)


def test_the_limit_for_the_old_side_damage_is_where_check_changes():
    old = {"type": "cruise ship", "contract": 1985, "keel": 1986, "delivery": 1987}
    ship = subdivided([0, 10, 25, 40, 60, 75, 90, 100], None, depth=10, ds=5, dl=None, **old)
    ship |= {"factor_of_subdivision": 1, "passengers": 100}
    [found] = limits(ship, draughts=[5]).limiting_gm
    # With 20 m flooded, KM falls from 2.5 + 6.667 m to (2.5 / 0.81 + 0.81 x 6.667) m.
    assert found.gm == approx(2.5 + 20 / 3 - (2.5 / 0.81 + 0.81 * 20 / 3) + 0.05, abs=0.011)
    at, below = (ship | {"gm_ds": found.gm - less} for less in (0, 0.01))
    assert verdict(at, found.criterion) != "fail" == verdict(below, found.criterion)


def test_the_command_in_each_format(keelrule, tmp_path, monkeypatch):
    calculate, results = command.limits_of, []

    def once(*arguments):
        results[:] = results or [calculate(*arguments)]
        return results[0]

    monkeypatch.setattr(command, "limits_of", once)
    ferry = {"type": "passenger ship", "contract": 1986, "keel": 1987, "delivery": 1988}
    hold = [{"name": "=Hold", "aft_end": 40, "forward_end": 60}]
    ship = barge_ship(ds=5, depth=10, kg_ds=7, factor_of_subdivision=0.5, main_compartments=hold)
    (path := tmp_path / "ship.yaml").write_text(yaml.safe_dump(ship | ferry))
    asked = ("limits", path, "--draught", "5", "--permeability", "0.85")
    found = keelrule(*asked, "-f", "json").json
    curve = {point["x"]: point for point in found["floodable_length"]}
    lengths = [curve[x]["length"] for x in (50, 70, 88, 95)]
    assert lengths == approx([58.37305, 30.99749, 19.03147, None], abs=0.002)
    assert curve[70]["permissible"] == approx(30.99749 / 2, abs=0.002)
    assert found["limiting_gm"][0]["by_criterion"]["intact-gm"] == 0.15
    assert "=Hold 20.00 58.37 29.19" in keelrule(*asked).flat
    page = keelrule(*asked, "-f", "html").out
    assert "Limiting KG." in page and "permissible length" in page
    keelrule(*asked, "-o", tmp_path / "limits.xlsx")
    row = openpyxl.load_workbook(tmp_path / "limits.xlsx")["Compartments"][2]
    assert (row[0].data_type, row[2].value) == ("s", approx(58.373, abs=0.002))

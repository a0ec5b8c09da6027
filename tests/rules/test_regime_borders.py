"""The old parts B and B-1 stop where SOLAS 2009 starts, and leave no older ship without law."""

import itertools
import re

import pytest

import keelrule
from keelrule.rulebook.model import Form
from small_rulebook import situation

# Bilge pumping is left out, because it is in part C and goes by the keel date.
_OLD_FILE = re.compile(r"rules/ii-1/b[^/]*/[^/]*/(19\d\d|200[0-8])-")
_NEW_BY = [
    *({"keel_date": day} for day in ("2009-01-01", "2015", "2020-07-01", "2024-07-01")),
    {"keel_date": "1995", "converted_to_passenger": "2009-01-01"},
    {"keel_date": "1995", "converted_to_international": "2009-01-01", "passengers": 100},
    {"keel_date": "2008-12-31", "delivery_date": "2024-01-01"},
    *(
        {"keel_date": keel, "imposed_regime": regime}
        for keel in ("1970", "1985", "1993", "2007")
        for regime in ("solas-2009", "solas-2024")
    ),
]


@pytest.mark.parametrize("as_of", ["2009-01-01", "2015-01-01", "2026-12-21"])
def test_no_rule_of_the_old_parts_b_and_b_1_can_reach_a_ship_of_2009(rulebook, as_of):
    types = rulebook.facts["type"].options.leaves
    ships = [{"type": type, **dates} for type, dates in itertools.product(types, _NEW_BY)]
    if as_of < "2024":  # only SOLAS 2020 goes by delivery
        ships = [ship for ship in ships if "delivery_date" not in ship]
    new, old = situation(rulebook, *ships, as_of=as_of), []
    for subject in rulebook.requirements.values():
        running = dict(new.selection(subject).candidates)
        for version in subject.versions:
            if _OLD_FILE.match(version.file) and version.form != Form.REPEALED:
                old.append(version)
                assert version not in running, (version.cite, ships[running[version].argmax()])
    assert len(old) > 100


# For each subject of the old law: the first keel year that it reached, by type.
_ALWAYS = 1966
_COVERED = {
    "cruise ship": {
        "floodable-length attained-index": _ALWAYS,
        "double-bottom-height": _ALWAYS,
        "collision-bulkhead-position": _ALWAYS,
        "bilge-main-diameter": _ALWAYS,
        "residual-stability-range attained-index": 1991,
    },
    "ro-ro passenger ship": {
        "floodable-length attained-index": _ALWAYS,
        "double-bottom-height": _ALWAYS,
        "collision-bulkhead-position": _ALWAYS,
        "bilge-main-diameter": _ALWAYS,
        "residual-stability-range attained-index": _ALWAYS,
        "damage-control-drills": _ALWAYS,
        "stability-computer": _ALWAYS,
    },
    "container ship": {
        "attained-index": 1992,
        "double-bottom-height": 1992,
        "collision-bulkhead-position": _ALWAYS,
    },
    "crude oil tanker": {
        "collision-bulkhead-position": _ALWAYS,
        "emergency-towing-arrangements": _ALWAYS,
    },
}


@pytest.mark.parametrize("type", _COVERED)
@pytest.mark.parametrize("year", [1970, 1982, 1986, 1991, 1992, 1999, 2008, 2009, 2021, 2025])
def test_her_regime_alone_frees_no_ship_from_a_subject_that_the_old_law_covered(type, year):
    ship = {"type": type, "keel": f"{year}-06-01", "contract": "none", "delivery": year + 1}
    ship |= {"L": 150, "Ls": 152, "gross_tonnage": 20000, "deadweight": 25000}
    subjects = [ids.split() for ids, first in _COVERED[type].items() if year >= first]
    report = keelrule.check(ship, only={id for ids in subjects for id in ids}, as_of="2026-12-21")
    for ids in subjects:
        assert any(report.result(id).applies for id in ids), ids

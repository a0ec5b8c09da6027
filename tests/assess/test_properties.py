"""What must hold for any ship under the whole rulebook. KEELRULE_RANDOM_SHIPS tries more."""

import csv
import json
import os
import random

import numpy as np
import pytest
from fastapi.testclient import TestClient

import keelrule
from keelrule.assess.inquiry import Inquiry
from keelrule.report.json_format import dumped
from keelrule.report.ship.json import report_json
from keelrule.report.ship.markdown import check_markdown
from keelrule.report.ship.text import check_lines
from keelrule.report.terminal import render
from keelrule.rulebook.apply.fleet import contradictions
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.apply.verdicts import VERDICTS, judge
from keelrule.rulebook.fact_parsing import read_facts
from keelrule.ships.reading import read_ship
from keelrule.ships.ship import fleet_of
from keelrule.values.documents import from_python
from keelrule.values.errors import Place, Problems
from keelrule.web.app import create_app
from random_ships import (
    RECORDS,
    each_gap_filled,
    in_other_units,
    random_as_of,
    random_ship,
    with_records,
    without_some,
)

SHIPS = int(os.environ.get("KEELRULE_RANDOM_SHIPS", "8"))
TOGETHER = 4
each_ship = pytest.mark.parametrize("seed", range(SHIPS))
each_group = pytest.mark.parametrize("seed", range(SHIPS // TOGETHER))


@pytest.fixture
def dice(request):
    return random.Random(request.node.name)


def described_in_part(rulebook, dice):
    return without_some(with_records(random_ship(rulebook, dice), rulebook, dice), rulebook, dice)


def together(inquiry, ships):
    own = inquiry.situation
    return Situation(own.rulebook, fleet_of(ships, own.rulebook), own.as_of, own.assumed)


def verdicts_in(situation):
    """For each id, the verdict of each ship."""
    return {
        id: [
            VERDICTS[c] for c in np.broadcast_to(judge(subject, situation).codes(), situation.size)
        ]
        for id, subject in situation.rulebook.requirements.items()
    }


def verdicts(ship, rulebook, as_of):
    situation = Inquiry(read_ship(ship, rulebook), rulebook, as_of).situation
    return {id: verdict for id, (verdict,) in verdicts_in(situation).items()}


@each_ship
def test_the_same_ship_in_other_units_gets_the_same_verdicts(rulebook, dice, seed):
    ship, as_of = random_ship(rulebook, dice), random_as_of(rulebook, dice)
    converted = in_other_units(ship, rulebook.facts, rulebook, dice)
    assert verdicts(converted, rulebook, as_of) == verdicts(ship, rulebook, as_of)


def survey_items_with_figures(rulebook):
    """Their survey result stands only until figures are given that decide them."""
    subjects = rulebook.requirements.values()
    return {s.id for s in subjects if any(v.form == "inspect" and v.body for v in s.versions)}


@each_ship
def test_a_determined_verdict_survives_filling_in_all_its_facts(rulebook, dice, seed):
    ship = with_records(random_ship(rulebook, dice), rulebook, dice)
    as_of = random_as_of(rulebook, dice)
    whole = verdicts(ship, rulebook, as_of)
    part = verdicts(without_some(ship, rulebook, dice), rulebook, as_of)
    figures_decide = survey_items_with_figures(rulebook)
    settled = {
        id: verdict
        for id, verdict in part.items()
        if verdict != "unknown" and not (id in figures_decide and verdict in ("review", "pass"))
    }
    assert settled == {id: whole[id] for id in settled}


@each_ship
def test_no_pass_or_other_determined_verdict_rests_on_a_missing_fact(rulebook, dice, seed):
    written, as_of = described_in_part(rulebook, dice), random_as_of(rulebook, dice)
    inquiry, problems = Inquiry(read_ship(written, rulebook), rulebook, as_of), Problems()
    additions = [{}, *each_gap_filled(written, rulebook, dice)]
    if "type" in written:  # the type already says whether it is a passenger ship
        counts = ("passengers", "berthed_passengers")
        additions = [added for added in additions if all(added.get(n, 0) <= 12 for n in counts)]
    entries = (from_python(added, Place("added")).entries for added in additions)
    read = [read_facts(e, rulebook.facts, "a fact", rulebook.units, problems)[0] for e in entries]
    problems.raise_any()
    filled = together(inquiry, [inquiry.ship.with_facts(facts) for facts in read])
    possible = np.ones(filled.size, dtype=bool)
    for _, _, rows in contradictions(filled.fleet.columns, rulebook.facts):
        possible &= ~rows
    for id, found in verdicts_in(filled).items():
        changing = [additions[n] for n in np.flatnonzero(possible) if found[n] != found[0]]
        awaits_figures = found[0] == "review" or id in inquiry.ship.findings
        if awaits_figures and id in survey_items_with_figures(rulebook):
            continue
        assert found[0] == "unknown" or not changing, (id, found[0], changing[0])


@each_ship
def test_every_result_says_why_and_only_an_unknown_one_lacks_facts(rulebook, dice, seed):
    ship, as_of = described_in_part(rulebook, dice), random_as_of(rulebook, dice)
    report = keelrule.check(ship, as_of=as_of, assume_typical=dice.random() < 0.3)
    for result in report.results:
        assert result.because and result.cite, result.id
        assert not result.missing or result.verdict == "unknown", result.id
        assert result.applies or result.verdict in ("unknown", "not-applicable"), result.id
    assert len(json.loads(dumped(report_json(report)))["results"]) == len(rulebook.requirements)
    for text in (render(check_lines(report, every=True)), check_markdown(report, every=True)):
        assert not {"nan", "inf", "-inf"} & set(text.replace(",", " ").split())


@each_group
def test_a_ship_alone_and_in_a_batch_gets_the_same_verdicts_and_needs(rulebook, dice, seed):
    as_of = random_as_of(rulebook, dice)
    ships = [read_ship(described_in_part(rulebook, dice), rulebook) for _ in range(TOGETHER)]
    inquiries = [Inquiry(ship, rulebook, as_of) for ship in ships]
    batch = together(inquiries[0], [inquiry.ship for inquiry in inquiries])
    for id, subject in rulebook.requirements.items():
        outcome = judge(subject, batch)
        codes = np.broadcast_to(outcome.codes(), TOGETHER)
        needs = {name: np.broadcast_to(rows, TOGETHER) for name, rows in outcome.needs().items()}
        for row, inquiry in enumerate(inquiries):
            alone = judge(subject, inquiry.situation)
            assert VERDICTS[codes[row]] == VERDICTS[alone.codes()[0]], id
            assert {name for name, rows in needs.items() if rows[row]} == set(alone.needs()), id


def of_fleet(ships, rulebook, as_of):
    rows = keelrule.check_fleet(ships, as_of=as_of, matrix=True).records()
    return [{id: row[id] for id in rulebook.requirements} for row in rows]


@pytest.fixture(scope="module")
def client(rulebook):
    return TestClient(create_app(rulebook))


@each_group
def test_check_a_folder_and_the_web_api_agree(rulebook, client, tmp_path, dice, seed):
    as_of = dice.choice([None, random_as_of(rulebook, dice)])
    paths = [tmp_path / f"{number}.json" for number in range(TOGETHER)]
    for path in paths:
        path.write_text(json.dumps(described_in_part(rulebook, dice), default=str))
    checked = [keelrule.check(path, as_of=as_of).results for path in paths]
    expected = [{result.id: result.verdict for result in results} for results in checked]
    assert of_fleet(tmp_path, rulebook, as_of) == expected
    files = {"ship": ("ship.json", paths[0].read_bytes())}
    answer = client.post("/api/check", params={"as_of": as_of} if as_of else {}, files=files)
    assert {result["id"]: result["verdict"] for result in answer.json()["results"]} == expected[0]


@each_group
def test_check_records_a_csv_file_and_the_web_api_agree(rulebook, client, tmp_path, dice, seed):
    as_of, ships = random_as_of(rulebook, dice), []
    for _ in range(TOGETHER):
        facts = described_in_part(rulebook, dice).items()
        ships.append({n: v for n, v in facts if n not in RECORDS and not isinstance(v, list)})
    ships[0] |= {"breadth": 1, "length_overall": 400}  # which each of them must set aside
    expected = [verdicts(ship, rulebook, as_of) for ship in ships]
    assert of_fleet(ships, rulebook, as_of) == expected

    path = tmp_path / "fleet.csv"
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, sorted({name for ship in ships for name in ship}))
        writer.writeheader()
        writer.writerows(ships)
    assert of_fleet(path, rulebook, as_of) == expected
    asked = {"as_of": as_of, "matrix": True, "format": "csv"}
    answer = client.post(
        "/api/fleet", params=asked, files={"register": ("f.csv", path.read_bytes())}
    )
    rows = csv.DictReader(answer.text.lstrip("\ufeff").splitlines())
    assert [{id: row[id] for id in rulebook.requirements} for row in rows] == expected

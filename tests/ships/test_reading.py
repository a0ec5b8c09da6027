import json

import pytest

from keelrule import InputError
from keelrule.ships.reading import read_ship
from keelrule.tables import Upload


@pytest.fixture
def read(tmp_path, rulebook):
    def from_text(text, encoding="utf-8", name="ship.yaml"):
        (tmp_path / name).write_text(text, encoding=encoding)
        return read_ship(tmp_path / name, rulebook)

    return from_text


@pytest.mark.parametrize(
    ("line", "fact", "value"),
    [
        ("length: 180", "length", 180),
        ("Length: 180m", "length", 180),
        ("LENGTH: 180,5 m", "length", 180.5),
        ("length: 590 ft", "length", 179.832),
        ("Length Overall: 328' 2\"", "length_overall", 100.0252),
        ("deadweight: 20,000 t", "deadweight", 20000),
        ("dwt: 20 000 t", "deadweight", 20000),
        ("double_bottom_height: 1,500", "double_bottom_height", 1.5),
        ("persons: 1,500", "persons", 1500),
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_ordinary_input_just_works(read, line, fact, value, encoding):
    assert read(line, encoding).facts[fact] == pytest.approx((value, value))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("bredth: 20", r"ship.yaml:1:1: `bredth` is not a key.*did you mean `breadth`"),
        ("name: A\nbreadth: 20 t", r"ship.yaml:2:10: breadth: .*mass"),
        ("keel_date: 2021-02-30", r"ship.yaml:1:12: keel_date: .*2021-02-30"),
        ("keel_date: 04/11/1974", r"1974-11-04"),
        ("keel: 2012\ndelivery: 2011", r"`keel_date` \(2012\) cannot be after `delivery_date`"),
        ("passengers: 500\npersons: 400", r"`passengers` \(500\) cannot be more than `persons`"),
        ("double_bottom_height: 1200", r"did you mean `?1200 mm"),
        ("breadth: 20\nbeam: 21", r"ship.yaml:2:1: `breadth` is given twice"),
        ("regime: solas-2009", r"record it under `rulings`"),
        ("rulings: [{exempt: class-rules}]", r"add `reference`"),
        ("rulings: [{reference: A}]", r"makes one decision"),
        (
            "type: ferry\nrulings: [{regime: solas-1992, reference: A}]",
            r"no rules for this ship type",
        ),
        ("findings: {clas-rules: satisfactory}", r"did you mean `class-rules`"),
        ("findings: {class-rules: maybe}", r"`maybe` is not a finding"),
        ("findings: nowhere.csv", r"no such file"),
        ("base: ship.yaml", r"does one name itself"),
        ("", r"empty"),
        ("- name: A\n- name: B", r"keelrule fleet"),
    ],
)
def test_bad_input_names_the_place_the_cause_and_the_fix(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def test_every_fault_is_reported_at_once(read):
    with pytest.raises(InputError) as error:
        read("bredth: 20\nlength: 5 t\nkeel: soon")
    assert [problem.place.line for problem in error.value.problems] == [1, 2, 3]


def test_json_reads_as_yaml_does(read):
    ship = read(json.dumps({"$schema": "x", "name": "NO", "length": 1.805e2}), name="ship.json")
    assert (ship.name, ship.facts["length"]) == ("NO", (180.5, 180.5))


def test_a_file_changes_its_base_and_can_unsay_a_fact(read):
    read("name: A\nlength: 100\nbreadth: 20\nattained_index: 0.5", name="before.yaml")
    ship = read("base: before.yaml\nL: 120\nattained_index: unknown")
    assert ship.facts == {"name": "A", "length": (120, 120), "breadth": (20, 20)}


def test_a_base_may_be_written_inside_the_file(read):
    ship = read("Ls: 120\nbase: {name: A, Ls: 100, attained_index: 0.9}")
    assert (ship.name, ship.facts["subdivision_length"]) == ("A", (120, 120))
    assert "attained_index" not in ship.facts


def test_figures_that_a_change_puts_out_of_date_are_not_taken_from_the_base(read):
    base = "name: A\nLs: 100\nattained_index: 0.9\nfindings: {class-rules: ok}"
    read(base, name="before.yaml")
    longer = read("base: before.yaml\nLs: 120")
    assert longer.findings == {}
    assert "(`attained_index`), and the survey results" in longer.remarks[0]
    assert "attained_index" not in longer.facts
    assert "attained_index" in read("base: before.yaml\nLs: 120\nA: 0.6").facts
    assert read("base: before.yaml\nname: B").remarks == ()


@pytest.mark.parametrize(
    ("change", "stands"),
    [
        ("length: 130", False),
        ("double_bottom_height: 0.3", False),
        ("name: B", True),
        ("length: 130\nrulings: [{exempt: double-bottom-height, under: I/4, reference: B}]", True),
    ],
)
def test_an_exemption_does_not_cover_a_ship_that_was_altered_since(read, change, stands):
    ruling = "rulings: [{exempt: double-bottom-height, under: I/4, reference: A}]"
    read(f"length: 100\ndouble_bottom_height: 0.5\n{ruling}", name="before.yaml")
    ship = read(f"base: before.yaml\n{change}")
    assert ("double-bottom-height" in ship.reliefs) == stands
    assert ("(`rulings`)" in " ".join(ship.remarks)) != stands


def test_a_survey_result_lapses_with_a_figure_of_its_regulation(read):
    findings = "findings: {steering-gear-trials: ok, class-rules: ok}"
    read(f"rudder_stock_diameter: 200\n{findings}", name="before.yaml")
    assert list(read("base: before.yaml\nrudder_stock_diameter: 260").findings) == ["class-rules"]


def test_of_two_findings_the_later_stands_or_else_the_worse(read):
    entry = "- {{id: class-rules, finding: {}, date: {}}}\n"
    dated = entry.format("satisfactory", "2025-02-01") + entry.format("deficient", "2025-01-01")
    assert read(f"findings:\n{dated}").findings["class-rules"].satisfactory
    for order in (("ok", "deficient"), ("deficient", "ok")):
        undated = "".join(f"- class-rules: {word}\n" for word in order)
        assert not read(f"findings:\n{undated}").findings["class-rules"].satisfactory


def test_a_ship_that_is_not_from_disk_cannot_name_a_file_there(tmp_path, rulebook):
    (path := tmp_path / "survey.csv").write_text("id,finding\nclass-rules,satisfactory\n")
    for source in ({"findings": str(path)}, Upload("s.yaml", f"base: {path}".encode())):
        with pytest.raises(InputError, match="was not given with this ship"):
            read_ship(source, rulebook)
    sent = [Upload("survey.csv", path.read_bytes())]
    assert read_ship({"findings": "survey.csv"}, rulebook, uploads=sent).findings

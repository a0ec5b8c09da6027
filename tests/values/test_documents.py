import datetime
from decimal import Decimal

import pytest

from keelrule.ships.sources import document_of
from keelrule.values.documents import Fields, from_python, to_python
from keelrule.values.errors import InputError, Place, Problem, Problems, Unreadable, located
from keelrule.values.yaml_reader import parse_document

ALIAS_BOMB = "a0: &a0 [x, x, x]\n" + "".join(
    f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(9)
)


def test_every_scalar_stays_text():
    document = parse_document("paragraph: 7.10\nflag: NO\nkeel: 2020-07-01", "a.yaml")
    assert to_python(document) == {"paragraph": "7.10", "flag": "NO", "keel": "2020-07-01"}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_document_is_read_in_any_usual_encoding(tmp_path, encoding):
    path = tmp_path / "a.yaml"
    path.write_bytes("name: Ærø\r\nlength:\xa0180\r\n".encode(encoding))
    assert to_python(document_of(path)[0]) == {"name": "Ærø", "length": "180"}


def test_json_may_have_tabs_and_surrogate_pairs():
    assert to_python(parse_document('{\n\t"a":"\\ud83d\\udea2"\n}', "a.json")) == {"a": "🚢"}


def test_a_json_number_is_exact_and_a_json_string_is_not():
    fields = Fields(parse_document('{"a": 1.500, "b": "1.500"}', "a.json"), "it", ["a", "b"])
    assert (fields.scalar("a").exact, fields.scalar("b").exact) == (True, False)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "is empty"),
        ("a: 1\na: 2", "a.yaml:2:1: `a` is also on line 1"),
        ("a: 1\n---\nb: 2", "a second document"),
        ("a:\n\tb: 1", "indent with spaces"),
        ('a: "open', "close the quote"),
        ("a: b: c", "quote any value"),
        ("a: &a [*a]", "has no `&a` before it"),
        pytest.param("[" * 30 + "]" * 30, "nested more than 20 deep", id="deep"),
        pytest.param(ALIAS_BOMB, "more than 200,000 values", id="aliases"),
        pytest.param("#" * (2**21 + 1), "over the limit of 2 MB", id="large"),
    ],
)
def test_a_bad_document_is_refused_with_its_cause(text, message):
    with pytest.raises(InputError, match=message):
        parse_document(text, "a.yaml")


def test_keys_are_matched_in_any_case_and_a_misspelt_one_gets_a_suggestion():
    assert Fields(parse_document("Keel Date: 2020", "a"), "it", ["keel_date"]).text("keel_date")
    with pytest.raises(InputError, match="did you mean `length`"):
        Fields(parse_document("lenght: 1", "a"), "it", ["length"])


def test_python_values_become_a_document():
    data = {"a": [True, None, float("nan")], "b": datetime.datetime(2020, 7, 1, 12)}
    assert to_python(from_python(data, Place("it"))) == {"a": ["yes", "", ""], "b": "2020-07-01"}
    assert from_python(Decimal("1.500"), Place("it")).exact


def test_a_problem_underlines_its_place():
    problem = Problem(Place("a.yaml", 3, 4, 2, "b: 15"), "too small")
    assert str(problem) == "a.yaml:3:4: too small\nb: 15\n   ^^"


def test_problems_are_reported_together_in_the_order_of_the_file():
    problems = Problems()
    for line in (9, 2):
        with problems.gathered(), located(Place("a", line), "length"):
            raise Unreadable("bad")
    with pytest.raises(InputError, match="a:2: length: bad\na:9: length: bad"):
        problems.raise_any()


@pytest.mark.parametrize(
    ("rest", "message"),
    [
        ('"keel": 1990, "keel": 2020', "`keel` is given twice"),
        ('"wells": [' + "1," * 200_000 + "1]", "more than 200,000 values"),
    ],
    ids=["repeat", "size"],
)
def test_json_that_is_no_yaml_is_read_as_strictly(rest, message):
    with pytest.raises(InputError, match=message):
        parse_document('{"name": "\\ud83d\\udea2", ' + rest + "}", "ship.json")


def test_gathering_stops_when_there_are_too_many_faults_to_read():
    problems, lines = Problems(), iter(range(1, 100_000))
    with pytest.raises(InputError, match="stopped after 500 errors") as stop, problems.gathered():
        for line in lines:
            with problems.gathered():
                problems.add(Place("ship.yaml", line), "no such key")
    assert len(stop.value.problems) == 501 and next(lines) == 502

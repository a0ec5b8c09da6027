"""Named arguments, shared example data and repeated entries."""

import json

import pytest

from keelrule.language.printer import to_text
from keelrule.values.errors import InputError
from small_rulebook import rules, verdicts

CALL = """
define:
  excess(value as m, limit as m): value - limit
requirements:
  - {{id: rule, paragraph: "1", check: "{}"}}
"""
SHARED = """
example_data:
  wide: {{breadth: 30 m, length: 100 m}}
  long: {{like: wide, length: 200 m}}
  circle: {{like: circle}}
requirements:
  - id: rule
    paragraph: "1"
    check: breadth > 20 m
    examples: [{{given: {}, expect: pass}}]
"""


@pytest.mark.parametrize(
    "call", ["excess(limit := 20 m, value := breadth)", "excess(breadth, limit := 20 m)"]
)
def test_named_arguments_go_to_their_parameters_in_any_order(call):
    book = rules(CALL.format(f"{call} > 0 m"))
    assert verdicts(book, {"breadth": 21}, {"breadth": 19}) == ["pass", "fail"]
    printed = to_text(book.requirements["rule"].versions[0].body)
    assert printed == "excess(value := breadth, limit := 20 m) > 0 m"


@pytest.mark.parametrize(
    ("call", "message"),
    [
        ("excess(value := breadth, limits := 2 m)", "has no parameter `limits`"),
        ("excess(breadth, value := 2 m)", "`value` is given twice"),
        ("excess(value := breadth, 2 m)", "follows a named argument"),
        ("excess(value := breadth)", "wrong number of arguments"),
        ("max(value := breadth, 2 m)", "only a definition takes named arguments"),
    ],
)
def test_a_wrong_named_argument_is_refused(call, message):
    with pytest.raises(InputError, match=message):
        rules(CALL.format(f"{call} > 0 m"))


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ("{like: long}", {"breadth": "30 m", "length": "200 m"}),
        ("{breadth: 21 m, like: long}", {"breadth": "21 m", "length": "200 m"}),
        ("{like: [long, wide]}", {"breadth": "30 m", "length": "100 m"}),
    ],
)
def test_an_example_takes_shared_data_and_its_own_keys_win(given, expected):
    (example,) = rules(SHARED.format(given)).requirements["rule"].versions[0].examples
    assert json.loads(example.written)["given"] == expected


@pytest.mark.parametrize(
    ("name", "message"), [("wid", "is not example data"), ("circle", "is like itself")]
)
def test_unknown_or_circular_example_data_is_refused(name, message):
    with pytest.raises(InputError, match=message):
        rules(SHARED.format(f"{{like: {name}}}"))


def test_an_entry_repeats_the_one_that_it_names():
    book = rules("""
        requirements:
          - {id: first, paragraph: "1", check: breadth > 20 m}
          - {same_as: first, id: rule, paragraph: "2"}
    """)
    assert verdicts(book, {"breadth": 21}, {"breadth": 19}) == ["pass", "fail"]
    assert book.requirements["rule"].versions[0].paragraph == "2"


def test_an_entry_cannot_repeat_one_below_it():
    with pytest.raises(InputError, match="is not the id of an entry above"):
        rules("""
            requirements:
              - {same_as: first, id: rule}
              - {id: first, paragraph: "1", check: breadth > 20 m}
        """)

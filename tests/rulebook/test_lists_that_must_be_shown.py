import pytest

from keelrule.values.errors import InputError
from small_rulebook import needed, outcome, rules, verdicts

RULE = """
    facts:
      whole: {kind: yes/no, definition: Whether every door is listed.}
    requirements:
      - {id: rule, paragraph: "1", for_each: door in doors, complete: whole, check: door.width<1 m}
"""


@pytest.mark.parametrize(
    ("widths", "whole", "verdict", "missing"),
    [
        ([0.8], "yes", "pass", set()),
        ([0.8], "no", "unknown", {"doors"}),
        ([0.8], None, "unknown", {"whole"}),
        ([1.2], "no", "fail", set()),
        ([], "no", "unknown", {"doors"}),
        ([], "yes", "unknown", {"doors"}),
    ],
)
def test_an_incomplete_list_can_fail_the_ship_and_determine_nothing_else(
    widths, whole, verdict, missing
):
    ship = {"doors": [{"width": width} for width in widths], "whole": whole}
    assert verdicts(rules(RULE), ship) == [verdict]
    assert needed(outcome(rules(RULE), ship)) == missing


def test_a_list_that_must_be_shown_applies_before_it_is_given():
    assert outcome(rules(RULE), {}).of_row() == {"pass", "fail"}


def test_complete_is_refused_without_a_list():
    with pytest.raises(InputError, match="`complete` needs a `for_each`"):
        rules('requirements: [{id: rule, paragraph: "1", complete: yes, check: yes}]')

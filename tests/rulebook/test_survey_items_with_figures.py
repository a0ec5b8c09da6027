import numpy as np
import pytest

from small_rulebook import rules, verdicts

RULE = """
    facts:
      whole: {kind: yes/no, definition: Whether every door is listed.}
    requirements:
      - id: rule
        paragraph: "1"
        inspect: The doors are narrow.
        check: all(door.width < 1 m for door in doors)
        check_suffices: whole
"""
NARROW, WIDE = {"doors": [{"width": 0.8}]}, {"doors": [{"width": 1.2}]}


@pytest.mark.parametrize(
    ("ship", "result", "verdict"),
    [
        ({}, None, "review"),
        ({}, "satisfactory", "pass"),
        (NARROW, None, "review"),
        (NARROW, "satisfactory", "pass"),
        (NARROW | {"whole": "yes"}, None, "pass"),
        (NARROW | {"whole": "yes"}, "deficient", "fail"),
        ({"whole": "yes"}, None, "review"),
        (WIDE, None, "fail"),
        (WIDE, "satisfactory", "fail"),
    ],
)
def test_figures_decide_where_they_can_and_the_survey_result_elsewhere(ship, result, verdict):
    survey = {result: {"rule": np.array([True])}} if result else {}
    assert verdicts(rules(RULE), ship, **survey) == [verdict]

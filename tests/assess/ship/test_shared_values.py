"""A situation that shares values with another must answer as one that works everything out."""

from pathlib import Path

import pytest

from keelrule.assess.inquiry import Inquiry
from keelrule.assess.judging.assumptions import assumed_for
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.apply.verdicts import Verdict, judge, one_verdict
from keelrule.ships.reading import read_ship

EXAMPLES = Path(__file__).parents[3] / "examples"


def in_full(subject, inquiry):
    return inquiry.assumed_by(
        lambda other: one_verdict(judge(subject, other).of_row()),
        lambda other: judge(subject, other).needs(),
    )


@pytest.mark.parametrize(("name", "typical"), [("cruise-ship-2025", False), ("coaster-2012", True)])
def test_the_same_assumptions_are_named_as_when_nothing_is_shared(
    rulebook, monkeypatch, name, typical
):
    ship = read_ship(EXAMPLES / f"{name}.yaml", rulebook)
    quick = Inquiry(ship, rulebook, "2026-12-21", typical=typical)
    subjects = rulebook.requirements.values()
    verdicts = {each: one_verdict(judge(each, quick.situation).of_row()) for each in subjects}
    decided = [each for each in subjects if verdicts[each] != Verdict.UNKNOWN]
    found = {each.id: assumed_for(each, verdicts[each], quick) for each in decided}

    monkeypatch.setattr(Situation, "variant", Situation.assuming)
    slow = Inquiry(ship, rulebook, "2026-12-21", typical=typical)
    assert found == {each.id: in_full(each, slow) for each in decided}
    assert len(set(found.values())) > 2

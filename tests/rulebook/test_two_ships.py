"""Rules that read a ship before and after an alteration."""

import numpy as np

from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.apply.verdicts import judge
from small_rulebook import day, fleet, rules


def judged(definition, check, before, after):
    book = rules(f"""
        question: alteration
        facts:
          masts: {{kind: count, range: [0, 9], definition: The masts.}}
          sails:
            kind: list
            definition: The sails.
            fields: {{set: {{kind: yes/no, definition: Whether it is set.}}}}
        define: {{d: "{definition}"}}
        requirements: [{{id: rule, paragraph: "1", check: "{check}"}}]
    """)
    days = np.array([day("2026-01-01")])
    both = Situation(book, fleet(book, [after]), days, (), fleet(book, [before]))
    return judge(book.alterations["rule"], both)


def test_a_list_missing_from_the_earlier_ship_is_asked_of_it():
    outcome = judged("any(sail.set for sail in sails)", "before.d", {}, {"sails": []})
    assert set(outcome.needs()) == {"before.sails"}


def test_before_and_after_keep_their_ships_inside_a_definition_read_of_the_earlier_one():
    ships = {"masts": 2}, {"masts": 3}
    assert judged("after.masts", "before.d = 3", *ships).of_row() == {"pass"}
    assert judged("before.masts", "before.d = 2", *ships).of_row() == {"pass"}

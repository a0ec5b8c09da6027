"""Which missing facts are worth asking for first."""

from collections import Counter
from collections.abc import Iterable
from typing import Protocol

from keelrule.assess.results import Question


class Undetermined(Protocol):
    @property
    def missing(self) -> tuple[str, ...]: ...

    @property
    def labels(self) -> dict[str, str]: ...


def next_questions(results: Iterable[Undetermined]) -> tuple[Question, ...]:
    """In turn, the facts that complete the most results for the least asking."""
    labels: dict[str, str] = {}
    waiting: Counter[frozenset[str]] = Counter()
    for result in results:
        labels |= {key: result.labels.get(key) or labels.get(key, key) for key in result.missing}
        waiting[frozenset(result.missing)] += bool(result.missing)
    questions = []
    while waiting := +waiting:
        gains = {
            facts: sum(count for other, count in waiting.items() if other <= facts)
            for facts in waiting
        }
        best = max(gains, key=lambda facts: (gains[facts] / len(facts), -len(facts)))
        named = {key: label for key, label in labels.items() if key in best}
        questions.append(Question(tuple(named), gains[best], named))
        left: Counter[frozenset[str]] = Counter()
        for facts, count in waiting.items():
            left[facts - best] += count if facts - best else 0
        waiting = left
    return tuple(questions)

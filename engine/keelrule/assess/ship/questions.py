"""Which missing facts are worth asking for first."""

from collections import Counter
from collections.abc import Iterable

from keelrule.assess.results import Question, Result


def next_questions(results: Iterable[Result]) -> tuple[Question, ...]:
    """Each time, the facts that complete the most results for the least asking."""
    order: dict[str, None] = {}
    waiting: Counter[frozenset[str]] = Counter()
    for result in results:
        order |= dict.fromkeys(result.missing)
        waiting[frozenset(result.missing)] += bool(result.missing)
    questions = []
    while waiting := +waiting:
        gains = {
            facts: sum(count for other, count in waiting.items() if other <= facts)
            for facts in waiting
        }
        best = max(gains, key=lambda facts: (gains[facts] / len(facts), -len(facts)))
        questions.append(Question(tuple(name for name in order if name in best), gains[best]))
        left: Counter[frozenset[str]] = Counter()
        for facts, count in waiting.items():
            left[facts - best] += count if facts - best else 0
        waiting = left
    return tuple(questions)

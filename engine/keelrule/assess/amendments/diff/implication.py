"""Whether one statement follows from another. A yes is certain, and a no only means "not shown"."""

from typing import Any

from attrs import astuple, has

from keelrule.assess.amendments.diff.normal_form import (
    Among,
    Either,
    Extreme,
    Joined,
    Measured,
    Positive,
    Statement,
    added,
    branched,
    denied,
    joined,
)

_MOST_STEPS = 10_000


def implies(first: Statement, second: Statement) -> bool:
    return first == second or not may_hold(first, denied(second))


def same(first: Statement, second: Statement) -> bool:
    return implies(first, second) and implies(second, first)


def may_hold(*statements: Statement) -> bool:
    """Tries each way in which they could all be true, until one has no contradiction."""
    ways: list[tuple[list[Statement], list[Positive | Among]]] = [(list(statements), [])]
    steps = 0
    while ways:
        waiting, held = ways.pop()
        forks: list[Joined] = []
        for statement in waiting:
            if (steps := steps + 1) > _MOST_STEPS:
                return True
            part = _by_cases(statement) if isinstance(statement, Positive) else statement
            if isinstance(part, Joined) and part.every:
                waiting += part.parts
            elif isinstance(part, Joined):
                forks.append(part)
            elif _contradicts(part, held):
                break
            else:
                held = [*held, part]
        else:
            if not forks:
                return True
            fork, *others = sorted(forks, key=lambda fork: len(fork.parts))
            ways += [([part, *others], held) for part in fork.parts]
    return False


def _by_cases(positive: Positive) -> Statement:
    """`x >= max(a, b)` as `x >= a and x >= b`, and likewise for `min` and `if`."""
    choices = [
        (factor, product, times)
        for product, times in positive.sum
        if len(product) == 1
        for factor, power in product
        if power == 1 and isinstance(factor, Extreme | Either)
    ]
    if not choices:
        return positive
    if len(choices) > 1:  # what can be shown depends on their order, so it must not be a set's
        choices.sort(key=lambda choice: (len(text := _spelt(choice[0])), text))
    factor, product, times = choices[0]
    rest = positive.sum - {(product, times)}
    cases = factor.among if isinstance(factor, Extreme) else (factor.then, factor.otherwise)
    parts = [Positive(added((rest, 1), (c, times)), positive.strictly) for c in cases]
    if isinstance(factor, Either):
        return branched(factor.test, *parts)
    return joined(factor.greatest != (times > 0), parts)


def _spelt(part: Any) -> str:
    """The same text in every run."""
    if isinstance(part, frozenset):
        return f"{{{', '.join(sorted(map(_spelt, part)))}}}"
    if has(type(part)):
        part = astuple(part, recurse=False)
    return f"({', '.join(map(_spelt, part))})" if isinstance(part, tuple) else repr(part)


def _contradicts(new: Positive | Among, held: list[Positive | Among]) -> bool:
    if isinstance(new, Among):
        others = (h.inside for h in held if isinstance(h, Among) and h.subject == new.subject)
        return not new.inside.intersection(*others)
    mine = dict(new.sum)
    totals = [new]
    for other in held:
        if isinstance(other, Positive):
            # Each weight cancels a product that both have.
            weights = (-mine[p] / times for p, times in other.sum if mine.get(p, 0) * times < 0)
            strictly = new.strictly or other.strictly
            totals += [Positive(added((new.sum, 1), (other.sum, w)), strictly) for w in weights]
    return any(map(_is_impossible, totals))


def _is_impossible(positive: Positive) -> bool:
    never_above_zero = all(
        times < 0 and all(isinstance(f, Measured) and f.never_negative for f, _ in product)
        for product, times in positive.sum
    )
    return never_above_zero and (positive.strictly or frozenset() in dict(positive.sum))

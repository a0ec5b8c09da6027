"""Whether one statement follows from another. A yes is certain, and a no only means "not shown"."""

from functools import lru_cache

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

_MOST_STEPS, _PAIRS_REMEMBERED = 10_000, 20_000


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
    for product, times in positive.sum:
        factor, power = next(iter(product)) if len(product) == 1 else (None, 0)
        if power == 1 and isinstance(factor, Extreme | Either):
            rest = positive.sum - {(product, times)}
            cases = factor.among if isinstance(factor, Extreme) else (factor.then, factor.otherwise)
            parts = [Positive(added((rest, 1), (c, times)), positive.strictly) for c in cases]
            if isinstance(factor, Either):
                return branched(factor.test, *parts)
            return joined(factor.greatest != (times > 0), parts)
    return positive


def _contradicts(new: Positive | Among, held: list[Positive | Among]) -> bool:
    if isinstance(new, Among):
        others = (h.inside for h in held if isinstance(h, Among) and h.subject == new.subject)
        return not new.inside.intersection(*others)
    return _is_impossible(new) or any(_exclude(new, h) for h in held if isinstance(h, Positive))


@lru_cache(maxsize=_PAIRS_REMEMBERED)
def _exclude(first: Positive, second: Positive) -> bool:
    mine, strictly = dict(first.sum), first.strictly or second.strictly
    # Each weight cancels a product that both have.
    weights = (-mine[p] / times for p, times in second.sum if mine.get(p, 0) * times < 0)
    totals = (added((first.sum, 1), (second.sum, weight)) for weight in weights)
    return any(_is_impossible(Positive(total, strictly)) for total in totals)


def _is_impossible(positive: Positive) -> bool:
    never_above_zero = all(
        times < 0 and all(isinstance(f, Measured) and f.never_negative for f, _ in product)
        for product, times in positive.sum
    )
    return never_above_zero and (positive.strictly or frozenset() in dict(positive.sum))

"""Two versions of one rank that could both hold for a ship: neither would be the law."""

from collections.abc import Hashable, Iterator, Mapping
from itertools import combinations

from keelrule.language.syntax import Op
from keelrule.rulebook.model import Instrument, Subject, Version
from keelrule.rulebook.ship_classes import atom, meaning

_Edge = tuple[float, int]


def two_winners(
    subject: Subject, instruments: Mapping[str, Instrument]
) -> Iterator[tuple[Version, Version]]:
    pairs = {pair for cell in subject.cells for pair in combinations(dict(cell.contenders), 2)}
    for first, second in sorted(pairs):
        a, b = subject.versions[first], subject.versions[second]
        if instruments[a.instrument].rank == instruments[b.instrument].rank and _overlap(a, b):
            yield a, b


def _overlap(*versions: Version) -> bool:
    terms = [condition.term for version in versions for condition in version.conditions]
    atoms = {atom(term) for term in terms}
    if any((statement, not affirms) in atoms for statement, affirms in atoms):
        return False
    floors: dict[Hashable, list[_Edge]] = {}
    ceilings: dict[Hashable, list[_Edge]] = {}
    for term in terms:
        if term.op != Op.COMPARE or term.text == "!=":
            continue
        (quantity, limit), sign = term.args, term.text
        if quantity.op in (Op.NUMBER, Op.DATE):
            quantity, limit, sign = limit, quantity, sign.translate(str.maketrans("<>", "><"))
        if limit.op in (Op.NUMBER, Op.DATE):
            if "<" not in sign:
                floors.setdefault(meaning(quantity), []).append((limit.value, int(sign == ">")))
            if ">" not in sign:
                ceilings.setdefault(meaning(quantity), []).append((limit.value, -int(sign == "<")))
    return all(max(floors[key]) <= min(ceilings[key]) for key in floors.keys() & ceilings.keys())

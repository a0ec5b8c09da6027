"""A whole fleet in a few numbers, gathered batch by batch."""

from collections import Counter
from collections.abc import Iterator
from enum import StrEnum

import numpy as np
from attrs import define, field

from keelrule.assess.fleet.answers import Answers
from keelrule.assess.fleet.deciding_dates import deciding_date
from keelrule.language.columns import Bits, Mask, both
from keelrule.rulebook.apply.verdicts import OPEN, Verdict
from keelrule.rulebook.vocabulary import REGIME

UNDECIDED = "undecided"
_NOTES_KEPT = 20


class Standing(StrEnum):
    FAILS = "fail"
    OPEN = "open"
    CLEAR = "clear"
    """Nothing fails, and everything has been assessed."""


@define
class FleetSummary:
    """The regimes count only ships to which the Convention applies or may apply."""

    ships: int = 0
    bound: int = 0
    outside: int = 0
    regimes: Counter[tuple[str, Standing]] = field(factory=Counter)
    likely_regimes: Counter[str] = field(factory=Counter)
    deciding_dates: Counter[str] = field(factory=Counter)
    """Ships with no one likely regime, by the sentence that says which date decides."""
    neighbours: Counter[str] = field(factory=Counter)
    """Ships, by the id of an instrument that Keelrule does not assess."""
    verdicts: Counter[Verdict] = field(factory=Counter)
    on_typical: int = 0
    failures: Counter[str] = field(factory=Counter)
    """Ships, by requirement id."""
    open_verdicts: Counter[str] = field(factory=Counter)
    open_regimes: Counter[str] = field(factory=Counter)
    """These two are by missing fact: how many unknown verdicts and regimes depend on it."""
    unknown_labels: Counter[str] = field(factory=Counter)
    rows_with_faults: int = 0
    first_faults: list[tuple[int, str]] = field(factory=list)
    facts_given: set[str] = field(factory=set)

    def add(self, answers: Answers) -> None:
        def ships(rows: Mask) -> int:
            return int(np.count_nonzero(rows)) * (answers.size if rows.size == 1 else 1)

        batch, counts, within = answers.batch, answers.counts, answers.convention.may
        self.ships += answers.size
        self.bound += ships(answers.convention.must)
        self.outside += ships(~within)
        fails = counts[Verdict.FAIL] > 0
        is_open = np.logical_or.reduce([counts[verdict] > 0 for verdict in OPEN])
        standings = dict(zip(Standing, (fails, is_open & ~fails, ~(is_open | fails)), strict=True))
        for regime, rows in _by_regime(answers, answers.regimes):
            self.regimes += Counter(
                {
                    (regime, name): ships(both(both(rows, within), has))
                    for name, has in standings.items()
                }
            )
        likely = _by_regime(answers, answers.likely_regimes)
        self.likely_regimes += Counter(
            {regime: ships(both(rows, within)) for regime, rows in likely}
        )
        between = answers.undecided_between
        for bits in np.unique(between[between > 0]).tolist():
            self.deciding_dates[deciding_date(answers.rulebook, bits)] += ships(between == bits)
        self.neighbours.update({each.id: ships(rows) for each, rows in answers.neighbours})
        self.verdicts.update({verdict: int(count.sum()) for verdict, count in counts.items()})
        self.on_typical += sum(map(ships, answers.on_typical.values()))
        self.failures.update({id: ships(rows) for id, rows in answers.failures.items()})
        self.open_verdicts.update({f: int(n.sum()) for f, n in answers.gaps.verdicts.items()})
        self.open_regimes.update({f: ships(rows) for f, rows in answers.gaps.of_regime.items()})
        self.unknown_labels += batch.unknown_labels
        self.rows_with_faults += len(batch.notes)
        for n in sorted(batch.notes)[: _NOTES_KEPT - len(self.first_faults)]:
            self.first_faults.append((batch.rows[n], batch.notes[n][0]))
        self.facts_given.update(batch.fleet.columns)

    def with_standing(self, standing: Standing) -> int:
        return sum(count for (_, own), count in self.regimes.items() if own == standing)

    def most_wanted(self) -> list[str]:
        """The missing facts, those that the most answers depend on first."""
        total = self.open_verdicts + self.open_regimes
        return sorted(total, key=lambda fact: (-total[fact], fact))


def _by_regime(answers: Answers, bits: Bits) -> Iterator[tuple[str, Mask]]:
    for id, bit in answers.rulebook.facts[REGIME].options.meanings.items():
        yield id, np.equal(bits, bit)
    yield UNDECIDED, np.bitwise_count(bits) != 1

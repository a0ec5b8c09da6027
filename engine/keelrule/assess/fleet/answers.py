"""One batch of a register, assessed. Everything here is a column, or one element for all ships."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import cast

import numpy as np

from keelrule.assess.fleet.deciding_dates import undecided_between
from keelrule.assess.fleet.missing_facts import Gaps
from keelrule.language.columns import NEVER, YES, Bits, Choice, Mask, Truth, anywhere
from keelrule.language.terms import TRUTH
from keelrule.rulebook.apply.fleet import default_as_of
from keelrule.rulebook.apply.situation import Situation, assumptions
from keelrule.rulebook.apply.verdicts import VERDICTS, Codes, Verdict, judge
from keelrule.rulebook.guide.model import Pointer
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import CONVENTION_APPLIES, TYPE, Ground
from keelrule.ships.register import Batch

Counts = np.ndarray[tuple[int, ...], np.dtype[np.uint16]]


class Answers:
    def __init__(
        self, batch: Batch, rulebook: Rulebook, day: int, *, fixed_day: bool, typical: bool
    ) -> None:
        """Unless `fixed_day`, a ship not yet delivered is assessed as of its delivery."""
        self.batch, self.size, self.rulebook = batch, batch.fleet.size, rulebook
        fleet = batch.fleet
        days = np.array([float(day)]) if fixed_day else default_as_of(fleet, rulebook.facts, day)
        strict = Situation(rulebook, fleet, days, assumptions(rulebook))
        likely = strict.assuming(assumptions(rulebook, typical=True))
        judged = likely if typical else strict

        self.types: Bits = cast(Choice, strict.fact(TYPE)).bits
        self.convention = _convention(strict)
        self.regimes: Bits = strict.regime.bits
        self.likely_regimes: Bits = self.regimes
        self.undecided_between: Bits = np.zeros(1, dtype=np.uint64)
        if anywhere(strict.regime.open()):
            self.likely_regimes = np.where(strict.regime.open(), likely.regime.bits, self.regimes)
            between = undecided_between(rulebook, self.likely_regimes, self.types)
            self.undecided_between = between * self.convention.may
        self.neighbours = [(n, rows) for n, rows in _neighbours(strict) if anywhere(rows)]

        self.verdicts: dict[str, Codes] = {}
        self.on_typical: dict[str, Mask] = {}
        """The ships whose verdict would be another without the typical ranges."""
        self.gaps = Gaps(self.size, strict.regime.needs(), self.convention.may)
        for id, subject in rulebook.requirements.items():
            outcome = judge(subject, judged)
            self.verdicts[id] = outcome.codes()
            self.gaps.add(outcome.needs())
            if typical:
                self.on_typical[id] = judge(subject, strict).codes() != self.verdicts[id]
        self.warnings = [(text, rows) for text, rows in _warnings(strict) if anywhere(rows)]
        strict.forget()
        likely.forget()

    def having(self, id: str, verdict: Verdict) -> Mask:
        return np.equal(self.verdicts[id], VERDICTS.index(verdict))

    @cached_property
    def counts(self) -> Mapping[Verdict, Counts]:
        """How many requirements give each ship each verdict."""
        found = {verdict: np.zeros(self.size, dtype=np.uint16) for verdict in VERDICTS}
        for id in self.verdicts:
            for verdict, count in found.items():
                if anywhere(rows := self.having(id, verdict)):
                    count += rows
        return found

    @cached_property
    def typical_counts(self) -> Counts:
        count = np.zeros(self.size, dtype=np.uint16)
        for rows in self.on_typical.values():
            count += rows
        return count

    @cached_property
    def failures(self) -> Mapping[str, Mask]:
        rows = ((id, self.having(id, Verdict.FAIL)) for id in self.verdicts)
        return {id: failed for id, failed in rows if anywhere(failed)}

    def marked(self, id: str) -> Mask:
        return self.on_typical.get(id, NEVER)


def _warnings(situation: Situation) -> Iterator[tuple[str, Mask]]:
    for note in situation.rulebook.notes:
        if note.warning and not note.requirements:
            yield note.text, situation.frame.truth(note.when).must
    for inference in situation.rulebook.inferences:
        stated = situation.fleet.columns.get(inference.fact)
        if inference.ground == Ground.OVERRIDES and isinstance(stated, np.ndarray):
            replaced = (stated != 0) & (stated & ~np.uint64(inference.replaces) == 0)
            holds = situation.frame.truth(inference.when) if inference.when else YES
            yield inference.text, replaced & holds.must


def _neighbours(situation: Situation) -> Iterator[tuple[Pointer, Mask]]:
    """The instruments that Keelrule does not assess, with the ships that they are for."""
    for neighbour in situation.rulebook.guide.neighbours:
        yield neighbour, situation.frame.truth(neighbour.when).must


def _convention(situation: Situation) -> Truth:
    if CONVENTION_APPLIES not in situation.rulebook.definitions:
        return YES
    truth = cast(Truth, situation.frame.call(CONVENTION_APPLIES, TRUTH))
    return Truth(truth.must, truth.may)  # without its causes, which would keep every column alive

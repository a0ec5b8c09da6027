"""Which version of a subject is the law for each ship."""

from collections.abc import Iterator, Sequence

import numpy as np
from attrs import frozen

from keelrule.language.columns import (
    ALWAYS,
    NEVER,
    Bits,
    Causes,
    Choice,
    Mask,
    Needs,
    Truth,
    all_of,
    anywhere,
    both,
    either,
    merged,
    only_in,
    others,
)
from keelrule.language.evaluator import Frame
from keelrule.language.terms import Term
from keelrule.rulebook.model import Subject, Version

_Contenders = Sequence[tuple[int, Sequence[Term]]]


@frozen
class Selection:
    frame: Frame
    candidates: Sequence[tuple[Version, Mask]]
    """Each version that may be the law for some ship, with those ships. The latest comes first."""
    none: Mask
    """The ships for which no version may hold."""

    def holds(self, version: Version) -> Truth:
        return all_of([self.frame.truth(condition.term) for condition in version.conditions])

    def needs(self) -> Needs:
        return merged(only_in(self.holds(v).needs(), rows) for v, rows in self.candidates)


def select(subject: Subject, frame: Frame) -> Selection:
    may, must = _met(subject.common, frame, ALWAYS)
    none, wins = others(must), [NEVER] * len(subject.versions)
    for left, contenders in _classes(subject, frame, may) if anywhere(may) else ():
        for index, terms in contenders:
            if anywhere(left):
                possible, sure = _met(terms, frame, left)
                wins[index] = either(wins[index], possible)
                left = both(left, others(sure)) if terms else NEVER
        none = either(none, left)
    pairs = zip(subject.versions, wins, strict=True)
    return Selection(frame, [(v, rows) for v, rows in pairs if anywhere(rows)], none)


def _classes(subject: Subject, frame: Frame, among: Mask) -> Iterator[tuple[Mask, _Contenders]]:
    """The ships that may be in each cell, with the versions left for them."""
    placed = NEVER
    for cell in subject.cells:
        rows, _ = _met(cell.tests, frame, among)
        if rows is not NEVER:
            placed = either(placed, rows)
            yield rows, cell.contenders
    # No cell holds a ship that a ruling puts under a regime for other types.
    if anywhere(strays := both(among, others(placed))):
        asked = ([c.term for c in version.conditions] for version in subject.versions)
        yield strays, list(enumerate(asked))


def _met(terms: Sequence[Term], frame: Frame, among: Mask) -> tuple[Mask, Mask]:
    """The ships that may meet all the conditions, and those that must."""
    may = must = among
    for term in terms:
        if not anywhere(may):
            return NEVER, NEVER
        truth = frame.truth(term)
        determined = may is must and truth.may is truth.must
        may = both(may, truth.may)
        must = may if determined else both(must, truth.must)
    return may, must


class Regimes(Choice):
    """The regimes that each ship may be under. A test needs only the dates that bear on it."""

    __slots__ = ("_bit_of", "_selection")

    def __init__(self, selection: Selection, bit_of: dict[str, int], imposed: Bits | None) -> None:
        narrow = np.zeros(1, dtype=np.min_scalar_type(sum(bit_of.values())))
        for version, rows in selection.candidates:
            narrow = narrow | rows.view(np.uint8) * narrow.dtype.type(bit_of[version.id])
        bits: Bits = narrow.astype(np.uint64)
        if anywhere(selection.none):  # a gap between regimes determines nothing
            bits = np.where(bits == 0, np.uint64(sum(bit_of.values())), bits)
        if imposed is not None:
            bits = np.where(imposed != 0, imposed, bits)
        super().__init__(bits, selection.needs)
        self._selection, self._bit_of = selection, bit_of

    def _causes_of_test(self, options: int) -> Causes:
        def causes() -> Needs:
            found = []
            for version, rows in self._selection.candidates:
                bit = self._bit_of[version.id]
                earlier_and_opposed = (bit - 1) & (~options if bit & options else options)
                matters = both(rows, self.bits & np.uint64(earlier_and_opposed) != 0)
                if anywhere(matters):
                    found.append(only_in(self._selection.holds(version).needs(), matters))
            return merged(found)

        return causes

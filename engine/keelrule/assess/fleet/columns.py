"""A batch's answers as the columns of a table, one row a ship. Each distinct text is made once."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from keelrule.assess.fleet.answers import Answers
from keelrule.assess.fleet.deciding_dates import deciding_date
from keelrule.language.columns import Rows
from keelrule.rulebook.apply.verdicts import VERDICTS
from keelrule.rulebook.fact_formatting import options_text
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import REGIME, TYPE
from keelrule.ships.register import column_facts
from keelrule.tables import Cells, Coded

BETWEEN, BETWEEN_NOTES, TYPICAL = "; ", " | ", " (typical)"
ON_TYPICAL, ALSO_CHECK = "on_typical", "also_check"
_FEW = 1 << 16


def headings(rulebook: Rulebook, *, typical: bool, matrix: bool) -> list[str]:
    return [
        *("row", "name", "imo", "type", "convention", "regime", "candidates", "likely_regime"),
        *("likely_candidates", *map(str, VERDICTS), *([ON_TYPICAL] if typical else [])),
        *("failing", "missing", "notes", "deciding_date", ALSO_CHECK),
        *(rulebook.requirements if matrix else ()),
    ]


def columns(answers: Answers, wanted: Sequence[str]) -> dict[str, Cells]:
    """An empty text is what is undecided, or not given."""
    batch, size = answers.batch, answers.size
    types, regimes = (answers.rulebook.facts[name].options for name in (TYPE, REGIME))

    def type_text(bits: int) -> str:
        return "" if bits == types.every else options_text(types, bits)

    def candidates(bits: int) -> str:
        return BETWEEN.join(regimes.leaves_of(bits))

    def regime(bits: int) -> str:
        return candidates(bits) if bits.bit_count() == 1 else ""

    certain = _numbered(answers.regimes)
    is_same = answers.likely_regimes is answers.regimes
    likely = certain if is_same else _numbered(answers.likely_regimes)
    applies = answers.convention.must.view(np.uint8) + answers.convention.may.view(np.uint8)
    makers: Mapping[str, Callable[[], Cells]] = {
        "row": lambda: batch.rows,
        "name": lambda: batch.names,
        "imo": lambda: batch.imos,
        "type": lambda: _spelt(_numbered(answers.types), type_text, size),
        "convention": lambda: _taken(("no", "unknown", "yes"), applies, size),
        "regime": lambda: _spelt(certain, regime, size),
        "candidates": lambda: _spelt(certain, candidates, size),
        "likely_regime": lambda: _spelt(likely, regime, size),
        "likely_candidates": lambda: _spelt(likely, candidates, size),
        ON_TYPICAL: lambda: answers.typical_counts,
        "failing": lambda: _failing(answers),
        "missing": lambda: _missing(answers),
        "notes": lambda: _notes(answers),
        "deciding_date": lambda: _spelt(
            _numbered(answers.undecided_between), partial(deciding_date, answers.rulebook), size
        ),
        ALSO_CHECK: lambda: _neighbours(answers),
    }
    counts = {str(verdict): count for verdict, count in answers.counts.items()}

    def made(name: str) -> Cells:
        if name in makers:
            return makers[name]()
        return counts[name] if name in counts else _verdicts(answers, name)

    return {name: made(name) for name in wanted}


def _taken(texts: Sequence[str], codes: NDArray[Any], size: int) -> Coded:
    return Coded(texts, np.broadcast_to(codes, size))


def _numbered(keys: NDArray[Any]) -> tuple[list[int], Rows]:
    """The distinct keys, and the place of each key among them. Small keys need no sorting."""
    if keys.max() >= _FEW:
        found = np.unique(keys)
        return found.tolist(), np.searchsorted(found, keys)
    small = keys.astype(np.intp, copy=False)
    is_there = np.bincount(small) > 0
    return np.flatnonzero(is_there).tolist(), (np.cumsum(is_there) - 1).take(small)


def _spelt(numbered: tuple[list[int], Rows], text_of: Callable[[int], str], size: int) -> Coded:
    found, codes = numbered
    return _taken(list(map(text_of, found)), codes, size)


def _joined(parts: Sequence[tuple[Sequence[str], NDArray[Any]]], between: str, size: int) -> Coded:
    """Each ship's texts in a row. A part is some texts, and which of them each ship gets."""
    texts, codes = [""], np.zeros(1, dtype=np.intp)
    for choices, chosen in parts:
        found, codes = _numbered(codes * len(choices) + chosen)
        pairs = (divmod(key, len(choices)) for key in found)
        texts = [between.join(filter(None, (texts[a], choices[b]))) for a, b in pairs]
    return _taken(texts, codes, size)


def _failing(answers: Answers) -> Cells:
    parts = [
        (("", id, id + TYPICAL), rows.view(np.uint8) + (rows & answers.marked(id)))
        for id, rows in answers.failures.items()
    ]
    return _joined(parts, BETWEEN, answers.size)


def _neighbours(answers: Answers) -> Cells:
    parts = [(("", neighbour.title), rows) for neighbour, rows in answers.neighbours]
    return _joined(parts, BETWEEN, answers.size)


def _missing(answers: Answers) -> Cells:
    names = ("", *answers.gaps.facts)
    wanted = answers.gaps.most_wanted(column_facts(answers.rulebook))
    parts = [(names, places + 1) for places in wanted]
    return _joined(parts, BETWEEN, answers.size)


def _notes(answers: Answers) -> Cells:
    parts = [(("", text), rows) for text, rows in answers.warnings]
    warnings = _joined(parts, BETWEEN_NOTES, answers.size)
    texts, codes = list(warnings.cells), warnings.codes.copy()
    for n, faults in answers.batch.notes.items():
        texts.append(BETWEEN_NOTES.join(filter(None, (*faults, texts[codes[n]]))))
        codes[n] = len(texts) - 1
    return Coded(texts, codes)


def _verdicts(answers: Answers, id: str) -> Cells:
    texts = [verdict + mark for mark in ("", TYPICAL) for verdict in VERDICTS]
    codes = answers.verdicts[id] + answers.marked(id) * np.uint8(len(VERDICTS))
    return _taken(texts, codes, answers.size)

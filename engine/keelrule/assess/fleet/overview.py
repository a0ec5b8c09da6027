"""What a page about a fleet shows beyond its summary: ships by year, and the first to look at."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

import numpy as np
from attrs import frozen
from numpy.typing import NDArray

from keelrule.assess.fleet import columns as fleet_columns
from keelrule.assess.fleet.answers import Answers
from keelrule.assess.fleet.check import FleetCheck
from keelrule.assess.fleet.summary import UNDECIDED, Standing
from keelrule.language.columns import Mask
from keelrule.rulebook.apply.fleet import Spans
from keelrule.rulebook.apply.verdicts import OPEN, Verdict
from keelrule.rulebook.vocabulary import REGIME
from keelrule.tables import Cells, Coded
from keelrule.values.dates import calendar_date

_YEAR_FROM = ("delivery_date", "keel_date")
_SEARCHED = ("name", "imo", "type", "failing", "notes")


@frozen
class Cohort:
    year: int | None
    """Of delivery, or else of the keel."""
    regime: str
    is_certain: bool
    """If not, the regime is the likely one, or `UNDECIDED`."""


@frozen
class ShipFilter:
    """Which ships to list. What is left empty holds for all."""

    standing: Standing | None = None
    regime: str = ""
    """The id of one that the ship is or may be under, or `UNDECIDED`."""
    words: str = ""
    """Each must be in its name, number, type, notes, or the id or title of a failure."""


@frozen
class Overview:
    cohorts: Counter[Cohort]
    """Of the ships to which the Convention applies or may apply."""
    ships: list[dict[str, Any]]
    """Rows of the fleet's table: first ships that fail, then those not fully assessed."""
    matching: int
    """How many ships the filter lets through, listed or not."""


def overview_of(check: FleetCheck, most_ships: int, only: ShipFilter | None = None) -> Overview:
    """Judges the fleet, so that `check.summary` is complete afterwards."""
    cohorts: Counter[Cohort] = Counter()
    ships: list[tuple[int, dict[str, Any]]] = []
    matching = 0
    for answers in check.answers():
        cohorts.update(dict(_cohorts(answers)))
        is_open = np.logical_or.reduce([answers.counts[verdict] > 0 for verdict in OPEN])
        rank = np.where(answers.counts[Verdict.FAIL] > 0, 0, np.where(is_open, 1, 2))
        table = fleet_columns.columns(answers, check.headings)
        order = np.argsort(rank, kind="stable")
        order = order[_let_through(only, answers, rank, table)[order]] if only else order
        matching += len(order)
        for n in order[:most_ships].tolist():
            ships.append((rank[n], {title: _cell(cells, n) for title, cells in table.items()}))
        ships = sorted(ships, key=lambda pair: pair[0])[:most_ships]
    return Overview(cohorts, [row for _, row in ships], matching)


def _let_through(
    only: ShipFilter, answers: Answers, rank: NDArray[Any], table: dict[str, Cells]
) -> Mask:
    """As in the summary, a ship outside the Convention has no standing and no regime."""
    rows, within = np.ones(answers.size, bool), answers.convention.may
    if only.standing:
        rows &= within & (rank == list(Standing).index(only.standing))
    if only.regime == UNDECIDED:
        rows &= within & (np.bitwise_count(answers.regimes) != 1)
    elif only.regime:
        bit = answers.rulebook.facts[REGIME].options.meanings.get(only.regime, 0)
        rows &= within & (answers.regimes & bit != 0)
    if words := only.words.casefold().split():
        for n in np.flatnonzero(rows).tolist():
            text = " ".join(str(_cell(table[title], n)) for title in _SEARCHED).casefold()
            failing = str(_cell(table["failing"], n)).replace(fleet_columns.TYPICAL, "")
            for id in filter(None, failing.split(fleet_columns.BETWEEN)):
                text += f" {answers.rulebook.requirements[id].versions[0].title.casefold()}"
            rows[n] = all(word in text for word in words)
    return rows


def _cell(cells: Cells, row: int) -> object:
    return cells.cells[cells.codes[row]] if isinstance(cells, Coded) else cells[row]


def _cohorts(answers: Answers) -> Iterator[tuple[Cohort, int]]:
    size, days = answers.size, np.full(answers.size, np.nan)
    for name in _YEAR_FROM:
        if isinstance(column := answers.batch.fleet.columns.get(name), Spans):
            days = np.where(np.isnan(days) & (np.abs(column.low) < 1e6), column.low, days)
    distinct, place = np.unique(days, return_inverse=True)
    years = np.array([0 if np.isnan(day) else calendar_date(day).year for day in distinct])[place]
    within, certain = answers.convention.may, np.bitwise_count(answers.regimes) == 1
    regimes = answers.rulebook.facts[REGIME].options
    masks = {id: answers.likely_regimes == regimes.meanings[id] for id in regimes.leaves}
    masks[UNDECIDED] = np.bitwise_count(answers.likely_regimes) != 1
    for regime, rows in masks.items():
        for is_certain in (True, False):
            chosen = years[np.broadcast_to(rows & within & (certain == is_certain), size)]
            for year, count in zip(*np.unique(chosen, return_counts=True), strict=True):
                yield Cohort(int(year) or None, regime, is_certain), int(count)

"""The one type of damage result, and what a source of results must provide."""

from collections.abc import Callable, Sequence
from enum import IntEnum
from typing import Any, Protocol, runtime_checkable

import numpy as np
from attrs import asdict, evolve, field, frozen

from keelrule.language.columns import Floats, Mask, Rows
from keelrule.stability.cases import DamageCases
from keelrule.stability.curves.curve import GzCurve
from keelrule.stability.zones import Subdivision
from keelrule.values.errors import Place


class Stage(IntEnum):
    FINAL = 0
    INTERMEDIATE = 1
    BEFORE_EQUALISATION = 2
    AT_TIME_LIMIT = 3
    """The position reached in the time that the law allows for equalisation."""

    @property
    def words(self) -> str:
        return self.name.lower().replace("_", " ")


@frozen(eq=False)
class DamageResults:
    """A row for each flooding: one stage of one extent of a case. In m, deg and s.

    NaN is not given. The cases are those of the index, or the named damages of `named_results`.
    """

    case: Rows
    stage: Rows
    heel: Floats
    gz_max: Floats
    range: Floats
    gz_max_angle: Floats
    flooding_angle: Floats
    curves: dict[int, GzCurve]
    """By row."""
    equalisation_time: Floats
    roro_space: Floats
    """Yes is 1 and no is 0, as it is under `immersed`."""
    immersed: dict[str, Floats]
    stated: dict[str, Floats]
    """The source's own `s`, `p` and `v`."""
    stage_given: Mask
    place: Callable[[int], Place]
    best_case_only: dict[str, Mask] = field(factory=dict)
    """Rows whose true result may be any worse, by a clause that gives the cause and the fix."""
    details: Sequence[object] = ()
    """By row, anything more that the source keeps for reports."""
    has_every_stage: bool = False
    """Whether a case with no early stage is known to have none."""

    def only(self, rows: Mask) -> DamageResults:
        """For results that have no curves."""
        kept = np.flatnonzero(rows)
        own = asdict(self, recurse=False).items()
        columns: dict[str, Any] = {n: v[kept] for n, v in own if isinstance(v, np.ndarray)}
        return evolve(
            self,
            **columns,
            immersed={name: column[kept] for name, column in self.immersed.items()},
            stated={name: column[kept] for name, column in self.stated.items()},
            best_case_only={why: column[kept] for why, column in self.best_case_only.items()},
            place=lambda row: self.place(int(kept[row])),
            details=[self.details[row] for row in kept.tolist()] if self.details else (),
        )

    def each_a_case(self) -> DamageResults:
        return evolve(self, case=np.arange(self.case.size))

    @property
    def may_be_worse(self) -> Mask:
        none = np.zeros(self.case.size, dtype=bool)
        return np.asarray(np.logical_or.reduce([none, *self.best_case_only.values()]))

    @property
    def is_final(self) -> Mask:
        return np.isin(self.stage, (Stage.FINAL, Stage.AT_TIME_LIMIT))


@runtime_checkable
class ResultSource(Protocol):
    """A table of results, or a program that floats a hull."""

    name: str
    warnings: list[str]

    def subdivision(self, stated: Subdivision | None) -> Subdivision:
        """The zones and sides that its results are for. `stated` is from the ship file."""

    def results(self, cases: DamageCases) -> DamageResults: ...

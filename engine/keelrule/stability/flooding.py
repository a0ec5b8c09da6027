"""What became of the ship in her damage cases. The index asks for this, and a table can answer."""

from collections.abc import Callable, Collection
from enum import IntEnum
from typing import Protocol

from attrs import frozen

from keelrule.language.columns import Floats, Mask, Rows
from keelrule.stability.cases import DamageCases
from keelrule.stability.curves.curve import GzCurve
from keelrule.values.errors import Place

IMMERSED = ("opening", "escape_route", "escape_hatch", "controls", "piping")
"""What may be under water, in the order in which the rulebook's `s_is_zero` takes it."""


class Stage(IntEnum):
    FINAL = 0
    INTERMEDIATE = 1
    BEFORE_EQUALISATION = 2
    AT_TIME_LIMIT = 3
    """The position reached in the time that the law allows for equalisation."""


@frozen(eq=False)
class Floodings:
    """A row for each stage and lesser extent of a case, in m, deg and s. NaN is not given."""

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


class FloodingSource(Protocol):
    """A table of results is one. A program that floats a hull could be another."""

    name: str
    warnings: list[str]

    def sides(self) -> Collection[str]:
        """The sides that it tells apart."""

    def floodings(self, cases: DamageCases) -> Floodings: ...

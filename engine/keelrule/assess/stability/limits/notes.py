"""What the parts of the calculation have to tell the user."""

from attrs import define, field

from keelrule.assess.stability.limits.result import Criterion

LeastGm = dict[Criterion, dict[float, float | None]]
"""By criterion and draught. None if no GM is enough; absent where the criterion sets no limit."""


@define
class Notes:
    assumptions: list[str] = field(factory=list)
    warnings: list[str] = field(factory=list)

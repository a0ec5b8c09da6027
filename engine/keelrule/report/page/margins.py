"""A margin as a bar that starts at the limit: right if the ship complies, left if it does not."""

from attrs import frozen

from keelrule.assess.results import Margin, Result
from keelrule.rulebook.apply.verdicts import Verdict
from keelrule.values.quantities import show

FULL_SHARE = 0.5
"""The share of the limit that fills one side of the bar."""
_LEAST_SEEN = 0.07
_ROUNDING = 1e-9


@frozen
class Bar:
    reach: float
    """From -1 to 1."""
    beyond: bool
    """Whether the margin runs off the scale."""
    label: str


def telling_margin(result: Result) -> Margin | None:
    """The tightest, unless it would contradict a verdict that depends on something else."""
    tightest = min(result.margins, key=lambda margin: margin.share, default=None)
    verdict = result.if_it_applies or result.verdict
    if tightest is None or verdict == Verdict.UNKNOWN:
        return None
    is_met = tightest.share > (-_ROUNDING if "=" in tightest.sign else _ROUNDING)
    return None if verdict == (Verdict.FAIL if is_met else Verdict.PASS) else tightest


def bar_of(margin: Margin) -> Bar:
    share = margin.share
    if abs(share) <= _ROUNDING:
        return Bar(0, False, "on limit")
    side, size = (1 if share > 0 else -1), abs(share)
    percent = "<0.1%" if size < 0.001 else f"{size:.1%}" if size < 0.0995 else f"{size:,.0%}"
    amount = percent if margin.limit else f"{show(abs(margin.spare), digits=3)} {margin.unit}"
    label = f"{'+' if side > 0 else '−'}{amount.strip()}"
    return Bar(side * min(max(size / FULL_SHARE, _LEAST_SEEN), 1), size > FULL_SHARE, label)

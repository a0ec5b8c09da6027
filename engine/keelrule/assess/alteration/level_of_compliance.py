"""The results on whether the ship complies as far as it did, and on what was compared."""

from attrs import evolve

from keelrule.assess.alteration.verdict_changes import Losses
from keelrule.assess.results import Result
from keelrule.rulebook.apply.verdicts import Verdict
from keelrule.rulebook.vocabulary import FactValue
from keelrule.ships.ship import Finding

LOST, NEWER_LOST = "requirements_lost", "newer_requirements_lost"
_MOST_NAMED = 4


def number_lost(losses: Losses) -> FactValue:
    return float(len(losses.certain)), float(len(losses.certain) + len(losses.possible))


def explained(
    result: Result, losses: Losses, finding: Finding | None, *, with_reasons: bool
) -> Result:
    """A failure with a result of its own is explained there, so it needs no reasons here."""
    verdict = result.verdict
    if verdict == Verdict.FAIL and losses.certain:
        details = [
            f"no longer met: {r.title} ({r.cite})" + f": {r.because}" * with_reasons
            for r in losses.certain
        ]
    elif verdict == Verdict.UNKNOWN and losses.possible:
        details = [f"it is not yet shown that the ship still meets: {_titles(losses.possible)}"]
        details += _still_met(losses.kept)
    elif verdict == Verdict.PASS:
        details = _still_met(losses.kept)
        # Two files that are both silent on a figure do not show that the work left it alone.
        if count := len(losses.not_compared):
            verdict = Verdict.PASS if finding else Verdict.REVIEW
            details += [
                f"{_calculated(count)} cannot be compared, because data are missing both before"
                " and after the work",
                "found satisfactory at survey" if finding else "this is left to the surveyor",
            ]
        details = details or ["there is no calculated requirement to compare"]
    else:
        return result
    return evolve(
        result,
        verdict=verdict,
        details=tuple(details),
        because="; ".join(details),
        margins=(),
        calculation="",
    )


def _still_met(count: int) -> list[str]:
    return [f"the ship still meets {_calculated(count)}"] if count else []


def _calculated(count: int) -> str:
    return f"{count} calculated requirement{'s' * (count > 1)}"


def _titles(results: tuple[Result, ...]) -> str:
    more = len(results) - _MOST_NAMED
    return "; ".join(r.title for r in results[:_MOST_NAMED]) + f"; and {more} more" * (more > 0)

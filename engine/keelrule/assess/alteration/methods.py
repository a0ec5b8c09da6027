"""Rules that are judged under another regime than the ship's own."""

from collections.abc import Iterator, Mapping
from functools import cache

from attrs import evolve

from keelrule.assess.alteration.carried_over_facts import Pair
from keelrule.assess.alteration.inquiries import Altered, under
from keelrule.assess.inquiry import Inquiry
from keelrule.assess.judging.requirement import result_of
from keelrule.assess.results import Result
from keelrule.rulebook.apply.situation import BEFORE
from keelrule.rulebook.apply.verdicts import Verdict
from keelrule.rulebook.audit_plan import OtherRegime
from keelrule.rulebook.fact_formatting import asked, fact_names
from keelrule.rulebook.model import Subject


class Methods:
    def __init__(self, pair: Pair, before: Inquiry) -> None:
        self._pair, self._before, self._rulebook = pair, before, pair.rulebook
        self._inquiry = cache(self._new_inquiry)
        self.remarks: list[str] = []

    def _new_inquiry(self, method: OtherRegime) -> Altered:
        """A is worked out again from the zones, by this method, where they are given."""
        pair, rulebook, before = self._pair, self._rulebook, self._before
        if method.before:
            before = Altered(under(method.before, pair.before, rulebook), rulebook, pair.day)
        inquiry = Altered(
            under(method.after, pair.after, rulebook), rulebook, pair.day, before.ship
        )
        inquiry.rests_on |= open_facts(pair, before)
        self.remarks += [*remarks_before(before, inquiry), *inquiry.remarks]
        return inquiry

    def _for(self, id: str, inquiry: Inquiry) -> OtherRegime | None:
        mine = (method for method in self._rulebook.audit.methods if method.requirement == id)
        return next((m for m in mine if m.when is None or inquiry.view.truth(m.when)), None)

    def _title(self, regime: str) -> str:
        return next(v.title for v in self._rulebook.regimes.versions if v.id == regime)

    def result_of(self, subject: Subject, inquiry: Inquiry) -> Result:
        method = self._for(subject.id, inquiry)
        if method is None or method.calls_up or not inquiry.situation.versions(subject):
            return result_of(subject, inquiry)
        result = result_of(subject, self._inquiry(method))
        if result.applies is False or not result.values:
            return result
        return _adding(
            result, f"assessed before and after by the method of {self._title(method.after)}"
        )

    def called_up(
        self, own: Mapping[str, Result], callers: Mapping[str, Result], inquiry: Inquiry
    ) -> Iterator[Result]:
        """The results that a rule on alterations replaces with those of a later regime."""
        for caller in callers.values():
            method = self._for(caller.id, inquiry)
            if method is None or not method.calls_up or caller.applies is False:
                continue
            other = self._inquiry(method) if caller.verdict != Verdict.EXEMPT else inquiry
            for id, subject in self._rulebook.requirements.items():
                if any(v.regulation in method.calls_up for v in other.situation.versions(subject)):
                    yield self._stricter(own[id], result_of(subject, other), caller, method)

    def _stricter(self, own: Result, later: Result, caller: Result, method: OtherRegime) -> Result:
        title = self._title(method.after)
        if own.verdict == Verdict.FAIL or later.applies is False:
            return own  # the ship's own rules still apply
        if caller.applies:
            return _adding(later, f"assessed under {title} ({caller.cite})")
        if own.verdict == later.verdict:
            return own
        missing = tuple(dict.fromkeys((*caller.missing, *later.missing, *own.missing)))
        needs = f"enter {asked(self._rulebook, missing)}"
        details = (needs, f"if {title} applies: {later.because}")
        return evolve(
            own if own.applies is not False else later,
            applies=own.applies or None,
            verdict=Verdict.UNKNOWN,
            missing=missing,
            labels=fact_names(self._rulebook, missing),
            details=details,
            because="; ".join(details),
        )


def _adding(result: Result, line: str) -> Result:
    because = f"{result.because.removesuffix('.')}; {line}"
    return evolve(result, details=(*result.details, line), because=because)


def open_facts(pair: Pair, before: Inquiry) -> dict[str, tuple[str, ...]]:
    """For each fact that the audit works out but cannot determine, the facts to ask for."""
    old = {BEFORE + name: tuple(BEFORE + n for n in ns) for name, ns in before.rests_on.items()}
    return old | pair.rests_on


def remarks_before(before: Inquiry, after: Inquiry) -> Iterator[str]:
    own = (remark for remark in before.remarks if remark not in after.remarks)
    return (f"Before the work: {remark}" for remark in own)

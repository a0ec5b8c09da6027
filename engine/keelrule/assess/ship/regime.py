"""Which regime a ship is under, and whether the Convention applies to it."""

from collections.abc import Iterable, Iterator

from keelrule.assess.inquiry import Inquiry
from keelrule.assess.results import ConventionAnswer, RegimeAnswer
from keelrule.assess.working.reasons import Reason, question, reasons
from keelrule.assess.working.view import View
from keelrule.language.syntax import Op
from keelrule.language.terms import TRUTH, Term
from keelrule.rulebook.apply.situation import Situation, assumptions
from keelrule.rulebook.fact_formatting import asked, fact_names, listed
from keelrule.rulebook.model import Role, Version
from keelrule.rulebook.vocabulary import CHAPTER_APPLIES, CONVENTION_APPLIES, IMPOSED_REGIME, REGIME


def candidates(situation: Situation) -> list[Version]:
    """The regimes that the ship may be under, the oldest first."""
    rulebook = situation.rulebook
    ids = set(rulebook.facts[REGIME].options.leaves_of(int(situation.regime.bits[0])))
    return [regime for regime in reversed(rulebook.regimes.versions) if regime.id in ids]


def regime_of(inquiry: Inquiry) -> RegimeAnswer:
    possible, view = candidates(inquiry.situation), inquiry.view
    ids = tuple(regime.id for regime in possible)
    assumes = inquiry.assumed_by(candidates, lambda situation: situation.regime.needs())
    if len(possible) > 1:
        return _undecided(inquiry, possible, assumes)
    regime = possible[0]
    if IMPOSED_REGIME in inquiry.ship.facts:
        reference = inquiry.ship.references.get(IMPOSED_REGIME)
        because = f"decided by the Administration ({reference})" if reference else "as asked"
        return RegimeAnswer(regime.id, regime.title, ids, because)
    dated = [c.term for c in regime.conditions if c.role == Role.CONSTRUCTED]
    limbs = [reason for term in dated for reason in reasons(term, view)]
    cites = (regime.limb_cites.get(limb.term.args[0].text) for limb in reversed(limbs))
    # A ship that counts as new after a conversion has no contract, and the next limb says why.
    told = [limb for limb in limbs if view.origin(limb.term.args[0]).op != Op.WORD]
    too_early = list(_why_not_later(regime, view))
    return RegimeAnswer(
        regime.id,
        regime.title,
        ids,
        _joined(told) or "".join(text for _, text in too_early[:1]) or "no later one is in force",
        cite=next(filter(None, cites), regime.cite),
        instrument=regime.instrument,
        details=tuple(f"Not {later.title}: {text}" for later, text in too_early[: bool(limbs)]),
        assumes=assumes,
    )


def _joined(parts: Iterable[Reason]) -> str:
    return "; ".join(dict.fromkeys(filter(None, (part.as_fact() for part in parts))))


def _why_not_later(regime: Version, view: View) -> Iterator[tuple[Version, str]]:
    """The later regimes for this type, the nearest first, each with the dates that rule it out."""
    every = view.rulebook.regimes.versions
    for later in reversed(every[: every.index(regime)]):
        unmet = [c for c in later.conditions if view.truth(c.term) is False]
        if unmet and all(condition.role == Role.CONSTRUCTED for condition in unmet):
            limbs = reasons(unmet[0].term, view, every=False)
            yield later, _joined(limb for limb in limbs if limb.comparison)


def _undecided(inquiry: Inquiry, possible: list[Version], assumes: tuple[str, ...]) -> RegimeAnswer:
    view, situation = inquiry.view, inquiry.situation
    missing = in_vocabulary_order(situation.regime.needs(), inquiry)
    details: list[str] = []
    for regime in reversed(possible):
        undecided = [c.term for c in regime.conditions if view.truth(c.term) is None]
        test = " and ".join(question(t, view, nested=len(undecided) > 1) for t in undecided)
        opening = "Otherwise " if details else ""
        details.append(f"{opening}{regime.title}{f' if {test}' if test else ''}")
    likely = candidates(situation.assuming(assumptions(inquiry.rulebook, typical=True)))
    exactly = " exactly" if any(name in inquiry.ship.facts for name in missing) else ""
    request = f"enter {asked(inquiry.rulebook, missing)}{exactly} to determine which"
    return RegimeAnswer(
        None,
        listed([regime.title for regime in possible], "or"),
        tuple(regime.id for regime in possible),
        request if missing else "the ship's dates fit no regime",
        missing,
        details=tuple(details),
        likely=likely[0].id if len(likely) == 1 else None,
        likely_title=likely[0].title if len(likely) == 1 else "",
        assumes=assumes,
    )


def in_vocabulary_order(names: Iterable[str], inquiry: Inquiry) -> tuple[str, ...]:
    asked = {fact for name in names for fact in inquiry.rests_on.get(name, (name,))}
    if len(asked) < 2:
        return tuple(asked)
    order = {name: index for index, name in enumerate(inquiry.rulebook.facts)}
    return tuple(sorted(asked, key=lambda name: (order.get(name.partition(".")[0], -1), name)))


def gate(name: str) -> Term:
    return Term(Op.DEFINITION, TRUTH, text=name, ref=name)


def convention_of(inquiry: Inquiry) -> ConventionAnswer:
    view, chapter = inquiry.view, gate(CHAPTER_APPLIES)
    applies, reaches = view.truth(gate(CONVENTION_APPLIES)), view.truth(chapter)
    if reaches is None:
        missing = in_vocabulary_order(view.frame.truth(chapter).needs(), inquiry)
        labels = fact_names(inquiry.rulebook, missing)
        return ConventionAnswer(applies, None, f"if {question(chapter, view)}", missing, labels)
    parts = list(reasons(chapter, view, every=False))
    cite = f" ({parts[0].source.cite})" if not reaches and parts[0].source else ""
    return ConventionAnswer(applies, reaches, _joined(parts) + cite)

"""Why many results stay open for a reason that is easy to overlook, and the mend."""

from collections.abc import Iterator, Sequence

from attrs import evolve

from keelrule.assess.inquiry import Inquiry
from keelrule.assess.results import Result
from keelrule.rulebook.apply.verdicts import Verdict, judge, one_verdict
from keelrule.rulebook.fact_formatting import listed, options_text
from keelrule.rulebook.vocabulary import TYPE, Options

_MOST_TYPES_NAMED = 3


def narrower(options: Options, bits: int) -> list[str]:
    """The fewest names, each narrower than `bits`, that together mean them. The widest first."""
    within = {name: meaning for name, meaning in options.meanings.items() if meaning != bits}
    return evolve(options, meanings=within).names_of(bits)


def hints_of(inquiry: Inquiry, results: Sequence[Result]) -> Iterator[str]:
    if TYPE not in inquiry.ship.facts:
        return
    options = inquiry.rulebook.facts[TYPE].options
    bits = int(inquiry.situation.fact(TYPE).bits[0])  # type: ignore[attr-defined]
    if not (kinds := narrower(options, bits)):
        return
    spared = [f"`{name}`" for name in _spared(inquiry, results, options.meanings[kinds[0]])]
    if spared or any(TYPE in result.missing for result in results):
        few = [f"`{kind}`" for kind in kinds[:_MOST_TYPES_NAMED]]
        some = listed([*few, *["the like"] * (len(kinds) > len(few))], "or")
        gain = f" With {few[0]} she needs no {listed(spared, 'or')}." if spared else ""
        yield (
            f"`{options_text(options, bits)}` is a wide type, which leaves results open."
            f" Give a narrower `type`: {some} (see `keelrule facts type`).{gain}"
        )


def _spared(inquiry: Inquiry, results: Sequence[Result], bits: int) -> dict[str, None]:
    """The facts that her computed results wait for, but would not if she were of that type."""
    spared: dict[str, None] = {}
    if waiting := [result for result in results if result.if_it_applies and result.margins]:
        ship = inquiry.ship
        situation = inquiry.situation_of(evolve(ship, facts={**ship.facts, TYPE: bits}))
        for result in waiting:
            subject = inquiry.rulebook.requirements.get(result.id)
            outcome = judge(subject, situation) if subject else None
            if outcome and one_verdict(outcome.of_row()) != Verdict.NOT_APPLICABLE:
                still = {TYPE, *outcome.needs()}
                spared |= dict.fromkeys(name for name in result.missing if name not in still)
    return spared

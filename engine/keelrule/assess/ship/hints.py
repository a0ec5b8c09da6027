"""A cause of many undetermined results that is easy to overlook: too general a ship type."""

from collections.abc import Iterator, Sequence

from attrs import evolve

from keelrule.assess.inquiry import Inquiry
from keelrule.assess.results import Question, Result
from keelrule.rulebook.apply.verdicts import Verdict, judge, one_verdict
from keelrule.rulebook.fact_formatting import asked, listed, options_text
from keelrule.rulebook.vocabulary import TYPE, Options

_MOST_TYPES_NAMED = 3


def narrower(options: Options, bits: int) -> list[str]:
    """The fewest names, each narrower than `bits`, that together mean them. The widest first."""
    within = {name: meaning for name, meaning in options.meanings.items() if meaning != bits}
    return evolve(options, meanings=within).names_of(bits)


def hints_of(
    inquiry: Inquiry, results: Sequence[Result], questions: Sequence[Question]
) -> Iterator[str]:
    if TYPE not in inquiry.ship.facts:
        return
    options = inquiry.rulebook.facts[TYPE].options
    bits = int(inquiry.situation.fact(TYPE).bits[0])  # type: ignore[attr-defined]
    if not (kinds := narrower(options, bits)):
        return
    spared = _spared(inquiry, results, options.meanings[kinds[0]])
    if spared or any(TYPE in question.facts for question in questions):
        few = [f'"{kind}"' for kind in kinds[:_MOST_TYPES_NAMED]]
        gain = f" With {few[0]} there is no need for {asked(inquiry.rulebook, spared)}."
        yield (
            f'"{options_text(options, bits).capitalize()}" covers several ship types, so some'
            " results cannot be determined. Enter a more exact ship type (`type`), such as"
            f" {listed(few, 'or')}.{gain if spared else ''}"
        )


def _spared(inquiry: Inquiry, results: Sequence[Result], bits: int) -> dict[str, None]:
    """The facts that calculated results need now, but would not need for a ship of that type."""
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

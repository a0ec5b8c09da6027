"""What an audit takes from the ship's past, and what the ship file must keep for the future."""

from collections.abc import Mapping

from keelrule.assess.alteration.inquiries import Altered
from keelrule.assess.inquiry import Inquiry
from keelrule.assess.results import Assumption, Result
from keelrule.language.syntax import Op
from keelrule.language.terms import Term
from keelrule.rulebook.fact_formatting import fact_text
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.names import Definition, RequirementId
from keelrule.rulebook.vocabulary import FactValue, ListItem
from keelrule.ships.carrying_over import values_in
from keelrule.ships.past_work import ALTERATIONS, STARTED, past_work
from keelrule.ships.ship import Ship

ORIGINAL_R, LEAST_A = "original_required_index", "least_attained_index"
LEAST_A_VALUE = "least_A"
_IMPACT, _DIGITS = "subdivision_impact", 5


def required_index(inquiry: Inquiry) -> float | None:
    """None unless the ship's facts give one exact R, and the index may apply to the ship."""
    index = inquiry.rulebook.requirements.get(RequirementId.ATTAINED_INDEX)
    if index is None or not inquiry.situation.versions(index):
        return None
    subject = inquiry.rulebook.definitions.get(Definition.R)
    if subject is None or inquiry.situation.selection(subject).none.any():
        return None
    low, high = inquiry.view.span(
        Term(Op.DEFINITION, subject.type, text=subject.id, ref=subject.id)
    )
    return low if low == high else None


def as_built(
    before: Ship, rulebook: Rulebook, day: int
) -> tuple[dict[str, FactValue], Assumption] | None:
    """The R of the earliest base file that gives one, where no file states the original R."""
    if ORIGINAL_R in before.facts or ORIGINAL_R not in rulebook.facts:
        return None
    facts: dict[str, FactValue | None] = {
        name: before.facts.get(name) for name in before.references
    }
    for layer in reversed(before.layers[1:]):
        facts |= values_in(layer, rulebook)
        ship = Ship(before.source, {name: v for name, v in facts.items() if v is not None})
        if index := required_index(Altered(ship, rulebook, day, compute=False)):
            text = (
                f"The earliest base file describes the ship as built, with an R of {index:.5f}."
                f" If not, enter the original R (`{ORIGINAL_R}`)."
            )
            return {ORIGINAL_R: (index, index)}, Assumption("earliest-file-as-built", text, False)
    return None


def this_work(inquiry: Inquiry, results: Mapping[str, Result]) -> ListItem:
    """The entry of `alterations` for the work under audit."""
    rulebook, ship, day = inquiry.rulebook, inquiry.ship, float(inquiry.as_of)
    fields = rulebook.facts[ALTERATIONS].fields
    values: dict[str, FactValue] = {STARTED: (day, day)}
    values |= {name: ship.facts[name] for name in fields if name in ship.facts}
    if ship.facts.get("main_dimensions_changed") == (1.0, 1.0):
        values[_IMPACT] = fields[_IMPACT].options.meanings["significant"]
    if least := _value(results, LEAST_A_VALUE):
        least = int(least * 10**_DIGITS) / 10**_DIGITS  # rounded down, so that a pass stays one
        values[LEAST_A] = least, least
    if references := [text for name, text in ship.references.items() if name in fields]:
        values["reference"] = "; ".join(dict.fromkeys(references))
    return ListItem("this work", values)


def with_this_work(inquiry: Altered, work: ListItem) -> Altered:
    return inquiry.supposing({ALTERATIONS: (*past_work(inquiry.ship), work)})


def to_record(
    work: ListItem, results: Mapping[str, Result], rulebook: Rulebook
) -> dict[str, object]:
    """What to add to the ship file, as its keys and their texts."""
    fields = rulebook.facts[ALTERATIONS].fields
    entry = {
        name: fact_text(fields[name], work.values[name]) for name in fields if name in work.values
    }
    original = _value(results, "original_R")
    return {ALTERATIONS: [entry]} | ({ORIGINAL_R: f"{original:.{_DIGITS}f}"} if original else {})


def _value(results: Mapping[str, Result], name: str) -> float | None:
    found = (r.values[name].value for r in results.values() if r.applies and name in r.values)
    return next(found, None)

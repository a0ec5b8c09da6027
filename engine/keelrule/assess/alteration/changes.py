"""The facts that the work changes, as a report shows them."""

from collections.abc import Iterator

from keelrule.assess.alteration.results import FactChange
from keelrule.assess.inquiry import Inquiry
from keelrule.hull.from_ship import has_hull
from keelrule.rulebook.fact_formatting import fact_text
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import Fact, FactValue
from keelrule.ships.differences import FactDifference
from keelrule.ships.reading import LENGTHEN
from keelrule.values.documents import Mapping, Scalar

NOT_GIVEN = "not given"
_FROM_THE_HULL = ("subdivision_length", "attained_index")


def changes(found: dict[str, FactDifference], rulebook: Rulebook) -> Iterator[FactChange]:
    for name, difference in found.items():
        if fact := rulebook.facts.get(name):
            old, new = _shown(fact, difference.before), _shown(fact, difference.after)
            if fact.section and difference.certain and not _is_short(difference.after):
                parts = [key.partition(".")[2] for key in found if key.startswith(f"{name}.")]
                new = f"other {', '.join(parts or [fact.label])}"
            yield FactChange(name, fact.label, old, f"{new}, not the same" if new == old else new)


def calculated_changes(before: Inquiry, after: Inquiry) -> Iterator[FactChange]:
    """What the two hulls give. Each ship is calculated under its own regime."""
    for name in _FROM_THE_HULL:
        if all(has_hull(own.ship) and name in own.calculated.origins for own in (before, after)):
            fact = after.rulebook.facts[name]
            old, new = (fact_text(fact, own.ship.facts[name]) for own in (before, after))
            if old != new:
                yield FactChange(name, f"{fact.label}, calculated", old, new)


def _is_short(section: FactValue | None) -> bool:
    return isinstance(section, Mapping) and all(isinstance(v, Scalar) for _, v in section.entries)


def _shown(fact: Fact, value: FactValue | None) -> str:
    if isinstance(value, Mapping) and (_is_short(value) or fact.name == LENGTHEN):
        return ", ".join(
            f"{key.text} {node.text}" if isinstance(node, Scalar) else f"with {key.text}"
            for key, node in value.entries
        )
    if isinstance(value, tuple) and value and isinstance(value[0], float) and value[0] == value[1]:
        value = (rounded := float(f"{value[0]:.7g}"), rounded)  # a figure that we worked out
    return NOT_GIVEN if value is None else fact_text(fact, value)

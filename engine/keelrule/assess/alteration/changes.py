"""The facts that the work changes, as a report shows them."""

from collections.abc import Iterator
from typing import TypeGuard

from keelrule.assess.alteration.results import Change
from keelrule.rulebook.fact_formatting import fact_text
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import Fact, FactValue
from keelrule.ships.differences import Difference
from keelrule.values.documents import Mapping, Scalar, to_python

NOT_GIVEN = "not given"


def changes(found: dict[str, Difference], rulebook: Rulebook) -> Iterator[Change]:
    for name, difference in found.items():
        if fact := rulebook.facts.get(name):
            old, new = _shown(fact, difference.before), _shown(fact, difference.after)
            if fact.section and difference.certain and not _is_short(difference.after):
                parts = [key.partition(".")[2] for key in found if key.startswith(f"{name}.")]
                new = f"other {', '.join(parts or [fact.label])}"
            yield Change(name, fact.label, old, f"{new}, not the same" if new == old else new)


def _is_short(section: FactValue | None) -> TypeGuard[Mapping]:
    return isinstance(section, Mapping) and all(isinstance(v, Scalar) for _, v in section.entries)


def _shown(fact: Fact, value: FactValue | None) -> str:
    if _is_short(value):
        return ", ".join(f"{key.text} {to_python(node)}" for key, node in value.entries)
    if isinstance(value, tuple) and value and isinstance(value[0], float) and value[0] == value[1]:
        value = (rounded := float(f"{value[0]:.7g}"), rounded)  # a figure that we worked out
    return NOT_GIVEN if value is None else fact_text(fact, value)

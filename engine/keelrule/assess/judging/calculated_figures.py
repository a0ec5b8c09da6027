"""Says which figures behind a result were calculated, and what they assume."""

from collections.abc import Iterator

from keelrule.assess.inquiry import Inquiry
from keelrule.language.syntax import Op
from keelrule.rulebook.fact_formatting import listed
from keelrule.rulebook.model import Version

ASSUMED = "Assumed: "


def calculated_notes(versions: list[Version], inquiry: Inquiry) -> Iterator[str]:
    origins, facts = inquiry.calculated.origins, inquiry.rulebook.facts
    if not origins and not inquiry.ship.assumed:
        return
    terms = inquiry.situation.reached_from(*(v.body for v in versions if v.body))
    lists = (version.each.list for version in versions if version.each)
    used = [*lists, *(term.ref for term in terms if term.op in (Op.FACT, Op.FIELD))]
    labels: dict[str, dict[str, None]] = {}
    for name in (name for name in used if name in origins):
        owner, _, field = name.partition(".")
        fact = facts[owner].fields[field] if field else facts[owner]
        labels.setdefault(origins[name], {})[fact.label] = None
    for origin, own in labels.items():
        yield f"Calculated from {origin}: {listed(list(own))}."
    known = (name for name in used if name in inquiry.ship.facts)
    assumed = (text for name in known for text in inquiry.ship.assumed.get(name, ()))
    yield from (ASSUMED + text for text in dict.fromkeys(assumed))

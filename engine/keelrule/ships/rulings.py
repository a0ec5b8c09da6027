"""The Administration's decisions, as a ship's file records them."""

from attrs import define, field

from keelrule.rulebook.fact_parsing import read_value
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import FactValue
from keelrule.ships.ship import Relief
from keelrule.values.dates import read_date
from keelrule.values.documents import Fields, Node, Scalar, as_list
from keelrule.values.errors import Place, Problems, located, quoted, refuse, suggestion

RELIEFS = ("exempt", "equivalent")
DETAILS = ("reference", "under", "date", "remark")


@define
class Rulings:
    facts: dict[str, FactValue] = field(factory=dict)
    places: dict[str, Place] = field(factory=dict)
    references: dict[str, str] = field(factory=dict)
    reliefs: dict[str, Relief] = field(factory=dict)


def read_rulings(node: Node | None, rulebook: Rulebook, problems: Problems) -> Rulings:
    rulings = Rulings()
    for entry in as_list(node):
        with problems.gathered():
            _add(entry, rulings, rulebook, problems)
    return rulings


def _add(entry: Node, rulings: Rulings, rulebook: Rulebook, problems: Problems) -> None:
    facts = {fact.ruling: fact for fact in rulebook.facts.values() if fact.ruling}
    decisions = (*RELIEFS, *facts)
    fields = Fields(entry, "a ruling", (*decisions, *DETAILS))
    made = [decision for decision in decisions if decision in fields]
    if len(made) != 1:
        choices = ", ".join(f"`{decision}`" for decision in decisions)
        raise refuse(entry.place, f"a ruling makes one decision; give it one of {choices}")
    if "reference" not in fields:
        mend = "add `reference`, with the letter or certificate that records it"
        raise refuse(entry.place, f"a ruling counts only with its reference; {mend}")
    decision, reference, day = made[0], fields.text("reference"), day_in(fields)
    if decision in RELIEFS:
        under = fields.one_of("under", rulebook.general_powers, "")
        for id in fields.scalars(decision):
            relief = Relief(decision, id.place, reference, under, day)
            rulings.reliefs[requirement_id(id, rulebook)] = relief
        return
    fact, node = facts[decision], fields.node(decision)
    if fact.name in rulings.places:
        raise refuse(node.place, f"there are two rulings on `{decision}`; keep the one that holds")
    rulings.places[fact.name] = node.place
    if (value := read_value(fact, node, rulebook.units, problems)) is not None:
        rulings.facts[fact.name], rulings.references[fact.name] = value, reference


def day_in(fields: Fields) -> int | None:
    if "date" not in fields:
        return None
    with located(fields.node("date").place, "date"):
        return read_date(fields.text("date"))[0]


def requirement_id(written: Scalar, rulebook: Rulebook) -> str:
    id, known = written.text.strip().lower(), [*rulebook.requirements, *rulebook.alterations]
    if id not in known:
        hint = suggestion(id, known, "`keelrule rules` lists them")
        raise refuse(written.place, f"{quoted(written.text)} is not a requirement's id{hint}")
    return id

"""The Administration's decisions, as a ship's file records them."""

from typing import cast

import numpy as np
from attrs import define, evolve, field

from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.fact_formatting import listed
from keelrule.rulebook.fact_parsing import read_value
from keelrule.rulebook.model import PowerScope, Rulebook, Subject
from keelrule.rulebook.vocabulary import FactValue, ListItem
from keelrule.ships.ship import Relief, Ship
from keelrule.values.dates import read_date
from keelrule.values.documents import Fields, Node, Scalar, as_list, key_form
from keelrule.values.errors import Place, Problems, located, quoted, refuse, suggestion

RULINGS = "rulings"
RELIEFS = ("exempt", "equivalent")
DETAILS = ("reference", "under", "date", "remark", "items")
_Items = tuple[ListItem, ...]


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
        fix = "add `reference`, with the letter or certificate that records it"
        raise refuse(entry.place, f"a ruling counts only with its reference; {fix}")
    decision, reference, day = made[0], fields.text("reference"), day_in(fields)
    if decision in RELIEFS:
        under = fields.one_of("under", rulebook.general_powers, "")
        for id in fields.scalars(decision):
            name = requirement_id(id, rulebook)
            relief = Relief(
                decision, id.place, reference, under, day, _items(fields, name, rulebook)
            )
            rulings.reliefs[name] = _together(rulings.reliefs.get(name), relief)
        return
    if "items" in fields:
        raise refuse(
            fields.node("items").place, "only `exempt` and `equivalent` take `items`; remove it"
        )
    fact, node = facts[decision], fields.node(decision)
    if fact.name in rulings.places:
        raise refuse(node.place, f"there are two rulings on `{decision}`; keep the one that holds")
    rulings.places[fact.name] = node.place
    if (value := read_value(fact, node, rulebook.units, problems)) is not None:
        rulings.facts[fact.name], rulings.references[fact.name] = value, reference


def _items(fields: Fields, id: str, rulebook: Rulebook) -> tuple[str, ...]:
    if "items" not in fields:
        return ()
    place, subject = fields.node("items").place, _subject(id, rulebook)
    if not any(version.each for version in subject.versions):
        raise refuse(place, f"`{id}` is not judged item by item; remove `items`")
    if not (names := tuple(filter(key_form, fields.texts("items")))):
        raise refuse(place, "`items` is empty; name the items that the ruling covers, or remove it")
    return names


def _subject(id: str, rulebook: Rulebook) -> Subject:
    return rulebook.requirements.get(id) or rulebook.alterations[id]


def _together(first: Relief | None, second: Relief) -> Relief:
    """Two rulings on one requirement count from the later date, and under the narrower power."""
    if first is None or not second.items:
        return second
    if not first.items:
        return first
    return evolve(
        second,
        reference="; ".join(dict.fromkeys([first.reference, second.reference])),
        under=second.under if first.under == second.under else "",
        day=max(filter(None, [first.day, second.day]), default=None),
        items=(*first.items, *second.items),
    )


def within_their_scope(ship: Ship, rulebook: Rulebook) -> Ship:
    """Without the rulings that use a general power outside its scope."""
    kept, remarks = {}, list(ship.remarks)
    for id, relief in ship.reliefs.items():
        subject, named = _subject(id, rulebook), f"The decision on `{id}`, {relief.reference},"
        if cause := _outside_the_power(relief.under, subject, ship, rulebook):
            power = rulebook.general_powers[relief.under]
            remarks.append(
                f"{named} does not count. {relief.under} ({power}) does not cover {cause}."
            )
            continue
        kept[id] = relief
        lists = [ship.facts.get(version.each.list) for version in subject.versions if version.each]
        labels = {key_form(item.label) for items in lists for item in cast(_Items, items or ())}
        _refuse_shared_names(relief, [cast(_Items, items or ()) for items in lists])
        if absent := [quoted(name) for name in relief.items if key_form(name) not in labels]:
            remarks.append(f"{named} names {listed(absent)}, which the ship file does not list.")
    return evolve(ship, reliefs=kept, remarks=tuple(remarks))


def _refuse_shared_names(relief: Relief, lists: list[_Items]) -> None:
    """A ruling on one item must not cover another that has the same name."""
    for name in relief.items:
        if any(sum(key_form(i.label) == key_form(name) for i in items) > 1 for items in lists):
            fix = "give each its own name, and name those that the ruling covers"
            raise refuse(relief.place, f"several items are named {quoted(name)}; {fix}")


def _outside_the_power(power: str, subject: Subject, ship: Ship, rulebook: Rulebook) -> str:
    scope = rulebook.power_scopes.get(power, PowerScope())
    chapters = {version.regulation.partition("/")[0] for version in subject.versions}
    if scope.chapters and chapters.isdisjoint(scope.chapters):
        return f"requirements outside chapter {listed(list(scope.chapters), 'or')}"
    if scope.when:
        situation = Situation(
            rulebook, ship.fleet(rulebook), np.array([float(rulebook.reviewed)]), ()
        )
        if situation.frame.truth(scope.when).of_row() is False:
            return "this type of ship"
    return ""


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

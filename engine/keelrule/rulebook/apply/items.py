"""A requirement on a list, item by item: which comply, and which a ruling names."""

import numpy as np
from attrs import frozen

from keelrule.language.aggregates import aggregate
from keelrule.language.columns import NEVER, YES, Mask, Truth, all_of, merged
from keelrule.language.terms import Term
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.model import Loop, Version
from keelrule.values.documents import key_form


@frozen
class Coverage:
    """How far a ruling reaches into a list."""

    named: Truth
    """For each item, whether its ship's ruling covers it."""
    limited: Mask
    """The ships whose ruling names its items."""


def coverage(version: Version, situation: Situation) -> Coverage | None:
    """None if no ship's ruling on this requirement names items."""
    by_ship = situation.fleet.ruled_items.get(version.id)
    if by_ship is None:
        return None
    named = list[bool]()
    if version.each:
        table = situation.table(version.each.list)
        owners = np.repeat(np.arange(table.counts.size), table.counts)
        pairs = zip(owners.tolist(), table.labels, strict=True)
        named = [not by_ship[ship] or key_form(label) in by_ship[ship] for ship, label in pairs]
    return Coverage(Truth(np.array(named, dtype=bool)), np.array([bool(own) for own in by_ship]))


def compliance(
    body: Term | None, each: Loop | None, situation: Situation, among: Truth | None = None
) -> tuple[Truth, Truth]:
    """Whether the ship has anything that the rule speaks of, and whether all of it complies.

    With `among`, only those items are judged.
    """
    frame = situation.frame
    if each is None:
        return YES, frame.truth(body) if body else YES
    items, grouping = frame.items(each.variable, each.list)
    selected = items.truth(each.where) if each.where else YES
    judged = selected if among is None else all_of([selected, among])
    has_any = aggregate("any", YES, selected if each.complete else judged, grouping)
    met = aggregate("all", items.truth(body), judged, grouping) if body else YES
    assert isinstance(has_any, Truth) and isinstance(met, Truth)
    if each.complete is None:
        return has_any, met
    whole = all_of([frame.truth(each.complete), has_any])
    unlisted = Truth(NEVER, ~whole.must, lambda: merged([whole.needs(), {each.list: ~whole.may}]))
    return YES, all_of([met, ~unlisted])


def failing_items(version: Version, situation: Situation) -> list[str]:
    """The names of the items that certainly fail, for a fleet of one ship."""
    if version.each is None or version.body is None:
        return []
    each, labels = version.each, situation.table(version.each.list).labels
    items, _ = situation.frame.items(each.variable, each.list)
    fails = all_of([items.truth(each.where) if each.where else YES, ~items.truth(version.body)])
    rows = np.broadcast_to(fails.must, len(labels))
    return [label for label, failed in zip(labels, rows, strict=True) if failed]

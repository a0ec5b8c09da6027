"""One ship, as its file describes it."""

from collections.abc import Sequence

import numpy as np
from attrs import evolve, field, frozen

from keelrule.language.columns import Mask
from keelrule.rulebook.apply.fleet import Fleet, columns_of
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import FactValue, Span
from keelrule.ships.sources import Companions
from keelrule.values.documents import Node, key_form
from keelrule.values.errors import Place

NAME, IMO = "name", "imo"


@frozen
class Finding:
    satisfactory: bool
    place: Place
    reference: str = ""
    day: int | None = None
    remark: str = ""


@frozen
class Relief:
    """An exemption or an equivalent. `under` names a general power, if it was made under one."""

    kind: str
    place: Place
    reference: str
    under: str = ""
    day: int | None = None
    items: tuple[str, ...] = ()
    """The names of the list items that it covers. With none, it covers all of them."""


@frozen
class Ship:
    source: str
    facts: dict[str, FactValue]
    """What is known. A section, such as `subdivision`, is here as it was written."""
    places: dict[str, Place] = field(factory=dict)
    references: dict[str, str] = field(factory=dict)
    """For each fact that a ruling gives, that ruling's reference."""
    reliefs: dict[str, Relief] = field(factory=dict)
    findings: dict[str, Finding] = field(factory=dict)
    companions: Companions = field(factory=Companions)
    sha256: str = ""
    layers: tuple[dict[str, Node], ...] = ()
    """What each file says, as written: the ship's own first, then its base, and so on."""
    uncut: Ship | None = None
    """The same ship with the figures that a newer file, or an override, has put out of date."""
    remarks: tuple[str, ...] = ()
    """Warnings that came up while the ship was read."""
    as_stated: dict[str, Span] = field(factory=dict)
    """For a dimension that the hull contradicts, the stated value. The fact spans both."""
    assumed: dict[str, tuple[str, ...]] = field(factory=dict)
    """For a fact that was carried over or calculated, the assumptions that it rests on."""

    @property
    def name(self) -> str:
        return str(self.facts.get(NAME, ""))

    @property
    def imo(self) -> str:
        return str(self.facts.get(IMO, ""))

    def with_facts(self, facts: dict[str, FactValue]) -> Ship:
        return evolve(self, facts=self.facts | facts)

    def as_on(self, day: int) -> Ship:
        """Without the findings and the relief that were recorded after that day."""
        return evolve(
            self,
            findings={id: f for id, f in self.findings.items() if (f.day or day) <= day},
            reliefs={id: r for id, r in self.reliefs.items() if (r.day or day) <= day},
        )

    def fleet(self, rulebook: Rulebook) -> Fleet:
        return fleet_of([self], rulebook)


def fleet_of(ships: Sequence[Ship], rulebook: Rulebook) -> Fleet:
    def masks(ids_by_ship: list[set[str]]) -> dict[str, Mask]:
        every = {id for ids in ids_by_ship for id in ids}
        return {id: np.array([id in ids for ids in ids_by_ship]) for id in every}

    def found(satisfactory: bool) -> dict[str, Mask]:
        findings = (ship.findings.items() for ship in ships)
        return masks([{id for id, f in own if f.satisfactory == satisfactory} for own in findings])

    def ruled(general: bool) -> dict[str, Mask]:
        reliefs = (ship.reliefs.items() for ship in ships)
        return masks([{id for id, r in own if bool(r.under) == general} for own in reliefs])

    def named(relief: Relief | None) -> frozenset[str]:
        return frozenset(map(key_form, relief.items if relief else ()))

    columns = columns_of([ship.facts for ship in ships], rulebook.facts)
    limited = {id for ship in ships for id, relief in ship.reliefs.items() if relief.items}
    items = {id: [named(ship.reliefs.get(id)) for ship in ships] for id in limited}
    return Fleet(len(ships), columns, found(True), found(False), ruled(True), ruled(False), items)

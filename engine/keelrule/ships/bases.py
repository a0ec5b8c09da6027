"""What a ship does not take over from a base file that her own file alters."""

from collections.abc import Collection, Iterator, Mapping

from attrs import evolve

from keelrule.rulebook.audit_plan import Watch
from keelrule.rulebook.fact_formatting import listed
from keelrule.rulebook.model import Rulebook
from keelrule.ships.findings import FINDINGS
from keelrule.ships.ship import Ship
from keelrule.values.documents import Node, to_python

_MOST_NAMED = 4


def without_stale(ship: Ship, rulebook: Rulebook) -> Ship:
    """Errs toward unknown. Only an audit knows the work well enough to keep more."""
    stale = set(_stale(ship, rulebook))
    facts = {name: value for name, value in ship.facts.items() if name not in stale}
    findings = {id: found for id, found in ship.findings.items() if not stale & {id, FINDINGS}}
    lapsed = [name for name in ship.facts if name in stale]
    lapsed += [FINDINGS] * (findings != ship.findings)
    if not lapsed:
        return ship
    return evolve(ship, facts=facts, findings=findings, lapsed=tuple(lapsed), uncut=ship)


def with_overrides_told(ship: Ship, own: Mapping[str, Node], rulebook: Rulebook) -> Ship:
    """An override may correct her file as well as alter her, so this only warns."""
    laid = {name: node for name, node in ship.layers[0].items() if node is not own.get(name)}
    stated = (name for name in laid if name in own and name in ship.facts)
    changed = [name for name in stated if to_python(own[name]) not in ("", to_python(laid[name]))]
    stale = {n for w in _watching(changed, rulebook) for n in _put_out_of_date(w)} - laid.keys()
    names = [f"`{name}`" for name in ship.facts if name in stale]
    if not names:
        return ship
    more = [f"{len(names) - _MOST_NAMED} more"] if len(names) > _MOST_NAMED else []
    remark = (
        f"With {listed([f'`{name}`' for name in changed])} overridden, her file's"
        f" {listed(names[:_MOST_NAMED] + more)} may be out of date, but still count here."
        " For an alteration, use `keelrule audit`."
    )
    return evolve(ship, remarks=(*ship.remarks, remark))


def _stale(ship: Ship, rulebook: Rulebook) -> Iterator[str]:
    plan = rulebook.audit
    older: dict[str, object] = {}
    for depth, layer in reversed(list(enumerate(ship.layers))):
        written = {name: to_python(node) for name, node in layer.items()}
        changed = {name for name, value in written.items() if older and value != older.get(name)}
        older |= written
        made = _watching(changed, rulebook)
        if made or changed.intersection(plan.of_this_work):
            made += [watch for watch in plan.changes if watch.when]
        own = {name for newer in ship.layers[: depth + 1] for name in newer}
        for watch in made:
            for name in _put_out_of_date(watch):
                key = name if name in rulebook.facts else FINDINGS
                if key not in own and name not in ship.references:
                    yield name


def _watching(changed: Collection[str], rulebook: Rulebook) -> list[Watch]:
    watches = rulebook.audit.changes
    return [w for w in watches if any(name.partition(".")[0] in changed for name in w.watches)]


def _put_out_of_date(watch: Watch) -> tuple[str, ...]:
    return (*watch.outdates, *watch.rise_with_it, *watch.fall_with_it)

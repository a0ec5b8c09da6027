"""Which entries of a ship the forms ask about when another entry is changed."""

from collections import defaultdict
from collections.abc import Iterator

from keelrule.rulebook.audit_plan import Watch
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import REGIME
from keelrule.ships.findings import FINDINGS
from keelrule.ships.register.samples import BUILD_DATES
from keelrule.ships.rulings import RULINGS

_PARTS = {FINDINGS: (FINDINGS, RULINGS), "subdivision": ("subdivision.results",)}
"""Exemptions lapse with the survey results. Zones are input: only their results go out of date."""


def dependent_entries(rulebook: Rulebook) -> defaultdict[str, dict[str, list[str]]]:
    """By fact, then by the part of it that changes. One survey result is `findings.ID`."""
    found = defaultdict[str, dict[str, list[str]]](dict)
    for watch in rulebook.audit.changes:
        entries = list(_entries(watch, rulebook))
        for path in _causes(watch, rulebook):
            own = found[path.partition(".")[0]]
            own[path] = list(dict.fromkeys([*own.get(path, ()), *entries]))
    return found


def _entries(watch: Watch, rulebook: Rulebook) -> Iterator[str]:
    for name in watch.moves:
        if name in rulebook.requirements:
            yield f"{FINDINGS}.{name}"
        else:
            yield from _PARTS.get(name, (name,))


def _causes(watch: Watch, rulebook: Rulebook) -> Iterator[str]:
    for path in watch.watches:
        # The regime has no field. It changes with the dates.
        yield from BUILD_DATES if path == REGIME else (path,)
    tested = rulebook.reached_from(*filter(None, [watch.when]))
    yield from (term.ref for term in tested if term.ref in rulebook.facts)

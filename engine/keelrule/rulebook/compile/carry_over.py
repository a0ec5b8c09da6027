"""The carry-over table: what each kind of change puts out of date, derived from `depends_on`."""

from collections.abc import Collection, Iterator, Mapping, Sequence

from attrs import evolve

from keelrule.rulebook.audit_plan import Watch
from keelrule.rulebook.vocabulary import Fact, with_fields
from keelrule.values.errors import Place, Problems, quoted, suggestion


def with_dependents(
    changes: Sequence[Watch], facts: Mapping[str, Fact], problems: Problems
) -> tuple[Watch, ...]:
    """The changes as written, then one for each fact on which another fact depends."""
    dependents = _dependents(facts, {kind for w in changes for kind in w.counts_as}, problems)
    of_facts = [
        Watch(f"there is a change in the {facts[name].label}", watches=(name,), counts_as=(name,))
        for name in dependents
        if name in facts
    ]
    table = [evolve(watch, outdates=tuple(_outdated(watch, dependents))) for watch in changes]
    for watch in of_facts:
        covered = {name for row in table if watch.watches[0] in row.watches for name in row.moves}
        rest = {source: [n for n in ns if n not in covered] for source, ns in dependents.items()}
        if outdated := tuple(_outdated(watch, rest)):
            table.append(evolve(watch, outdates=outdated))
    return tuple(table)


def _dependents(
    facts: Mapping[str, Fact], kinds: Collection[str], problems: Problems
) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for fact in with_fields(facts):
        for source in fact.depends_on or ():
            if source in facts or source in kinds:
                found.setdefault(source, []).append(fact.name)
            else:
                hint = suggestion(source, [*facts, *kinds], "correct or remove it")
                message = f"{quoted(source)} is neither a fact nor a kind of change{hint}"
                problems.add(Place(fact.file, fact.line), message)
    return found


def _outdated(watch: Watch, dependents: Mapping[str, Sequence[str]]) -> Iterator[str]:
    """A figure that is calculated from an outdated figure is outdated too."""
    yield from watch.outdates
    reached = [*watch.counts_as, *(name for name in watch.moves if name not in watch.watches)]
    for source in reached:
        for name in dependents.get(source, ()):
            if name not in (*reached, *watch.watches):
                reached.append(name)
                yield name

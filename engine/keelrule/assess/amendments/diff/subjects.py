"""Changes filed under what changed, such as R or s, with the requirements that each affects."""

import re
from collections.abc import Iterable, Iterator, Sequence

from attrs import evolve

from keelrule.assess.amendments.diff.changes import (
    Affected,
    Change,
    ChangeKind,
    ClassChange,
    Difference,
)

_Group = tuple[Difference, ...]


def by_subject(changes: Iterable[Change]) -> tuple[Change, ...]:
    """A change for each amended formula, then what is left of each requirement's own change."""
    uses: dict[str, list[tuple[Change, ClassChange, _Group]]] = {}
    own: list[Change] = []
    for change in changes:
        left: list[ClassChange] = []
        for part in change.parts:
            groups = list(_groups(part.differences)) if part.change == ChangeKind.CHANGED else []
            moved = [group for group in groups if _amended(group)]
            for group in moved:
                amended = _amended(group)
                assert amended
                uses.setdefault(amended.name, []).append((change, part, group))
            left += _remainder(part, moved)
        if left:
            renumbered = all(part.change == ChangeKind.RENUMBERED for part in left)
            kind = ChangeKind.RENUMBERED if renumbered else change.change
            own.append(evolve(change, change=kind, parts=tuple(left)))
    return (*(_formula_change(name, found) for name, found in uses.items()), *own)


def _groups(differences: Sequence[Difference]) -> Iterator[_Group]:
    """Each outermost difference, with those of the names that it uses."""

    def uses(outer: Difference, inner: Difference) -> bool:
        words = re.findall(r"(?<![\w.])\w+", f"{outer.old} {outer.new}")
        return outer is not inner and outer.is_formula and inner.name in words

    for root in differences:
        if not any(uses(other, root) for other in differences):
            group = [root]
            for outer in group:
                group += [d for d in differences if d not in group and uses(outer, d)]
            yield tuple(group)


def _amended(group: _Group) -> Difference | None:
    """The formula with a paragraph of its own that was amended, unless the check itself was."""
    was = group[0].old_source
    if not (group[0].is_formula and was and group[0].new_source):
        return None
    cited = [d for d in group if d.new_source and d.old_source != d.new_source]
    later = (d for d in cited if d.new_source and d.new_source.instrument != was.instrument)
    # A formula that these ships did not need before is compared with the one that now uses it.
    newly_used = (evolve(d, old_source=evolve(was, summary="")) for d in later)
    return next((d for d in cited if d.old_source), None) or next(newly_used, None)


def _remainder(part: ClassChange, moved: Sequence[_Group]) -> Iterator[ClassChange]:
    if not moved:
        yield part
        return
    assert part.old and part.new
    taken = {difference for group in moved for difference in group}
    left = tuple(difference for difference in part.differences if difference not in taken)
    if left or part.reach:
        yield evolve(part, differences=left, direction=None)
    elif part.old.cite != part.new.cite:
        yield evolve(part, change=ChangeKind.RENUMBERED, differences=(), direction=None)


def _formula_change(name: str, uses: Sequence[tuple[Change, ClassChange, _Group]]) -> Change:
    alike: dict[_Group, list[ClassChange]] = {}
    for _, part, group in uses:
        alike.setdefault(group, []).append(part)
    parts = []
    for group, own in alike.items():
        amended = _amended(group)
        assert amended
        ships = dict.fromkeys(part.ships for part in own)
        # A direction that was proved for a requirement holds for the formula only if it is alone.
        directions = {part.direction if part.differences == group else None for part in own}
        parts.append(
            ClassChange(
                ChangeKind.CHANGED,
                amended.old_source,
                amended.new_source,
                group,
                directions.pop() if len(directions) == 1 else None,
                ships="" if "" in ships else _without_narrower(list(ships)),
            )
        )
    affected = (Affected(c.id, c.title, p.old_verdict, p.new_verdict) for c, p, _ in uses)
    title = next((part.new.title for part in parts if part.new and part.new.title), name)
    return Change(name, title, ChangeKind.CHANGED, tuple(parts), tuple(dict.fromkeys(affected)))


def _without_narrower(classes: list[str]) -> str:
    """`passenger ships` includes `passenger ships where …`."""
    widest = (c for c in classes if not any(c.startswith(f"{other} where") for other in classes))
    return "; and for ".join(widest)

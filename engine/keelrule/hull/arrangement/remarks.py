"""What seems wrong in an arrangement that can still be used."""

from collections.abc import Iterator, Sequence

from keelrule.hull.arrangement.rooms import RoomPlan
from keelrule.hull.geometry.boxes import grown
from keelrule.hull.geometry.meshes import X, Y
from keelrule.hull.model import Box, HullModel, Point
from keelrule.values.errors import Problems, quoted

_MOST_NAMED = 5


def refuse_repeated_names(plans: Sequence[RoomPlan]) -> None:
    problems, seen = Problems(), set[str]()
    for plan in plans:
        if plan.name.casefold() in seen:
            fix = "rename one, or list the boxes of one room under `parts`"
            problems.add(plan.place, f"two rooms are named {quoted(plan.name)}; {fix}")
        seen.add(plan.name.casefold())
    problems.raise_any()


def arrangement_warnings(model: HullModel) -> Iterator[str]:
    if model.unassigned:
        total = sum(part.volume for part in model.unassigned)
        parts = [f"{part.volume:,.1f} m³ within {part.name}" for part in model.unassigned]
        yield f"{total / model.volume:.1%} of the hull is in no room: {_some(parts, '; ')}."
    if unknown := [r.name for r in model.rooms if not r.use and r.permeability is None]:
        yield f"These rooms have no `use` and no `permeability`: {_some(unknown)}."
    near = grown(model.mesh.bounds, 1.0)
    if far := [point.name for point in model.points if not _is_over(point.position, near)]:
        yield f"These points are outside the length or breadth of the hull: {_some(far)}."


def _is_over(point: Point, box: Box) -> bool:
    return all(box.low[axis] <= point[axis] <= box.high[axis] for axis in (X, Y))


def _some(names: Sequence[str], separator: str = ", ") -> str:
    more = f" and {len(names) - _MOST_NAMED} more" if len(names) > _MOST_NAMED else ""
    return separator.join(names[:_MOST_NAMED]) + more

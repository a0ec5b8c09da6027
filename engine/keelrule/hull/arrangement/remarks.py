"""What seems wrong in an arrangement that can still be used."""

from collections.abc import Iterator, Sequence

from keelrule.hull.arrangement.rooms import RoomPlan
from keelrule.hull.geometry.boxes import grown
from keelrule.hull.geometry.meshes import X, Y, Z, section
from keelrule.hull.model import Box, HullModel, Mesh, Point
from keelrule.values.errors import Problems, quoted

_MOST_NAMED = 5
_NEAR_THE_SHELL = 0.5  # metres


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
    top = max([near.high[Z], *(z for outline in model.profile for _, z in outline)])
    top += near.high[Y] - near.low[Y]
    if high := [point.name for point in model.points if point.position[Z] > top]:
        yield f"These points are far above the ship, and never reach the water: {_some(high)}."
    yield from _misplaced_openings(model)


def _misplaced_openings(model: HullModel) -> Iterator[str]:
    """Water would be followed into the wrong room, or not at all."""
    bounds = {room.name: grown(room.mesh.bounds, 1.0) for room in model.rooms}
    apart, inside = [], []
    for opening in model.openings or ():
        at, own = opening.position, [bounds[name] for name in opening.connects]
        if len(own) == 2 and not any(_is_over(at, box) for box in own):
            apart.append(opening.name)
        elif len(own) == 1 and _is_deep_inside(model.mesh, at):
            inside.append(opening.name)
    if apart:
        yield f"These openings are not at either room that they connect: {_some(apart)}."
    if inside:
        yield (
            f"These openings are inside the hull, but `connects` names one room: {_some(inside)}."
            " They are taken to lead from the sea, and no water leaves the room through them."
            " For an opening between two rooms, name both."
        )


def _is_deep_inside(hull: Mesh, point: Point) -> bool:
    """Whether the section there has the shell well above, below and to each side of the point."""
    if point[Z] > hull.bounds.high[Z] - _NEAR_THE_SHELL:
        return False
    start, end = (section(hull, X, point[X])[:, :, 1:] - point[1:]).transpose(1, 0, 2)
    for along, across in ((0, 1), (1, 0)):
        cut = (start[:, across] > 0) != (end[:, across] > 0)
        a, b = start[cut], end[cut]
        hits = a[:, along] + (b - a)[:, along] * a[:, across] / (a - b)[:, across]
        if not (hits > 0).sum() % 2 or abs(hits).min() < _NEAR_THE_SHELL:
            return False
    return True


def _is_over(point: Point, box: Box) -> bool:
    return all(box.low[axis] <= point[axis] <= box.high[axis] for axis in (X, Y))


def _some(names: Sequence[str], separator: str = ", ") -> str:
    more = f" and {len(names) - _MOST_NAMED} more" if len(names) > _MOST_NAMED else ""
    return separator.join(names[:_MOST_NAMED]) + more

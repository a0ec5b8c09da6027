"""The `rooms` of a ship file, as they are described and before they are cut from the hull."""

from collections.abc import Callable, Iterable, Iterator

from attrs import evolve, frozen

from keelrule.hull.arrangement.positions import AXES, Positions
from keelrule.hull.geometry.boxes import mirrored_box
from keelrule.hull.geometry.meshes import mirrored
from keelrule.hull.model import Box, Mesh
from keelrule.rulebook.fact_parsing import read_option
from keelrule.rulebook.vocabulary import Fact
from keelrule.values.documents import Fields, Node, Scalar, as_list, key_form
from keelrule.values.errors import Place, Problems, located, oversize, quoted, refuse

KEYS = ("name", *AXES, "parts", "file", "use", "permeability", "ro_ro", "mirror")
MAX_ROOMS = 5000
_RO_RO = "ro-ro"


@frozen
class RoomPlan:
    name: str
    place: Place
    boxes: tuple[Box, ...] = ()
    mesh: Mesh | None = None
    use: str = ""
    permeability: float | None = None
    ro_ro: bool = False
    twin: str = ""
    """The room that is its mirror image, if one of the two was given by `mirror`."""


@frozen
class RoomReader:
    positions: Positions
    uses: Fact
    read_mesh: Callable[[Scalar], Mesh]

    def rooms(self, items: Iterable[Node], problems: Problems) -> list[RoomPlan]:
        rooms: list[RoomPlan] = []
        for item in items:
            if len(rooms) > MAX_ROOMS:
                raise oversize(
                    item.place, f"there are over {MAX_ROOMS:,} rooms; join the small ones"
                )
            with problems.gathered():
                rooms += self._with_twin(Fields(item, "a room", KEYS))
        return rooms

    def _with_twin(self, fields: Fields) -> Iterator[RoomPlan]:
        room, twin = self._room(fields), fields.text("mirror", "")
        if key_form(twin) in ("yes", "true"):
            fix = "give the name of the room on the other side, like `mirror: WB 2 P`"
            raise refuse(fields.node("mirror").place, f"the mirrored room needs a name; {fix}")
        if not twin or key_form(twin) in ("no", "false"):
            yield room
            return
        yield evolve(room, twin=twin)
        boxes, mesh = tuple(map(mirrored_box, room.boxes)), room.mesh and mirrored(room.mesh)
        yield evolve(room, name=twin, boxes=boxes, mesh=mesh, twin=room.name)

    def _room(self, fields: Fields) -> RoomPlan:
        name, use = fields.text("name"), self._use(fields)
        ways = ["parts" in fields, "file" in fields, any(axis in fields for axis in AXES)]
        if sum(ways) != 1:
            fix = "give one of: its ranges `x`, `y` and `z`; its `parts`; a mesh `file`"
            cause = "is described in two ways" if any(ways) else "has no boundaries"
            raise refuse(fields.place, f"the room {quoted(name)} {cause}; {fix}")
        parts = [Fields(part, "a part of a room", AXES) for part in as_list(fields.get("parts"))]
        stated = fields.get("permeability")
        return RoomPlan(
            name,
            fields.place,
            tuple(map(self.positions.box, [fields] if ways[2] else parts)),
            self.read_mesh(fields.scalar("file")) if "file" in fields else None,
            use,
            self.positions.quantity(stated, "permeability", "", 0, 1) if stated else None,
            use == _RO_RO or fields.flag("ro_ro"),
        )

    def _use(self, fields: Fields) -> str:
        if "use" not in fields:
            return ""
        with located(fields.node("use").place, "use"):
            read_option(self.uses, fields.text("use"))
        return self.uses.options.labels[key_form(fields.text("use"))]

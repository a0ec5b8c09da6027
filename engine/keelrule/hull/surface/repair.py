"""Makes a closed, outward surface of a mesh, and records each repair.

The order matters. A hole that is capped before the winding agrees gives a closed and wrong hull.
"""

import numpy as np

from keelrule.hull.geometry import meshes, topology
from keelrule.hull.geometry.meshes import Y, Z, areas, extent, volume_and_centre, with_faces
from keelrule.hull.geometry.solids import mesh_of, solid_of, union
from keelrule.hull.model import Mesh, Repair
from keelrule.hull.surface import seams
from keelrule.hull.surface.caps import capped
from keelrule.hull.surface.enclosure import refuse_unless_enclosed_once
from keelrule.values.errors import Unreadable

# As shares of the surface's greatest dimension.
_SAME_POINT, _NEAR, _SEAM = 1e-8, 1e-4, 1e-3
_OFF_CENTRE = 0.01
"""How far the edge of a half hull may be from the centreline, as a share of its width."""
_MOST_BODIES = 2000


def repaired(mesh: Mesh, *, is_hull: bool = True) -> tuple[Mesh, list[Repair]]:
    """With `is_hull`, a half is mirrored and whatever stands on the deck is left out."""
    work = _Work(with_faces(mesh, mesh.faces))
    work.weld()
    is_open = len(meshes.open_edges(work.mesh.faces)) > 0
    if is_open:
        work.join_patches()
    work.agree_winding()
    if is_hull:
        work.mirror_half()
        work.drop_deck_fittings()
    if is_open:
        work.mesh, caps = capped(work.mesh)
        work.repairs += caps
        work.mesh = with_faces(work.mesh, work.mesh.faces[~topology.is_collapsed(work.mesh.faces)])
    work.unite_bodies()
    refuse_unless_enclosed_once(work.mesh)
    return work.mesh, work.repairs


def tidied(mesh: Mesh) -> Mesh:
    """For a surface that Keelrule made itself, and whose repairs are of no interest."""
    work = _Work(mesh)
    work.weld()
    return work.mesh


def _counted(count: int, one: str, many: str) -> str:
    return f"1 {one}" if count == 1 else f"{count:,} {many}"


class _Work:
    def __init__(self, mesh: Mesh) -> None:
        self.mesh, self.repairs = mesh, list[Repair]()
        self.size = float(np.ptp(mesh.vertices, axis=0).max()) if len(mesh.faces) else 0.0
        if self.size < 1e-6:
            raise _no_volume()

    def weld(self) -> None:
        self.mesh = topology.welded(self.mesh, _SAME_POINT * self.size)
        self._clean()

    def _clean(self) -> None:
        self._drop(topology.is_collapsed(self.mesh.faces), "with no area")
        self._drop(~topology.single_faces(self.mesh.faces), "that lay on other faces")

    def _drop(self, unwanted: np.ndarray, why: str) -> None:
        if unwanted.all():
            raise _no_volume()
        if unwanted.any():
            faces = _counted(int(unwanted.sum()), f"face {why} was", f"faces {why} were")
            self.repairs.append(Repair(f"{faces} removed.", self._area(unwanted)))
            self.mesh = with_faces(self.mesh, self.mesh.faces[~unwanted])

    def _area(self, chosen: np.ndarray) -> float:
        return float(areas(self.mesh.vertices[self.mesh.faces[chosen]]).sum())

    def join_patches(self) -> None:
        self._drop(
            seams.repeated_sheets(self.mesh, _NEAR * self.size), "in a repeated flat surface"
        )
        joined = seams.with_corners_joined(self.mesh, _NEAR * self.size)
        if moved := len(np.unique(self.mesh.faces[joined.faces != self.mesh.faces])):
            vertices = _counted(moved, "vertex was", "vertices were")
            within = f"{1000 * _NEAR * self.size:.2g} mm"
            self.repairs.append(Repair(f"{vertices} joined to another within {within}."))
            self.mesh = joined
            self._clean()
        slivers = seams.seam_faces(self.mesh, _SEAM * self.size)
        if len(slivers):
            area = float(areas(self.mesh.vertices[slivers]).sum())
            self.repairs.append(Repair("The seams between patches were closed.", area))
            self.mesh = Mesh(self.mesh.vertices, np.concatenate([self.mesh.faces, slivers]))

    def agree_winding(self) -> None:
        wrong = topology.against_neighbours(self.mesh)
        if wrong.any():
            faces = _counted(int(wrong.sum()), "face was", "faces were")
            self.repairs.append(
                Repair(f"{faces} turned to agree with the rest.", self._area(wrong))
            )
            self._turn(wrong)

    def _turn(self, chosen: np.ndarray) -> None:
        faces = self.mesh.faces
        self.mesh = Mesh(self.mesh.vertices, np.where(chosen[:, None], faces[:, ::-1], faces))

    def mirror_half(self) -> None:
        low, high = self.mesh.bounds.low[Y], self.mesh.bounds.high[Y]
        inner = min(low, high, key=abs)
        near, vertices = _NEAR * self.size + abs(inner), self.mesh.vertices.copy()
        if abs(inner) > _OFF_CENTRE * (high - low) or max(-low, high) <= near:
            return
        free = np.unique(seams.free_edges(self.mesh.faces))
        vertices[free[np.abs(vertices[free, Y]) < near], Y] = 0
        vertices[np.abs(vertices[:, Y] - inner / 2) < abs(inner) / 2 + near / 100, Y] = 0
        on_centreline = (vertices[:, Y] == 0)[self.mesh.faces].all(axis=1)
        half = with_faces(Mesh(vertices, []), self.mesh.faces[~on_centreline])
        side = "port" if high > near else "starboard"
        text = f"The file has only the {side} half of the hull. It was mirrored."
        self.repairs.append(Repair(text, self._area(~on_centreline)))
        self.mesh = tidied(meshes.joined(half, meshes.mirrored(half)))

    def drop_deck_fittings(self) -> None:
        """A deckhouse or a crane in a display model is not watertight."""
        labels = topology.bodies(self.mesh)
        sizes = np.bincount(labels, areas(self.mesh.triangles))
        hull = with_faces(self.mesh, self.mesh.faces[labels == np.argmax(sizes)]).bounds
        feet = np.full(len(sizes), np.inf)
        np.minimum.at(feet, labels, self.mesh.vertices[self.mesh.faces, Z].min(axis=1))
        above = (feet > (hull.low[Z] + hull.high[Z]) / 2)[labels]
        if above.any():
            parts = _counted(len(np.unique(labels[above])), "separate part", "separate parts")
            where = extent(with_faces(self.mesh, self.mesh.faces[above]).bounds)
            text = f"Left out as not watertight: {parts} in the upper half or above ({where})."
            self.repairs.append(Repair(text, self._area(above)))
            self.mesh = with_faces(self.mesh, self.mesh.faces[~above])

    def unite_bodies(self) -> None:
        labels = np.unique(topology.bodies(self.mesh), return_inverse=True)[1]
        count = int(labels.max()) + 1
        if count > _MOST_BODIES:
            raise Unreadable(f"the file has {count:,} separate parts; export the hull alone")
        parts = [with_faces(self.mesh, self.mesh.faces[labels == n]) for n in range(count)]
        volumes = np.array([volume_and_centre(part)[0] for part in parts])
        is_solid = np.abs(volumes) > 1e-9 * self.size**3
        if (inward := (is_solid & (volumes < 0))[labels]).any():
            text = "The surface was inside out, and was turned."
            self.repairs.append(Repair(text, self._area(inward)))
            self._turn(inward)
        solids = [self.mesh.faces[labels == n] for n in np.flatnonzero(is_solid)]
        if len(solids) > 1:
            self.mesh = mesh_of(union(solid_of(with_faces(self.mesh, faces)) for faces in solids))
            text = f"{len(solids):,} separate parts were united, and all of them give buoyancy."
            self.repairs.append(Repair(text))
        else:
            self._drop(~is_solid[labels], "around no volume")


def _no_volume() -> Unreadable:
    return Unreadable("the surface encloses no volume; check that the file holds the hull")

"""Compares a hull with the ship's stated figures. Wrong axes or units give a valid, wrong hull."""

from collections.abc import Iterator

import numpy as np
from attrs import frozen

from keelrule.hull.geometry.meshes import (
    X,
    Y,
    Z,
    area_vectors,
    extent,
    section,
    split,
    volume_below,
)
from keelrule.hull.model import SEA_WATER, ComparedFigure, HullModel
from keelrule.hull.particulars import Particulars
from keelrule.hull.surface.reading import Surface
from keelrule.values.errors import InputError, refuse
from keelrule.values.quantities import show

_LONGEST, _SHORTEST = 600.0, 2.0
_UNITS = {"mm": 0.001, "cm": 0.01, "in": 0.0254, "ft": 0.3048, "m": 1.0}
_LENGTHS = {
    # The label; the ratios of hull to stated figure that are usual; and those that are possible.
    "length": ("Length, L", (0.99, 1.15), (0.95, 1.25)),
    "subdivision_length": ("Subdivision length, Ls", (0.98, 1.05), (0.88, 1.15)),
    "length_overall": ("Length overall", (0.95, 1.01), (0.82, 1.05)),
}
_BREADTH = (0.99, 1.01), (0.95, 1.05)
_DISPLACEMENT = (0.98, 1.02), (0.9, 1.1)  # IACS UR L5 allows 2%
_Ratios = tuple[float, float]


@frozen(eq=False)
class HullCheck:
    model: HullModel
    surface: Surface
    stated: Particulars
    tonne: float
    has_positions: bool
    """Whether a room, an opening or a centre of gravity is placed from the aft perpendicular."""

    def findings(self) -> Iterator[ComparedFigure | str]:
        """The comparisons, and the warnings. A hull that cannot be the ship's is refused."""
        yield from self._axes()
        yield from self._lengths()
        yield from self._upright()
        yield from self._origin()
        yield from self._breadth()
        yield from self._depth()
        yield from self._displacements()

    @property
    def _size(self) -> list[float]:
        bounds = self.model.mesh.bounds
        return [high - low for low, high in zip(bounds.low, bounds.high, strict=True)]

    def _refuse(self, cause: str, fix: str) -> InputError:
        return refuse(self.surface.fields.place, f"{cause}; {fix}")

    def _axes(self) -> Iterator[str]:
        size, axes = self._size, self.surface.axes
        read = "the hull is {} m long, {} m wide and {} m high".format(*map(show, size))
        is_drawn = "file" in self.surface.fields and not self.surface.is_from_table
        if is_drawn and max(size) > 1.2 * size[X] and "forward" not in self.surface.fields:
            along = axes.direction(int(np.argmax(size)))[1]
            raise self._refuse(read, f"if its length is along {along}, add `forward: +{along}`")
        if max(size) > _LONGEST:
            raise self._refuse(read, self._unit_fix(self.stated.any_length))
        if is_drawn and self.model.volume < 0.05 * np.prod(size):
            cause = f"{read}, but it encloses only {self.model.volume:,.4g} m³"
            raise self._refuse(cause, "export the moulded surface, without the plate thickness")
        if size[X] < _SHORTEST and not self.stated.any_length:
            yield f"The hull is only {size[X]:.3g} m long. For a model, add `scale` to `hull`."

    def _unit_fix(self, length: float | None) -> str:
        if length is None:
            return "if the file is in millimetres, add `units: mm` to `hull`"
        axes, inserted = self.surface.axes, sum(midbody.by for midbody in self.model.midbodies)
        ratio = length / (self._size[X] - inserted)
        for name, factor in _UNITS.items():
            if 0.82 < ratio * axes.factor / axes.scale / factor < 1.1 and abs(ratio - 1) > 0.5:
                return f"the file seems to be in {name}, so write `units: {name}` in `hull`"
        if ratio > 3:
            return f"for a model, add its `scale` to `hull`: about {ratio * axes.scale:.3g}"
        if inserted:
            return "give the ship's length after the lengthening, and check `by`"
        return "correct the stated length or the hull, or add `lengthen` if the ship is lengthened"

    def _compared(
        self, found: ComparedFigure, usual: _Ratios, possible: _Ratios, fix: str
    ) -> Iterator[ComparedFigure | str]:
        ratio = found.hull / found.stated
        name = found.label[0].lower() + found.label[1:]
        figures = (
            f"{n:,.{2 if n < 1000 else 0}f} {found.unit}" for n in (found.stated, found.hull)
        )
        text = "he stated {} is {}, but the hull gives {}".format(
            name + "," * ("," in name), *figures
        )
        if not possible[0] <= ratio <= possible[1]:
            raise self._refuse(f"t{text}", fix)
        yield found
        if not usual[0] <= ratio <= usual[1]:
            yield f"T{text}: a difference of {abs(ratio - 1):.1%}."

    def _lengths(self) -> Iterator[ComparedFigure | str]:
        for name, (label, usual, possible) in _LENGTHS.items():
            if stated := getattr(self.stated, name):
                found = ComparedFigure(label, stated, self._size[X], "m", "the extreme length")
                yield from self._compared(found, usual, possible, self._unit_fix(stated))

    def _upright(self) -> Iterator[str]:
        """The sloping parts of a shell face down far more than up."""
        mesh, (length, breadth, _) = self.model.mesh, self._size
        vectors = area_vectors(mesh.triangles)
        rise = vectors[:, Z]
        rise = rise[np.abs(rise) < 0.95 * np.linalg.norm(vectors, axis=1)]
        up, down = rise[rise > 0].sum(), -rise[rise < 0].sum()
        if up > 3 * down and up > 0.05 * length * breadth:
            fix = f"write `up: {self.surface.axes.direction(Z, -1)}` in `hull`"
            if "up" not in self.surface.fields and not self.surface.is_from_table:
                stay = f"`up: {self.surface.axes.direction(Z)}` if it is right as it is"
                raise self._refuse("the hull seems to be upside down", f"{fix}, or {stay}")
            yield f"The hull seems to be upside down. If it is, {fix}."
        ends = (mesh.bounds.low[X] + 0.03 * length, mesh.bounds.high[X] - 0.03 * length)
        aft, forward = (np.abs(section(mesh, X, x)[:, :, Y]).max(initial=0) for x in ends)
        if forward > 1.5 * aft and forward > 0.3 * breadth:
            fix = f"write `forward: {self.surface.axes.direction(X, -1)}` in `hull`"
            yield f"The bow is much wider than the stern. If the hull is back to front, {fix}."

    def _origin(self) -> Iterator[str]:
        mesh, size, fields = self.model.mesh, self._size, self.surface.fields
        low, high = mesh.bounds.low, mesh.bounds.high
        if abs(off := (low[Y] + high[Y]) / 2) > 0.01 * size[Y]:
            cause = f"he middle of the hull is {abs(off):.2f} m from the centreline"
            if abs(off) > 0.2 * size[Y] and "centreline" not in fields:
                fix = "check `up`, or give the file's coordinate of the `centreline` in `hull`"
                raise self._refuse(f"t{cause} ({extent(mesh.bounds)})", fix)
            yield f"T{cause}."
        keel = section(mesh, X, (low[X] + high[X]) / 2)[:, :, Z].min(initial=high[Z])
        if abs(keel) > 0.03 * size[Z]:
            cause = f"he keel amidships is at z = {keel:.2f} m, and not on the baseline"
            fix = f"write `baseline: {self.surface.axes.in_file(Z, keel):.6g}` in `hull`"
            if abs(keel) > 0.3 * size[Z] and "baseline" not in fields:
                raise self._refuse(f"t{cause}", f"{fix}, or check `up`")
            yield f"T{cause}. To measure from the keel, {fix}."
        if not -0.15 * size[X] < low[X] < 0.08 * size[X]:
            cause = f"he hull runs from x = {low[X]:.2f} to {high[X]:.2f} m, so its aft"
            cause += " perpendicular is not at x = 0"
            about = f"about {self.surface.axes.in_file(X, low[X]):.6g}"
            fix = f"give `aft_perpendicular` in `hull`, in the file's coordinates ({about})"
            if self.has_positions and "aft_perpendicular" not in fields:
                raise self._refuse(f"t{cause}", fix)
            yield f"T{cause}. To correct this, {fix}."

    def _breadth(self) -> Iterator[ComparedFigure | str]:
        if not (stated := self.stated.breadth):
            return
        mesh, widest = self.model.mesh, self._size[Y]
        cut, above = split(mesh, Z, self.stated.deepest_draught or mesh.bounds.high[Z] / 3)
        below = cut.vertices[cut.faces[~above], Y]
        # People state the breadth at the deck too, so anything between the two agrees.
        nearest = min(max(stated, float(np.ptp(below)) if below.size else 0), widest)
        fix = "correct the stated breadth, or check `up` and `units` in `hull`"
        yield from self._compared(
            ComparedFigure("Breadth, B", stated, nearest, "m"), *_BREADTH, fix
        )

    def _depth(self) -> Iterator[ComparedFigure | str]:
        mesh, draught = self.model.mesh, self.stated.deepest_draught
        middle = section(mesh, X, (mesh.bounds.low[X] + mesh.bounds.high[X]) / 2)
        deck = float(middle[:, :, Z].max(initial=mesh.bounds.low[Z]))
        fix = "check `baseline` and `up` in `hull`, and that the file reaches the deck"
        if draught and deck < draught - 1e-6:
            cause = f"the hull ends at z = {deck:.2f} m, below the deepest draught of {draught:g} m"
            raise self._refuse(cause, fix)
        if depth := self.stated.depth:
            found = ComparedFigure("Depth", depth, deck, "m", "the top of the hull amidships")
            yield from self._compared(found, (0.98, 4), (0.6, 4), fix)

    def _displacements(self) -> Iterator[ComparedFigure | str]:
        stated = self.stated
        parts = stated.lightship_displacement and stated.deadweight
        total = parts and (stated.lightship_displacement or 0) + (stated.deadweight or 0)
        fix = "correct the stated figure, or check `up`, `baseline` and `units` in `hull`"
        for label, mass, draught in (
            ("Displacement at ds", stated.displacement_ds, stated.deepest_draught),
            ("Lightship and deadweight", total, stated.deepest_draught),
            ("Displacement at dl", stated.displacement_dl, stated.light_service_draught),
        ):
            if mass and draught:
                own = SEA_WATER * volume_below(self.model.mesh, draught)
                found = ComparedFigure(label, mass / self.tonne, own, "t", "moulded, at level trim")
                yield from self._compared(found, *_DISPLACEMENT, fix)

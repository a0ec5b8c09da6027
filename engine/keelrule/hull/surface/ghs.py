"""GHS geometry files. They are always in feet, with x positive aft and y to starboard."""

import math
import re

import numpy as np
from attrs import frozen

from keelrule.hull.geometry.meshes import mirrored
from keelrule.hull.geometry.solids import mesh_of, solid_of, union
from keelrule.hull.model import Mesh
from keelrule.hull.surface.lofting import Section, ruled_sections
from keelrule.values.errors import InputError, Place, located, quoted, refuse

FOOT, FORWARD = 0.3048, "-x"
_SHAPE, _COMPONENT, _PART, _END = "*", "**", "***", "****"
_DISPLACER = 1
_FIRST_SHAPE = re.compile(rb"^\*[ \t]*\r?\n[^\n]+\n[ \t]*\d+\s*\n[^\n]*\d[ \t]*,[ \t]*\d", re.M)


def is_ghs(suffix: str, start: bytes) -> bool:
    return bool(re.fullmatch(r"gf\d?", suffix) or _FIRST_SHAPE.search(start[:5000]))


@frozen
class _Component:
    place: Place
    side: float
    effectiveness: float
    shift: list[float]
    shape: str


class _Lines:
    def __init__(self, text: str, name: str) -> None:
        lines = enumerate(map(str.strip, text.split("\n")), 1)
        self._left = [(n, line) for n, line in lines if not line.startswith("\\")][::-1]
        self.place = Place(name)

    def __bool__(self) -> bool:
        return bool(self._left)

    def text(self) -> str:
        if not self._left:
            raise self.error("the file ends too soon")
        number, line = self._left.pop()
        self.place = Place(self.place.file, number)
        return line

    def name(self) -> str:
        return self.text().partition("\\")[0].strip().upper()

    def numbers(self, count: int) -> list[float]:
        line = self.text()
        try:
            numbers = [float(cell) for cell in line.split(",")[:count]]
        except ValueError:
            numbers = []
        if len(numbers) < count or not all(math.isfinite(n) and abs(n) < 1e6 for n in numbers):
            raise self.error(f"{quoted(line)} stands where {count} number{'s'[: count - 1]} should")
        return numbers

    def error(self, cause: str) -> InputError:
        return refuse(self.place, f"this cannot be read as a GHS file: {cause}; export it again")


def read_ghs(text: str, name: str) -> tuple[Mesh, list[str]]:
    """The parts that displace water, in the coordinates of the file, and what was left out."""
    lines = _Lines(text, name)
    shapes: dict[str, list[Section]] = {}
    components: dict[str, _Component] = {}
    used: list[_Component] = []
    others = []
    while lines and (mark := lines.text()) != _END:
        if mark == _SHAPE:
            title = lines.name()
            shapes[title] = _sections(lines)
        elif mark == _COMPONENT:
            title, (side,), (effectiveness,) = lines.name(), lines.numbers(1), lines.numbers(1)
            shift, shape = lines.numbers(3), lines.name()
            if shape not in shapes:
                raise lines.error(f"there is no shape {quoted(shape)}")
            components[title] = _Component(lines.place, side, effectiveness, shift, shape)
        elif mark == _PART:
            title, _, (kind,), _, _ = (
                lines.name(), lines.text(), lines.numbers(1), lines.text(), lines.text()
            )  # fmt: skip
            for _ in range(int(lines.numbers(1)[0])):
                if (component := lines.name()) not in components:
                    raise lines.error(f"there is no component {quoted(component)}")
                used += [components[component]] * (kind == _DISPLACER)
            others += [title] * (kind != _DISPLACER)
    if not any(component.effectiveness > 0 for component in used):
        raise lines.error("it has no part that displaces water")
    notes = [f"{len(others)} tanks or windage parts of the GHS file were not read."] * bool(others)
    partial = [c.shape for c in used if abs(c.effectiveness) != 1]
    if partial:
        notes.append(
            f"Only partly effective in the GHS file: {', '.join(partial)}. Such a part is left out"
            " if it adds buoyancy, and deducted in full if it takes buoyancy away."
        )
    return _combined(used, shapes, lines), notes


def _sections(lines: _Lines) -> list[Section]:
    sections = []
    for _ in range(int(lines.numbers(1)[0])):
        x, count = lines.numbers(2)
        if count < 1:
            raise lines.error("a section has no points")
        sections.append(Section(x, np.array([lines.numbers(2) for _ in range(int(count))])))
    if len(sections) < 2:
        raise lines.error("a shape has fewer than two sections")
    return sorted(sections, key=lambda section: section.x)


def _combined(used: list[_Component], shapes: dict[str, list[Section]], lines: _Lines) -> Mesh:
    added, deducted = [], []
    for component in used:
        with located(component.place, component.shape):
            mesh = ruled_sections(shapes[component.shape], mirror=_is_mirrored(component, shapes))
        mesh = Mesh(mesh.vertices + component.shift, mesh.faces)
        mesh = mirrored(mesh) if component.side < 0 else mesh
        if component.effectiveness < 0:
            deducted.append(mesh)
        elif component.effectiveness > 0.99:
            added.append(mesh)
    if not added:
        raise lines.error("it has no part that is fully effective")
    if len(added) == 1 and not deducted:
        return added[0]
    with located(Place(lines.place.file)):
        hull = union(map(solid_of, added)) - union(map(solid_of, deducted))
    if hull.is_empty():
        raise lines.error("its deductions leave nothing of the hull")
    return mesh_of(hull)


def _is_mirrored(component: _Component, shapes: dict[str, list[Section]]) -> bool:
    """A centreline component gives its starboard half. One of a side is whole as it is."""
    y = np.concatenate([section.points[:, 0] for section in shapes[component.shape]])
    return component.side == 0 or bool(y.min() < -0.5 * y.max() < 0)

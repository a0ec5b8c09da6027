"""A free-trim GZ curve of 13 angles, beside navaltoolbox; and a batch of damaged curves.

    python benchmarks/flotation.py [HULL.stl ...]

With no file, it generates a hull of about 3,500 triangles and one of about 100,000. A file must be
a closed mesh in metres, with x forward and z up. Each side is called through its Python function,
with the hull already loaded. Times are the least of several rounds, taken in turns.
"""

import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
import trimesh
from processes import HEELS, peer_curve

from keelrule.hull import flotation
from keelrule.hull.geometry.meshes import halved
from keelrule.hull.geometry.solids import Cutter, mesh_of
from keelrule.hull.model import Box, Mesh

ROUNDS, TARGET, DAMAGED = 3, 300, 15_000
LENGTH, BREADTH, DEPTH = 140.0, 20.0, 12.0


def ship_form(stations: int, around: int) -> Mesh:
    """A round bilge, flare, sheer, a fine bow and a transom, so that the ship trims as it heels."""
    along, girth = np.meshgrid(np.linspace(0, 1, stations), np.linspace(-1, 1, around))
    aft, forward = np.clip(1 - along / 0.35, 0, 1), np.clip((along - 0.55) / 0.45, 0, 1)
    width = BREADTH / 2 * (1 - 0.3 * aft**2 - 0.98 * forward**2.2)
    keel, deck = 5 * aft**2, DEPTH + 2 * forward**2
    fullness, angle = 0.35 + 0.6 * forward + 0.2 * aft, np.abs(girth) * np.pi / 2
    y = np.sign(girth) * width * np.sin(angle) ** fullness
    z = deck - (deck - keel) * np.cos(angle) ** fullness
    number = np.arange(along.size).reshape(along.shape)
    after = np.roll(number, -1, axis=0)  # the last row is joined to the first by the deck
    quads = np.stack([number[:, :-1], after[:, :-1], after[:, 1:], number[:, 1:]], axis=-1)
    fan = np.array([(0, n, n + 1) for n in range(1, around - 1)])
    faces = [halved(quads.reshape(-1, 4)), number[:, 0][fan[:, ::-1]], number[:, -1][fan]]
    return Mesh(np.stack([along * LENGTH, y, z], axis=-1), np.concatenate(faces))


def timed(work: Callable[[], object], repeats: int = 1) -> tuple[float, float]:
    """Elapsed time and processor time, for one call."""
    elapsed, processor = time.perf_counter(), time.process_time()
    for _ in range(repeats):
        work()
    return (time.perf_counter() - elapsed) / repeats, (time.process_time() - processor) / repeats


def loaded(body: flotation.Body) -> tuple[float, tuple[float, float, float]]:
    """At half the depth, with a GM of a sixth of KM."""
    upright = body.hydrostatics(flotation.Waterplane.upright(body.bounds[1, 2] * 0.45))
    return upright.displacement, (upright.buoyancy[0], 0.0, upright.kmt * 5 / 6)


def compare(path: Path) -> Mesh:
    read = trimesh.load_mesh(path)
    mesh = Mesh(read.vertices, read.faces)
    body = flotation.Body(mesh)
    mass, gravity = loaded(body)
    curves = {}

    def ours() -> None:
        curves["ours"] = flotation.righting_levers(body, flotation.Conditions(mass, gravity), HEELS)

    def theirs() -> list[float]:
        curves["theirs"], times = peer_curve(path, mass, gravity, 1)
        return times

    rounds = [(timed(ours, 20), theirs()) for _ in range(ROUNDS)]
    own, other = np.min(rounds, axis=0) * 1000
    building = timed(lambda: flotation.Body(mesh))[1] * 1000
    difference = np.abs(curves["ours"] - curves["theirs"]).max() * 1000
    print(f"{path.name}: {len(mesh.faces):,} triangles, prepared once in {building:.0f} ms")
    for name, a, b in zip(("elapsed", "processor"), own, other, strict=True):
        print(f"  {name:9} {a:6.2f} ms; navaltoolbox {b:6.0f} ms; 1/{b / a:.0f} of its time")
    print(f"  the greatest difference in GZ is {difference:.1f} mm")
    return mesh


def damaged_batch(mesh: Mesh) -> None:
    cutter, ends = Cutter(mesh), np.linspace(mesh.bounds.low[0], mesh.bounds.high[0], 26)
    across = np.array([-1.1, -0.6, 0.6, 1.1]) * mesh.bounds.high[1]
    up = np.array([-1, 0.15, 1.1]) * mesh.bounds.high[2]
    boxes = [
        Box((ends[i], across[j], up[k]), (ends[i + 1], across[j + 1], up[k + 1]))
        for i, j, k in np.ndindex(25, 3, 2)
    ]
    body = flotation.Body(mesh, [mesh_of(cutter.inside(cutter.block([box]))) for box in boxes])
    draw = np.random.default_rng(1)
    cases = zip(*(draw.integers(1, most, DAMAGED) for most in (22, 5, 3)), strict=True)
    flooded = flotation.RoomLists.of(
        {6 * zone + room: 0.95 for zone in range(first, first + zones) for room in range(2 * deep)}
        for first, zones, deep in cases
    )
    conditions, results = flotation.Conditions(*loaded(body), flooded=flooded), []
    elapsed, processor = timed(
        lambda: results.append(flotation.solve(body, conditions, max_range=20))
    )
    counts = np.bincount(results[0].outcome, minlength=len(flotation.Outcome))
    print(f"{DAMAGED:,} damaged conditions, to 20° past the equilibrium, of {len(boxes)} rooms")
    print(f"  {elapsed:.1f} s elapsed, {processor:.1f} s of processor time")
    print(" ", ", ".join(f"{kind.name.lower()} {counts[kind]:,}" for kind in flotation.Outcome))


def main() -> None:
    print(f"The target is 1/{TARGET} of navaltoolbox's time.")
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(name) for name in sys.argv[1:]]
        if not paths:
            for name, sizes in {"small.stl": (56, 31), "large.stl": (300, 167)}.items():
                form = ship_form(*sizes)
                paths.append(Path(folder, name))
                trimesh.Trimesh(form.vertices, form.faces).export(paths[-1])
        meshes = [compare(path) for path in paths]
    damaged_batch(meshes[0])


if __name__ == "__main__":
    main()

"""Ship-shaped hulls from a formula, for tests, benchmarks and the examples.

`python tests/hull_forms.py` writes the tables of offsets in examples/hulls again.
"""

from itertools import pairwise
from pathlib import Path

import numpy as np
from attrs import frozen

from keelrule.hull.surface.lofting import through_waterlines


@frozen
class HullForm:
    """A transom stern, a parallel midbody with a round bilge, and a raked and flared bow."""

    length: float
    breadth: float
    height: float
    draught: float
    run: float
    entrance: float
    """The run and the entrance are shares of the length."""
    bilge_radius: float

    @property
    def ends(self):
        return -0.025 * self.length, 1.025 * self.length

    def half_breadth(self, x, z):
        share, immersed = x / self.length, np.minimum(z / self.draught, 1)
        above = np.maximum(z - self.draught, 0) / (self.height - self.draught)
        counter = np.clip((z / self.draught - 0.45) / 0.8, 0, 1)
        stern = 0.05 - 0.2 * counter**2 * (3 - 2 * counter)
        stem = 0.97 + 0.03 * np.sqrt(immersed) + 0.025 * above
        aft = np.clip((self.run - share) / (self.run - stern), 0, 1)
        forward = np.clip((share - 1 + self.entrance) / (stem - 1 + self.entrance), 0, 1)
        fullness = 1.5 + 0.8 * immersed + 0.9 * above
        radius = self.bilge_radius
        bilge = radius - np.sqrt(radius**2 - np.maximum(radius - z, 0) ** 2)
        return (self.breadth / 2 - bilge) * (1 - aft ** (fullness + 0.6)) * (1 - forward**fullness)

    def offsets(self):
        """A CSV grid: twenty stations with half stations at the ends, to the millimetre."""
        numbers = sorted({*range(21), -0.5, 0.5, 1.5, 2.5, 17.5, 18.5, 19.5, 20.25, 20.5})
        heights = np.array([0, 0.25, 0.5, *range(1, int(np.ceil(self.height))), self.height])
        lines = [["x (m)", *(f"WL {z:g} m" for z in heights)]]
        for x in np.array(numbers) * self.length / 20:
            lines.append([f"{x:g}", *(f"{y:.3f}" for y in self.half_breadth(x, heights))])
        return "".join(",".join(line) + "\n" for line in lines)

    def mesh(self, triangles=3500):
        """A closed mesh of roughly so many triangles."""
        waterlines = max(4, round((triangles / 10) ** 0.5))
        x = np.linspace(*self.ends, 3 * waterlines)
        z = self.height * np.linspace(0, 1, waterlines) ** 1.5
        return through_waterlines(x, z, self.half_breadth(x[:, None], z), smooth=False)


CARGO_SHIP = HullForm(112, 19, 10.2, 7.0, run=0.28, entrance=0.26, bilge_radius=1.5)
RO_PAX = HullForm(140, 24, 14.0, 5.8, run=0.36, entrance=0.42, bilge_radius=3.0)


def stl(mesh):
    facets = np.zeros(len(mesh.faces), dtype=[("n", "<f4", 3), ("v", "<f4", (3, 3)), ("a", "<u2")])
    facets["v"] = mesh.triangles
    return bytes(80) + len(facets).to_bytes(4, "little") + facets.tobytes()


def ro_pax_rooms(zones):
    """Rooms that fill RO_PAX: six in each zone between the peaks, and the ro-ro deck."""
    rooms = [
        {"name": "Aft peak", "x": [None, 7], "z": [None, 8.4], "use": "void"},
        {"name": "Fore peak", "x": [131, None], "use": "void"},
        {"name": "Ro-ro deck", "x": [None, 131], "z": [8.4, None], "use": "ro-ro"},
    ]
    for n, x in enumerate(pairwise(np.linspace(7, 131, zones + 1).round(2).tolist()), 1):
        wing = round(0.6 * float(RO_PAX.half_breadth(np.array(x), RO_PAX.draught).min()), 1)
        bottom = {"x": x, "y": [0, None], "z": [None, 1.5], "use": "liquids"}
        side = {"x": x, "y": [wing, None], "z": [1.5, 8.4], "use": "void"}
        rooms += [
            {"name": f"Bottom {n} P", "mirror": f"Bottom {n} S", **bottom},
            {"name": f"Wing {n} P", "mirror": f"Wing {n} S", **side},
            {"name": f"Lower {n}", "x": x, "y": [-wing, wing], "z": [1.5, 5], "use": "machinery"},
            {"name": f"Upper {n}", "x": x, "y": [-wing, wing], "z": [5, 8.4], "use": "stores"},
        ]
    return rooms


EXAMPLES = {"cargo-ship-offsets.csv": CARGO_SHIP, "ro-pax-offsets.csv": RO_PAX}

if __name__ == "__main__":
    for name, form in EXAMPLES.items():
        (Path(__file__).parents[1] / "examples/hulls" / name).write_text(form.offsets())

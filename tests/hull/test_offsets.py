from pathlib import Path

import numpy as np
import pytest

from hull_files import model_of, refusal
from hull_forms import EXAMPLES
from keelrule.hull.geometry.meshes import volume_and_centre, volume_below
from keelrule.tables import Sheet, table_bytes

X, Z = np.linspace(0, 100, 11), np.linspace(0, 6.25, 6)
STATED = {"length": 100, "breadth": 10, "deepest_draught": 6.25}
WIGLEY = 4 / 9 * 100 * 10 * 6.25


def wigley(x, z):
    return 5 * (1 - (x / 50 - 1) ** 2) * (1 - (1 - z / 6.25) ** 2)


def skewed(x, z):
    """The Wigley form with a fuller stern: the same volume, and an LCB of 45 m."""
    return wigley(x, z) * (1 + (1 - x / 50) / 2)


def csv(rows, separator=","):
    cells = ([f"{c:.6g}" if isinstance(c, float) else str(c) for c in row] for row in rows)
    return "".join(separator.join(row) + "\n" for row in cells)


def grid(corner="", stations=X, waterlines=Z, factor=1.0):
    rows = ([label, *(skewed(x, Z) * factor)] for label, x in zip(stations, X, strict=True))
    return [[corner, *waterlines], *rows]


def turned(rows):
    return list(zip(*rows, strict=True))


def read(content, hull=None, **ship):
    return model_of({"a.csv": content}, hull={"file": "a.csv", **(hull or {})}, **ship)


def test_curves_keep_the_volume_of_the_wigley_form_and_straight_lines_lose_two_percent():
    table = csv([["", *Z], *([x, *wigley(x, Z)] for x in X)])
    assert read(table).volume == pytest.approx(WIGLEY, rel=0.002)
    straight = read(table, {"interpolation": "straight"})
    assert straight.volume == pytest.approx(WIGLEY * 0.99 * 0.99, rel=5e-4)  # the trapezoidal rule


POINTS = [[x, skewed(x, z), z] for x in X for z in Z]
NUMBERED = [f"WL-{n}" for n in range(6)]
OWN_HEIGHTS = [
    [x, skewed(x, z), z] for x in X for z in 6.25 * np.linspace(0, 1, 9) ** (1 + x / 200)
]
TABLES = {
    "plain": (csv(grid()), {}, {}),
    "stations on top": (csv(turned(grid())), {}, {}),
    "deck first, bow first": (
        csv([row[:1] + row[:0:-1] for row in grid()[:1] + grid()[:0:-1]]),
        {},
        {},
    ),
    "columns reversed": (csv(row[::-1] for row in grid("x")), {}, {}),
    "exponents": (csv(grid("x", [f"{x:E}" for x in X], [f"{z:E}" for z in Z])), {}, {}),
    "decimal commas": (csv(grid("x"), ";").replace(".", ","), {}, {}),
    "spaces, no corner": (csv(grid(), "  ").lstrip(), {}, {}),
    "titles and a footnote": ("Offsets, hull 12\n\n" + csv(grid("x (m)")) + "\nMoulded\n", {}, {}),
    "units in labels": (csv(grid("", X, [f"WL {z * 1000:g} mm" for z in Z])), {}, {}),
    "all in mm": (csv(grid("", X * 1000, Z * 1000, 1000)), {"units": "mm"}, {}),
    "mm in the title": ("Half-breadths (mm)\n" + csv(grid("x (m)", X, Z * 1000, 1000)), {}, {}),
    "station numbers": (csv(grid("Station", range(11))), {}, {"length": 100}),
    "spacings": (
        csv(grid("", range(11), NUMBERED), "\t"),
        {"station_spacing": 10, "waterline_spacing": "1250 mm"},
        {},
    ),
    "numbered from the bow": (
        csv(grid("St", ["A.P.", *range(9, 0, -1), "FP"])),
        {},
        {"length": 100},
    ),
    "frames": (csv(grid("Frame", range(0, 201, 20))), {}, {"frames": {"from": 0, "spacing": 0.5}}),
    "station and x": (
        csv([n, *row] for n, row in zip(["Station", *range(11)], grid("x"), strict=True)),
        {},
        {},
    ),
    "station and x on top": (csv([["Station", *range(11)], *turned(grid("x"))]), {}, {}),
    "points": (csv([["x", "y", "z"], *POINTS]), {}, {}),
    "points by waterline": (
        csv([["X (m)", "half-breadth", "Z"], *sorted(POINTS, key=lambda p: -p[1])]),
        {},
        {},
    ),
    "points in mm": (csv([["x_mm", "y_mm", "z_mm"], *(np.array(POINTS) * 1000).tolist()]), {}, {}),
    "points at their own heights": (csv([["x", "y", "z"], *OWN_HEIGHTS]), {}, {}),
}


@pytest.mark.parametrize("name", TABLES)
def test_a_table_as_people_lay_it_out(name):
    content, hull, ship = TABLES[name]
    volume, (lcb, _, kb) = volume_and_centre(read(content, hull, **ship).mesh)
    assert volume == pytest.approx(WIGLEY, rel=0.003)
    assert (lcb, kb) == pytest.approx((45, 6.25 * 5 / 8), rel=0.002)


def test_fractions_with_z_measured_down_from_the_waterline():
    rows = ([x / 100, wigley(x, z) / 5, 1 - z / 6.25] for x in X for z in Z)
    table = csv([["x/L", "y_over_B2", "z/T"], *rows])
    assert volume_below(read(table, **STATED).mesh, 3.125) == pytest.approx(WIGLEY * 5 / 16, 0.005)
    assert "add `breadth` to the ship file" in refusal({"a.csv": table}, hull="a.csv")


def test_fractions_of_each_waterlines_maximum_with_a_column_that_is_no_waterline():
    stations = zip(["FP", *range(1, 10), "AP"], X, strict=True)
    rows = [[label, *[wigley(x, 6.25) / 5] * 6, 0.5] for label, x in stations]
    header = ["station", "tan_line", *(f"wl_{z / 6.25:.2f}" for z in Z[1:]), "area_fraction"]
    model = read(
        csv([["# A comment"], header, *rows, ["max_half_beam", *wigley(50, Z) / 5]]), **STATED
    )
    assert model.volume == pytest.approx(WIGLEY, rel=0.002)
    assert "`area_fraction`" in model.assumptions[0]


def test_a_workbook_is_searched_for_the_offsets():
    sheets = Sheet("About", ["Yard no."], [[12]]), Sheet("Lines", ["x", *map(str, Z)], grid()[1:])
    model = model_of({"a.xlsx": table_bytes("xlsx", *sheets)}, hull="a.xlsx")
    assert model.volume == pytest.approx(WIGLEY, rel=0.003)


def test_blanks_are_no_hull_below_and_the_deck_above():
    model = read("x,0,2,4,6\n0,-,5,5,5\n40,5,5,5,\n100,5,,5,\n")
    assert volume_below(model.mesh, 4) - volume_below(model.mesh, 2) == pytest.approx(2 * 10 * 100)
    assert model.volume - volume_below(model.mesh, 4) == pytest.approx(2 * 10 * 40 / 2)
    assert volume_below(model.mesh, 2) < 2 * 10 * 100


def test_whole_sections_of_few_points_keep_their_corners():
    chine = [(-4, 0), (4, 0), (5, 1), (5, 4), (-5, 4), (-5, 1)]
    rows = [
        [x if n == 0 else "", *point] for x in range(0, 61, 10) for n, point in enumerate(chine)
    ]
    assert read(csv([["x", "y", "z"], *rows])).volume == pytest.approx(39 * 60)


def test_sections_that_are_not_symmetrical_are_not_mirrored():
    rows = [[x, *point] for x in (0, 60) for point in [(-5, 0), (3, 0), (5, 4), (-5, 4)]]
    assert read(csv([["x", "y", "z"], *rows])).volume == pytest.approx(36 * 60)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (csv(grid("Station", range(11))), "add `station_spacing`"),
        (csv(grid("", X, NUMBERED)), "add `waterline_spacing`"),
        ("x,0,2,4\n0,5,5,5\n50,5,five,5\n100,5,5,5\n", "a.csv:C3: `five` is not one number"),
        ("x,0,2,4\n0,5,5,5\n50,5,-5,5\n100,5,5,5\n", "a.csv:C3: a half-breadth cannot be negative"),
        ("x,0,2,4\n0,5,5,5\n50,5,5,5\n50,5,5,5\n", "a.csv:A4: the station `50` is given twice"),
        ("x,0,2,4\n0,5,5,5\nbhd,5,5,5\n99,5,5,5\n", "a.csv:A3: `bhd` is not a station"),
        ("x,0,2,4\nca. 0,5,5,5\n50,5,5,5\n99,5,5,5\n", "a.csv:A2: `ca. 0` is not a station"),
        ("x,0,2,4\n#REF!,5,5,5\n50,5,5,5\n99,5,5,5\n", "a.csv:A2: `#REF!` is not a station"),
        ("St,0,2\nFP,5,5\n1,5,5\n2,5,5\n1,5,5\nAP,5,5\n", "do not run in order"),
        ("x,y,z\n0,5,0\n0,5,4\n", "fewer than two stations"),
        ("name,type\nAnna,tug\n", "no hull was found"),
    ],
    ids=range(11),
)
def test_a_table_that_cannot_be_used_is_refused_at_its_cell(content, cause):
    assert cause in refusal({"a.csv": content}, hull="a.csv")


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_example_offsets_give_the_volume_of_their_formula(name):
    form, table = EXAMPLES[name], (Path(__file__).parents[2] / "examples/hulls" / name).read_text()
    assert table == form.offsets()
    x, z = np.linspace(*form.ends, 801), np.linspace(0, form.draught, 201)
    volume = 2 * np.trapezoid(np.trapezoid(form.half_breadth(x[:, None], z), z), x)
    assert volume_below(read(table).mesh, form.draught) == pytest.approx(volume, rel=0.002)

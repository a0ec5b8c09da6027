import pytest

from keelrule.rulebook.loading import load_rulebook
from keelrule.ships.sources import Companions
from keelrule.stability.curves.reading import read_curve
from keelrule.tables import Sheet, write_table
from keelrule.values.documents import from_python
from keelrule.values.errors import InputError, Place

POINTS = [0, -0.05, 15, 0.1, 35, -0.1]


@pytest.fixture
def read(tmp_path):
    def flat_points(written, export=None, on_disk=True):
        if export is not None:
            (tmp_path / "gz.txt").write_text(export, encoding="utf-8")
        node = from_python(written, Place(str(tmp_path / "ship.yaml")))
        curve = read_curve(node, load_rulebook().units, Companions(on_disk), {})
        return pytest.approx([number for point in curve.points for number in point])

    return flat_points


@pytest.mark.parametrize(
    "written",
    [
        {0: -0.05, 15: 0.1, 25: "n/a", 35: -0.1},
        [[0, "-50 mm"], ["15 deg", "10 cm"], [35, -0.1]],
        [{"heel": 0, "gz": -0.05}, {"heel": 15, "gz": 0.1}, {"heel": 35, "gz": -0.1}],
        {"heel": [0, 15, 35, 40], "GZ": [-0.05, 0.1, -0.1, None]},
        "0: -0,05; 15: 0,1; 35: -0,1",
    ],
)
def test_points_may_be_written_in_place(read, written):
    assert read(written) == POINTS


@pytest.mark.parametrize(
    "export",
    [
        "Case 4\nHeel (deg),Trim (m),GZ (m)\n0,1,-0.05\n15,1,0.1\n35,1,-0.1\n40,,n/a\nGZmax,,0.1",
        "Heel to Starboard deg\t0.0\t15.0\t20.0\t35.0\nGZ m\t-0.050\t0.100\tn/a\t-0.100\n"
        "Area under GZ curve from zero heel m.deg\t0\t1\t2\t3",
        "HEEL   GZ     T\ndegree  mm     m\n0.0    -50    5\n15.0   100    5\n35.0   -100   5",
        "Angle;Righting lever [cm]\n0,0;-5,0\n-15,0;10,0\n-35,0;-10,0",
        "Angle of Heel,Righting Arm\n0.00,-0.05\n15.00p,0.1\n35.00p,-0.1",
        "Heel to Starboard 0.0 15.0 35.0\nGZ m -0.050 0.100 -0.100\nDisplacement t 5000 5000 5000",
        "Heeling angle\tGZ\n(Degr.)\t(m)\n0\t-0.05\n15\t0.1\n35\t-0.1",
        "Righting arms in centimetres\n\nHeel\tRighting Arm\n0\t-5\n15\t10\n35\t-10",
        "Heel,KN,GZ corrected\n0,0,-0.05\n15,1,0.1\n35,2,-0.1",
        "Intact GZ curve\nHeel deg\t0\t15\t35\nGZ m\t-0.05\t0.1\t-0.1",
        "heel,deg,0,15,35\ngz,cm,-5,10,-10",
        "Heel,GZ\n0,-5\n15,10\n35,-10\nDistances in cm",
        "Heel,GZ-cm\n0,-5\n15,10\n35,-10",
        "Heel,GZ (cm) corrected\n0,-5\n15,10\n35,-10",
        "heelDeg,gzMeters\n0,-0.05\n15,0.1\n35,-0.1",
        "Krängung [°];Hebelarm [m]\n0;-0,05\n15;0,1\n35;-0,1",
        "Angle,Heel,GZ solid,GZ fluid\n1,0,0,-0.05\n2,15,1,0.1\n3,35,2,-0.1",
        "M/V Tern, KG 700 cm\nHeel,FS correction,GZ,KG fluid\n0,0,-0.05,7\n15,1,0.1,7\n35,2,-0.1,7",
        "0,-0.05\n15,0.1\n35,-0.1",
        '[{"heel":0,"gz_m":-0.05},{"heel":15,"gz_m":0.1},{"heel":35,"gz_m":-0.1}]',
    ],
)
def test_an_export_is_read_down_its_columns_or_along_its_rows(read, export):
    assert read("gz.txt", export) == POINTS


def test_one_curve_of_a_workbook_is_chosen_by_sheet_and_column(read, tmp_path):
    rows = [[0, 0, -0.05], [15, 1, 0.1], [35, 2, -0.1]]
    sheets = [
        Sheet("dp", ["Heel", "GZ"], [[0, 0], [9, 1]]),
        Sheet("ds", ["Heel", "D1", "D2"], rows),
    ]
    write_table(tmp_path / "gz.xlsx", *sheets)
    assert read({"file": "gz.xlsx", "sheet": "ds", "column": "D2"}) == POINTS


@pytest.mark.parametrize(
    ("export", "message"),
    [
        ("Heel,GZ\n0,0\n10,0.1\nHeel,GZ\n0,0\n20,0.1", "B4: this is a second GZ curve"),
        ("Heel  GZ  T\n0  0  5\n10      5\n20  0.1  5", "rows differ in length"),
        ("Heel,GZ,GZ corrected\n0,0,0\n10,0.2,0.1", 'column: "GZ corrected"'),
        ("Heel,GZ,G'Z\n0,0,0\n10,0.2,0.1", "second GZ curve"),
        ("Heel [deg],l [m]\n0,0\n10,0.1", r'name it as `column`.*"l \[m\]"'),
        ("Heel,GZ,G1Z\n0,0,0\n10,0.2,0.1", "second GZ curve"),
        ("Heel,GZ,Corrected\n0,0,0\n10,0.2,0.1", "not corrected for free surfaces"),
        ("Heel,GZ,FS correction\n0,0,0\n10,0.2,0.1", "not corrected for free surfaces"),
        ("Heel,GZ uncorrected\n0,0\n10,0.2", "no GZ curve found"),
        ("Heel,dGZ,l\n0,0,0\n10,0.2,0.1", "no GZ curve found"),
        ("Draft 21 ft\nHeel,GZ\n0,0\n10,0.3", "the file mentions ft"),
        ("Draft 21' 6\nHeel,GZ\n0,0\n10,0.3", "the file mentions ft"),
        ("Heel,GZ,Draft (ft)\n0,0,21\n10,0.3,21", "the file mentions ft"),
        ("Heel,GZ,Unit\n0,0,ft\n10,0.3,ft", "the file mentions ft"),
        ("Hebelarme in cm\nHeel,GZ\n0,0\n10,3", "the file mentions cm"),
        ("Heel,GZ x 100\n0,0\n10,3", "is not a unit for it"),
        ("Heel,GZ\n0,0\n0.175,0.1\n0.349,0.2", "may be in radians"),
        ("Heel,GZ,Effective lever\n0,0,0\n10,0.2,0.1", "not corrected for free surfaces"),
        ("Heel,GZ,GG' sin\n0,0,0\n10,0.2,0.1", "not corrected for free surfaces"),
        ("Heel,KN\n0,0\n10,1.1", "no GZ curve found"),
        ("Heel,GZ (t)\n0,0\n10,0.1", "`t` is not a unit for it"),
        ("Heel,GZ\n0,0\n10,120", "B3: GZ: .* did you mean 120 mm"),
        ("Heel,GZ\n5s,-0.1\n10p,0.1", "both sides"),
    ],
)
def test_a_doubtful_export_is_refused_at_its_cell(read, export, message):
    with pytest.raises(InputError, match=message):
        read("gz.txt", export)


@pytest.mark.parametrize(
    ("written", "message"),
    [
        ({"heel": [0, 10], "gz": [0]}, "2 angles and 1 levers"),
        ([0, 0.1, 0.2], "an angle and a lever"),
        ("0: 0; 10", "not a GZ curve"),
        ("absent.csv", "no such file"),
    ],
)
def test_bad_points_are_refused_with_the_fix(read, written, message):
    with pytest.raises(InputError, match=message):
        read(written)


def test_a_ship_that_was_not_read_from_a_path_may_name_no_file(read):
    with pytest.raises(InputError, match="was not given with this ship"):
        read("gz.txt", "0,0\n10,0.1\n20,0.2", on_disk=False)

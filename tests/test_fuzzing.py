"""Mangled input gets an answer or a refusal, and no other fault. KEELRULE_FUZZ tries more."""

import contextlib
import io
import json
import os
import random
import re
import zipfile
from functools import cache
from pathlib import Path

import pytest

from hull_files import GHS_BARGE, block, model_of, obj, ply, text_stl
from hull_forms import CARGO_SHIP, stl
from keelrule.assess.inquiry import Inquiry
from keelrule.assess.ship.check import report_on
from keelrule.assess.working.steps import steps
from keelrule.hull.geometry.meshes import open_edges
from keelrule.hull.model import Mesh
from keelrule.language.printer import to_text
from keelrule.rulebook.compile.scope import Context, Scope
from keelrule.rulebook.fact_formatting import fact_text
from keelrule.rulebook.fact_parsing import read_text
from keelrule.ships.reading import read_ship
from keelrule.ships.register import read_register
from keelrule.tables import Sheet, Upload, table_bytes
from keelrule.values.documents import Scalar
from keelrule.values.errors import InputError, Place, Problems, located

TRIES = int(os.environ.get("KEELRULE_FUZZ", "25"))
EXAMPLES = Path(__file__).parents[1] / "examples"
_NUMBERS = "0 -0 -1 1e999 1e-999 1e15 nan inf 0.0000001 1,5 1.500 9999-12-31 0001-01-01 2020-02-30"
_SIGNS = "² ٣ ① ½ ß İ − ’ ° % none unknown null yes ~ [] {} [[]] &a *a << !!binary --- ? | > #"
_WORDS = "m mm deg t years months GT if then else not and or is in for min( sqrt( ln( -> ^ /"
_PIECES = [
    *f"{_NUMBERS} {_SIGNS} {_WORDS}".split(),
    *"()[]{},;:.=\"'\\\n\r\t \0\x85\xa0\u2028\ufeff\U0001f6a2",
    *("\\ud800", "9" * 30, "9" * 5000, "\n- ", ": "),
]


def mangled(text, dice):
    parts = re.findall(r"[\w.]+|\W", text)
    for _ in range(dice.choice([1, 1, 2, 4])):
        at = dice.randrange(len(parts) + 1)
        values = [n for n, part in enumerate(parts) if part[:1].isdigit()]
        if values and dice.random() < 0.4:
            parts[dice.choice(values)] = dice.choice(
                _NUMBERS.split() + [parts[n] for n in values[:9]]
            )
        else:
            new = dice.choice([[], [dice.choice(_PIECES)], dice.choices(parts or [""])])
            parts[at : at + dice.choice([0, 1, 1, 3, 40])] = new
    return "".join(parts)


def upload(name, dice=None):
    text = (EXAMPLES / name).read_text("utf-8")
    return Upload(name, (mangled(text, dice) if dice else text).encode())


def value(fact, text, rulebook):
    with located(Place("test")):
        if (found := read_text(fact, text, rulebook.units)) is not None:
            fact_text(fact, found)


def a_quantity(rulebook, dice):
    written = ["180,5 m", "328' 2\"", "20 000 t", "1.805E+02", "1,50,000.5", "12°", "-.5 ft", "36"]
    name = dice.choice(["length", "deadweight", "persons", "lightship_lcg", "door_design_list"])
    value(rulebook.facts[name], mangled(dice.choice(written), dice), rulebook)


def a_date(rulebook, dice):
    written = ["2020-07-01T10:00:00Z", "Mon, 1st of July 2020", "13/11/1974", "20080701", "2008"]
    value(rulebook.facts["keel_date"], mangled(dice.choice(written), dice), rulebook)


def a_ship_file(rulebook, dice):
    name = dice.choice(["coaster-2012.yaml", "damage/cargo-ship.yaml", "damage/named-results.yaml"])
    files = [upload("damage/cargo-ship-made-up-results.csv"), upload(_CURVES[1])]
    inquiry = Inquiry(read_ship(upload(name, dice), rulebook, uploads=files), rulebook)
    report_on(inquiry, dice.sample(list(rulebook.requirements.values()), 15))


def register(source, rulebook):
    for batch in read_register(source, rulebook).batches():
        assert len(batch.names) == batch.fleet.size


def a_csv_register(rulebook, dice):
    register(upload("fleet.csv", dice), rulebook)


_HEADERS = ["name", "type", "keel_date", "L (m)", "GT"]
_ROWS = [["Anna", "tug", "2010-01-04", 31.5, 499], ["Bo", "ferry", 1999, None, "20,000"]]


def a_json_register(rulebook, dice):
    records = [dict(zip(_HEADERS, row, strict=True)) for row in _ROWS]
    name, text = dice.choice(
        [
            ("f.json", json.dumps({"ships": records})),
            ("f.jsonl", "\n".join(map(json.dumps, records))),
        ]
    )
    register(Upload(name, mangled(text, dice).encode()), rulebook)


@cache
def workbook():
    return table_bytes("xlsx", Sheet("Fleet", _HEADERS, _ROWS))


def a_workbook(rulebook, dice):
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook())) as old, zipfile.ZipFile(packed, "w") as new:
        victim = dice.choice([*old.namelist(), *["xl/worksheets/sheet1.xml"] * 9])
        for name in old.namelist():
            text = old.read(name).decode()
            new.writestr(name, mangled(text, dice) if name == victim else text)
    content = bytearray(packed.getvalue())
    if dice.random() < 0.3:
        content[-dice.randrange(1, 700)] = dice.randrange(256)  # where its directory is
    register(Upload("f.xlsx", bytes(content)), rulebook)


_CURVES = ["damage/curves/made-up-damage-curves.csv", "damage/curves/made-up-intact-curve.txt"]


def a_curve_file(rulebook, dice):
    curve = dice.randrange(2)
    ship = upload(["damage/solas-90-ferry.yaml", "damage/named-results.yaml"][curve])
    Inquiry(read_ship(ship, rulebook, uploads=[upload(_CURVES[curve], dice)]), rulebook)


def a_table_of_results(rulebook, dice):
    results = upload("damage/cargo-ship-made-up-results.csv", dice)
    Inquiry(read_ship(upload("damage/cargo-ship.yaml"), rulebook, uploads=[results]), rulebook)


@cache
def coaster(rulebook):
    return Inquiry(read_ship(EXAMPLES / "coaster-2012.yaml", rulebook), rulebook, "2026-12-21")


def an_expression(rulebook, dice):
    written = [
        "clamp(B / 20, 760 mm, 2000 mm) <= double_bottom_height < 2 * depth",
        'if L >= 80 m and type is not "tanker" then (1 - 128 / ((Ls in m) + 152)) ^ 2 else ln(3)',
        "keel_date + 5 years - 3 months >= 2009-01-01 or contract_date is none",
        "max(keel_date + 2 * 30 days, 2020-01-31 + 1 month)",
        "sum(well.height_above_keel / 2 for well in wells where not well.ends_shaft_tunnel)",
        "interpolate(persons, 0 -> 1 m, 400 -> sqrt(B * 2 m)) * -50% + between(1 m, 2 m)",
    ]
    scope = Scope(Context(rulebook.units, rulebook.facts, rulebook.instruments, Problems()))
    term = scope.term(Scalar(Place("test"), mangled(dice.choice(written), dice)), None)
    view = coaster(rulebook).view
    assert to_text(term) and view.shown(term)
    list(steps(term, view))


_OFFSETS = [
    "x (m),WL 0,WL 2.5 m,WL 5,WL 10\n0,-,2,6,8\n30,8,10,10,10\n70,8,10,10,10\n100,0,0,0,1.5\n",
    "station;base;wl_0.5;wl_1\nFP;0;0;0,2\n1;0,8;1;1\n2;0,9;1;1\n3;1;1;1\nAP;0;0,4;0,8\n",
    "x,y,z\n0,0,2\n0,8,2\n0,8,10\n50,0,0\n50,9,0\n50,10,1\n50,10,10\n100,0,4\n100,2,10\n",
]
_PARTICULARS = {"length": 100, "breadth": 20, "deepest_draught": 5}


def a_table_of_offsets(rulebook, dice):
    model_of({"a.csv": mangled(dice.choice(_OFFSETS), dice)}, hull="a.csv", **_PARTICULARS)


def a_ghs_file(rulebook, dice):
    model_of({"a.gf": mangled(GHS_BARGE, dice)}, hull="a.gf")


def a_mesh(rulebook, dice):
    mesh = dice.choice([block(), block(y=(0, 10)), CARGO_SHIP.mesh(100)])
    mesh = Mesh(mesh.vertices, [face for face in mesh.faces if dice.random() < 0.97])
    name, write = dice.choice([("a.obj", obj), ("a.ply", ply), ("a.stl", text_stl), ("b.stl", stl)])
    content = bytearray(stl(mesh) if write is stl else mangled(write(mesh), dice).encode())
    for _ in range(2 * (write is stl)):
        content[dice.randrange(len(content))] = dice.randrange(256)
    model = model_of({name: bytes(content)}, hull=name, rooms=[{"name": "A", "x": [5, 60]}])
    assert model.volume > 0 and not len(open_edges(model.mesh.faces))


def an_arrangement(rulebook, dice):
    names = ["ro-pax.yaml", "ro-pax-rooms.csv", "ro-pax-openings.csv", "cargo-ship.yaml"]
    victim = dice.choice(names)
    files = {
        name: upload(f"hulls/{name}", dice if name == victim else None).content for name in names
    }
    files["ro-pax-offsets.csv"] = "x,0,14\n-3,12,12\n70,12,12\n143,12,12\n"
    files["cargo-ship-offsets.csv"] = "x,0,10.2\n-2,9.5,9.5\n50,9.5,9.5\n114,9.5,9.5\n"
    longer = f"base: {victim if 'cargo' in victim else names[0]}\nlengthen: {{at: '#70', by: 4 m}}"
    files["longer.yaml"] = mangled(longer, dice) if dice.random() < 0.2 else longer
    model_of(files, base="longer.yaml")


READERS = [
    *(a_table_of_offsets, a_ghs_file, a_mesh, an_arrangement),
    *(a_quantity, a_date, a_ship_file, a_csv_register, a_json_register, a_workbook),
    *(a_curve_file, a_table_of_results, an_expression),
]


@pytest.mark.parametrize("read", READERS)
def test_mangled_input_is_read_or_refused(rulebook, read):
    for seed in range(TRIES):
        with contextlib.suppress(InputError):
            read(rulebook, random.Random(seed))

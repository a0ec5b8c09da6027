import gzip
import io
import zipfile
from unittest.mock import Mock

import pytest

from keelrule.values.allowance import Allowance
from keelrule.web import guards
from keelrule.web.guards import MAX_REQUEST_BYTES, MAX_UNPACKED_BYTES

MB = 2**20
MARKUP = "<script>alert(1)</script>"
ZONES = "subdivision_length: 120\nbreadth: 20\nlength: 117\ndeepest_draught: 7\n"
CARGO_SHIP = f"type: general cargo ship\nkeel: 1999-04-12\ndelivery: 2000\ngt: 6400\n{ZONES}"


def message(answer):
    return answer.json()["problems"][0]["message"]


def test_a_body_that_states_too_great_a_length_is_refused_unread(client):
    read = []

    def body():
        read.append(True)
        yield b"type: tug"

    headers = {"content-length": str(MAX_REQUEST_BYTES + 1)}
    answer = client.post("/api/check", content=body(), headers=headers)
    assert (answer.status_code, read) == (413, [])
    assert "20 MB" in message(answer)


def test_a_body_of_no_stated_length_is_refused_at_the_limit(client):
    answer = client.post("/api/fleet", content=(b"x" * MB for _ in range(21)))
    assert answer.status_code == 413


def test_a_form_over_the_limit_is_refused(post):
    assert post("/api/fleet", register=("f.csv", b"x" * MAX_REQUEST_BYTES)).status_code == 413


@pytest.fixture(scope="module")
def tightly_packed():
    packed = io.BytesIO()
    with (
        zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as workbook,
        workbook.open("xl/worksheets/sheet1.xml", "w") as sheet,
    ):
        for _ in range(MAX_UNPACKED_BYTES // MB // 2 + 1):
            sheet.write(b" " * MB)
    return packed.getvalue()


def test_workbooks_count_by_their_unpacked_size_together(post, tightly_packed):
    files = [("a.xlsx", tightly_packed), ("b.xlsx", tightly_packed)]
    answer = post("/api/check", ship=("s.yaml", "type: tug"), files=files)
    assert len(tightly_packed) < MB
    assert (answer.status_code, answer.json()["problems"][0]["file"]) == (413, "b.xlsx")
    assert "unpacked" in message(answer)
    assert post("/api/regime", ship=("s.yaml", "type: tug"), files=files[:1]).status_code == 200


BOX = "type: tug\nlength: 100\nhull: {file: FILE}\n"
BOX_MESH = "".join(f"v {x} {y} {z}\n" for x in (0, 100) for y in (-10, 10) for z in (0, 10)) + (
    "f 1 2 4\nf 1 4 3\nf 5 7 8\nf 5 8 6\nf 1 5 6\nf 1 6 2\n"
    "f 3 4 8\nf 3 8 7\nf 1 3 7\nf 1 7 5\nf 2 6 8\nf 2 8 4\n"
)
MESHED = {"ship": ("s.yaml", BOX.replace("FILE", "box.obj")), "files": ("box.obj", BOX_MESH)}
TWO_ZONES = CARGO_SHIP + "subdivision: {zones: [{to: 60}, {to: 120}]}\n"


@pytest.mark.parametrize(
    ("limit", "count", "route", "parts"),
    [
        ("rows", 3, "fleet", {"register": ("f.csv", "Type\n" + "tug\n" * 3)}),
        ("items", 2, "regime", {"ship": ("s.yaml", "wells: [{name: a}, {name: b}]")}),
        ("triangles", 12, "hull?draught=5", MESHED),
        # Zone 1, zone 2 and both, at the two draughts of Part B-1 and on one side.
        ("damage_cases", 6, "cases", {"ship": ("s.yaml", TWO_ZONES)}),
    ],
)
def test_a_count_may_reach_its_limit_and_not_pass_it(post, monkeypatch, limit, count, route, parts):
    monkeypatch.setattr(guards, "ALLOWANCE", Allowance(**{limit: count}))
    answer = post(f"/api/{route}", **parts)
    assert answer.status_code == 200, answer.text
    monkeypatch.setattr(guards, "ALLOWANCE", Allowance(**{limit: count - 1}))
    answer = post(f"/api/{route}", **parts)
    assert answer.status_code == 413
    assert f"limit of {count - 1} {limit.replace('_', ' ')}" in message(answer)


def test_a_ship_file_over_its_limit_is_too_large(post):
    ship = "type: tug\n#" + "x" * 2 * MB
    assert post("/api/check", ship=("s.yaml", ship)).status_code == 413


def test_a_packed_mesh_counts_by_its_unpacked_size(post, monkeypatch):
    monkeypatch.setattr(guards, "ALLOWANCE", Allowance(unpacked_bytes=MB))
    mesh = ("box.obj", gzip.compress(BOX_MESH.encode() + b" " * MB))
    assert post("/api/hull", ship=MESHED["ship"], files=mesh).status_code == 413


def test_a_lack_of_memory_gets_a_message(client, monkeypatch):
    monkeypatch.setattr("keelrule.web.answers.ship.read_ship", Mock(side_effect=MemoryError))
    answer = client.post("/api/check", content="type: tug")
    assert (answer.status_code, "more memory" in message(answer)) == (413, True)


@pytest.fixture
def on_the_server(tmp_path, examples, monkeypatch):
    """A folder of files that are all valid, so that reading one would give an answer."""
    (tmp_path / "base.yaml").write_text("type: tug\n")
    (tmp_path / "findings.csv").write_text("id,finding\ndouble-bottom-extent,satisfactory\n")
    (tmp_path / "curve.csv").write_text("angle,gz\n0,0\n10,0.2\n20,0.3\n40,0.2\n60,0\n")
    (tmp_path / "box.obj").write_text(BOX_MESH)
    results = (examples / "damage/cargo-ship-made-up-results.csv").read_text()
    (tmp_path / "results.csv").write_text(results)
    ship = (examples / "damage/cargo-ship.yaml").read_text()
    monkeypatch.chdir(tmp_path)
    curve = "intact_conditions:\n  - {name: a, flooding_angle: none, gz_curve: FILE}\n"
    return {
        "base.yaml": "base: FILE\n",
        "box.obj": BOX,
        "findings.csv": "type: tug\nfindings: FILE\n",
        "curve.csv": CARGO_SHIP + curve,
        "results.csv": ship.replace("cargo-ship-made-up-results.csv", "FILE"),
    }


@pytest.mark.parametrize(
    "name", ["base.yaml", "box.obj", "findings.csv", "curve.csv", "results.csv"]
)
def test_a_ship_can_name_only_a_file_that_came_with_it(post, on_the_server, tmp_path, name):
    for written in (name, str(tmp_path / name)):
        ship = (str(tmp_path / "ship.yaml"), on_the_server[name].replace("FILE", written))
        assert "was not given with this ship" in message(post("/api/regime", ship=ship))
    assert post("/api/regime", ship=ship, files=tmp_path / name).status_code == 200


def test_a_path_in_place_of_a_file_is_only_text(client, examples):
    for url, part, path in (
        ("/api/check", "ship", examples / "coaster-2012.yaml"),
        ("/api/fleet", "register", examples / "fleet.csv"),
        ("/api/deadlines", "register", examples / "fleet.csv"),
        ("/api/impact?amendment=436", "ship", examples / "coaster-2012.yaml"),
    ):
        assert client.post(url, files={part: (None, str(path))}).status_code == 422
        assert client.post(url, json=str(path)).status_code == 422


def test_a_side_of_a_comparison_is_never_a_folder_of_the_server(client, examples):
    folder = str(examples / "draft-amendment")
    assert client.get("/api/diff", params={"old": folder, "new": "built-in"}).status_code == 422
    assert client.get("/compare", params={"old": folder, "new": folder}).status_code == 422


def test_a_name_stays_text_in_each_report(post, examples):
    def named(path):
        lines = [line for line in path.read_text().split("\n") if not line.startswith("name:")]
        return path.name, "\n".join([f"name: {MARKUP}", *lines])

    zoned, results = (examples / f"damage/cargo-ship{e}" for e in (".yaml", "-made-up-results.csv"))
    ship = named(examples / "alterations/cargo-1985.yaml")
    register = ("f.csv", f"Name,Type,Built,{MARKUP}\n{MARKUP},bulk carrier,2012,1\n")
    for html in (
        post("/page/ship/compliance", ship=ship).json()["html"],
        post("/page/deadlines", ship=ship).json()["html"],
        post("/page/fleet", register=register).json()["html"],
        post("/page/audit", before=ship, after=ship).json()["html"],
        post("/page/index", ship=named(zoned), results=results).json()["html"],
        post("/api/check?format=html", ship=ship).text,
    ):
        assert "&lt;script&gt;" in html
        assert "<script" not in html


@pytest.mark.parametrize("url", ["/rules?q=X", "/rules?type=X", "/compare?old=X&new=X", "/rules/X"])
def test_what_is_typed_in_an_address_stays_text(client, url):
    html = client.get(url.replace("X", '"><b>bold')).text
    assert "&lt;b&gt;bold" in html
    assert "<b>bold" not in html


def test_a_name_that_is_no_unicode_still_gets_a_report(client):
    ship = b'{"type": "tug", "name": "Tern \\ud800"}'
    assert "Tern" in client.post("/api/check?format=html", content=ship).text


def test_pages_may_load_nothing_from_elsewhere(client):
    assert client.get("/").headers["content-security-policy"].startswith("default-src 'self';")


NOT_SHIPS = [
    b"",
    b"\x00\x01\x02\xff",
    b"PK\x03\x04 cut short",
    b"%PDF-1.7",
    b"[1, 2]",
    b"null",
    b"{" * 5000,
    b"[" * 5000 + b"]" * 5000,
    b"a: &a [*a]",
    b'{"type": {"yaml": "a: ["}, "wells": [1, [2]]}',
    b'{"type": "tug", "length": Infinity, "name": "\\ud800"}',
    b'{"type": "tug", "length": ' + b"9" * 5000 + b"}",
]


@pytest.mark.parametrize("content", NOT_SHIPS, ids=range(len(NOT_SHIPS)))
def test_what_is_no_ship_gets_a_message_on_each_route(post, content):
    file = ("input", content)
    answers = [post(f"/api/{name}", ship=file) for name in ("check", "cases", "index")]
    answers += [post("/api/audit", before=file, after=file), post("/page/ship/applies", ship=file)]
    assert all(answer.status_code == 422 and message(answer) for answer in answers)
    lenient = [post("/api/fleet", register=file), post("/page/ship/file", draft=file)]
    lenient.append(post("/page/ship/draft", ship=file))
    assert all(answer.status_code in (200, 422) for answer in lenient)


@pytest.mark.parametrize("kind", ["multipart/form-data", "multipart/form-data; boundary=b"])
def test_a_broken_form_gets_a_message(client, kind):
    answer = client.post("/api/check", content=b"no parts", headers={"content-type": kind})
    assert answer.status_code in (400, 422)
    assert message(answer)

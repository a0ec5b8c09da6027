"""Real answers against the schemas that the OpenAPI document gives for them."""

import json

import pytest
from jsonschema import Draft202012Validator

BARGE = """
type: general cargo ship
keel: 2021-03-01
delivery: 2022-03-01
gt: 5000
length: 100
depth: 10
deepest_draught: 5
light_service_draught: 3
hull: {box: {length: 100, breadth: 20, depth: 10}}
"""
ROOMS = """
kg_ds: 7
kg_dp: 7
kg_dl: 7
openings: none
rooms:
  - {name: Aft, x: [0, 10], use: void}
  - {name: Hold, x: [10, 93], use: dry cargo}
  - {name: Fore, x: [93, 100], use: void}
"""
FERRY, FLEET = {"ship": "ro-ro-ferry-1993.yaml"}, {"register": "fleet.csv"}
ZONED = {"ship": "damage/cargo-ship.yaml", "files": "damage/cargo-ship-made-up-results.csv"}
WITH_ROOMS = {"ship": ("barge.yaml", BARGE + ROOMS)}
REQUESTS = [
    ("applies", FERRY),
    ("regime", {"ship": ("s.yaml", "gt: 500")}),
    ("check", {"ship": "coaster-2012.yaml"}),
    ("explain?id=well-clearance", {"ship": "coaster-2012.yaml"}),
    ("checklist", FERRY),
    (
        "audit?started=2026-03-01",
        {
            "before": "alterations/cargo-1985.yaml",
            "after": "alterations/cargo-1985-lengthened.yaml",
        },
    ),
    ("cases", ZONED),
    ("cases", WITH_ROOMS),
    ("index", ZONED),
    ("index", WITH_ROOMS),
    ("index", {"ship": "coaster-2012.yaml"}),
    ("hull?draught=5", WITH_ROOMS),
    ("gz?draught=5&kg=7&flood=Aft", WITH_ROOMS),
    ("limits?draught=5", {"ship": ("barge.yaml", BARGE)}),
    ("fleet?matrix=true", FLEET),
    ("columns", FLEET),
    ("deadlines", FERRY),
    ("impact?amendment=MSC.421(98)&as_new=2021-01-01", {"ship": "coaster-2012.yaml"}),
    ("diff?old=2023-01-01&new=2024-06-01&type=tug", None),
    ("amendments?instrument=436", None),
    ("history?id=25-9", None),
    ("rules?q=double bottom", None),
    ("facts?q=wells", None),
    ("coverage?regulation=9", None),
]


def closed(schema):
    """The published schemas allow new keys. Here a key that they do not describe is an error."""
    if isinstance(schema, list):
        return list(map(closed, schema))
    if not isinstance(schema, dict):
        return schema
    own = {key: closed(value) for key, value in schema.items()}
    return (
        own | {"additionalProperties": False}
        if schema.get("type") == "object" and "required" in own
        else own
    )


@pytest.fixture(scope="module")
def document(client):
    return client.get("/openapi.json").json()


@pytest.fixture(scope="module")
def errors_in(document):
    components = closed(document["components"])

    def errors(content, name, status=200, media_type="application/json"):
        [operation] = document["paths"][f"/api/{name}"].values()
        schema = operation["responses"][str(status)]["content"][media_type]["schema"]
        found = Draft202012Validator(schema | {"components": components}).iter_errors(content)
        return sorted({f"{e.json_path}: {e.message[-150:]}" for e in found})[:8]

    return errors


def test_every_route_is_tried_here(document):
    assert {f"/api/{url.partition('?')[0]}" for url, _ in REQUESTS} == set(document["paths"])


@pytest.mark.parametrize(("url", "parts"), REQUESTS, ids=[url for url, _ in REQUESTS])
def test_an_answer_fits_its_schema(client, post, examples, errors_in, url, parts):
    files = {name: examples / f if isinstance(f, str) else f for name, f in (parts or {}).items()}
    answer = post(f"/api/{url}", **files) if files else client.get(f"/api/{url}")
    assert answer.status_code == 200, answer.text
    assert not errors_in(answer.json(), url.partition("?")[0]), "see web/schemas/answers.py"


def test_a_schema_notices_a_wrong_type_and_a_missing_key(client, errors_in):
    answer = client.post("/api/check?only=well-clearance", json={"type": "tug"}).json()
    answer["results"][0]["verdict"] = "fine"
    del answer["regime"]["id"]
    places = [error.partition(":")[0] for error in errors_in(answer, "check")]
    assert places == ["$.regime", "$.results[0].verdict"]


def test_a_refusal_fits_its_schema(client, errors_in):
    assert not errors_in(client.post("/api/check", content="gt: many").json(), "check", 422)


def test_progress_comes_in_lines_before_the_answer(client, errors_in, tmp_path, monkeypatch):
    monkeypatch.setenv("KEELRULE_CACHE", str(tmp_path))
    ship, lines = BARGE + ROOMS.replace("93", "92"), "application/x-ndjson"
    answer = client.post("/api/index", content=ship, headers={"accept": lines})
    *progress, last = map(json.loads, answer.text.splitlines())
    assert answer.headers["content-type"] == lines
    assert progress[0]["progress"]["done"] == 0 < progress[0]["progress"]["total"]
    assert not errors_in(progress[0], "index", media_type=lines)
    assert last == client.post("/api/index", content=ship).json()
    assert not list(tmp_path.glob("floodings-*")), "the server must store nothing"

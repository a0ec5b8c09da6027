import io
import json
import zipfile

import openpyxl
import pytest

DAY = "2026-12-21"
BULKER = {"type": "bulk carrier", "keel": "2009-03-02", "delivery": "2010-05-01"}


@pytest.mark.parametrize("name", ["applies", "regime", "check", "checklist"])
def test_a_ship_gets_the_json_of_the_command(post, keelrule, examples, name):
    ship = examples / "coaster-2012.yaml"
    answer = post(f"/api/{name}?as_of={DAY}", ship=ship)
    assert answer.status_code == 200
    assert answer.text == keelrule(name, ship, "--as-of", DAY, "-f", "json").out


def test_an_explanation_is_that_of_the_command(post, keelrule, examples):
    ship = examples / "coaster-2012.yaml"
    answer = post("/api/explain?id=well-clearance", ship=ship)
    assert answer.json() == keelrule("explain", ship, "well-clearance", "-f", "json").json


@pytest.mark.parametrize("name", ["cases", "index"])
def test_damage_cases_and_the_index_are_those_of_the_command(post, keelrule, examples, name):
    ship = examples / "damage/cargo-ship.yaml"
    answer = post(f"/api/{name}", ship=ship, files=ship.with_name("cargo-ship-made-up-results.csv"))
    assert answer.json() == keelrule(name, ship, "-f", "json").json


def test_results_may_come_under_any_name_in_place_of_those_in_the_ship_file(
    post, keelrule, examples
):
    ship = examples / "damage/cargo-ship.yaml"
    results = ship.with_name("cargo-ship-made-up-results.csv").read_bytes()
    answer = post("/api/index", ship=ship, results=("export.csv", results))
    assert answer.json()["A"] == keelrule("index", ship, "-f", "json").json["A"]


def test_a_ship_with_no_index_still_gets_its_named_results(post, keelrule, examples):
    ship = examples / "damage/solas-90-ferry.yaml"
    curves = list((examples / "damage/curves").iterdir())
    answer = post("/api/index", ship=ship, files=curves).json()
    assert answer["A"] is None
    assert answer == keelrule("index", ship, "-f", "json").json
    assert "<h1>" in post("/page/index", ship=ship, files=curves).json()["html"]
    assert "<h1>" in post("/api/index?format=html", ship=ship, files=curves).text


def test_an_audit_is_that_of_the_command(post, keelrule, examples):
    before, after = (examples / f"alterations/cargo-1985{end}.yaml" for end in ("", "-lengthened"))
    answer = post("/api/audit?started=2026-03-01", before=before, after=after)
    expected = keelrule("audit", before, after, "--started", "2026-03-01", "-f", "json")
    assert answer.json() == expected.json


def test_a_fleet_is_that_of_the_command(post, keelrule, examples, monkeypatch):
    monkeypatch.chdir(examples)
    answer = post("/api/fleet?map=GT=ignore&matrix=true", register=examples / "fleet.csv")
    expected = keelrule("fleet", "fleet.csv", "--map", "GT=ignore", "--matrix", "-f", "json")
    assert answer.json() == expected.json


@pytest.mark.parametrize(
    ("url", "command"),
    [
        ("rules?q=double bottom&regime=solas-2020", "rules double bottom --regime solas-2020"),
        ("facts?q=wells", "facts wells"),
        ("history?id=25-9", "history 25-9"),
        ("amendments?instrument=436", "amendments 436"),
        ("coverage?regulation=9", "coverage 9"),
        ("diff?old=solas-2009&new=solas-2020&type=tug", "diff solas-2009 solas-2020 --type tug"),
        ("diff?old=2023-01-01&new=2024-06-01&type=tug", "diff 2023-01-01 2024-06-01 --type tug"),
    ],
)
def test_the_rulebook_answers_as_its_commands_do(client, keelrule, url, command):
    assert client.get(f"/api/{url}").json() == keelrule(*command.split(), "-f", "json").json


def test_deadlines_are_those_of_the_command(client, post, keelrule, examples, monkeypatch):
    monkeypatch.chdir(examples)
    ferry = examples / "ro-ro-ferry-1993.yaml"
    expected = keelrule("deadlines", ferry.name, "-f", "json").json["deadlines"]
    assert expected
    assert post("/api/deadlines", ship=ferry).json()["deadlines"] == expected
    whole_body = client.post("/api/deadlines", content=ferry.read_bytes())
    assert whole_body.json()["deadlines"] == expected
    calendar = post("/api/deadlines?format=ics", ship=ferry)
    assert calendar.headers["content-type"].startswith("text/calendar")
    assert calendar.text.startswith("BEGIN:VCALENDAR")


def test_deadlines_take_a_register_or_a_ship_and_not_both(client, post):
    assert client.post("/api/deadlines", json=[BULKER, BULKER]).json()["ships"] == 2
    both = post("/api/deadlines", ship=("a.yaml", "type: tug"), register=("f.csv", "Type\ntug"))
    assert "one of the two" in both.json()["problems"][0]["message"]


def test_an_uploaded_draft_has_the_impact_that_the_command_gives(
    post, keelrule, examples, monkeypatch
):
    monkeypatch.chdir(examples)
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr("__MACOSX/._rules.yaml", b"\0\5")
        for file in (examples / "draft-amendment").iterdir():
            archive.write(file, f"proposal/{file.name}")
    ship, draft = examples / "oil-tanker-2022.yaml", ("draft.zip", packed.getvalue())
    survey = examples / "oil-tanker-2022-survey.csv"
    answer = post("/api/impact?as_new=2030-01-01", ship=ship, files=survey, draft=draft)
    flags = "--rules", examples / "draft-amendment", "--as-new", "2030-01-01", "-f", "json"
    assert answer.json() == keelrule("impact", ship.name, *flags).json


@pytest.mark.parametrize(
    ("draft", "status", "said"),
    [
        ([], 422, "no amendment to study"),
        ([("d.zip", b"PK\x03\x04 cut short")], 422, "ZIP file cannot be read"),
        ([("d.yaml", b"#" * 2**21 + b"\n")], 413, "over the limit of 2 MB"),
    ],
)
def test_a_draft_that_cannot_be_used_gets_a_message(post, draft, status, said):
    answer = post("/api/impact", ship=("s.yaml", "type: tug"), draft=draft)
    assert answer.status_code == status
    assert said in answer.json()["problems"][0]["message"]


@pytest.mark.parametrize(
    ("part", "table", "meaning"),
    [
        ("register", "Type,Xq\ntug,500", "gross_tonnage"),
        ("results", "draught,first_zone,last_zone,Xq\nds,1,1,0.1", "gz_max"),
    ],
)
def test_map_corrects_how_a_column_is_read(post, part, table, meaning):
    before = post("/api/columns", **{part: ("t.csv", table)}).json()
    after = post(f"/api/columns?map=Xq={meaning}", **{part: ("t.csv", table)}).json()
    assert [answer["columns"][-1]["fact"] for answer in (before, after)] == [None, meaning]
    assert meaning in [target["name"] for target in before["targets"]]


def test_map_gives_the_index_from_results_with_other_headers(post, examples):
    ship = examples / "damage/cargo-ship.yaml"
    results = ship.with_name("cargo-ship-made-up-results.csv")
    renamed = ("r.csv", results.read_text().replace("gz_max", "Xq"))
    mapped = post("/api/index?map=Xq=gz_max", ship=ship, results=renamed).json()
    assert mapped["A"] == post("/api/index", ship=ship, results=results).json()["A"]


def test_a_ship_may_be_the_whole_body_in_json_or_yaml(client):
    as_yaml = "\n".join(f"{key}: {value}" for key, value in BULKER.items())
    for body in ({"json": BULKER}, {"content": as_yaml}, {"files": {"ship": (None, as_yaml)}}):
        assert client.post("/api/regime", **body).json()["regime"]["id"] == "solas-2009"


def test_a_register_may_be_a_json_list_of_records(client):
    [ship] = client.post("/api/fleet", json=[BULKER]).json()["ships"]
    assert ship["regime"] == "solas-2009"


def test_only_narrows_a_check(client):
    answer = client.post("/api/check?only=well-clearance&only=attained-index", json=BULKER).json()
    assert {result["id"] for result in answer["results"]} == {"well-clearance", "attained-index"}


def test_the_workbook_of_a_fleet_has_a_row_for_each_ship(post):
    register = ("f.csv", "Name,Type,Built\n=1+1,tug,2019\nBay,bulk carrier,2012\n")
    answer = post("/api/fleet?format=xlsx", register=register)
    assert answer.headers["content-disposition"] == 'attachment; filename="fleet.xlsx"'
    names = openpyxl.load_workbook(io.BytesIO(answer.content))["Ships"]["B"]
    assert [(cell.value, cell.data_type) for cell in names[1:]] == [("=1+1", "s"), ("Bay", "s")]


def test_bad_input_gets_the_message_and_the_place_that_the_command_gives(post, keelrule, tmp_path):
    ship = tmp_path / "error.yaml"
    ship.write_text("type: tug\ndouble_bottom_height: 1200\n")
    answer = post("/api/check", ship=ship)
    [problem] = answer.json()["problems"]
    assert (answer.status_code, problem["file"], problem["line"]) == (422, "error.yaml", 2)
    assert "1200 mm" in problem["message"]
    assert problem["message"] in keelrule("check", ship).err


@pytest.mark.parametrize(
    ("url", "said"),
    [
        ("check?asof=2020-01-01", "did you mean `as_of`"),
        ("check?as_of=yesterday", "yesterday"),
        ("check?format=page", "write one of json, html"),
        ("check?assume_typical=perhaps", "boolean"),
        ("check?only=no-such-rule", "no requirement has this id"),
        ("explain", "required"),
        ("audit", "send before and after"),
    ],
)
def test_a_bad_option_is_refused_and_never_ignored(client, url, said):
    answer = client.post(f"/api/{url}", json=BULKER)
    assert answer.status_code == 422
    assert said in answer.json()["problems"][0]["message"]


def test_an_option_among_the_files_is_refused_and_never_ignored(client):
    files = {"ship": ("s.json", json.dumps(BULKER))}
    answer = client.post("/api/check", files=files, data={"as_of": "2012-01-01"})
    assert "query string" in answer.json()["problems"][0]["message"]


def test_two_ships_under_one_name_are_refused(post):
    answer = post("/api/check", ship=[("a.yaml", "type: tug"), ("b.yaml", "type: ferry")])
    assert "takes one file" in answer.json()["problems"][0]["message"]


def test_the_wrong_method_is_told_where_to_look(client):
    answer = client.get("/api/check")
    assert (answer.status_code, answer.headers["allow"]) == (405, "POST")
    assert "/docs" in answer.json()["problems"][0]["message"]


def test_the_openapi_document_has_the_api_and_nothing_of_the_pages(client):
    paths = client.get("/openapi.json").json()["paths"]
    names = "regime check explain checklist cases index audit fleet diff rules facts"
    names += " applies hull gz limits columns deadlines impact amendments history coverage"
    assert set(paths) == {f"/api/{name}" for name in names.split()}
    body = paths["/api/audit"]["post"]["requestBody"]["content"]["multipart/form-data"]
    assert body["schema"]["required"] == ["before", "after"]

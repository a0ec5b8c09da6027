import re

from keelrule.web.pages.examples import EXAMPLES
from keelrule.web.pages.inputs import type_groups


def test_each_requirement_has_a_page_with_its_versions(client, rulebook):
    listing = client.get("/rules").text
    for id, subject in (rulebook.requirements | rulebook.alterations).items():
        assert f'href="/rules/{id}"' in listing
        page = client.get(f"/rules/{id}")
        assert page.text.count('class="sheet version"') == len(subject.versions), id


def test_a_misspelt_id_gets_a_suggestion(client):
    page = client.get("/rules/double-botom-height")
    assert page.status_code == 404
    assert "did you mean <code>double-bottom-height</code>" in page.text


def test_a_number_leads_to_the_requirements_under_it(client):
    assert 'href="/rules/well-clearance"' in client.get("/rules/9.3").text


def test_an_unknown_address_gets_a_page(client):
    page = client.get("/nowhere")
    assert (page.status_code, "Not found" in page.text) == (404, True)


def test_regimes_that_share_no_ship_type_get_the_message_of_the_command(client, keelrule):
    said = keelrule("diff", "solas-1990", "solas-1992").err.strip().rpartition("; ")[2]
    page = client.get("/compare?old=solas-1990&new=solas-1992")
    assert page.status_code == 422
    assert said.split("`")[0] in page.text


def test_a_filter_reaches_ships_beyond_those_that_a_page_lists(post):
    rows = [f"Ship {n},bulk carrier,2012-03-01,2013,30000" for n in range(600)]
    rows += ["Vague,bulk carrier,,,30000", "Trawler,fishing vessel,2012-03-01,2013,900"]
    register = ("fleet.csv", "\n".join(["Name,Type,Keel laid,Built,GT", *rows]))

    def listed(query):
        html = post(f"/page/fleet?{query}", register=register).json()["html"]
        return re.findall(r'class="what">\s*<b>(.*?)</b>', html)

    assert "Ship 599" not in listed("")
    assert listed("words=BULK 599") == ["Ship 599"]
    assert listed("regime=undecided") == listed("regime=solas-1992") == ["Vague"]
    assert listed("standing=clear") == []  # a ship outside the Convention is not clear


def test_a_row_of_a_register_becomes_a_ship_with_the_values_as_they_were_read(post):
    rows = (
        "Name,Type,Keel laid,Built,LOA (ft),GT,DWT\nA,tug,,,,,\nB,Bulker,25/09/2011,2012,600,33000,"
    )
    register = ("fleet.csv", rows)
    assert post("/page/fleet/ship?row=3", register=register).json() == {
        "name": "B",
        "type": "bulk carrier",
        "keel_date": "2011-09-25",
        "delivery_date": "2012",
        "length_overall": "182.88 m",
        "gross_tonnage": "33000 GT",
    }
    assert post("/page/fleet/ship?row=9", register=register).status_code == 422


def test_a_row_whose_conversion_is_in_doubt_does_not_open_as_never_converted(post):
    rows = "Name,Type,Keel laid,Converted to passenger\nA,cruise ship,1990,TBC\nB,cruise ship,1990,"
    doubtful, plain = (
        post(f"/page/fleet/ship?row={row}", register=("fleet.csv", rows)) for row in (2, 3)
    )
    assert post("/api/regime", ship=("a.json", plain.text)).status_code == 200
    [problem] = post("/api/regime", ship=("a.json", doubtful.text)).json()["problems"]
    assert "converted_to_passenger" in problem["message"]


def test_every_type_is_in_one_group(rulebook):
    groups = {title: [name for name, _ in types] for title, types in type_groups(rulebook)}
    listed = [name for names in groups.values() for name in names]
    assert sorted(listed) == sorted(rulebook.facts["type"].options.meanings)
    assert "cruise ship" in groups["Passenger ships"]
    assert "fishing vessel" in groups["Other ships and craft"]


def test_only_the_listed_examples_can_be_asked_for(client):
    for name, files in EXAMPLES.items():
        assert len(client.get(f"/page/examples/{name}").json()) == len(files)
    assert client.get("/page/examples/fleet.csv").status_code == 404


def test_the_glossary_has_every_term(client, rulebook):
    page = client.get("/glossary").text
    assert page.count("<dt>") == len(rulebook.guide.glossary)
    assert "The government of the flag State." in page

"""What each report says."""

import re

import pytest
from attrs import evolve

import keelrule as api
from html_pages import EXAMPLES, Page
from keelrule.assess.results import Margin, Result
from keelrule.report.amendments.diff.html import marked
from keelrule.report.page.margins import bar_of, telling_margin
from keelrule.report.page.templating import environment
from keelrule.report.ship.html import check_body
from keelrule.rulebook.apply.verdicts import Verdict
from keelrule.rulebook.model import Basis

SHIP = ["--type", "bulk carrier", "--keel", "2012", "--delivery", "2013", "--set", "GT=30000"]


def bottom(keelrule, height):
    facts = ["--set", "B=28.6", "--set", "L=180", "--set", f"double_bottom_height={height}"]
    facts += ["--set", "unusual_bottom=no"]
    return keelrule("check", *SHIP, *facts, "--only", "double-bottom-height", "-f", "html").out


@pytest.mark.parametrize(
    "ship", [EXAMPLES / "coaster-2012.yaml", EXAMPLES / "ro-ro-ferry-1993.yaml", {"type": "ferry"}]
)
def test_every_result_stands_once_and_the_table_is_in_regulation_order(ship):
    report = api.check(ship, as_of="2026-12-21")
    anchors = Page(check_body(report)).values("id")
    found = [id.removeprefix("result-") for id in anchors if id.startswith("result-")]
    assert sorted(found) == sorted(result.id for result in report.results)
    for_survey = [result.id for result in report.having(Verdict.REVIEW, Verdict.PASS)]
    assert [id for id in found if id in for_survey] == for_survey


def test_a_report_to_file_has_contents_a_block_to_sign_and_its_limits_once(keelrule):
    page = Page(keelrule("check", *SHIP, "--as-of", "2026-12-24", "-f", "html").out)
    assert "Contents" in page.text
    assert {link[1:] for link in page.values("href")} <= set(page.values("id"))
    assert page.text.endswith("Reference Revision Name Position Date Signature")
    assert page.text.count("No surveyor has reviewed") == 1
    assert page.text.count("Amendments included up to") == 1
    assert "warning" not in page.values("class")


def test_a_page_names_missing_facts_by_their_labels(keelrule):
    text = Page(keelrule("check", *SHIP, "--only", "attained-index", "-f", "html").out).text
    assert "the subdivision length, Ls" in text
    assert "subdivision_length" not in text


def test_no_working_of_a_pass_is_lost():
    report = api.check(EXAMPLES / "cruise-ship-2025.yaml", as_of="2026-12-21")
    text = Page(check_body(report)).text
    steps = [step for result in report.having(Verdict.PASS) for step in result.working]
    assert steps
    assert [step for step in steps if " ".join(step.split()) not in text] == []


def test_a_reason_that_neighbouring_rows_share_is_given_once():
    report = api.check({"type": "tug", "keel": 2012, "GT": 900}, only="class-rules")
    first = evolve(report.results[0], verdict=Verdict.NOT_MODELLED, because="Ask", details=("Ask",))
    both = evolve(report, results=(first, evolve(first, id="second")))
    text = Page(check_body(both)).text
    assert (text.count("Ask"), text.count("As above")) == (1, 1)


def test_a_failure_comes_with_its_citation_working_and_margin(keelrule):
    text = Page(bottom(keelrule, "1.2")).text
    assert text.index("The ship fails 1 requirement.") < text.index("Regime")
    assert "II-1/9.2" in text
    assert (
        "1.20 m, where at least 1.43 m is required: 0.23 m below the minimum −16%" in text
    )  # 0.23 / 1.43
    assert "h = B / 20 = 28.6 m / 20 = 1.43 m" in text


def test_a_check_of_a_few_rules_does_not_pass_for_a_whole_one(keelrule, rulebook):
    text = Page(bottom(keelrule, "1.5")).text
    assert f"not a full check: {len(rulebook.requirements) - 1} requirements were left out" in text


def test_an_unfinished_report_does_not_look_like_a_pass(keelrule):
    html = keelrule("check", *SHIP, "-f", "html").out
    assert 'class="answer is-unknown"' in html
    assert "not yet assessed" in Page(html).text


def test_each_verdict_has_a_word_and_a_shape_of_its_own():
    parts = environment().get_template("page/parts.html").module
    assert len({str(parts.shape(verdict)) for verdict in Verdict}) == len(Verdict)
    assert len({Page(parts.verdict(verdict)).text for verdict in Verdict}) == len(Verdict)


@pytest.mark.parametrize(
    ("value", "sign", "limit", "reach", "label"),
    [
        (12, ">=", 10, 0.4, "+20%"),
        (12, "<=", 10, -0.4, "−20%"),
        (30, ">=", 10, 1, "+200%"),
        (1.13, ">=", 22.6 / 20, 0, "on limit"),
        (9.9999, ">=", 10, -0.07, "−<0.1%"),
        (1.05, ">=", 0, 1, "+1.05 m"),
    ],
)
def test_a_bar_runs_right_for_a_positive_margin(value, sign, limit, reach, label):
    bar = bar_of(Margin("height", "", value, sign, limit, "m"))
    assert (bar.reach, bar.label) == (pytest.approx(reach), label)


@pytest.mark.parametrize(
    ("verdict", "values", "shown"),
    [("pass", (15, 11), 11), ("fail", (15, 9), 9), ("fail", (15,), None), ("unknown", (15,), None)],
)
def test_a_bar_is_of_the_tightest_limit_and_never_belies_the_verdict(verdict, values, shown):
    margins = tuple(Margin("height", "", value, ">=", 10, "m") for value in values)
    result = Result("id", "", "", "", Basis.TEXT, True, Verdict(verdict), "", margins=margins)
    assert getattr(telling_margin(result), "value", None) == shown


def test_an_index_report_gives_r_and_draws_its_cases(example_report):
    page = Page(example_report("index"))
    assert f"R = {(0.002 + 0.0009 * 120) ** (1 / 3):.5f}" in page.text
    assert {"The damage triangle.", "Where A is lost."} <= set(page.values("aria-label"))
    assert "GZ (m)" in page.text


def test_loading_conditions_are_numbered_and_judged_beside_the_limit(example_report):
    page = Page(example_report("stability"))
    # At 6.1 m the limit is two thirds of the way from 2.60 m to 0.80 m.
    assert "2 Part load arrival 6.100 0.70 1.250 1.400 fail" in page.text
    assert "Limiting GM." in page.values("aria-label")


def test_an_audit_shows_the_change_and_puts_what_must_be_done_first(example_report):
    html = example_report("audit")
    assert "Subdivision length 150 m 175 m" in Page(html).text
    marks = re.findall(r"</svg>(must|advised)<", html)
    assert marks == sorted(marks, reverse=True) != []


def test_a_diff_draws_r_once_and_marks_what_changed(example_report):
    html = example_report("diff")
    assert html.count("<strong>R against") == 1
    assert "<mark>500 mm</mark>" in html
    assert marked("h >= 1% * Ls", "h >= 1% * L") == [("h >= 1% * ", False), ("Ls", True)]
    assert marked("one text", "another, wholly") == [("one text", False)]


def test_an_impact_names_the_ship_that_would_fail(example_report):
    assert re.search(r"Dune Lark.{0,80} pass fail −", Page(example_report("impact")).text)


def test_a_fleet_lists_failing_ships_first_and_says_when_it_is_cut_short(keelrule, tmp_path):
    rows = [f"Ship {n},bulk carrier,2012,2013,30000,180,30,no,1.6" for n in range(250)]
    header = "name,type,keel,delivery,GT,L,B,unusual_bottom,double_bottom_height"
    file = tmp_path / "fleet.csv"
    file.write_text("\n".join([header, *rows, "Last,bulk carrier,2012,2013,30000,180,30,no,1.4"]))
    text = Page(keelrule("fleet", file, "-f", "html").out).text
    assert "1 ship fails at least one requirement" in text
    assert text.index("Last") < text.index("Ship 0")
    assert "Only the first 200 are listed" in text
    assert ("Ship 198" in text, "Ship 199" in text) == (True, False)

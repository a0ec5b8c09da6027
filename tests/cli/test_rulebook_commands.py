import json

import jsonschema
import pytest
import yaml

from keelrule.rulebook.loading import built_in


def ids(run):
    return {rule["id"] for rule in run.json["rules"]}


def test_rules_are_narrowed_by_words_regime_and_type(keelrule):
    assert "well-clearance" in ids(keelrule("rules", "wells", "keel", "-f", "json"))
    of_2009 = ids(keelrule("rules", "--regime", "solas-2009", "--type", "tanker", "-f", "json"))
    assert "collision-bulkhead-position" in of_2009
    assert not {"double-bottom-height", "residual-stability-range"} & of_2009
    assert "did you mean `solas-2009`" in keelrule("rules", "--regime", "solas-209").err


def test_one_rule_is_shown_with_its_versions_and_formulas(keelrule):
    out = keelrule("rules", "attained-index").flat
    assert out.index("II-1/6.1, MSC.216(82)") < out.index("II-1/25-4.1, MSC.19(58)")
    assert "R = 1 - 128 / ((Ls in m) + 152)" in out


def test_a_fact_is_found_by_its_symbol_and_names_its_rules(keelrule):
    out = keelrule("facts", "Ls").flat
    assert out.startswith("subdivision_length")
    assert "2 m to 500 m" in out
    assert "breadth" in {
        f["name"] for f in keelrule("facts", "moulded", "-f", "json").json["facts"]
    }


def test_coverage_gives_each_paragraph_a_status_and_ids_or_a_reason(keelrule):
    answer = keelrule("coverage", "-f", "json").json
    paragraphs = [p for regulation in answer["regulations"] for p in regulation["paragraphs"]]
    assert sum(answer["counts"].values()) == len(paragraphs)
    assert all(paragraph["ids"] or paragraph["reason"] for paragraph in paragraphs)
    assert "calculated" in keelrule("coverage", "9").out
    assert keelrule("coverage", "99").status == 2


@pytest.mark.parametrize(
    ("kind", "pattern", "error"),
    [
        ("ship", "examples/*.yaml", {"bredth": 20}),
        ("rule", "r*s/**/*.yaml", {"requirements": [{"chek": "A >= R"}]}),
    ],
)
def test_the_schemas_accept_our_own_files_and_catch_an_error(keelrule, kind, pattern, error):
    schema = keelrule("schema", kind).json
    jsonschema.Draft202012Validator.check_schema(schema)
    validator = jsonschema.Draft202012Validator(schema)
    files = list(built_in().glob(pattern))
    assert files
    for file in files:
        document = yaml.load(file.read_text(encoding="utf-8"), yaml.CSafeLoader)
        validator.validate(json.loads(json.dumps(document, default=str)))
    assert not validator.is_valid(error)

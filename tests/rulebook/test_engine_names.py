import ast
import shutil
from pathlib import Path

import pytest

import keelrule
from keelrule.rulebook.loading import built_in, load_rulebook
from keelrule.rulebook.names import Definition, RequirementId
from keelrule.rulebook.proof.engine_names import check_engine_names
from keelrule.values.errors import InputError, Problems


def messages(rulebook, *, is_built_in):
    problems = Problems()
    check_engine_names(rulebook, problems, built_in=is_built_in)
    return [problem.message for problem in problems.sorted()]


@pytest.fixture(scope="module")
def edited(tmp_path_factory):
    home = tmp_path_factory.mktemp("law")
    for folder in ("rules", "regimes"):
        shutil.copytree(built_in() / folder, home / folder)
    for file in home.rglob("*.yaml"):
        text = file.read_text(encoding="utf-8").replace("longest_damage", "greatest_damage")
        text = text.replace("intact_end_angle\n", "intact_end_angle(d as m)\n")
        text = text.replace("extent_of: bow-damage-survival", "extent_of: bow-damage")
        file.write_text(text, encoding="utf-8")
    return home


def test_the_built_in_rulebook_has_every_name(rulebook):
    assert messages(rulebook, is_built_in=True) == []


def test_a_renamed_definition_a_changed_signature_and_a_wrong_extent_are_reported(edited):
    found = " ".join(messages(load_rulebook(edited), is_built_in=False))
    assert "calls the definition `longest_damage`" in found
    assert "calls `intact_end_angle` with () and expects deg" in found
    assert "`bow-damage` is not a requirement" in found


def test_a_missing_definition_is_an_input_error_and_not_a_crash(edited):
    with pytest.raises(InputError, match="`longest_damage` is missing"):
        keelrule.check(built_in() / "examples/damage/cargo-ship.yaml", rules=edited)


def test_every_name_that_the_engine_calls_is_declared(rulebook):
    called = set()
    for file in Path(keelrule.__file__).parent.rglob("*.py"):
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and node.args:
                user, name = node.func, node.args[0]
            elif isinstance(node, ast.Subscript):
                user, name = node.value, node.slice
            else:
                continue
            users = ("number", "truth", "versions", "_factor", "definitions", "requirements")
            if getattr(user, "attr", "") in users and isinstance(name, ast.Constant):
                called.add(name.value)
    in_rules = called & {*rulebook.definitions, *rulebook.requirements}
    assert in_rules - {*Definition, *RequirementId} == set()

import json
import pickle

import pytest

from keelrule.rulebook import cache, loading
from keelrule.rulebook.compile import build
from small_rulebook import verdicts

RULE = 'requirements: [{id: rule, paragraph: "1", check: height >= %s m}]'
SHIPS = {"height": 2.25}, {"height": 2}, {}
EXPECTED = ["pass", "fail", "unknown"]


def as_a_new_process(folder):
    loading._rulebook_of.cache_clear()
    return loading.load_rulebook(folder)


@pytest.fixture
def folder(written):
    return written(RULE % 2.25)


@pytest.fixture
def entry(folder, tmp_path):
    as_a_new_process(folder)
    (file,) = (tmp_path / "cache").iterdir()
    return file


def test_a_cached_rulebook_is_not_compiled_again_and_judges_alike(folder, entry, monkeypatch):
    monkeypatch.delattr(build, "build")
    assert verdicts(as_a_new_process(folder), *SHIPS) == EXPECTED


def test_an_edit_to_a_rule_counts_at_once(entry, written):
    assert verdicts(loading.load_rulebook(written(RULE % 2.26)), *SHIPS)[0] == "fail"


@pytest.mark.parametrize(
    "spoil",
    [
        lambda content: b"",
        lambda content: content[: len(content) // 2],
        lambda content: content[::-1],
        lambda content: content.replace(b"2.25", b"1.25"),
    ],
    ids=["empty", "cut short", "garbage", "a limit altered"],
)
def test_a_spoilt_entry_changes_no_result_and_is_replaced(folder, entry, spoil):
    sound = entry.read_bytes()
    assert spoil(sound) != sound
    entry.write_bytes(spoil(sound))
    assert verdicts(as_a_new_process(folder), *SHIPS) == EXPECTED
    assert entry.read_bytes() == sound


def test_the_entry_of_other_rules_is_not_taken_for_these(written, entry):
    as_a_new_process(written(RULE % 1))
    (other,) = set(entry.parent.iterdir()) - {entry}
    body = other.read_bytes().partition(b"\n")[2]
    entry.write_bytes(cache._checksum(entry, body) + b"\n" + body)
    assert verdicts(as_a_new_process(written(RULE % 2.25)), *SHIPS) == EXPECTED


def test_loading_runs_no_code_even_with_a_true_checksum(folder, entry, tmp_path):
    marker = tmp_path / "marker"

    class MakesTheMarker:
        def __reduce__(self):
            return open, (str(marker), "w")

    named = json.dumps([[str(marker), "w"], ["open", [0], [1]]]).encode()
    for body in (pickle.dumps(MakesTheMarker()), named):
        entry.write_bytes(cache._checksum(entry, body) + b"\n" + body)
        assert verdicts(as_a_new_process(folder), *SHIPS) == EXPECTED
        assert not marker.exists()


def test_a_cache_that_cannot_be_written_changes_no_result(folder, tmp_path):
    (tmp_path / "cache").write_text("a file stands where the folder should")
    assert verdicts(as_a_new_process(folder), *SHIPS) == EXPECTED


def test_old_entries_are_cleared_away(written, tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "MAX_KEPT", 2)
    for limit in range(3):
        as_a_new_process(written(RULE % limit))
    assert len(list((tmp_path / "cache").iterdir())) == 2

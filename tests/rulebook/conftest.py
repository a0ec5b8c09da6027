import pytest

from keelrule.rulebook import loading
from small_rulebook import HEAD, SMALL


@pytest.fixture
def small(monkeypatch, tmp_path):
    """The small rulebook in place of the built-in one, and an empty cache."""
    monkeypatch.setattr(loading, "built_in", lambda: SMALL)
    monkeypatch.setattr(loading, "OwnFile", str)  # none of its names gives way
    monkeypatch.setenv("KEELRULE_CACHE", str(tmp_path / "cache"))
    loading._rulebook_of.cache_clear()


@pytest.fixture
def written(small, tmp_path):
    """Writes a rule file, and gives its folder."""

    def write(text):
        folder = tmp_path / "mine"
        folder.mkdir(exist_ok=True)
        (folder / "rule.yaml").write_text(HEAD + text, "utf-8")
        return folder

    return write

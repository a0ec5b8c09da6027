"""The manual's glossary is written from the rulebook. Run this file to write it again."""

from pathlib import Path

from keelrule.rulebook.loading import load_rulebook

PAGE = Path(__file__).parents[2] / "docs" / "reference" / "glossary.md"
OPENING = """# Glossary

`keelrule rules TERM` shows one meaning, and the requirements that go by that name. The terms are
kept in [glossary.yaml](../../rules/guide/glossary.yaml). After a change there,
`python tests/report/test_glossary.py` writes this page again.

| Term | Also called | Meaning |
|---|---|---|
"""


def page_of(rulebook):
    rows = (f"| {e.term} | {', '.join(e.names)} | {e.meaning} |\n" for e in rulebook.guide.glossary)
    return OPENING + "".join(rows)


def test_the_manual_has_the_glossary_of_the_rulebook(rulebook):
    assert PAGE.read_text("utf-8") == page_of(rulebook)


if __name__ == "__main__":
    PAGE.write_text(page_of(load_rulebook()), "utf-8")

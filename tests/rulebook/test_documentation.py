import re
from pathlib import Path

import pytest

from keelrule.language.checker import AGGREGATES, FUNCTIONS
from keelrule.language.parser import parse
from keelrule.rulebook.compile import conditions, facts, files, inferences, versions
from keelrule.rulebook.proof.examples import EXAMPLE_KEYS

DOCS = Path(__file__).parents[2] / "docs" / "reference" / "rules"
REFERENCE = (DOCS / "language.md").read_text("utf-8")


def test_the_reference_names_every_key_and_function():
    named = {
        word for code in re.findall(r"`(.+?)`", REFERENCE) for word in re.findall(r"\w+", code)
    }
    keys = {
        *(*files.FILE_KEYS, *files.INSTRUMENT_KEYS, *facts.FACT_KEYS, *EXAMPLE_KEYS),
        *(*versions.REQUIREMENT_KEYS, *versions.DEFINITION_KEYS, *versions.REGIME_KEYS),
        *(*inferences.NOTE_KEYS, *inferences.ASSUMPTION_KEYS, *FUNCTIONS, *AGGREGATES),
        *(*conditions.EDGES, *conditions.CONSTRUCTED_KEYS, *conditions.APPLIES_KEYS),
    }
    assert keys - named == set()


@pytest.mark.parametrize("row", ["Quantities", "Dates, durations", "Choices", "Tables", "Lists"])
def test_the_expressions_of_the_reference_are_in_the_grammar(row):
    written = re.findall(r"`(.+?)`", re.search(rf"^\| {row} \|.*", REFERENCE, re.MULTILINE)[0])
    assert written and all(parse(text) for text in written)

"""The grammar that turns labels and titles into sentences."""

import re

from keelrule.language.terms import Kind
from keelrule.rulebook.vocabulary import Fact

LONGEST_SPELT_OUT = 90
"""A named condition that takes more characters than this goes by its title."""
_DENIALS = (
    (r"(.+) applies( to the ship)?", r"\1 does not apply"),
    (r"(.+) apply( to the ship)?", r"\1 do not apply"),
    (r"(the ship) meets (.+)", r"\1 does not meet \2"),
    (r"(the ship) has an? ([^,]+)", r"\1 has no \2"),
    (r"(the ship is|the machinery spaces are) ((?:(?!,| or | and ).)+)", r"\1 not \2"),
)
_EXAMPLES = re.compile(r", (?:such as|as is|for example|because) .*")
_UNIT = re.compile(r"(?<![\d.,])([\d.,]+) (degC|year|month|day)\b")


def in_lower_case(title: str) -> str:
    """For the middle of a sentence. `SOLAS 90` keeps its capitals."""
    return title[0].lower() + title[1:] if re.match(r"[A-Z][a-z ]", title) else title


def with_article(noun: str) -> str:
    if noun.startswith("other "):
        return f"an{noun}"
    return f"{'an' if noun[0] in 'aeiou' else 'a'} {noun}"


def with_the(label: str) -> str:
    """A symbol or a formula takes no article."""
    is_words = re.fullmatch(r"[a-z]{3}[\w' -]+", label) and not label.startswith("the ")
    return f"the {label}" if is_words else label


def _plain_denial(statement: str) -> str | None:
    matches = ((re.fullmatch(pattern, statement), denial) for pattern, denial in _DENIALS)
    return next((match.expand(denial) for match, denial in matches if match), None)


def denied(statement: str) -> str:
    """So that the denial cannot be read as reaching into the next condition."""
    return _plain_denial(statement) or f"it is not so that ({statement})"


def yes_or_no(fact: Fact, wanted: bool) -> str:
    """`the ship has a long forward superstructure`, if the definition begins `Whether` so."""
    first = _EXAMPLES.sub("", fact.definition.partition(". ")[0].removesuffix("."))
    statement = first.removeprefix("Whether ")
    is_plain = fact.type.kind == Kind.TRUTH and statement != first and "`" not in statement
    said = statement if wanted else _plain_denial(statement)
    if said and is_plain and len(statement) <= LONGEST_SPELT_OUT:
        return said
    return f'"{fact.label}" is {"yes" if wanted else "no"}'


def with_written_units(text: str) -> str:
    """`62 °C` and `24 years`, for the `62 degC` and `24 year` of a rule file."""

    def written(match: re.Match[str]) -> str:
        unit = "°C" if match[2] == "degC" else match[2] + "s" * (match[1] != "1")
        return f"{match[1]} {unit}"

    return _UNIT.sub(written, text)

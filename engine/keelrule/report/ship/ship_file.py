"""A ship file to fill in, with a comment on each fact."""

import json
import re
import textwrap
from collections.abc import Iterator

from keelrule.assess.ship.form import FormEntry, ShipForm
from keelrule.language.terms import Kind
from keelrule.report.phrases import sentence, short_cite, written_as
from keelrule.rulebook.vocabulary import Fact

_WIDTH = 80
_OPENING = (
    'Fill in what you know, and leave the rest blank. A blank means "not known", never zero or no.'
    " A number alone is in the unit shown. For another unit, write the unit after the number."
)
_CLOSING = """
# --- Exemptions and equivalents, and survey results ---

# rulings:
#   - {exempt: some-id, reference: Letter 12/2024}
# findings: survey.xlsx   # written by `keelrule checklist`, then filled in
"""


def ship_file(form: ShipForm, given: dict[str, str]) -> str:
    lines = [*_comment(f"A ship file for Keelrule. Regime: {form.report.regime.title}.")]
    lines += _comment(_OPENING)
    for title, entries in form.parts.items():
        lines += ["", *_comment(f"--- {title} ---")]
        for entry in entries:
            lines += ["", *_entry(entry, given.get(entry.fact.name, ""))]
    return "\n".join(lines) + "\n" + _CLOSING


def ship_json(form: ShipForm, given: dict[str, str]) -> str:
    """It is a ship file itself, so it has no `format` key."""
    names = (entry.fact.name for entries in form.parts.values() for entry in entries)
    return json.dumps({name: given.get(name) for name in names}, indent=2) + "\n"


def _entry(entry: FormEntry, value: str) -> Iterator[str]:
    fact = entry.fact
    yield from _comment(_described(fact))
    plain = re.fullmatch(r"(\w[\w ./-]*)?", value)
    yield f"{fact.name}: {value if plain else json.dumps(value)}".rstrip()
    if fact.type.kind == Kind.LIST:
        yield "#  - name:"
        for field in entry.fields:
            yield from _comment(_described(field), "#    # ")
            yield f"#    {field.name.partition('.')[2]}:"


def _described(fact: Fact) -> str:
    cite = f" ({short_cite(fact.cite)})" if fact.cite else ""
    symbol = f", {fact.symbol}" if fact.symbol and fact.symbol not in fact.label.split() else ""
    return f"{sentence(fact.label)}{symbol}: {fact.definition}{cite} [{written_as(fact)}]"


def _comment(text: str, start: str = "# ") -> list[str]:
    return textwrap.wrap(text, _WIDTH, initial_indent=start, subsequent_indent=start)

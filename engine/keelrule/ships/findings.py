"""What a surveyor found, from the ship's file or from a checklist that was filled in."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path

from keelrule.rulebook.model import Rulebook
from keelrule.ships.rulings import day_in, requirement_id
from keelrule.ships.ship import Finding
from keelrule.ships.sources import Companions
from keelrule.values.documents import Fields, Mapping, Node, Scalar, as_list, key_form
from keelrule.values.errors import InputError, Place, Problems, located, quoted, refuse
lazy from keelrule.tables import means_nothing, read_table

FINDINGS = "findings"
SATISFACTORY, DEFICIENT = "satisfactory", "deficient"
KEYS = ("finding", "reference", "date", "remark")
"""With `id`, these are also the columns of a checklist that are read back."""

_OUTCOMES = {
    **dict.fromkeys((SATISFACTORY, "sat", "ok", "pass"), True),
    **dict.fromkeys((DEFICIENT, "unsatisfactory", "notsatisfactory", "notok", "fail"), False),
}
_SYNONYMS = {"result": "finding", "verdict": "finding", "status": "finding", "remarks": "remark"}

Found = Iterator[tuple[Scalar, Finding]]


def read_findings(
    node: Node | None, rulebook: Rulebook, companions: Companions, problems: Problems
) -> dict[str, Finding]:
    """`node` is a mapping by id, a checklist's name, or a list of such."""
    findings: dict[str, Finding] = {}
    for part in as_list(node):
        with problems.gathered():
            for written, finding in _found(part, companions, problems):
                with problems.gathered():
                    id = requirement_id(written, rulebook)
                    findings[id] = _standing(findings.get(id, finding), finding)
    return findings


def _standing(first: Finding, second: Finding) -> Finding:
    """The later of two findings on one requirement. If neither is later, the worse."""
    if first.day and second.day and first.day != second.day:
        return first if first.day > second.day else second
    return second if first.satisfactory else first


def _found(node: Node, companions: Companions, problems: Problems) -> Found:
    if isinstance(node, Scalar):
        yield from _of_checklist(node, companions, problems)
    elif not isinstance(node, Mapping):
        raise refuse(node.place, f"write a finding as `some-id: {SATISFACTORY}`")
    elif any(key_form(key.text) == "id" for key, _ in node.entries):
        fields = _fields(node, "id")
        yield fields.scalar("id"), _of_fields(fields)
    else:
        for id, written in node.entries:
            with problems.gathered():
                if isinstance(written, Mapping):
                    yield id, _of_fields(_fields(written))
                elif not isinstance(written, Scalar):
                    raise refuse(written.place, f"write `{SATISFACTORY}` or `{DEFICIENT}` here")
                elif written.text.strip():
                    yield id, Finding(_outcome(written.text, written.place), written.place)


def _fields(node: Mapping, *more: str) -> Fields:
    entries = tuple((Scalar(k.place, _key(k.text)), value) for k, value in node.entries)
    return Fields(Mapping(node.place, entries), "a finding", (*more, *KEYS))


def _key(text: str) -> str:
    return _SYNONYMS.get(key_form(text), text)


def _of_fields(fields: Fields) -> Finding:
    word = fields.scalar("finding")
    details = fields.text("reference", ""), day_in(fields), fields.text("remark", "")
    return Finding(_outcome(word.text, word.place), word.place, *details)


def _outcome(text: str, place: Place) -> bool:
    if key_form(text) not in _OUTCOMES:
        fix = f"write `{SATISFACTORY}` or `{DEFICIENT}`, or leave it empty"
        raise refuse(place, f"{quoted(text)} is not a finding; {fix}")
    return _OUTCOMES[key_form(text)]


def is_filled_in(checklist: Path) -> bool:
    """Whether writing over this file would lose what a surveyor entered."""
    problems, name = Problems(), Scalar(Place(str(checklist)), checklist.name)
    try:
        return any(_of_checklist(name, Companions(on_disk=True), problems)) or bool(
            problems.sorted()
        )
    except InputError:
        return False


def _of_checklist(name: Scalar, companions: Companions, problems: Problems) -> Found:
    fix = "a checklist has the columns `id` and `finding`, as `keelrule checklist` writes them"
    table = read_table(
        companions.named(name), lambda text: key_form(_key(text)) in ("id", *KEYS), fix=fix
    )
    columns = {key_form(_key(column.header)): column for column in table.columns}
    if not {"id", "finding"} <= set(columns):
        raise refuse(name.place, f"{quoted(name.text)} cannot be read; {fix}")
    whole, notations = table.whole(), cache(table.notations)
    for index, row in enumerate(whole.rows):
        cells = {key: whole[columns[key]][index] for key in ("id", *KEYS) if key in columns}
        if means_nothing(cells["finding"]):
            continue
        with problems.gathered():
            place, day = table.place(row, columns["finding"]), None
            if not means_nothing(cells.get("date", "")):
                with located(table.place(row, columns["date"]), "date"):
                    notation = notations()[columns["date"]]
                    day = notation.date(cells["date"])[0]
            details = cells.get("reference", ""), day, cells.get("remark", "")
            finding = Finding(_outcome(cells["finding"], place), place, *details)
            yield Scalar(table.place(row, columns["id"]), cells["id"]), finding

"""Accounts for each numbered paragraph of a regulation."""

from collections.abc import Sequence

from keelrule.rulebook.compile.versions import WHOLE_REGULATION
from keelrule.rulebook.model import Form, Paragraph, Regulation, Version
from keelrule.values.documents import Fields, as_list, as_scalar
from keelrule.values.errors import Problems, refuse

OTHER_STATUSES = ("definition", "permission", "scope", "elsewhere", "not_modelled")
_STATUS_OF_FORM = {
    Form.CHECK: "computed",
    Form.VALUE: "computed",
    Form.REGIME: "computed",
    Form.INSPECT: "survey",
    Form.NOT_MODELLED: "not-modelled",
    Form.REPEALED: "scope",
}


def regulation_of(file: Fields, versions: Sequence[Version], problems: Problems) -> Regulation:
    instrument, number = file.text("instrument", ""), file.text("regulation", "")
    others = _other_paragraphs(file)
    paragraphs = []
    for written in file.scalars("paragraphs"):
        mine = [v for v in versions if v.regulation == number and _covers(v, written.text)]
        mine = [v for v in mine if v.instrument == instrument] or mine
        other = next((p for n, p in others.items() if _within(written.text, n)), None)
        ids = tuple(dict.fromkeys(version.id for version in mine))
        if mine and written.text not in others:
            first = min(mine, key=lambda version: list(_STATUS_OF_FORM).index(version.form))
            reason = first.text if first.form == Form.NOT_MODELLED else ""
            paragraphs.append(Paragraph(written.text, _STATUS_OF_FORM[first.form], ids, reason))
        elif other:
            paragraphs.append(Paragraph(written.text, other.status, ids, other.reason))
        else:
            fix = "cite it in a requirement, or account for it under `other_paragraphs`"
            problems.add(written.place, f"paragraph {written.text} has no entry; {fix}")
    equivalents = {
        key.text: as_scalar(why, "the reason").text
        for key, why in file.entries("equivalent_mutants")
    }
    title, source = file.text("title", ""), file.text("source", "")
    return Regulation(
        file.place.file, number, title, instrument, source, tuple(paragraphs), equivalents
    )


def _other_paragraphs(file: Fields) -> dict[str, Paragraph]:
    found = {}
    for node in as_list(file.get("other_paragraphs")):
        fields = Fields(node, "an entry of `other_paragraphs`", ("paragraphs", *OTHER_STATUSES))
        statuses = [status for status in OTHER_STATUSES if status in fields]
        if len(statuses) != 1:
            raise refuse(node.place, f"say what they are, with one of {', '.join(OTHER_STATUSES)}")
        for number in fields.texts("paragraphs"):
            status, reason = statuses[0].replace("_", "-"), fields.text(statuses[0])
            found[number] = Paragraph(number, status, (), reason)
    return found


def _covers(version: Version, number: str) -> bool:
    cited = (version.paragraph, *version.also)
    return any(_within(number, other) or _within(other, number) for other in cited)


def _within(number: str, outer: str) -> bool:
    return outer in (number, WHOLE_REGULATION) or number.startswith((f"{outer}.", f"{outer}("))

"""One change, as lines for the terminal."""

import re
from collections.abc import Iterator, Sequence
from enum import Enum, auto

from keelrule.assess.amendments.diff.changes import (
    Affected,
    Change,
    ChangeKind,
    Citation,
    ClassChange,
    Curve,
    Difference,
    Reach,
)
from keelrule.assess.amendments.diff.demands import CHECK, DEPARTURE, INSPECT
from keelrule.report.phrases import VERDICT_WORDS, basis_mark, sentence, short_cite
from keelrule.report.terminal import Line
from keelrule.rulebook.apply.verdicts import Verdict
from keelrule.rulebook.fact_formatting import listed
from keelrule.rulebook.model import Form
from keelrule.values.quantities import show

_LONGEST_GIST, _PLAIN_FORMULA = 520, 70
"""In characters. A formula longer than the second is hard to picture without some values."""
REACH = {
    Reach.WIDER: "It applies to more ships",
    Reach.NARROWER: "It applies to fewer ships",
    Reach.OTHER: "It applies to different ships",
}
_FORMS = {Form.CHECK: "calculated", Form.INSPECT: "a survey item"}
_CODE = re.compile(r" for \w+ in \w+|[a-z]\.[a-z]| = (yes|no)$")
_UNDER = " " * 9


class Depth(Enum):
    LINE = auto()
    WORDS = auto()
    """The sentences, where the formulas are too long to show at a glance."""
    GIST = auto()
    FULL = auto()


def source_of(part: ClassChange, *, own: bool = False) -> Citation:
    """Where the change stands: in the requirement, or unless `own` in a definition under it."""
    old, new = part.old, part.new
    kept = not (old and new) or (old.cite, old.instrument) == (new.cite, new.instrument)
    kept = kept and not own
    # A formula may read otherwise only because one under it was amended. That one is cited.
    ranked = sorted(part.differences, key=lambda d: d.old_source == d.new_source)
    under = next((d.new_source for d in ranked if d.new_source), None) if kept else None
    source = under or new or old
    assert source
    return source


def citations(part: ClassChange, *, full: bool = False) -> str:
    old, new = part.old, source_of(part)
    if old is None or old is new or new is not part.new or (old.cite == new.cite and not full):
        return cited_source(new)
    if full:
        return " → ".join(dict.fromkeys([cited_source(old), cited_source(new)]))
    chapter = "".join(short_cite(old.cite).rpartition("/")[:2])
    return f"{short_cite(old.cite)} → {cited_source(new).removeprefix(chapter)}"


def cited_source(source: Citation) -> str:
    named = f", {source.instrument}" if source.cite.startswith("SOLAS ") else ""
    return f"{short_cite(source.cite)}{named}{basis_mark(source.basis)}"


def is_lengthy(change: Change) -> bool:
    texts = {(d.old, d.new) for p in change.parts for d in p.differences if d.is_formula}
    return sum(len(old) + len(new) for old, new in texts) > _LONGEST_GIST


def _words_are_plainer(change: Change) -> bool:
    """A formula about the items of a list reads as code, so the sentences stand alone."""
    texts = (
        text for p in change.parts for d in p.differences if d.is_formula for text in (d.old, d.new)
    )
    return any(map(in_sentences, change.parts)) and any(map(_CODE.search, texts))


def entry_lines(
    change: Change, depth: Depth, scopes: dict[str, str] | None = None
) -> Iterator[Line]:
    """`scopes` gathers each long change of scope with the title under which it was spelt out."""
    full = depth == Depth.FULL
    way = f": {change.direction}" if change.direction else ""
    title = f"{sentence(change.title)}{way}{f' ({change.id})' * full}"
    parts = [p for p in change.parts if full or p.change != ChangeKind.RENUMBERED or p.reach]
    yield Line(title, "  ", "" if full and parts[1:] else citations(parts[0], full=full))
    if depth == Depth.GIST and (is_lengthy(change) or _words_are_plainer(change)):
        depth = Depth.WORDS
    said: set[Line] = set()
    for alike, details in _parts_that_read_alike(change, parts, depth, scopes):
        part = alike[0]
        if part.ships and (depth != Depth.LINE or len(parts) == 1) and not _is_whole(part):
            way = f": {part.direction}" if part.direction and not change.direction else ""
            aside = citations(part, full=True) if full and parts[1:] else ""
            ships = ", and for ".join(dict.fromkeys(each.ships for each in alike))
            yield Line(f"For {ships}{way}", "      ", aside, style="dim")
        yield from (line for line in details if depth != Depth.LINE or line not in said)
        said.update(details)
    if depth == Depth.WORDS:
        yield _note("`--all` shows the formulas.")
    if change.affects:
        yield Line("; ".join(_affected(each, full) for each in change.affects), "    affects  ")


def _parts_that_read_alike(
    change: Change, parts: Sequence[ClassChange], depth: Depth, scopes: dict[str, str] | None
) -> Iterator[tuple[list[ClassChange], tuple[Line, ...]]]:
    """In full, each class of ships stands by itself, with its own citation."""
    alike: dict[tuple[tuple[Line, ...], object], list[ClassChange]] = {}
    for number, part in enumerate(parts):
        details = tuple(_details(change, part, depth, {} if scopes is None else scopes))
        apart = number if depth == Depth.FULL else (part.direction, _is_whole(part))
        alike.setdefault((details, apart), []).append(part)
    return ((own, details) for (details, _), own in alike.items())


def _affected(requirement: Affected, full: bool) -> str:
    was, now = requirement.old_verdict, requirement.new_verdict
    moved = f" ({VERDICT_WORDS[was]} → {VERDICT_WORDS[now]})" if was and now and was != now else ""
    return f"{requirement.title}{f' ({requirement.id})' * full}{moved}"


def in_sentences(part: ClassChange) -> tuple[str, str] | None:
    """What a changed limit or formula was and is now, where the rule files say both."""
    old, new = part.old, part.new
    if old and new and old.form == new.form and any(d.is_formula for d in part.differences):
        return (old.summary, new.summary) if "" != old.summary != new.summary != "" else None
    return None


def _is_whole(part: ClassChange) -> bool:
    return part.change in (ChangeKind.ADDED, ChangeKind.REMOVED)


def _note(text: str) -> Line:
    return Line(text, "      ", style="dim")


def _new_scope(reach: Reach, was: str, now: str) -> str:
    if not was:
        return f"{REACH[reach]}: now only if {now}"
    if not now:
        return f"{REACH[reach]}. Before, it applied only if {was}"
    return f"{REACH[reach]}: now if {now} (before: if {was})"


def _details(
    change: Change, part: ClassChange, depth: Depth, scopes: dict[str, str]
) -> Iterator[Line]:
    old, new, full = part.old, part.new, depth == Depth.FULL
    if _is_whole(part):
        own, other = (new, old) if part.change == ChangeKind.ADDED else (old, new)
        assert own
        verb = "" if part.change == change.change else part.change.value
        brief = not full and (len(change.parts) > 1 or len(own.scope) > _PLAIN_FORMULA)
        words = [
            verb,
            part.ships and f"for {part.ships}",
            own.scope and not brief and f"if {own.scope}",
        ]
        if verb or full or (part.ships and len(change.parts) == 1):
            cited = f" ({cited_source(own)})" if full and change.parts[1:] else ""
            yield from [_note(sentence(" ".join(map(str, filter(None, words)))) + cited)] * any(
                words
            )
        texts = ["The text is not included."] * (own.form == Form.NOT_MODELLED)
        texts += [own.summary, other.summary if other else ""] * full
        yield from (_note(text) for text in texts if text)
    if part.reach and old and new and old.scope != new.scope:
        text = _new_scope(part.reach, old.scope, new.scope)
        first = scopes.setdefault(text, change.title) if len(text) > _PLAIN_FORMULA else None
        is_new = first in (None, change.title)
        yield _note(text if is_new else f"{REACH[part.reach]}, as for “{first}”")
    elif part.reach:
        yield _note(f"{REACH[part.reach]}, through a definition in its scope")
    is_plain = depth != Depth.LINE or len(change.parts) == 1
    if is_plain and old and new and {old.form, new.form} == {Form.CHECK, Form.INSPECT}:
        yield _note(f"Was {_FORMS[old.form]}; now {_FORMS[new.form]}")
    if depth != Depth.LINE and (sentences := in_sentences(part)):
        yield from (Line(sentences[0], "    was  "), Line(sentences[1], "    now  "))
        yield from [_note("As formulas:")] * (depth != Depth.WORDS)
    if depth in (Depth.GIST, Depth.FULL):
        yield from _was_and_now(part.differences, full)
    was_judged, now_judged = part.old_verdict, part.new_verdict
    differs = was_judged != now_judged and (depth != Depth.LINE or now_judged == Verdict.FAIL)
    if was_judged and now_judged and (full or differs):
        yield Line(f"{VERDICT_WORDS[was_judged]} → {VERDICT_WORDS[now_judged]}", "    this ship  ")


def _was_and_now(differences: Sequence[Difference], full: bool) -> Iterator[Line]:
    sides = [
        [_said(d, d.old, d.new, d.old_value, full) for d in differences],
        [_said(d, d.new, d.old, d.new_value, full) for d in differences],
    ]
    in_words = not full and all(d.name in (INSPECT, DEPARTURE) for d in differences)
    if in_words and any(sides[1]):
        sides[0] = []
    for word, texts in zip(("was", "now"), sides, strict=True):
        lacking = ["no such condition"] if differences and not in_words else []
        for number, text in enumerate(list(filter(None, texts)) or lacking):
            yield Line(text, _UNDER if number else f"    {word}  ")
    for difference in differences:
        is_hard = max(len(difference.old), len(difference.new)) > _PLAIN_FORMULA
        if (curve := difference.curve) and (full or (is_hard and curve.own is None)):
            yield from _curve_lines(curve)


def _said(difference: Difference, text: str, other: str, value: str, full: bool) -> str:
    if not text:
        return ""
    if difference.name == INSPECT and not full:
        own, others = (re.split(r"(?<=\.) (?=[A-Z])", whole) for whole in (text, other))
        return " ".join(part for part in own if part not in others)
    if difference.name == DEPARTURE and not full:
        return "the Administration may accept an alternative"
    is_bare = difference.name in (CHECK, INSPECT) or text.startswith(difference.name)
    return f"{'' if is_bare else f'{difference.name}: '}{text}{value and f', which is {value}'}"


def _curve_lines(curve: Curve) -> Iterator[Line]:
    last = len(curve.points) - 1
    places = sorted({0, last // 8, last // 4, last // 2, last})
    head = f"{curve.label}{curve.argument_unit and f' in {curve.argument_unit}'}"
    for name, values in ((head, curve.points), ("was", curve.old), ("now", curve.new)):
        cells, decimals = (values[n] for n in places), 0 if name == head else 3
        texts = ("-" if c is None else f"{c:.3f}" if decimals else show(c) for c in cells)
        row = name.ljust(max(len(head), 3)) + "".join(f"{text:>8}" for text in texts)
        yield Line(row, _UNDER, style="dim", wrap=False)
    if curve.held:
        yield Line(f"with {listed(list(curve.held))}", _UNDER, style="dim")

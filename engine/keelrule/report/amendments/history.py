"""The history of a rule, and the list of instruments, for a terminal."""

from collections.abc import Iterator, Sequence

from keelrule.assess.amendments.history import History, Lineage, PastVersion
from keelrule.assess.amendments.instruments import Amendment, Amendments, Effect, Touch
from keelrule.report.amendments.diff.text import some, warning_lines
from keelrule.report.phrases import basis_mark, sentence, short_cite
from keelrule.report.terminal import BLANK, Line, counted, table
from keelrule.rulebook.fact_formatting import listed
from keelrule.rulebook.model import Basis, Form

_MOST_IN_FULL, _MOST_TOUCHES = 3, 25
_INDENT = " " * 12
_LEADS = {Form.NOT_MODELLED: "Not included. ", Form.REPEALED: "Repealed. "}
EFFECTS = {
    Effect.AMENDS: "Amends or restates",
    Effect.ADDS: "Adds (the rulebook has no earlier version)",
    Effect.REPEALS: "Repeals",
    Effect.NOT_MODELLED: "Amends, in a text that is not included",
}
_COMING = {"in force": "", "adopted": "; not yet in force", "not adopted": "; not yet adopted"}
_EXISTING = {True: "yes", False: "no", None: "?"}


def history_lines(history: History, *, every: bool = False) -> list[Line]:
    lines = [Line(f"History of {history.asked} · as of {history.as_of}", style="bold")]
    lines += warning_lines(history.warnings)
    for move in history.successors:
        count = f" ({counted(len(move.ids), 'rule')})" if len(history.requirements) > 1 else ""
        lines.append(Line(f"From {move.old} to {move.new}: moved by {move.instrument}{count}"))
    full = every or len(history.requirements) <= _MOST_IN_FULL
    for lineages in (history.requirements, history.definitions):
        if full and (every or len(lineages) <= _MOST_IN_FULL):
            lines += [line for lineage in lineages for line in _in_full(lineage)]
        elif lineages:
            lines += [BLANK, *(line for lineage in lineages for line in _in_brief(lineage))]
    if not full:
        lines += [
            BLANK,
            Line("Name an id, or add `--all`, for dates, ships and wording.", style="dim"),
        ]
    return lines


def _in_brief(lineage: Lineage) -> Iterator[Line]:
    yield Line(sentence(lineage.title), aside=lineage.id * (lineage.id != lineage.title))
    steps: dict[int, dict[str, None]] = {}
    for version in lineage.versions:
        remark = _LEADS.get(version.form, "").lower().rstrip(". ")
        text = f"{short_cite(version.cite)}{remark and f' ({remark})'}"
        steps.setdefault(version.in_force.year, {})[text] = None
    chain = " → ".join(f"{year}: {listed(list(cites))}" for year, cites in steps.items())
    yield Line(chain, "  ", style="dim")


def _in_full(lineage: Lineage) -> Iterator[Line]:
    yield BLANK
    yield Line(
        sentence(lineage.title), aside=lineage.id * (lineage.id != lineage.title), style="bold"
    )
    for version in lineage.versions:
        yield from _wording(version)


def _wording(version: PastVersion) -> Iterator[Line]:
    weak = basis_mark(version.basis)
    coming = _COMING[version.status]
    by = f"{short_cite(version.cite)}, {version.instrument}{weak}, adopted {version.adopted}"
    yield Line(by + coming, f"{version.in_force}  ")
    yield Line(version.binds, _INDENT)
    said = [f"{_LEADS.get(version.form, '')}{version.summary}", *version.formulas]
    yield from (Line(text, _INDENT, style="dim") for text in said if text)


def instruments_lines(found: Amendments) -> list[Line]:
    rows = [["Instrument", "Adopted", "In force", "Rules", "Existing", "Subject"]]
    for each in found.instruments:
        count = len({t.id for t in each.requirements if t.effect != Effect.NOT_MODELLED}) or "-"
        remarks = [each.status] * (each.status != "in force") + ["not included"] * (
            not each.modelled
        )
        rows.append(
            [
                each.id,
                *(
                    f"{getattr(each, n)}{'?' * (n in each.unconfirmed)}"
                    for n in ("adopted", "in_force")
                ),
                *(str(count), _EXISTING[each.reaches_existing]),
                f"{each.title}{f' ({listed(remarks)})' if remarks else ''}",
            ]
        )
    heads = table([row[:-1] for row in rows], "<<<><")
    lines = [
        Line(f"Instruments · as of {found.as_of}", style="bold"),
        *warning_lines(found.warnings),
    ]
    lines += [BLANK, heads[0]]
    for head, row in zip(heads[1:], rows[1:], strict=True):
        lines += [Line(head.lead + head.text, wrap=False), Line(row[-1], "  ", style="dim")]
    key = (
        "Rules: the requirements that it adds, amends or repeals. Existing: whether it can apply to"
        " a ship built before it entered into force. A date with ? is not verified. Name an"
        " instrument for its details."
    )
    return [*lines, BLANK, Line(key, style="dim")]


def amendment_lines(found: Amendments, *, every: bool = False) -> list[Line]:
    lines = [line for each in found.instruments for line in (BLANK, *_amendment(each, every))]
    return [*lines[1:], *warning_lines(found.warnings)]


def _amendment(each: Amendment, every: bool) -> Iterator[Line]:
    adopted, in_force = (
        f"{getattr(each, name)}{' (not verified)' * (name in each.unconfirmed)}"
        for name in ("adopted", "in_force")
    )
    yield Line(" · ".join(filter(None, [each.id, each.title])), style="bold")
    coming = "" if each.status == "in force" else ": not yet, on the as-of date"
    yield Line(f"Adopted {adopted}. In force {in_force}{coming}.")
    yield Line(f"Source: {each.source}." if each.source else "Its text is not verified.")
    if each.regimes:
        yield Line(f"It starts a new regime: {listed([f'`{id}`' for id in each.regimes])}.")
    yield Line(reach(each))
    rules = [touch for touch in each.requirements if every or not touch.explanatory]
    yield from _formulas(each.definitions, rules)
    for effect, title in EFFECTS.items():
        if touches := [touch for touch in rules if touch.effect == effect and not touch.through]:
            yield from (BLANK, Line(title, style="bold"), *_touches(touches, every))
    if notes := len(each.requirements) - len(rules):
        yield from (
            BLANK,
            Line(f"{counted(notes, 'rule comes', 'rules come')} from the explanatory notes to it."),
        )


def _formulas(definitions: Sequence[Touch], requirements: Sequence[Touch]) -> Iterator[Line]:
    """Each under its own title, and then the requirements that use it."""
    amended = {touch.id: touch for touch in definitions if touch.effect == Effect.AMENDS}
    yield from [BLANK, Line("Formulas amended", style="bold")] * bool(amended)
    for name, formula in amended.items():
        yield Line(sentence(formula.title.replace("_", " ")), "  ", _cited(formula))
        if users := dict.fromkeys(t.title for t in requirements if t.through == name):
            yield Line("; ".join(users), "    affects  ", style="dim")


def _cited(touch: Touch) -> str:
    return short_cite(touch.cite) + basis_mark(touch.basis)


def reach(each: Amendment) -> str:
    if not each.modelled:
        return "Its content is not included, so Keelrule cannot say which ships it applies to."
    if each.reaches_existing is None:
        return "The included text applies to new ships only. The rest may apply to existing ships."
    titles = dict.fromkeys(touch.title for touch in each.requirements if touch.reaches_existing)
    return (
        f"It applies to existing ships: {some(list(titles))}."
        if titles
        else "It applies to new ships only."
    )


def _touches(touches: Sequence[Touch], every: bool) -> Iterator[Line]:
    if not every:
        touches = list({(touch.id, touch.cite): touch for touch in touches}.values())
    touches = sorted(touches, key=lambda touch: list(Basis).index(touch.basis))
    few = touches if every else touches[:_MOST_TOUCHES]
    for touch in few:
        name = f" ({touch.id})" if every else ""
        yield Line(f"{touch.title}{name}", "  ", _cited(touch))
        if every or len(touches) <= _MOST_IN_FULL:
            yield Line(touch.binds, "      ", style="dim")
    if rest := len(touches) - len(few):
        yield Line(f"and {rest} more; `--all` shows them", "  ", style="dim")

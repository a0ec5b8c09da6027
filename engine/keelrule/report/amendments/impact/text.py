"""A fleet with and without an amendment, for a terminal and as a table."""

from collections import Counter
from collections.abc import Iterator

from keelrule.assess.amendments.impact import Impact, RequirementImpact, Shift, ShipImpact
from keelrule.assess.results import Margin
from keelrule.report.amendments.diff.text import some, warning_lines
from keelrule.report.phrases import VERDICT_WORDS, sentence, short_cite
from keelrule.report.ship.text import labelled
from keelrule.report.terminal import BLANK, Line, counted
from keelrule.rulebook.apply.verdicts import Verdict
from keelrule.tables import Heading, Sheet
from keelrule.values.quantities import show

_MOST_REQUIREMENTS, _MOST_SHIPS, _MOST_FACTS = 10, 5, 4


def impact_lines(impact: Impact, *, every: bool = False) -> list[Line]:
    head = f"{impact.amendment} · {impact.source} · as of {impact.as_of}"
    lines = [Line(head, style="bold"), Line(headline(impact)), *warning_lines(impact.warnings)]
    lines += [
        Line(f"{counted(n, 'ship moves', 'ships move')} from {a} to {b}.")
        for a, b, n in impact.regimes
    ]
    few = impact.requirements if every else impact.requirements[:_MOST_REQUIREMENTS]
    for requirement in few:
        lines += [BLANK, *_requirement(requirement, impact.labels, every)]
    if rest := len(impact.requirements) - len(few):
        lines += [
            BLANK,
            Line(f"It affects {counted(rest, 'more requirement')}; `--all` shows them."),
        ]
    assumed = list(labelled("Assumed", (each.text for each in impact.assumptions), "dim"))
    return [*lines, *([BLANK, *assumed] if assumed else [])]


def headline(impact: Impact) -> str:
    failing = f", and {impact.newly_failing:,} would newly fail" if impact.newly_failing else ""
    if later := impact.failing_once_due:
        failing += f"; {later:,}{' more' if failing else ''} would fail on its due date"
    untold = f" For {impact.undecided:,} more there is not enough data." if impact.undecided else ""
    if not impact.affected:
        untold = untold.replace(" more", "")
    affected = f"{impact.affected:,}" if impact.affected else "none"
    ships = counted(impact.ships, "ship")
    return f"It changes a result for {affected} of {ships}{failing}.{untold}"


def _requirement(found: RequirementImpact, labels: dict[str, str], every: bool) -> Iterator[Line]:
    named = f", {found.instrument}" if found.cite.startswith("SOLAS ") else ""
    yield Line(heading(found), aside=f"{short_cite(found.cite)}{named}", style="bold")
    moves: dict[tuple[Shift, Verdict, str], list[ShipImpact]] = {}
    for ship in sorted(
        found.ships, key=lambda ship: Verdict.FAIL not in (ship.after, ship.once_due)
    ):
        moves.setdefault((ship.shift, ship.before, _standing(ship)), []).append(ship)
    for (shift, before, now), ships in moves.items():
        was = VERDICT_WORDS[before]
        words = {
            Shift.NEWLY_BOUND: f"to which it newly applies: {now}",
            Shift.RELEASED: "to which it no longer applies",
        }
        yield Line(
            f"{counted(len(ships), 'ship')} {words.get(shift, f'from {was} to {now}')}", "  "
        )
        if not any(ship.margin_after for ship in ships):
            yield Line(some([ship_name(ship) for ship in ships], every), "      ")
            continue
        ships.sort(key=lambda ship: ship.margin_after.share if ship.margin_after else 0)
        few = ships if every else ships[:_MOST_SHIPS]
        yield from (Line(f"{ship_name(ship)}{margins_text(ship)}", "      ") for ship in few)
        if len(ships) > len(few):
            yield Line(f"and {len(ships) - len(few):,} more", "      ")
    if found.same_verdict:
        yield Line(f"{counted(found.same_verdict, 'ship')} with the same verdict as before", "  ")
    if found.undecided:
        names = found.some_undecided if found.undecided == len(found.some_undecided) else ()
        named = f": {some(names, every)}" if names else ""
        yield Line(f"{counted(found.undecided, 'ship')} with not enough data{named}", "  ")
    if found.undecided_failing:
        yield Line(failing_either_way(found), "      ")
    if wanted := Counter(found.missing).most_common(None if every else _MOST_FACTS):
        facts = (f"{labels[key]} (`{key}`) for {counted(n, 'ship')}" for key, n in wanted)
        yield Line(f"Missing: {'; '.join(facts)}", "  ", style="dim")


def heading(found: RequirementImpact) -> str:
    """What changed, and then what it affects."""
    return f"{sentence(found.formula)} (affects: {found.title})" if found.formula else found.title


def _standing(ship: ShipImpact) -> str:
    later = f", then {VERDICT_WORDS[ship.once_due]}" if ship.once_due else ""
    return f"{VERDICT_WORDS[ship.after]}{later}"


def failing_either_way(found: RequirementImpact) -> str:
    return f"{found.undecided_failing:,} of them would fail with it, and may fail without it too"


def ship_name(ship: ShipImpact) -> str:
    return ship.name or f"row {ship.row}"


def margins_text(ship: ShipImpact) -> str:
    before, after = ship.margin_before, ship.margin_after
    if after is None:
        return ""
    figures = f"{after.label} {_figure(after.value, after)} against {_figure(after.limit, after)}"
    item, was = after.item and f", {after.item}", f" (was {_gap(before)})" if before else ""
    return f"{item}: {figures}, {_gap(after)}{was}"


def _gap(margin: Margin) -> str:
    wrong = "below the minimum" if margin.sign.startswith(">") else "above the maximum"
    size = _figure(abs(margin.spare), margin, 3)
    if not size.split()[0].strip("0."):
        return "on the limit"
    return f"margin {size}" if margin.spare > 0 else f"{size} {wrong}"


def _figure(value: float, margin: Margin, digits: int = 5) -> str:
    return f"{show(value, digits=digits)} {margin.unit}".strip()


def impact_sheet(impact: Impact) -> Sheet:
    """A row for each ship and requirement where the result certainly changes."""

    def rows() -> Iterator[list[object]]:
        for found in impact.requirements:
            for ship in found.ships:
                before, after = ship.margin_before, ship.margin_after
                yield [
                    *(ship.row, ship.name, ship.imo, found.id, found.title, found.cite),
                    *(str(ship.shift), str(ship.before), str(ship.after)),
                    *(margin and round(margin.spare, 9) for margin in (before, after)),
                    next((margin.unit for margin in (after, before) if margin), ""),
                    str(ship.once_due or ""),
                ]

    titles = ["row", "name", "imo", "id", "title", "cite", "shift", "before"]
    after = Heading("after", colours={"fail": "red", "pass": "green"})
    last = ["spare_before", "spare_after", "unit", "once_due"]
    return Sheet("Impact", [*titles, after, *last], rows())

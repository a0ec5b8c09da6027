"""How a ship stands against one version's check: limit by limit, and item by item."""

import math
from collections.abc import Iterator

from attrs import evolve, frozen

from keelrule.assess.results import Margin
from keelrule.assess.working.formula import formula_of
from keelrule.assess.working.reasons import Reason, reasons
from keelrule.assess.working.steps import Step, steps
from keelrule.assess.working.view import View
from keelrule.language.syntax import Op
from keelrule.rulebook.model import Version


@frozen
class Compliance:
    details: tuple[str, ...]
    working: tuple[Step, ...]
    margins: tuple[Margin, ...]
    """The tightest first."""
    calculation: str = ""


def items_concerned(version: Version, view: View) -> Iterator[tuple[str, View, bool]]:
    """What the version speaks of, each with whether it surely counts. With no list, the ship."""
    if version.each is None:
        yield "", view, True
        return
    for label, item in view.items(version.each.variable, version.each.list):
        counts = item.truth(version.each.where) if version.each.where else True
        if counts is not False:
            yield label, item, bool(counts)


def is_decided(version: Version, view: View) -> bool:
    """Whether the figures that are given show that the check is met, or that it is not."""
    body = version.body
    found = {item.truth(body) for _, item, _ in items_concerned(version, view)} if body else {None}
    return False in found or None not in found


def compliance(version: Version, view: View) -> Compliance:
    """The parts that fail; if none does, those in doubt; if none is, all of them."""
    body = version.body
    if body is None:
        return Compliance((), (), ())
    by_truth: dict[bool | None, list[Reason]] = {False: [], None: [], True: []}
    for label, item, counts in items_concerned(version, view):
        holds = item.truth(body)
        parts = list(reasons(body, item))
        if not counts and not holds and version.each and version.each.where:
            holds, parts = None, [*reasons(version.each.where, item), *parts]
        by_truth[holds] += [evolve(p, item=label) if label and not p.item else p for p in parts]
    deciding = next((parts for parts in by_truth.values() if parts), [])
    margins = _margins(deciding)
    shown, others = deciding, 0
    if deciding is by_truth[True] and len({part.item for part in deciding}) > 1:
        tightest = margins[0].item if margins else deciding[0].item
        shown = [part for part in deciding if part.item == tightest]
        others = len({part.item for part in deciding}) - 1
    # "Not none" adds nothing beside a comparison of the same figure.
    compared = {(part.item, side) for part in shown if part.comparison for side in part.term.args}
    shown = [p for p in shown if p.term.op != Op.IS or (p.item, p.term.args[0]) not in compared]
    by_margin = sorted(shown, key=_share) if len(shown) > 1 else shown
    ordered = by_margin if deciding is by_truth[True] else shown
    details = list(dict.fromkeys(filter(None, (part.as_demand() for part in ordered))))
    if others:
        details.append(f"{others} more {'item complies' if others == 1 else 'items comply'}")
    working = {step.text: step for part in shown for step in _steps(part)}
    return Compliance(tuple(details), tuple(working.values()), margins, _calculation(by_margin))


def _share(part: Reason) -> float:
    margin = part.comparison and part.comparison.margin()
    return margin.share if margin else math.inf


def _calculation(parts: list[Reason]) -> str:
    """The formula behind the first comparison that has one."""
    for part in parts:
        if (comparison := part.comparison) is None:
            continue
        for side in (comparison.limit, comparison.own):
            if text := formula_of(side, part.view, comparison.own.type):
                return f"{part.item}: {text}" if part.item and side.variables else text
    return ""


def _margins(parts: list[Reason]) -> tuple[Margin, ...]:
    found = (part.comparison.margin(part.item) for part in parts if part.comparison)
    return tuple(sorted(dict.fromkeys(filter(None, found)), key=lambda margin: margin.share))


def _steps(part: Reason) -> Iterator[Step]:
    for side in part.term.args if part.comparison else ():
        for step in steps(side, part.view):
            own = part.item and step.of_item
            yield evolve(step, text=f"{part.item}: {step.text}") if own else step

"""The least GM that meets each criterion for the intact ship. The rulebook judges every trial."""

import math
from collections.abc import Iterable, Mapping

from keelrule.assess.calculation.derived import CalculatedShip
from keelrule.assess.inquiry import Inquiry
from keelrule.assess.judging.compliance import items_concerned
from keelrule.assess.ship.regime import in_vocabulary_order
from keelrule.assess.stability.conditions.items import curve_node
from keelrule.assess.stability.conditions.new_ship import as_new_ship
from keelrule.assess.stability.conditions.steps import ASKED_INSTEAD
from keelrule.assess.stability.curve_facts import curve_facts
from keelrule.assess.stability.limits.notes import LeastGm, Notes
from keelrule.assess.stability.limits.result import Criterion
from keelrule.hull.model import HullModel
from keelrule.language.columns import NONE
from keelrule.rulebook.apply.verdicts import Verdict, judge
from keelrule.rulebook.fact_formatting import asked
from keelrule.rulebook.model import Form, Version
from keelrule.rulebook.vocabulary import FactValue, ListItem
from keelrule.ships.ship import Ship
from keelrule.stability.curves.named_curves import CURVE, FLOODING_ANGLE
from keelrule.stability.loading.intact import Intact, intact_stability
from keelrule.stability.loading.listed import INTACT
from keelrule.stability.loading.loading import of_figures
from keelrule.values.dates import calendar_date
from keelrule.values.errors import Place, located
from keelrule.values.progress import report_progress

MILLIMETRE = 1000
_FIRST_TRIALS = (0, 128, 256, 512, 1024, 2048, 4096, 8192, 16384)
_ROUNDS = 13
_IF_IT_APPLIES = " (if it applies)"
_Trial = tuple[float, int]
"""A draught, and a GM in millimetres."""


def inquiry_of(ship: CalculatedShip, like: Inquiry) -> Inquiry:
    """For a trial ship that has all its calculated facts already."""
    return Inquiry(ship, like.rulebook, calendar_date(like.as_of))


def checks_of(inquiry: Inquiry, name: str) -> dict[Criterion, list[Version]]:
    """The requirements on the items of a list that may apply to the ship."""
    found = {}
    for subject in inquiry.rulebook.requirements.values():
        own = [
            v for v in subject.versions if v.form == Form.CHECK and v.each and v.each.list == name
        ]
        live = [v for v in inquiry.situation.versions(subject) if v in own] if own else []
        possible = judge(subject, inquiry.situation).of_row() if live else set()
        if possible - {Verdict.NOT_APPLICABLE}:
            title = live[0].title + _IF_IT_APPLIES * (Verdict.NOT_APPLICABLE in possible)
            found[Criterion(subject.id, title, live[0].cite)] = live
    return found


def intact_limits(
    inquiry: Inquiry, model: HullModel, draughts: Iterable[float], trim: float, notes: Notes
) -> LeastGm:
    ship, starts = inquiry.ship, {}
    for draught in draughts:
        with located(Place("--draught")):
            loading = of_figures(model, {"draught": draught, "trim": trim, "gm": 1.0})
            starts[draught] = intact_stability(ship, model, loading)
        if starts[draught].levers is None:
            notes.warnings.append(f"The GZ curve did not converge at a draught of {draught:g} m.")
            del starts[draught]
    if model.openings is None:
        notes.warnings.append(
            "No openings are given, so the true limits may be higher. Enter the openings"
            " (`openings`), or an empty list if there are none."
        )
    trials = _Trials(inquiry, ship, starts)
    if starts and all(criterion.title.endswith(_IF_IT_APPLIES) for criterion in trials.checks):
        trials = _Trials(inquiry, as_new_ship(inquiry, model, max(starts)), starts)
        notes.assumptions.append(
            "No intact criteria are known to apply. Those for a new ship are used as a guide."
        )
    return _search(trials, notes)


class _Trials:
    def __init__(self, inquiry: Inquiry, ship: Ship, starts: Mapping[float, Intact]) -> None:
        self.starts, self._inquiry = starts, inquiry
        facts = {name: value for name, value in ship.facts.items() if name != "damage_results"}
        self._ship = Ship(ship.source, facts, {INTACT: Place(ship.source)})
        self.holds: dict[Criterion, dict[_Trial, bool | None]] = {}
        self.checks = checks_of(self.judged([(draught, 1000) for draught in starts]), INTACT)

    def judged(self, trials: Iterable[_Trial]) -> Inquiry:
        ship = self._ship.with_facts({INTACT: tuple(self._item(*trial) for trial in trials)})
        bare = CalculatedShip(ship, ship)
        found = curve_facts(bare, self._inquiry.situation_of(ship))
        return inquiry_of(bare.adding(found, ""), self._inquiry)

    def run(self, trials: list[_Trial]) -> Inquiry:
        inquiry = self.judged(trials)
        for criterion, versions in self.checks.items():
            own = self.holds.setdefault(criterion, {})
            for version in versions:
                for _, item, _ in items_concerned(version, inquiry.view) if version.body else ():
                    assert version.body
                    own[trials[item.row]] = own.get(trials[item.row], True) and item.truth(
                        version.body
                    )
        return inquiry

    def _item(self, draught: float, gm: int) -> ListItem:
        start, fields = self.starts[draught], self._inquiry.rulebook.facts[INTACT].fields
        intact = start.raised(start.figures["gm"] - gm / MILLIMETRE)
        values: dict[str, FactValue] = {FLOODING_ANGLE: (NONE, NONE)}
        for name, value in intact.figures.items():
            if name in fields and math.isfinite(value):
                values[name] = value, value
        return ListItem("", values | {CURVE: curve_node(intact.points, Place(self._ship.source))})


def to_enter(criterion: Criterion, inquiry: Inquiry, *others: str) -> str:
    """A sentence that asks for the ship's facts that a criterion lacks."""
    needs = judge(inquiry.rulebook.requirements[criterion.id], inquiry.situation).needs()
    inputs = (fact for name in needs for fact in inquiry.rests_on.get(name, (name,)))
    own = {ASKED_INSTEAD.get(fact, fact) for fact in inputs}
    names = [n for n in in_vocabulary_order(own, inquiry) if not n.startswith((INTACT, *others))]
    return f" Enter {asked(inquiry.rulebook, names)}." if names else ""


def _search(trials: _Trials, notes: Notes) -> LeastGm:
    """The first GM that passes is bracketed, and then halved down to a millimetre."""
    first: list[_Trial] = []
    for draught, start in trials.starts.items():
        km = int((start.figures["gm"] + start.figures["kg"]) * MILLIMETRE)
        first += [(draught, gm) for gm in (*(gm for gm in _FIRST_TRIALS if gm < km), km)]
    inquiry, brackets, found = trials.run(first), {}, LeastGm()
    for criterion, holds in trials.holds.items():
        for draught in trials.starts:
            own = {gm: value for (at, gm), value in holds.items() if at == draught}
            if passing := [gm for gm in own if own[gm]]:
                below = max((gm for gm in own if gm < passing[0]), default=-1)
                brackets[criterion, draught] = below, passing[0]
                if failing := [gm for gm in own if gm > passing[0] and own[gm] is False]:
                    again = f"is not met again at a GM of {failing[0] / MILLIMETRE:.1f} m"
                    notes.warnings.append(f"At {draught:.2f} m, {criterion.title} {again}.")
            elif None in own.values():
                data = to_enter(criterion, inquiry)
                notes.warnings.append(f"Not included for lack of data: {criterion.title}.{data}")
            elif own:
                found.setdefault(criterion, {})[draught] = None
    rounds = 0
    while middles := {k: (k[1], (a + b) // 2) for k, (a, b) in brackets.items() if b - a > 1}:
        report_progress("Intact criteria", min(rounds := rounds + 1, _ROUNDS), _ROUNDS)
        trials.run(sorted(set(middles.values())))
        for key, trial in middles.items():
            low, high = brackets[key]
            brackets[key] = (low, trial[1]) if trials.holds[key[0]].get(trial) else (trial[1], high)
    for (criterion, draught), (_, least) in brackets.items():
        found.setdefault(criterion, {})[draught] = least / MILLIMETRE
    return found

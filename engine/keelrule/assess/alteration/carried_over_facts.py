"""The altered ship as far as it is known: its own file, and what still holds of its base."""

from collections.abc import Collection, Iterator
from typing import cast

from attrs import evolve

from keelrule.assess.alteration import lightship
from keelrule.assess.alteration.inquiries import Altered
from keelrule.assess.alteration.records import with_standing_records
from keelrule.assess.alteration.results import Outdated
from keelrule.assess.ship.regime import candidates
from keelrule.language.columns import NONE
from keelrule.language.terms import Kind
from keelrule.rulebook.apply.situation import BEFORE
from keelrule.rulebook.apply.verdicts import Verdict, judge
from keelrule.rulebook.audit_plan import Given, Watch
from keelrule.rulebook.fact_formatting import asked
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import REGIME, ListItem, Span
from keelrule.ships.carrying_over import after_change, states, without
from keelrule.ships.differences import FactDifference, differences, direction_of
from keelrule.ships.past_work import ALTERATIONS, STARTED, past_work
from keelrule.ships.rulings import RULINGS
from keelrule.ships.ship import Ship

_OLDEST = 1_000
"""The depth of a ruling that the ship had before the work, wherever it is written."""


class Pair:
    """Both ships, ready to be judged."""

    def __init__(self, before: Ship, after: Ship, rulebook: Rulebook, day: int) -> None:
        self.rulebook, self.day, plan = rulebook, day, rulebook.audit
        self.old_lightship = lightship.lightship_of(before, rulebook)
        new_lightship = lightship.lightship_of(after, rulebook)
        self.warnings = [*self.old_lightship.warnings, *new_lightship.warnings]
        self.outdated: list[Outdated] = []
        self.silent_on_weights = False
        self.lightship_kept: list[str] = []
        """The old figures that stand beside the new ones which the file states."""
        self.rests_on = lightship.asked_instead(BEFORE)
        """For each fact that is worked out here, what to ask for while it is not determined."""

        after = _with_old_rulings(before, after)
        before, after = (_with_earlier_work(ship, before, day) for ship in (before, after))
        self._depths = _depths(before, after) | new_lightship.depths
        same_file = before.sha256 == after.sha256
        earlier_work = [name for name in plan.of_this_work if same_file or self._depths.get(name)]
        self.before = without(
            lightship.with_lightship(before, self.old_lightship), plan.of_this_work
        )
        self.after = without(lightship.with_lightship(after, new_lightship), earlier_work)
        self._convert()
        self.differences = differences(self.before, self.after, rulebook)
        self.before = self.before.with_facts(lightship.history(self.old_lightship)).as_on(day)
        self.before, self.after = (_with_given(s, plan.given) for s in (self.before, self.after))

        self._moved: set[str] = set()
        lapsed = self._outdate()
        self._ask_for_weights(new_lightship)
        self._ask_only_for_the_old_lightship(new_lightship)
        self.after, records = with_standing_records(
            self._glance(self.before), self._glance(self.after), self.touched, lapsed
        )
        self.outdated += records

    @property
    def touched(self) -> set[str]:
        """The facts that differ, or that may."""
        stale = (name for entry in self.outdated for name in (*entry.facts, *entry.bounds))
        return {*self.differences, *(name.partition(".")[0] for name in stale)}

    @property
    def at_stake(self) -> set[str]:
        """Also the facts that the work would have put out of date, had the ship file given them."""
        return self.touched | self._moved

    def _glance(self, ship: Ship) -> Altered:
        return Altered(ship, self.rulebook, self.day, self.before, compute=False)

    def _convert(self) -> None:
        situation = self._glance(self.after).situation
        for conversion in self.rulebook.audit.conversions:
            name, subject = conversion.sets, self.rulebook.alterations[conversion.requirement]
            applies = Verdict.NOT_APPLICABLE not in judge(subject, situation).of_row()
            stated = cast(Span, self.after.facts.get(name, (NONE, NONE)))
            if applies and (stated[1] <= NONE or stated == self.before.facts.get(name)):
                self.after = self.after.with_facts({name: (float(self.day), float(self.day))})
                self._depths[name] = 0

    def _outdate(self) -> dict[str, str]:
        """Drops what each change puts out of date. Returns the records that lapse, with why."""
        watches, found = self.rulebook.audit.changes, dict(self.differences)
        regimes = [candidates(self._glance(ship).situation) for ship in (self.before, self.after)]
        if regimes[0] != regimes[1]:
            found[REGIME] = FactDifference(None, 0)
        lapsed: dict[str, str] = {}
        for watch in (watch for watch in watches if watch.when is None):
            seen = {n: d for n, d in found.items() if n in watch.watches or not watch.watches}
            if watch.fact:
                self._flag(watch, seen)
            if stated := {name: d for name, d in seen.items() if d.after is not None}:
                lapsed = dict.fromkeys(watch.outdates, watch.because) | lapsed
                depth = min(self._depths.get(name.partition(".")[0], 0) for name in stated)
                self._drop(watch, depth, direction_of(stated.values()))
        view = self._glance(self.after).view
        for watch in [watch for watch in watches if watch.when and view.truth(watch.when)]:
            lapsed = dict.fromkeys(watch.outdates, watch.because) | lapsed
            unchanged = tuple(name for name in watch.outdates if name not in found)
            self._drop(evolve(watch, outdates=unchanged), 0, 0)
        return lapsed

    def _ask_for_weights(self, new: lightship.Lightship) -> None:
        """A file that is silent about weights does not show that the lightship is unchanged."""
        own_files = max(1, len(self.after.layers) - len(self.before.layers))
        known = [name for name in lightship.NOW if name in self.after.facts]
        old = [name for name in known if new.depths.get(name, 0) >= own_files]
        if not (self.differences and old):
            return
        if old != known:
            self.lightship_kept = old
            return
        watches = (w for w in self.rulebook.audit.changes if w.fact and old[0] in w.watches)
        unknown = [*old, *(watch.fact for watch in watches)]
        self.after = without(self.after, unknown)
        self.rests_on |= dict.fromkeys(unknown, lightship.WEIGHTS)
        self.silent_on_weights = True

    def _ask_only_for_the_old_lightship(self, new: lightship.Lightship) -> None:
        """With a list of weights, the lightship after the work follows from that before it."""
        if new.weights:
            lacking = (n for n in lightship.NOW if n not in {*self.before.facts, *self.after.facts})
            self.rests_on |= {name: (BEFORE + name,) for name in lacking}

    def _flag(self, watch: Watch, seen: dict[str, FactDifference]) -> None:
        made = any(d.certain or not watch.watches for d in seen.values())
        if made or not seen:
            self.after = self.after.with_facts({watch.fact: (float(made), float(made))})
        else:
            lacking = (f"{BEFORE}{n}" if d.before is None else n for n, d in seen.items())
            self.rests_on[watch.fact] = tuple(lacking)

    def _drop(self, watch: Watch, depth: int, direction: int) -> None:
        """Whatever was written before the file at `depth` made this change."""
        unstated = (name for name in watch.moves if not states(self.before, name))
        self._moved.update(name for name in unstated if "." not in name)
        lapse = after_change(
            self.after, watch, direction, lambda n: self._depths.get(n, 0) > depth, self.rulebook
        )
        self.after = lapse.ship
        if lapse.gone or lapse.bounds:
            self.outdated.append(Outdated(watch.because, lapse.gone, lapse.bounds))

    def repeated(self) -> Iterator[str]:
        """Warns of a figure that the new file repeats, although a change should have moved it."""
        seen: set[str] = set()
        for watch in self.rulebook.audit.changes:
            if any(self.differences[n].certain for n in watch.watches if n in self.differences):
                seen.update(n for own in watch.keeps for n in own.facts if self._depths.get(n))
                suspects = (name for name in watch.moves if name not in (*watch.watches, *seen))
                if same := [name for name in suspects if self._is_repeated(name)]:
                    seen.update(same)
                    names = asked(self.rulebook, same)
                    yield f"Both files give the same value for {names}, although {watch.because}."

    def _is_repeated(self, name: str) -> bool:
        if not states(self.after, name) or self.rulebook.fact(name).type.kind != Kind.NUMBER:
            return False
        fact, _, field = name.partition(".")
        if not field:
            return name not in self.touched
        old, new = (
            [
                item.values.get(field)
                for item in cast(tuple[ListItem, ...], ship.facts.get(fact, ()))
            ]
            for ship in (self.before, self.after)
        )
        return old == new


def _with_given(ship: Ship, given: Collection[Given]) -> Ship:
    stated = {each.fact: float(not ship.facts.keys().isdisjoint(each.any_of)) for each in given}
    return ship.with_facts({name: (value, value) for name, value in stated.items()})


def _with_earlier_work(ship: Ship, before: Ship, day: int) -> Ship:
    """The work under audit is not yet a past alteration, even if a file already records it."""

    def is_earlier(work: ListItem) -> bool:
        started = cast(Span | None, work.values.get(STARTED))
        return started[1] < day if started else work in past_work(before)

    known = [
        *past_work(before),
        *(work for work in past_work(ship) if work not in past_work(before)),
    ]
    earlier = tuple(filter(is_earlier, known))
    return ship.with_facts({ALTERATIONS: earlier}) if earlier else without(ship, [ALTERATIONS])


def _with_old_rulings(before: Ship, after: Ship) -> Ship:
    """A short file's `rulings` add to those of the old ship."""
    if len(after.layers) < 2:
        return after
    ruled = {name: before.facts[name] for name in before.references}
    return evolve(after, facts=ruled | after.facts, references=before.references | after.references)


def _depths(before: Ship, after: Ship) -> dict[str, int]:
    """For each fact, the file that gives it: 0 for its own, 1 for its base, and so on."""
    layers = reversed(list(enumerate(after.layers)))
    depths = {name: depth for depth, layer in layers for name in layer}
    for name, reference in after.references.items():
        old = before.references.get(name) == reference and before.facts[name] == after.facts[name]
        depths[name] = _OLDEST if old else depths[RULINGS]
    return depths

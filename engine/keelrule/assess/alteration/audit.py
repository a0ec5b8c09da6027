"""Compares a ship before and after the work, under the law of the day on which the work began."""

import datetime
import re
from collections.abc import Iterable, Iterator, Sequence

from attrs import asdict, evolve, frozen

from keelrule.assess.alteration import lightship, major, past_work
from keelrule.assess.alteration import verdict_changes as shifts
from keelrule.assess.alteration.actions import actions_of
from keelrule.assess.alteration.carried_over_facts import Pair
from keelrule.assess.alteration.changes import calculated_changes, changes
from keelrule.assess.alteration.inquiries import Altered, Compared, as_new
from keelrule.assess.alteration.level_of_compliance import LOST, NEWER_LOST, explained, number_lost
from keelrule.assess.alteration.methods import Methods, open_facts, remarks_before
from keelrule.assess.alteration.results import Action, Audit, Need, Outdated
from keelrule.assess.inquiry import Day, day_of
from keelrule.assess.results import Assumption, Result
from keelrule.assess.ship.check import check
from keelrule.assess.ship.questions import next_questions
from keelrule.assess.ship.standards import damage_standard
from keelrule.hull.from_ship import has_hull, hull_model
from keelrule.rulebook.apply.verdicts import OPEN, Verdict
from keelrule.rulebook.defaults import defaults_of
from keelrule.rulebook.fact_formatting import asked, fact_names, listed
from keelrule.rulebook.loading import Folders, load_rulebook
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import FactValue
from keelrule.ships.past_work import ALTERATIONS
from keelrule.ships.reading import read_ship
from keelrule.ships.ship import Ship
from keelrule.ships.sources import ShipSource
from keelrule.values.errors import refuse
lazy from keelrule.tables import Upload

_MOST_NAMED = 4


def audit(
    before: ShipSource,
    after: ShipSource,
    *,
    started: Day = None,
    rules: Folders = None,
    uploads: Sequence[Upload] = (),
) -> Audit:
    """What an alteration requires, and whether the ship still complies.

    Each ship is a file's path or a mapping. `started` is the day the work began, by default today.
    `uploads` are the files that a ship not read from disk may name; `after` may also name `before`.
    """
    rulebook = load_rulebook(rules)
    old = read_ship(before, rulebook, uploads=uploads)
    companions = [*uploads, before] if isinstance(before, Upload) else uploads
    return audit_ships(old, read_ship(after, rulebook, uploads=companions), rulebook, started)


@frozen
class _Outcome:
    results: dict[str, Result]
    actions: list[Action]

    def actions_that_are(self, *needs: Need) -> tuple[Action, ...]:
        return tuple(action for action in self.actions if action.status in needs)


def audit_ships(before: Ship, after: Ship, rulebook: Rulebook, started: Day = None) -> Audit:
    if not rulebook.alterations:
        raise refuse("--rules", "this rulebook has no rules on alterations, so it cannot audit one")
    day = day_of(started or datetime.date.today(), rulebook, "started")
    assert day is not None
    return _Auditor(Pair(before.uncut or before, after.uncut or after, rulebook, day)).audit()


class _Auditor:
    def __init__(self, pair: Pair) -> None:
        self._pair, self._rulebook = pair, pair.rulebook
        self._as_built = past_work.as_built(pair.before, pair.rulebook, pair.day)
        if self._as_built and past_work.ORIGINAL_R not in pair.after.facts:
            pair.after = pair.after.with_facts(self._as_built[0])
        self._old = Compared(pair.before, pair.rulebook, pair.day)
        new = Altered(pair.after, pair.rulebook, pair.day, self._old.ship)
        new.rests_on |= open_facts(pair, self._old)
        self._major, self._why = major.major_character(new, altered=bool(pair.differences))
        self._new = new.supposing(_as_facts(self._major))
        self._then, self._now = check(self._old), check(self._new)
        self._old_results = _by_id(self._then.results)
        self._methods = Methods(pair, self._old)
        # By the ship's own rules alone: failing a later one that the work calls up is no loss.
        own = _by_id(self._now.results)
        self._lost = shifts.losses(self._old_results, own, self._new, pair.at_stake)
        self._newer, self._short = shifts.against_new_ship(self._old, self._new, pair.at_stake)

    def audit(self) -> Audit:
        pair, rulebook, outcome = self._pair, self._rulebook, self._outcome(self._major)
        own = {id: outcome.results[id] for id in rulebook.requirements}
        if_major, if_not_major = self._both_ways()
        results = tuple(outcome.results.values())
        grounds = {id for task in rulebook.audit.actions for id in task.grounds}
        report = evolve(
            self._now,
            results=results,
            questions=next_questions(results),
            assumptions=tuple(dict.fromkeys(self._assumptions(results))),
            warnings=tuple(dict.fromkeys(self._warnings())),
        )
        return self._for_the_owner(
            outcome.results,
            Audit(
                **asdict(report, recurse=False),
                regime_before=self._then.regime,
                before_sha256=pair.before.sha256,
                changes=(
                    *changes(pair.differences, rulebook),
                    *calculated_changes(self._old, self._new),
                ),
                outdated=_by_reason(pair.outdated, rulebook, outcome.results),
                major_character=self._major,
                major_because=self._why,
                indications=tuple(major.indications(self._new)),
                if_major=if_major,
                if_not_major=if_not_major,
                actions=outcome.actions_that_are(Need.REQUIRED, Need.ADVISED, Need.DONE),
                open_actions=outcome.actions_that_are(Need.OPEN),
                unneeded_actions=outcome.actions_that_are(Need.NONE),
                alteration_ids=tuple(id for id in rulebook.alterations if id not in grounds),
                no_longer_pass=tuple(shifts.no_longer_pass(self._old_results, own)),
                newly_apply=tuple(shifts.newly_apply(self._old_results, own)),
                failed_before=tuple(result.id for result in self._then.having(Verdict.FAIL)),
                open_before=tuple(result.id for result in self._then.having(*OPEN)),
                short_of_new_ship=self._short if pair.differences else (),
                hulls={
                    heading: hull_model(ship, rulebook)
                    for heading, ship in (("Before", pair.before), ("After", pair.after))
                    if has_hull(ship)
                },
            ),
        )

    def _for_the_owner(self, results: dict[str, Result], audit: Audit) -> Audit:
        pair, new, rulebook = self._pair, self._new, self._rulebook
        audit = evolve(audit, damage_standard_before=self._then.damage_standard)
        if not pair.differences:
            return audit
        if ALTERATIONS in rulebook.facts:
            work = past_work.this_work(new, results)
            new = past_work.with_this_work(new, work)
            audit = evolve(audit, to_record=past_work.to_record(work, results, rulebook))
        in_question = self._major is not False
        return evolve(
            audit,
            damage_standard=damage_standard(new)[0],
            lightship_changes=tuple(lightship.changes_in_per_cent(pair.before, pair.after)),
            newer_requirements=tuple(shifts.newer_requirements(self._new)) if in_question else (),
            required_index=past_work.required_index(new),
            required_index_as_new=past_work.required_index(as_new(new)) if in_question else None,
            reminders=tuple(r.text for r in rulebook.audit.reminders if new.view.truth(r.when)),
        )

    def _outcome(self, is_major: bool | None) -> _Outcome:
        """The rules on alterations first, then every other requirement."""
        rules, methods = self._rulebook.alterations, self._methods
        inquiry, own = self._new.supposing(_as_facts(is_major)), _by_id(self._now.results)
        callers = {m.requirement for m in self._rulebook.audit.methods if m.calls_up}
        calling = {id: methods.result_of(rules[id], inquiry) for id in rules if id in callers}
        own |= _by_id(methods.called_up(own, calling, inquiry))

        counted = {LOST: self._lost, NEWER_LOST: self._newer}
        inquiry = inquiry.supposing({name: number_lost(losses) for name, losses in counted.items()})
        inquiry.rests_on |= {name: losses.missing for name, losses in counted.items()}
        actions, results = actions_of(inquiry)
        for id in rules.keys() - results.keys():
            results[id] = methods.result_of(rules[id], inquiry)
            for name, losses in counted.items():
                if name in results[id].values:
                    found, is_newer = inquiry.ship.findings.get(id), name == NEWER_LOST
                    results[id] = explained(results[id], losses, found, with_reasons=is_newer)
        return _Outcome({id: results[id] for id in rules} | own, actions)

    def _both_ways(self) -> tuple[tuple[Result, ...], tuple[Result, ...]]:
        if self._major is not None:
            return (), ()
        yes, no = self._outcome(True).results, self._outcome(False).results
        ids = [id for id in yes if yes[id].verdict != no[id].verdict]
        return tuple(yes[id] for id in ids), tuple(no[id] for id in ids)

    def _assumptions(self, results: Sequence[Result]) -> Iterator[Assumption]:
        pair, rulebook = self._pair, self._rulebook
        assumed = {id for result in results for id in result.assumes}
        unlisted = [name for name in lightship.WEIGHTS if name not in pair.after.facts]
        # One list of weights is silent about the other.
        silent = unlisted if len(unlisted) == 1 else []
        yield from self._now.assumptions
        for each in (*rulebook.inferences, *defaults_of(rulebook)):
            if each.id in assumed or each.fact in silent:
                yield Assumption(each.id, each.text, False)
        if pair.lightship_kept:
            text = f"The work does not change {asked(rulebook, pair.lightship_kept)}."
            yield Assumption("rest-of-lightship-unchanged", text, False)
        if self._as_built and any("original_R" in result.values for result in results):
            yield self._as_built[1]
        if any(name.startswith("lightship_") for name in pair.differences):
            yield from lightship.assumed_history(pair.old_lightship, self._rulebook)
        standing = pair.before.findings.items() & pair.after.findings.items()
        if pair.differences and any(finding.satisfactory for _, finding in standing):
            text = (
                "Earlier survey results stand where the work changes no figure of their regulation."
            )
            yield Assumption("findings-stand", text, False)

    def _warnings(self) -> Iterator[str]:
        pair = self._pair
        numbers = [re.sub(r"\D", "", ship.imo) for ship in (pair.before, pair.after)]
        if all(numbers) and numbers[0] != numbers[1]:
            yield (
                f"The files have different IMO numbers, {numbers[0]} and {numbers[1]}. A ship keeps"
                " its number for life, so these may be two ships."
            )
        left_out = [name for name, found in pair.differences.items() if found.after is None]
        if left_out and len(pair.after.layers) < 2:
            names = _some([asked(pair.rulebook, [name]) for name in left_out])
            yield (
                f"The altered ship's file leaves out {names}."
                " If it gives only the changes, name the other file under `base`."
            )
        if pair.silent_on_weights:
            yield (
                "The effect of the work on the lightship is not known. Enter the weights added and"
                " removed (`weights_added`, `weights_removed`), with `[]` for none, or the new"
                " lightship displacement, LCG and VCG."
            )
        if late := [
            n for n, d in pair.differences.items() if n.startswith("inclined_") and d.after
        ]:
            yield (
                f"The change is measured from the last inclining before the work, so `{late[0]}`"
                " counts only in the file of the ship as it was."
            )
        yield from (*pair.warnings, *pair.repeated(), *self._now.warnings)
        yield from (*remarks_before(self._old, self._new), *self._methods.remarks)


def _by_id(results: Iterable[Result]) -> dict[str, Result]:
    return {result.id: result for result in results}


def _as_facts(is_major: bool | None) -> dict[str, FactValue]:
    return {} if is_major is None else {major.MAJOR: (float(is_major), float(is_major))}


def _some(names: list[str]) -> str:
    more = len(names) - _MOST_NAMED
    return listed([*names[:_MOST_NAMED], f"{more} more"] if more > 1 else names)


def _by_reason(
    entries: Iterable[Outdated], rulebook: Rulebook, results: dict[str, Result]
) -> tuple[Outdated, ...]:
    merged: dict[str, Outdated] = {}
    for entry in entries:
        old = merged.get(entry.because, Outdated(entry.because))
        merged[entry.because] = Outdated(
            entry.because,
            (*old.facts, *entry.facts),
            (*old.bounds, *entry.bounds),
            (*old.records, *entry.records),
        )
    return tuple(
        evolve(
            entry,
            labels=fact_names(rulebook, (*entry.facts, *entry.bounds))
            | {id: f'"{results[id].title}"' for id in entry.records},
        )
        for entry in merged.values()
    )

"""The rules on alterations that one side has and the other has not, such as the A/R test."""

from collections.abc import Iterator

from keelrule.assess.amendments.diff.changes import Change, ChangeKind, ClassChange
from keelrule.assess.amendments.diff.demands import citation
from keelrule.assess.amendments.diff.sides import Side, Types, standpoint_of
from keelrule.assess.amendments.diff.standpoint import Standpoint
from keelrule.rulebook.model import Form, Role, Subject, Version, option_test
from keelrule.rulebook.vocabulary import TYPE


def alteration_changes(old: Side, new: Side, types: Types) -> Iterator[Change]:
    """No work is described, so only the type and the age of the ships select a version."""
    standpoints = [standpoint_of(side, types) for side in (old, new)]
    for id, subject in new.rulebook.alterations.items():
        was, now = (_latest(subject, standpoint) for standpoint in standpoints)
        before, after = (v is not None and v.form != Form.REPEALED for v in (was, now))
        if before != after:
            kind = ChangeKind.ADDED if after else ChangeKind.REMOVED
            part = ClassChange(kind, citation(was) if was else None, citation(now) if now else None)
            yield Change(id, subject.versions[0].title, kind, (part,))


def _latest(subject: Subject, standpoint: Standpoint) -> Version | None:
    def may_apply(version: Version) -> bool:
        terms = (
            condition.term
            for condition in version.conditions
            if condition.role != Role.APPLIES
            or ((test := option_test(condition.term)) and test[0].ref == TYPE)
        )
        return all(standpoint.view.truth(term) is not False for term in terms)

    return next(filter(may_apply, subject.versions), None)

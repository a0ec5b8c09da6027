"""Which survey results, exemptions and equivalents still count after the work."""

from collections.abc import Collection, Mapping
from functools import cache

from attrs import astuple, evolve

from keelrule.assess.alteration.results import Outdated
from keelrule.assess.inquiry import Inquiry
from keelrule.rulebook.audit_plan import FINDINGS
from keelrule.rulebook.model import Subject
from keelrule.ships.rulings import RULINGS
from keelrule.ships.ship import Finding, Relief, Ship


def with_standing_records(
    before: Inquiry, after: Inquiry, touched: Collection[str], lapsed: Mapping[str, str]
) -> tuple[Ship, list[Outdated]]:
    """`lapsed` says why, by requirement id or for all `findings`. A deficiency never lapses."""
    rulebook, old, ship = after.rulebook, before.ship, after.ship
    gone: dict[str, list[str]] = {}

    @cache
    def touched_regulations() -> set[str]:
        subjects = (s for s in rulebook.requirements.values() if reads(s, after, touched))
        return {version.regulation for s in subjects for version in after.situation.versions(s)}

    def why_it_lapses(id: str) -> str:
        if id in rulebook.alterations:
            return "some records were for earlier work"
        if reason := lapsed.get(FINDINGS) or lapsed.get(id):
            return reason
        now, then = (side.situation.versions(rulebook.requirements[id]) for side in (after, before))
        if now != then or any(version.regulation in touched_regulations() for version in now):
            return "the work affects the regulation"
        return ""

    def standing[Record: (Finding, Relief)](
        earlier: dict[str, Record], own: dict[str, Record], key: str
    ) -> dict[str, Record]:
        kept = {}
        for id, record in ((earlier | own) if len(ship.layers) > 1 else own).items():
            restated = id in own and key in ship.layers[0] and old.sha256 != ship.sha256
            if record.day is not None:
                new = record.day >= after.as_of
            else:
                new = restated and (len(ship.layers) > 1 or not _alike(record, earlier.get(id)))
            deficient = isinstance(record, Finding) and not record.satisfactory
            if new or deficient or not (reason := why_it_lapses(id)):
                kept[id] = record
            else:
                gone.setdefault(reason, []).append(id)
        return kept

    findings = standing(old.findings, ship.findings, FINDINGS)
    reliefs = standing(old.reliefs, ship.reliefs, RULINGS)
    outdated = [Outdated(why, records=tuple(dict.fromkeys(ids))) for why, ids in gone.items()]
    return evolve(ship, findings=findings, reliefs=reliefs), outdated


def _alike[Record: (Finding, Relief)](record: Record, other: Record | None) -> bool:
    return other is not None and astuple(evolve(other, place=record.place)) == astuple(record)


def reads(subject: Subject, inquiry: Inquiry, facts: Collection[str]) -> bool:
    """Whether what the requirement asks of the ship depends on one of these facts."""
    versions = inquiry.situation.versions(subject)
    return any(inquiry.rulebook.reads(version, facts) for version in versions)

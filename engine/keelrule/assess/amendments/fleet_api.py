"""The commands on amendments that read a fleet, as Python functions."""

import json
import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, TypedDict, Unpack

from attrs import evolve

from keelrule.assess.amendments.api import as_list, day_or_today
from keelrule.assess.amendments.as_new import ship_as_new
from keelrule.assess.amendments.deadlines.deadline_results import Deadlines
from keelrule.assess.amendments.deadlines.due_dates import deadlines_of
from keelrule.assess.amendments.editions import Editions, columns_under, facts_under, without
from keelrule.assess.amendments.impact import Impact, ImpactStudy
from keelrule.assess.amendments.instruments import find_instruments
from keelrule.assess.fleet.check import as_checked
from keelrule.assess.inquiry import Day, day_of
from keelrule.rulebook.fact_formatting import listed
from keelrule.rulebook.loading import Folders, load_rulebook
from keelrule.rulebook.model import Rulebook
from keelrule.ships.findings import FINDINGS
from keelrule.ships.reading import read_ship
from keelrule.ships.register import Batch, read_register
from keelrule.ships.register.folder import FolderRegister
from keelrule.ships.register.headers import Choices
from keelrule.ships.rulings import RULINGS
from keelrule.ships.ship import Ship
from keelrule.tables import Upload, cell_text
from keelrule.values.dates import DayOrder, calendar_date, today
from keelrule.values.documents import Scalar
from keelrule.values.errors import InputError, Place, quoted, refuse
from keelrule.values.files import read_bytes
from keelrule.values.yaml_reader import MAX_BYTES


class RegisterOptions(TypedDict, total=False):
    """As for `check_fleet`."""

    columns: Choices | None
    facts: Mapping[str, object] | None
    dates: DayOrder | None
    sheet: str | None
    encoding: str | None


class ImpactOptions(RegisterOptions, total=False):
    as_new: Day


def impact(
    ships: object,
    *,
    rules: Folders = None,
    amendment: str | None = None,
    as_of: Day = None,
    assume_typical: bool = False,
    **options: Unpack[ImpactOptions],
) -> Impact:
    """A fleet with and without the draft in `rules`, or with and without one `amendment`.

    With `as_new`, each design is taken as ordered, laid down and delivered on that day.
    """
    as_new = options.pop("as_new", None)
    return impact_for(ships, rules, amendment, as_of, assume_typical, options, as_new)[0]


def impact_for(
    ships: object,
    rules: Folders,
    amendment: str | None,
    as_of: Day,
    typical: bool,
    options: RegisterOptions,
    as_new: Day = None,
) -> tuple[Impact, list[Path]]:
    """With the files that were read."""
    editions, name = _editions(as_list(rules), amendment)
    return impact_under(ships, editions, name, as_of, typical, options, as_new)


def impact_under(
    ships: object,
    editions: Editions,
    name: str,
    as_of: Day,
    typical: bool,
    options: RegisterOptions,
    as_new: Day,
) -> tuple[Impact, list[Path]]:
    """`ships` may also be a `Ship`, or the `Upload` of a register."""
    old, new = editions.old, editions.new
    ordered = day_of(as_new, new, "as-new")
    study = ImpactStudy(editions, day_of(as_of, new), today(), typical=typical, ordered=ordered)
    day = calendar_date(study.as_of)

    def as_studied(ship: Ship) -> Ship:
        return ship if ordered is None else ship_as_new(ship, new, ordered)

    def as_after(ship: Ship) -> tuple[Ship, list[str]]:
        return as_checked(new, day)(as_studied(ship))

    def as_before(ship: Ship) -> tuple[Ship, list[str]]:
        ship = as_studied(ship)
        known = evolve(ship, facts=facts_under(ship.facts, new.facts, old.facts))
        return as_checked(old, day)(known)

    if _is_one_ship(ships, new):
        ship = one_ship(ships, new, options)
        study.add(_batch_of(as_after(ship)[0], new), as_before(ship)[0].fleet(old))
        return study.result(ship.name or ship.source, name, ()), ship.companions.used
    register = read_register(ships, new, prepare=as_after, **options)
    # What is calculated from a ship's file, such as its index, depends on the rulebook too.
    is_folder = isinstance(register, FolderRegister)
    before = (
        read_register(ships, new, prepare=as_before, **options).batches() if is_folder else None
    )
    for batch in register.batches():
        columns = columns_under(batch.fleet.columns, new.facts, old.facts)
        study.add(batch, next(before).fleet if before else evolve(batch.fleet, columns=columns))
    return study.result(register.name, name, register.remarks), list(register.files)


def _editions(folders: list[str | os.PathLike[str]], amendment: str | None) -> tuple[Editions, str]:
    new = load_rulebook(folders)
    if amendment is None:
        if not folders:
            raise refuse(
                "impact", 'name a draft with `--rules DIR`, or `--amendment "MSC.436(99)"`'
            )
        editions = Editions(load_rulebook(), new)
        return editions, listed(list(editions.instruments()) or list(map(str, folders)))
    return amendment_editions(new, amendment)


def amendment_editions(new: Rulebook, amendment: str) -> tuple[Editions, str]:
    """The rulebook without and with one of its instruments, and the name of that instrument."""
    ids = [instrument.id for instrument in find_instruments(new, amendment)]
    ids = [amendment] if amendment in ids else ids
    editions = Editions(without(new, ids), new)
    if next(iter(new.instruments)) in ids:
        raise refuse(
            quoted(amendment), "the rulebook starts with this one; name a later instrument"
        )
    if not editions.differing:
        fix = "`keelrule amendments` shows which are"
        raise refuse(quoted(amendment), f"its content is not included in the rulebook; {fix}")
    return editions, listed(ids)


def deadlines(
    ships: object,
    *,
    as_of: Day = None,
    rules: Folders = None,
    assume_typical: bool = False,
    **options: Unpack[RegisterOptions],
) -> Deadlines:
    """What falls due for one ship (a file or a mapping) or for a fleet, the overdue first."""
    return deadlines_for(ships, rules, as_of, assume_typical, options)[0]


def deadlines_for(
    ships: object, rules: Folders, as_of: Day, typical: bool, options: RegisterOptions
) -> tuple[Deadlines, list[Path]]:
    """With the files that were read."""
    return deadlines_under(ships, load_rulebook(rules), as_of, typical, options)


def deadlines_under(
    ships: object, rulebook: Rulebook, as_of: Day, typical: bool, options: RegisterOptions
) -> tuple[Deadlines, list[Path]]:
    """`ships` may also be a `Ship`, or the `Upload` of a register."""
    day = day_or_today(as_of, rulebook)
    prepare = as_checked(rulebook, calendar_date(day))
    if _is_one_ship(ships, rulebook):
        stated = one_ship(ships, rulebook, options)
        name, batches = stated.name or stated.source, [_batch_of(prepare(stated)[0], rulebook)]
        found = deadlines_of(name, batches, rulebook, day, typical=typical, ship=stated)
        return found, stated.companions.used
    register = read_register(ships, rulebook, prepare=prepare, **options)
    found = deadlines_of(register.name, register.batches(), rulebook, day, typical=typical)
    return evolve(found, warnings=(*register.remarks, *found.warnings)), list(register.files)


def _is_one_ship(source: object, rulebook: Rulebook) -> bool:
    """A YAML file, or a mapping with a single value among its own. A table has columns alone."""
    if isinstance(source, Mapping):
        return any(isinstance(v, str) or not isinstance(v, Iterable) for v in source.values())
    if not isinstance(source, str | os.PathLike) or Path(source).is_dir():
        return isinstance(source, Ship)
    suffix = Path(source).suffix.lower()
    if suffix != ".json":
        return suffix in (".yaml", ".yml")
    try:
        content = json.loads(read_bytes(Path(source), MAX_BYTES))
    except ValueError, RecursionError, InputError:
        return False
    if not isinstance(content, dict):
        return False
    lists = (name for name, value in content.items() if isinstance(value, list))
    holds_records = any(name not in (*rulebook.facts, RULINGS, FINDINGS) for name in lists)
    return not holds_records and _is_one_ship(content, rulebook)


def one_ship(
    source: Any, rulebook: Rulebook, options: RegisterOptions, uploads: Sequence[Upload] = ()
) -> Ship:
    if isinstance(source, Ship):
        return source
    if options.get("columns") or options.get("sheet"):
        raise refuse("--map", "a ship file has no columns; leave out `--map` and `--sheet`")
    place, given = Place("--set"), options.get("facts") or {}
    overrides = [(Scalar(place, key), Scalar(place, cell_text(v))) for key, v in given.items()]
    return read_ship(source, rulebook, overrides, uploads)


def _batch_of(ship: Ship, rulebook: Rulebook) -> Batch:
    return Batch(ship.fleet(rulebook), [1], [ship.name], [ship.imo])

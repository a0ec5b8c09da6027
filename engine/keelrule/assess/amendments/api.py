"""The commands on amendments, as Python functions."""

import os
from collections.abc import Iterable

from attrs import evolve

from keelrule.assess.amendments.diff.changes import Diff
from keelrule.assess.amendments.diff.differences import compare, compare_rulebooks
from keelrule.assess.amendments.diff.sides import BUILT_IN, Named, Side, folder_of, side_of
from keelrule.assess.amendments.history import History, history_of
from keelrule.assess.amendments.instruments import Amendments, amendments_in
from keelrule.assess.inquiry import Day, day_of
from keelrule.rulebook.loading import Folders, load_rulebook
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import TYPE
from keelrule.ships.labelled_keys import Entry
from keelrule.ships.reading import read_ship
from keelrule.ships.ship import Ship
from keelrule.ships.sources import ShipSource
from keelrule.values.dates import today
from keelrule.values.documents import Scalar
from keelrule.values.errors import InputError, Place, refuse


def diff(
    old: Named,
    new: Named,
    *,
    type: str | None = None,
    ship: ShipSource | None = None,
    as_of: Day = None,
    rules: Folders = None,
) -> Diff:
    """What changes between two regimes or days, or between two folders of rules.

    `ship` is a file's path or a mapping, which may hold as little as a type and a length.
    """
    place = Place("type")
    overrides = [(Scalar(place, TYPE), Scalar(place, type))] if type else []
    return diff_for(old, new, ship, overrides, as_of, rules)[0]


def diff_for(
    old: Named,
    new: Named,
    source: ShipSource | None,
    overrides: Iterable[Entry],
    as_of: Day,
    rules: Folders,
) -> tuple[Diff, Ship]:
    rules, overrides = as_list(rules), list(overrides)
    base = load_rulebook(rules)
    day, judged = day_of(as_of, base), source is not None
    folders = [folder_of(name, base) for name in (old, new)]
    if folders[0] is None or folders[1] is None:
        pairs = zip((old, new), folders, strict=True)
        sides = [
            side_of(n, base, day_or_today(as_of, base)) for n, folder in pairs if folder is None
        ]
        if len(sides) < 2:
            fix = f"compare it with another or with `{BUILT_IN}`, or lay it over with `--rules`"
            raise refuse(str(new if folders[0] is None else old), f"this is a folder; {fix}")
        if day is not None and not (sides[0].regime or sides[1].regime):
            raise refuse("--as-of", "each side is a day already; leave this out")
        ship = read_ship({} if source is None else source, base, overrides)
        return compare(*(evolve(side, ship=ship) for side in sides), judged=judged), ship
    books = [load_rulebook([*rules, *(own or ())]) for own in folders]
    try:
        read_by, ship = books[1], read_ship({} if source is None else source, books[1], overrides)
    except InputError:  # the ship may state a fact that only the old rulebook has
        read_by, ship = books[0], read_ship({} if source is None else source, books[0], overrides)
    first, second = (
        Side(str(name), book, today(), ship).with_ship(ship, read_by)
        for name, book in zip((old, new), books, strict=True)
    )
    return compare_rulebooks(first, second, day, judged=judged), ship


def history(id: str, *, as_of: Day = None, rules: Folders = None) -> History:
    """Each version of a requirement, of a definition such as `R`, or under a regulation."""
    rulebook = load_rulebook(rules)
    return history_of(rulebook, id, day_or_today(as_of, rulebook))


def amendments(
    instrument: str | None = None, *, as_of: Day = None, rules: Folders = None
) -> Amendments:
    """Every instrument, or one with its annexes: its dates and what it touches."""
    rulebook = load_rulebook(rules)
    return amendments_in(rulebook, instrument, day_or_today(as_of, rulebook))


def day_or_today(as_of: Day, rulebook: Rulebook) -> int:
    day = day_of(as_of, rulebook)
    return today() if day is None else day


def as_list(rules: Folders) -> list[str | os.PathLike[str]]:
    return [rules] if isinstance(rules, str | os.PathLike) else list(rules or ())

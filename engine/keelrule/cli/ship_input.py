"""A ship from a file, from flags, or from a file with flags laid over it."""

from collections.abc import Iterator
from pathlib import Path

from keelrule.cli.register_input import pairs
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import TYPE
from keelrule.ships.reading import read_ship
from keelrule.ships.ship import Ship
from keelrule.values.documents import Node, Scalar, from_python
from keelrule.values.errors import Place, quoted, refuse


def ship_from(
    file: Path | None,
    rulebook: Rulebook,
    facts: list[str] | None = None,
    *,
    type: str | None = None,
    contract: str | None = None,
    keel: str | None = None,
    delivery: str | None = None,
    columns: list[str] | None = None,
) -> Ship:
    overrides: list[tuple[Scalar, Node]] = [*flagged(facts, type, contract, keel, delivery)]
    if columns:
        place = Place("--map")
        meanings = from_python(pairs(columns, "--map", "GZMAXR=gz_max"), place, by_key=False)
        overrides.append((Scalar(place, "column_map"), meanings))
    if file is None and not overrides:
        raise refuse("SHIP", 'name a ship file, or give flags: `--type "bulk carrier" --keel 2010`')
    return read_ship(file or {}, rulebook, overrides)


def flagged(
    facts: list[str] | None,
    type: str | None,
    contract: str | None,
    keel: str | None,
    delivery: str | None,
) -> list[tuple[Scalar, Scalar]]:
    flags = {TYPE: type, "contract": contract, "keel": keel, "delivery": delivery}
    own = (
        (Scalar(Place(f"--{name}"), name), Scalar(Place(f"--{name}"), text))
        for name, text in flags.items()
        if text is not None
    )
    return [*own, *settings(facts)]


def settings(facts: list[str] | None) -> Iterator[tuple[Scalar, Scalar]]:
    for setting in facts or ():
        name, sign, text = setting.partition("=")
        if not sign:
            raise refuse("--set", f"{quoted(setting)} has no `=`; write it like `breadth=22.6`")
        yield Scalar(Place("--set"), name.strip()), Scalar(Place("--set"), text)

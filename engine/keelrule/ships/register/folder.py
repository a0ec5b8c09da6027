"""A register that is a folder of ship files, each read as `keelrule check` reads it."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from keelrule.rulebook.model import Rulebook
from keelrule.ships.reading import read_ship
from keelrule.ships.register.model import BATCH_SHIPS, Batch, ColumnReading
from keelrule.ships.ship import Ship, fleet_of
from keelrule.values.documents import Node, Scalar
from keelrule.values.errors import InputError, refuse

Prepare = Callable[[Ship], tuple[Ship, list[str]]]
"""Completes a ship from its sections, and gives any remarks on them."""

_SUFFIXES = (".yaml", ".yml", ".json")
_MAX_BATCH = 500
_MAX_PROBLEMS = 3


class FolderRegister:
    """The files directly in the folder, by name. A faulty one gives a ship with nothing known."""

    columns: Sequence[ColumnReading] = ()
    remarks: Sequence[str] = ()

    def __init__(
        self,
        folder: Path,
        rulebook: Rulebook,
        overrides: Sequence[tuple[Scalar, Node]],
        prepare: Prepare,
    ) -> None:
        try:
            names = sorted((path.name for path in folder.iterdir()), key=str.casefold)
        except OSError as error:
            raise refuse(str(folder), f"cannot read the folder: {error.strerror}") from None
        wanted = (name for name in names if name.lower().endswith(_SUFFIXES) and name[0] != ".")
        self._paths = [folder / name for name in wanted if (folder / name).is_file()]
        if not self._paths:
            fix = "their names end in .yaml or .json; for a table, name the file"
            raise refuse(str(folder), f"this folder has no ship file; {fix}")
        self.name, self.files, self.about_ships = str(folder), [*self._paths], len(self._paths)
        self._rulebook, self._overrides, self._prepare = rulebook, overrides, prepare

    def batches(self, size: int = BATCH_SHIPS) -> Iterator[Batch]:
        size = min(size, _MAX_BATCH)
        for start in range(0, len(self._paths), size):
            paths = self._paths[start : start + size]
            ships, notes = zip(*map(self._read, paths), strict=True)
            yield Batch(
                fleet_of(ships, self._rulebook),
                range(start + 1, start + len(paths) + 1),
                [ship.name or path.name for ship, path in zip(ships, paths, strict=True)],
                [ship.imo for ship in ships],
                {n: found for n, found in enumerate(notes) if found},
            )

    def _read(self, path: Path) -> tuple[Ship, list[str]]:
        try:
            ship, remarks = self._prepare(read_ship(path, self._rulebook, self._overrides))
        except InputError as error:
            problems = error.problems[:_MAX_PROBLEMS]
            return Ship(str(path), {}), [f"{p.place}: {p.message}" for p in problems]
        self.files += ship.companions.used[1:]
        return ship, remarks

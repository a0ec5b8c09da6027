"""A register that is read to its end before any ship is assessed."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from attrs import frozen

from keelrule.ships.register import Batch, ColumnReading, Register
from keelrule.values.progress import report_progress

_BATCH_SHIPS = 20_000


@frozen(eq=False)
class ReadWhole:
    """A streamed reply cannot change its status, so any refusal must come before it starts."""

    name: str
    files: Sequence[Path]
    columns: Sequence[ColumnReading]
    remarks: Sequence[str]
    about_ships: int
    _batches: Sequence[Batch]

    @classmethod
    def of(cls, register: Register) -> ReadWhole:
        batches = list(register.batches(_BATCH_SHIPS))
        ships = sum(batch.fleet.size for batch in batches)
        return cls(register.name, (), register.columns, register.remarks, ships, batches)

    def batches(self, size: int = _BATCH_SHIPS) -> Iterator[Batch]:
        """As they were read, whatever `size` is."""
        done = 0
        for batch in self._batches:
            if len(self._batches) > 1:
                report_progress("Ships", done, self.about_ships)
            yield batch
            done += batch.fleet.size

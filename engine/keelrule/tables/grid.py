"""A sheet's cells as they lie, before the header row has been found."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from typing import Any, Literal

from attrs import frozen

from keelrule.tables import limits
from keelrule.tables.cells import trimmed, unguarded
from keelrule.values.errors import Place, refuse

Row = tuple[int, list[str]]
"""A row's number, as a spreadsheet shows it, and its cells from column A on."""
Block = tuple[Sequence[int], list[list[str]]]
"""Many rows at once: their numbers, and their cells."""

_BLOCK_CELLS = 50_000


@frozen
class CellPlace(Place):
    """Sorts by row and column, and reads as people name a cell: `fleet.xlsx[Ships]:C14`."""

    address: str = ""

    def __str__(self) -> str:
        return f"{self.file}:{self.address}"


@frozen(eq=False)
class Grid:
    """One sheet, one text file, or one list of records with its keys as row 0.

    In `blocks`, a faulty record has one cell more than there are keys, which says what is wrong.
    """

    file: str
    blocks: Callable[[], Iterator[Block]]
    kind: Literal["delimited", "aligned", "sheet", "records"]
    sheet: str = ""
    """The sheet's name, or the JSON key under which the records stand."""
    keys: tuple[str, ...] = ()
    beside: tuple[tuple[str, str], ...] = ()
    """The single values that stand beside the records in JSON, with their keys."""
    last_resort: bool = False
    """A hidden sheet or an unlikely reading, taken only when nothing else has a known header."""
    guessed_encoding: str = ""
    """The code page of a text file that is not Unicode; tell the user."""
    groups: tuple[str, ...] = ()
    """The JSON keys of the lists of like records that this grid joins."""
    counts_from_1904: bool = False
    """Whether a workbook numbers its days from 1904, as Excel for the Mac once did."""
    about_rows: int = 0
    """A guess that is good enough for a progress bar; 0 if there is none."""
    by_column: tuple[Any, ...] = ()
    """Python's own lists or arrays, where they came as columns, for a reader that wants no text."""

    @property
    def name(self) -> str:
        return f"{self.file}[{self.sheet}]" if self.sheet else self.file

    @property
    def is_text(self) -> bool:
        return self.kind in ("delimited", "aligned")

    def rows(self) -> Iterator[Row]:
        """The rows that are not blank, each as long as the file has it."""
        for numbers, rows in self.blocks():
            for number, row in zip(numbers, rows, strict=True):
                if self.keys and len(row) > len(self.keys):
                    raise refuse(self.place(number), row[-1])
                if any(cells := self.cleaned(row)):
                    yield number, cells

    def cells(self) -> list[Row]:
        """All of `rows`, padded to one length, so that they can be read down as well as across."""
        rows: list[Row] = []
        width = 0
        for row in self.rows():
            rows.append(row)
            width = max(width, len(row[1]))
            if width * len(rows) > limits.MAX_GRID_CELLS:
                raise refuse(self.name, f"more than {limits.MAX_GRID_CELLS:,} cells; split it")
        return [(number, cells + [""] * (width - len(cells))) for number, cells in rows]

    def cleaned(self, cells: Sequence[str]) -> list[str]:
        """Text files are trimmed late and by column, so that unwanted columns cost nothing."""
        if not self.is_text:
            return list(cells)
        joined = "".join(cells)
        if joined.isprintable() and " " not in joined:
            found = list(cells)
        else:
            found = list(map(str.strip if joined.isascii() else trimmed, cells))
        if "'" in joined or '="' in joined:
            return [unguarded(cell) if cell[:1] in "'=" else cell for cell in found]
        return found

    def address(self, row: int, column: int | None = None) -> str:
        """`C14` for row 14 and column 2, since columns count from 0; `record 3, Length` in JSON."""
        if self.kind != "records":
            return str(row) if column is None else f"{column_letters(column)}{row}"
        record = f"record {row}" if row else "keys"
        return record if column is None else f"{record}, {self.keys[column]}"

    def place(self, row: int, column: int | None = None) -> Place:
        at = 0 if column is None else column + 1
        return CellPlace(self.name, row, at, address=self.address(row, column))


def column_letters(index: int) -> str:
    before, last = divmod(index, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def column_number(letters: bytes) -> int:
    """Column A is 1."""
    return sum((letter - ord("A") + 1) * 26**n for n, letter in enumerate(reversed(letters)))


def in_blocks(rows: Iterable[Row], width: int) -> Iterator[Block]:
    remaining = iter(rows)
    while some := list(islice(remaining, max(1, min(_BLOCK_CELLS // max(width, 1), 1000)))):
        yield [number for number, _ in some], [cells for _, cells in some]

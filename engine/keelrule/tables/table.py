"""The rows under a header, by column and in chunks. Each call reads the source afresh.

Blank rows, columns without a header and repeats of the header are left out; a blank record is
kept, so that answers line up with a DataFrame. Totals and footnotes are rows like any other:
look for them with `is_total`.
"""

from collections.abc import Iterator, Sequence
from operator import itemgetter

from attrs import frozen

from keelrule.tables.grid import Block, Grid, Row
from keelrule.tables.notation import Notation
from keelrule.values.allowance import allowed, hold_to
from keelrule.values.errors import Place, refuse

CHUNK_ROWS = 50_000
_CHUNK_CELLS, _FEW_ROWS = 2_000_000, 1_000


@frozen(cache_hash=True)
class Column:
    """`header` is as written, `Length (m)`; `name` and `unit` are its parts. Column A is 0."""

    index: int
    header: str
    name: str
    unit: str


@frozen
class Chunk:
    """`chunk[column][n]` is a cell, and `chunk.rows[n]` the number of its row in the file."""

    rows: list[int]
    cells: dict[Column, list[str]]
    faults: dict[int, str]
    """Why a row's cells may be under the wrong headers, by row number. Only when `lenient`."""

    def __len__(self) -> int:
        return len(self.rows)

    def __getitem__(self, column: Column) -> list[str]:
        return self.cells[column]


@frozen(eq=False)
class Table:
    grid: Grid
    columns: tuple[Column, ...]
    """Every column with a header, known or not. Two may have the same header."""
    header: Row
    starts_after: int
    """The number of the header's row, or of the row of units under it."""
    above: tuple[Row, ...]
    """The title rows. In JSON, `[key, value]` for each single value beside the records."""
    other_sheets: tuple[str, ...] = ()
    """Sheets that were passed over although they have as many known headers; tell the user."""
    lesser_sheets: tuple[str, ...] = ()
    """Those with fewer known headers, but at least two."""

    @property
    def name(self) -> str:
        return self.grid.name

    @property
    def titles(self) -> list[str]:
        return [" ".join(cells) for _, cells in self.above]

    def place(self, row: int | None = None, column: Column | None = None) -> Place:
        """Where a cell or a row stands, for a message; with no row, the header."""
        index = column.index if column else None
        return self.grid.place(self.header[0] if row is None else row, index)

    def address(self, row: int, column: Column) -> str:
        return self.grid.address(row, column.index)

    def chunks(
        self,
        columns: Sequence[Column] | None = None,
        *,
        size: int | None = None,
        lenient: bool = False,
    ) -> Iterator[Chunk]:
        """The rows in order, `size` at a time. Naming the columns wanted saves time.

        A row with more cells than the header is refused. With `lenient` it is kept, and named
        in `Chunk.faults`: do not trust its cells.
        """
        wanted = self.columns if columns is None else columns
        size = size or min(CHUNK_ROWS, _CHUNK_CELLS // max(len(wanted), 1))
        chunk = Chunk([], {column: [] for column in wanted}, {})
        for numbers, rows in self._body():
            while rows:
                room = size - len(chunk)
                self._add(chunk, numbers[:room], rows[:room], lenient)
                numbers, rows = numbers[room:], rows[room:]
                if len(chunk) == size:
                    yield chunk
                    chunk = Chunk([], {column: [] for column in wanted}, {})
        if chunk.rows:
            yield chunk

    def whole(self, columns: Sequence[Column] | None = None, *, lenient: bool = False) -> Chunk:
        """All rows as one chunk, which is empty if the header stands alone."""
        whole = Chunk([], {column: [] for column in columns or self.columns}, {})
        # One object for a text that recurs makes a long column quicker to go through. Not so in a
        # workbook, where a text may equal an `Exact` and yet be read otherwise.
        seen: dict[Column, dict[str, str]] = {column: {} for column in whole.cells}
        for chunk in self.chunks(columns, size=_FEW_ROWS, lenient=lenient):
            whole.rows.extend(chunk.rows)
            whole.faults.update(chunk.faults)
            for column, cells in chunk.cells.items():
                shared = map(seen[column].setdefault, cells, cells, strict=False)
                whole[column].extend(shared if self.grid.is_text else cells)
        return whole

    def notations(self, columns: Sequence[Column] | None = None) -> dict[Column, Notation]:
        """How each column writes numbers and dates. It costs one pass over the file."""
        found = {column: Notation() for column in (self.columns if columns is None else columns)}
        for chunk in self.chunks(list(found), lenient=True):
            for column, notation in found.items():
                pairs = zip(chunk.rows, chunk[column], strict=True)
                sound = (cell for row, cell in pairs if row not in chunk.faults)
                notation.learn(sound if chunk.faults else chunk[column])
        return found

    def _body(self) -> Iterator[Block]:
        header, is_keyed = "".join(self.header[1]), self.grid.kind == "records"
        skipped = {"", header} if len(self.columns) > 1 else {""}
        count = 0
        for numbers, rows in self.grid.blocks():
            texts = [] if is_keyed else list(map(str.strip, map("".join, rows)))
            if rows and (numbers[0] <= self.starts_after or not skipped.isdisjoint(texts)):
                kept = [
                    n
                    for n, number in enumerate(numbers)
                    if number > self.starts_after and (is_keyed or texts[n] not in skipped)
                ]
                numbers, rows = [numbers[n] for n in kept], [rows[n] for n in kept]
            count += len(rows)
            hold_to(allowed().rows, count, "rows", self.name)
            yield numbers, rows

    def _add(
        self, chunk: Chunk, numbers: Sequence[int], rows: list[list[str]], lenient: bool
    ) -> None:
        width = len(self.header[1])
        if set(map(len, rows)) != {width}:
            for number, row in zip(numbers, rows, strict=True):
                if fault := self._fault(row, width):
                    if not lenient:
                        raise refuse(self.place(number), fault)
                    chunk.faults[number] = fault
                row.extend([""] * (self.columns[-1].index + 1 - len(row)))
        chunk.rows.extend(numbers)
        for column, cells in chunk.cells.items():
            cells.extend(self.grid.cleaned(list(map(itemgetter(column.index), rows))))

    def _fault(self, row: list[str], width: int) -> str:
        if self.grid.kind == "records":
            return "".join(row[width:])
        if self.grid.kind == "aligned" and len(row) != width:
            fix = "fill every cell, or save the table as CSV"
        elif len(row) > width and "".join(row[width:]).strip():
            fix = "put quotes round a value that holds the separator, or add the missing header"
        else:
            return ""
        return f"the row has {len(row)} cells and the header has {width}; {fix}"

"""What to write. CSV takes the titles and the rows; the rest shapes a workbook."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Literal

from attrs import field, frozen

Colour = Literal["green", "red", "amber", "blue", "grey"]


@frozen
class Heading:
    title: str
    width: float | None = None
    """In characters. Left out, it is fitted to the first rows."""
    wrap: bool = False
    colours: Mapping[str, Colour] = field(factory=dict)
    """By the cell's text. The colour follows when somebody edits the cell."""
    choices: Sequence[str] = ()
    """Offered in a drop-down list."""
    number_format: str = ""
    """As Excel writes it: `0.000`."""
    colour_if_any: Colour | None = None
    """For every cell that is neither blank nor 0."""


@frozen
class Sheet:
    """A cell is text, a number, a date, a bool (`yes`, `no`), or None or NaN for a blank."""

    name: str
    headings: Sequence[Heading | str]
    rows: Iterable[Sequence[object]]
    """Read once, a row at a time, so a generator keeps the memory flat."""
    above: Sequence[Sequence[object]] = ()
    """Title rows, in a workbook only. The first is bold; an empty one leaves a gap."""
    frozen_columns: int = 0
    filters: bool = True
    landscape: bool = True
    """It prints on A4, one page wide, with the header and a page number on every page."""

    @property
    def columns(self) -> list[Heading]:
        return [Heading(h) if isinstance(h, str) else h for h in self.headings]

"""CSV and its relatives: commas, semicolons, tabs or bars, or columns lined up with spaces."""

import csv
import io
import re
from collections import Counter, deque
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from typing import Any

from keelrule.tables import limits
from keelrule.tables.grid import Block, Grid
from keelrule.tables.sources import File
from keelrule.values.errors import Place, refuse

# A comma also stands in numbers and titles, so it has to do clearly better than the others.
_SEPARATORS = {"\t": 1.0, ";": 1.0, "|": 0.9, ",": 0.7}
_SPACES, _ONE_COLUMN = " ", "\x1f"
_FEW_LINES = 2
_DECLARED = re.compile(r'"?sep=([^\n"])"?[,;\t ]*\n', re.I)
_QUOTED = re.compile(r'(?<![^,;\t|\n ])"(?:[^"]|"")*"(?![^,;\t|\n ])')
_DECIMAL_COMMA = re.compile(r"[-+]?[\d.]+,\d+ ?[A-Za-z]*")
_RULER = re.compile(r"^[|+ ]*:?---[-:|+ ]*$", re.M)  # under a Markdown header
_NUMBERS = re.compile(r"[-+−\d.,\s]+")


def delimited_grids(file: File, encoding: str, sample: str) -> list[Grid]:
    """One grid for each separator that the file may have, the likeliest first."""
    declared = _DECLARED.match(sample)
    separators = [declared[1]] if declared else _separators(sample)
    return [
        Grid(
            file.name,
            partial(_blocks, file, encoding, separator, declared is not None),
            "aligned" if separator == _SPACES and not declared else "delimited",
            about_rows=file.about_lines(sample),
        )
        for separator in separators
    ]


def _separators(sample: str) -> list[str]:
    lines = [line for line in _QUOTED.sub("q", sample).split("\n") if line.strip()][:300]
    scores = {s: w * _agreeing([n.count(s) for n in lines]) for s, w in _SEPARATORS.items()}
    scores[_SPACES] = 0.6 * _agreeing([len(_split_at_spaces(line)) - 1 for line in lines])
    with_commas = [line.strip() for line in lines if "," in line]
    if len(with_commas) < len(lines) and all(map(_DECIMAL_COMMA.fullmatch, with_commas)):
        scores[","] = 0
    elif scores[_SPACES] and all(" " in n and not re.search(r"\D,|,\D", n) for n in with_commas):
        scores[","] *= 0.5
    is_regular = any(scores[s] == w * len(lines) for s, w in _SEPARATORS.items())
    if scores[_SPACES] < 0.3 * len(lines) or (is_regular and len(lines) > _FEW_LINES):
        scores[_SPACES] = 0
    found = sorted((s for s in scores if scores[s]), key=lambda s: -scores[s])
    return [*found, _ONE_COLUMN] if not found or _SPACES in found else found


def _agreeing(counts: list[int]) -> int:
    """How many lines have the usual number of separators."""
    return max(Counter(count for count in counts if count > 0).values(), default=0)


def _split_at_spaces(line: str) -> list[str]:
    """Two spaces part the columns, and one will do between numbers or if there are never two."""
    cells = re.split(r"\s{2,}", line.strip())
    if len(cells) == 1 or _NUMBERS.fullmatch(line):
        return re.split(r"\s+(?![\s(\[])", line.strip())
    return cells


def _blocks(file: File, encoding: str, separator: str, declared: bool) -> Iterator[Block]:
    texts, first = file.text_blocks(encoding), 1
    for text in texts:
        lines = io.StringIO(_RULER.sub("", text) if "|" in text else text).readlines()
        if declared and first == 1:
            lines[0] = "\n"
        if separator == _SPACES and not declared:
            rows = [_split_at_spaces(line) for line in lines]
        elif '"' not in text and separator != " ":
            rows = [line.removesuffix("\n").split(separator) for line in lines]
        else:
            try:
                rows = list(csv.reader(lines, **_dialect(separator), strict=True))
            except csv.Error:
                rows = list(_row_by_row(deque(lines), texts, separator))
        if max(map(len, rows), default=0) > limits.MAX_COLUMNS:
            row = first + max(range(len(rows)), key=lambda n: len(rows[n]))
            message = f"more than {limits.MAX_COLUMNS:,} columns; give each row a line of its own"
            raise refuse(Place(file.name, row), message)
        yield range(first, first + len(rows)), rows
        first += len(rows)


def _dialect(separator: str) -> dict[str, Any]:
    return {"delimiter": separator, "skipinitialspace": separator != " "}


def _row_by_row(pending: deque[str], texts: Iterator[str], separator: str) -> Iterator[list[str]]:
    """For a quote that runs into the next block, or a stray one, which must swallow no rows."""
    taken: list[str] = []

    def lines() -> Iterator[str]:
        while True:
            if not pending:
                pending.extend(io.StringIO(next(texts, "")))
            if not pending:
                return
            taken.append(pending.popleft())
            yield taken[-1]

    while pending:
        taken.clear()
        try:
            yield next(csv.reader(lines(), **_dialect(separator), strict=True))
        except csv.Error:
            pending.extendleft(reversed(taken[1:]))
            yield _one_line(taken[0].rstrip("\n"), separator)


def _one_line(line: str, separator: str) -> list[str]:
    with suppress(csv.Error):
        cells = next(csv.reader([f"{line}\n"], **_dialect(separator)))
        if not cells[-1].endswith("\n"):
            return cells
    return line.split(separator)

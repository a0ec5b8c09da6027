"""JSON, read whole, and JSON Lines, read a line at a time and numbered by line."""

import json
import re
from collections import Counter
from collections.abc import Iterator
from functools import partial
from typing import Any

from keelrule.tables import limits
from keelrule.tables.grid import Grid
from keelrule.tables.records import python_grids, record_grid
from keelrule.tables.sources import File
from keelrule.values.errors import InputError, Place, Unreadable, quoted, refuse
from keelrule.values.files import without_fences

_OPENING = re.compile(r"""\s*(?:\{\s*["'}]|\[\s*[\[{\]"])""")
_SECOND_LINE = re.compile(r"\s*\{[^\n]*\}[ \t]*\n\s*\{")
_BROKEN_FIRST_LINE = re.compile(r'\s*\{ ?"[^\n]*\n(?:\{[^\n]*\}[ \t]*(?:\n|$)){2}')


def is_json(name: str, sample: str) -> bool:
    """A CSV file may open with `[Fleet]`, so a bracket alone does not decide."""
    sample = without_fences(sample)
    named = name.lower().endswith((".json", ".jsonl", ".ndjson"))
    return bool(_OPENING.match(sample)) or (named and sample.lstrip()[:1] in ("{", "[", "/", "`"))


def json_grids(file: File, encoding: str, sample: str) -> list[Grid]:
    sample = without_fences(sample)
    if _SECOND_LINE.match(sample) or _BROKEN_FIRST_LINE.match(sample):
        return [record_grid(partial(_lines, file, encoding), file.name)]
    file.hold_to(limits.MAX_LOADED_BYTES, "save it as JSON Lines or CSV")
    return python_grids(_parsed(without_fences(file.text(encoding)), file.name), file.name)


def _lines(file: File, encoding: str) -> Iterator[tuple[int, Any]]:
    blocks = (text.removesuffix("\n").split("\n") for text in file.text_blocks(encoding))
    for number, line in enumerate((line for lines in blocks for line in lines), 1):
        if line.strip():
            try:
                yield number, _parsed(line, file.name)
            except InputError as error:
                yield number, Unreadable(error.problems[0].message)


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    record = dict(pairs)
    if len(record) < len(pairs):
        key = Counter(key for key, _ in pairs).most_common(1)[0][0]
        raise Unreadable(f"{quoted(key)} is given twice in one record; remove one")
    return record


_DECODER = json.JSONDecoder(object_pairs_hook=_without_repeats, strict=False)


def _parsed(text: str, name: str) -> Any:
    try:
        return _DECODER.decode(text)
    except json.JSONDecodeError as error:
        start = error.pos - error.colno + 1
        shown = text[start : error.pos + 200].partition("\n")[0]
        place = Place(name, error.lineno, error.colno, 1, shown)
        fix = "check the commas, double quotes and brackets here"
        raise refuse(place, f"not valid JSON ({error.msg.lower()}); {fix}") from None
    except Unreadable as error:
        raise refuse(name, str(error)) from None
    except RecursionError:
        raise refuse(name, "the JSON is nested too deep; flatten it") from None
    except ValueError:
        raise refuse(name, "a number has thousands of digits; shorten it") from None

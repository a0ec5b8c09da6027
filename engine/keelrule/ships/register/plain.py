"""Plain numerals and ISO days, which most cells are, read many at a time.

NaN leaves a cell to the full reader, which would give the same for those that are read here.
"""

import re
from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from keelrule.language.columns import Floats

_ONLY_NUMERALS = re.compile(r"[0-9.,|]*")
_NUMERAL = re.compile(r"[0-9]+(?:[.,][0-9]+)?")
_THREE_DECIMALS = re.compile(r"[.,][0-9]{3}(?![0-9])")
_ISO_DAY = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}")
_ONLY_ISO_DAYS = re.compile(rf"(?:(?:{_ISO_DAY.pattern})?\|)*+")


def plain_numbers(texts: Sequence[str], *, may_group: bool) -> Floats:
    """With `may_group`, the mark in `20.000` may stand between thousands, so it is left."""
    joined = "|".join(texts)
    doubtful = may_group and _THREE_DECIMALS.search(joined)
    if doubtful or not _ONLY_NUMERALS.fullmatch(joined):
        texts = [text if _NUMERAL.fullmatch(text) else "" for text in texts]
    if doubtful:
        texts = ["" if text[-4:-3] in (".", ",") else text for text in texts]
    if "," in joined:
        texts = [text.replace(",", ".") for text in texts]
    if "" in texts:
        texts = [text or "nan" for text in texts]
    with suppress(ValueError):
        return np.fromiter(map(float, texts), np.float64, len(texts))
    return np.full(len(texts), np.nan)


def plain_days(texts: Sequence[str]) -> Floats:
    joined = "|".join([*texts, ""])
    if "-" not in joined:
        return np.full(len(texts), np.nan)
    if not _ONLY_ISO_DAYS.fullmatch(joined):
        texts = [text if _ISO_DAY.fullmatch(text) else "" for text in texts]
    with suppress(ValueError):
        return as_days(np.array(texts, dtype="M8[D]"))
    return np.full(len(texts), np.nan)


def as_days(dates: np.ndarray[tuple[int, ...], np.dtype[np.datetime64]]) -> Floats:
    days = dates.astype("M8[D]", copy=False)
    numbers = days.view(np.int64).astype(np.float64)
    numbers[np.isnat(days)] = np.nan
    return numbers

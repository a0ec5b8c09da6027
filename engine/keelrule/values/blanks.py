"""The one list of what people write where they have no value.

A blank may take a fact's default. "Not known" may not: its writer says that there is a value.
"""

_DASHES = "-‐‑‒–—―− "
_BLANK = frozenset({"", "~", "null", "(null)", "\\n", "(blank)", "n/a", "n.v.t.", "not applicable"})
_NOT_KNOWN = frozenset(
    {"na", "n.a.", "n.a", "#n/a", "#na", "<na>", "nan", "nat", "n/k", "n/d", "n.d.", "k.a."}
    | {"unknown", "not known", "not available", "no data", "tba", "tbc", "tbd"}
    | {"unbekannt", "inconnu", "desconocido", "onbekend"}
)
_NONE = frozenset({"none", "nil"})


def _word(text: str) -> str:
    return " ".join(text.casefold().split())


def is_left_blank(text: str) -> bool:
    """Nothing at all, a dash or `n/a`."""
    return _word(text) in _BLANK or not text.strip().strip(_DASHES)


def means_nothing(text: str) -> bool:
    """Blank or not known. `none` and `0` do say something."""
    word = _word(text)
    return word in _BLANK or word in _NOT_KNOWN or not word.strip(_DASHES + "?._…")


def means_not_known(text: str) -> bool:
    """`TBC`, `?`, `#N/A` and the like."""
    return means_nothing(text) and not is_left_blank(text)


def is_in_doubt(text: str) -> bool:
    """As `means_not_known`, in a table that a program wrote, where `NaN` or `NA` is a blank."""
    return means_not_known(text) and _word(text) not in ("nan", "na")


def means_none(text: str) -> bool:
    return _word(text) in _NONE

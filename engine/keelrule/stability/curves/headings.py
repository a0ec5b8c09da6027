"""What the heading of a column or a row says, in a file with GZ curves."""

import re

from keelrule.values.labels import label_form, split_last_word, split_unit, split_words
from keelrule.values.units import Units
from keelrule.values.units_in_notes import is_unit

_SIDE = "(to)?(port|starboard|ps|sb)?"
HEEL = re.compile(
    "(ang(le)?of|angulode|anglede|angolodi|угол)?"
    "(heel(ing)?|inclination|krangungs?|neigungs?|gite|escora|sbandamento|helling|крена?|横倾角|横傾斜角)"
    f"(ang(le)?|winkel)?(phi|theta|φ|θ)?{_SIDE}"
)
ANY_ANGLE = re.compile(f"(angle|phi|theta|φ|θ){_SIDE}")
_LEVER = re.compile(
    "(residual)?(gz|righting(lever|arm)s?(gz)?|lever|ra|hebelarm|brasdelevier|brazoadrizante)"
)
_LIKE_A_LEVER = re.compile(r"g[01ofv'’′]?z|righting ?(lever|arm)", re.I)
_NOT_THE_CURVE = re.compile(
    r"area|under|integ|slope|max|angle|moment|req|dynamic|/d"
    r"|(?<![a-z])d ?gz|delta|δ|correction(?!s? incl)|loss|uncorr|solid",
    re.I,
)
_CORRECTED = re.compile(r"(?<!un)corrected|corr\b|korr|\b(net|fluid|effective)\b", re.I)
_CORRECTION = re.compile(r"correction|free.?surface|\bfs[ce]?\b|\bgg\b", re.I)
_OTHER_FIGURE = re.compile(r"kg|gm|vcg|dra(f|ugh)t|trim|displ|area|moment", re.I)
SCALED = re.compile(r"[x×*/] ?10(0|\^)|100+ ?[x×*]", re.I)


def name_and_unit(heading: str, units: Units) -> tuple[str, str]:
    """`GZ (m)`, `GZ m`, `gz_m` and `gzMetres` are all a name and a unit."""
    name, unit = split_unit(heading)
    rest, word = split_last_word(re.sub("(?<=^GZ)(?=[a-z])", " ", name))
    return (rest, word) if not unit and is_unit(word, units) else (name, unit)


def names(heading: str, units: Units) -> set[str]:
    return {label_form(heading), label_form(name_and_unit(heading, units)[0])}


def is_lever(heading: str, units: Units) -> bool:
    return any(map(_LEVER.fullmatch, names(heading, units)))


def is_like_a_lever(heading: str) -> bool:
    """`GZ corrected` and `G'Z` may be the curve as well as `GZ` may. `GZ solid` may not."""
    return bool(_LIKE_A_LEVER.search(heading)) and not _NOT_THE_CURVE.search(heading)


def may_correct(lever: str, later: str) -> bool:
    """Whether a later column suggests that the levers are not yet corrected for free surfaces."""
    lever, later = (" ".join(split_words(heading)) for heading in (lever, later))
    if _CORRECTED.search(lever) or _OTHER_FIGURE.search(later):
        return False
    return bool(_CORRECTED.search(later) or _CORRECTION.search(later))

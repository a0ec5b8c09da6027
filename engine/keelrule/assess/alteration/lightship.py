"""The lightship through a chain of files, each of which may add and remove weights."""

from collections.abc import Iterator
from typing import cast

from attrs import define, evolve, field

from keelrule.assess.alteration.results import LightshipChange
from keelrule.assess.results import Assumption
from keelrule.rulebook.fact_formatting import fact_text, listed
from keelrule.rulebook.fact_parsing import read_value
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import FactValue, ListItem, Span
from keelrule.ships.reading import LENGTHEN
from keelrule.ships.ship import Ship
from keelrule.values.documents import Node
from keelrule.values.errors import Problems, quoted, refuse

MASS, CENTRES = "displacement", ("lcg", "vcg")
FIGURES = (MASS, *CENTRES)
_SIGNS = {"weights_added": 1, "weights_removed": -1}
WEIGHTS = tuple(_SIGNS)
_LENGTHS = ("length", "subdivision_length")
NOW = tuple(f"lightship_{figure}" for figure in FIGURES)

Figures = dict[str, float]


@define
class Lightship:
    now: Figures = field(factory=dict)
    inclined: Figures = field(factory=dict)
    approved: Figures = field(factory=dict)
    """These two as stated, or else the earliest figures that the files hold."""
    stated: set[str] = field(factory=set)
    depths: dict[str, int] = field(factory=dict)
    """For each fact of `now`, the file that last bore on it. The ship's own is 0."""
    weights: dict[str, tuple[ListItem, ...]] = field(factory=dict)
    warnings: list[str] = field(factory=list)


def lightship_of(ship: Ship, rulebook: Rulebook) -> Lightship:
    """A file's weights go on top of its own figures, or of those that its base ends with."""
    found, problems = Lightship(), Problems()
    names = [f"{time}_{f}" for time in ("lightship", "inclined", "approved") for f in FIGURES]
    lengths: dict[str, FactValue | None] = {}
    for depth, layer in reversed(list(enumerate(ship.layers))):
        values = {
            name: read_value(rulebook.facts[name], layer[name], rulebook.units, problems)
            for name in (*names, *_SIGNS, *_LENGTHS)
            if name in layer and name in rulebook.facts
        }
        problems.raise_any()
        own = {name: values[name] for name in _LENGTHS if values.get(name)}
        is_cut = LENGTHEN in layer or any(lengths.get(n, new) != new for n, new in own.items())
        lengths |= own
        if is_cut and "lightship_lcg" not in layer and not layer.keys().isdisjoint(_SIGNS):
            _forget_the_lcg(found)
        restated = _take_figures(found, values, depth)
        _take_weights(found, values, layer, depth, restated)
    return found


def _forget_the_lcg(found: Lightship) -> None:
    """A new midbody moves all that lies forward of it, which no list of weights shows."""
    if found.now.pop("lcg", None) is not None:
        found.warnings.append(
            "The length changes, so the new lightship LCG does not follow from the list of weights."
            " Enter the new lightship displacement, LCG (`lightship_lcg`) and VCG in its place."
        )


def _take_figures(found: Lightship, values: dict[str, FactValue | None], depth: int) -> bool:
    """Whether this file replaces a displacement that its base gives."""
    earlier = found.now.get(MASS)
    for figure in FIGURES:
        own = {
            time: cast(Span, value)[0]
            for time in ("inclined", "approved", "lightship")
            if (value := values.get(f"{time}_{figure}"))
        }
        found.stated.update(f"{time}_{figure}" for time in own)
        if f"lightship_{figure}" in values and "lightship" not in own:
            found.now.pop(figure, None)  # written as not known
        elif own and ("lightship" in own or figure not in found.now):
            found.now[figure] = list(own.values())[-1]
            found.depths[f"lightship_{figure}"] = depth
        if "inclined" in own or (own and figure not in found.inclined):
            found.inclined[figure] = found.approved[figure] = next(iter(own.values()))
        if "approved" in own:
            found.approved[figure] = own["approved"]
    return earlier is not None and found.now.get(MASS) != earlier


def _take_weights(
    found: Lightship,
    values: dict[str, FactValue | None],
    layer: dict[str, Node],
    depth: int,
    restated: bool,
) -> None:
    signed: list[tuple[int, ListItem]] = []
    for name, sign in _SIGNS.items():
        items = cast(tuple[ListItem, ...], values.get(name) or ())
        earlier = found.weights.get(name, ())
        if again := [i.label for i in items if i in earlier and not i.label.startswith("no. ")]:
            found.warnings.append(
                f"{listed([quoted(label) for label in again])} is under `{name}` in a file and"
                " in its base, and is counted twice. List only the weights of the latest work."
            )
        if items:
            found.weights[name], found.depths[name] = (*earlier, *items), depth
            place = layer[name].place
        elif name in values and values[name] is None:
            found.now.clear()  # there are weights, but they are not known
        signed += [(sign, item) for item in items]
    if any(values.get(name) == () for name in _SIGNS):
        found.depths |= {f"lightship_{figure}": depth for figure in found.now}
    if not signed:
        return
    if restated:
        found.warnings.append(
            f"{place.file} gives a new lightship displacement and weights too. The weights are"
            " counted on top of it."
        )
    found.warnings += _gaps(signed)
    found.now = _with_weights(found.now, signed)
    if found.now.get(MASS, 1) <= 0:
        raise refuse(place, "more is removed than the lightship weighs; check the masses")
    found.depths |= {f"lightship_{figure}": depth for figure in found.now}


def _gaps(signed: list[tuple[int, ListItem]]) -> Iterator[str]:
    for key, figure in (("mass", MASS), *((centre, centre.upper()) for centre in CENTRES)):
        if lacking := [quoted(item.label) for _, item in signed if key not in item.values]:
            yield f"The new lightship {figure} is not known. Enter `{key}` for {listed(lacking)}."


def _with_weights(old: Figures, signed: list[tuple[int, ListItem]]) -> Figures:
    def column(key: str) -> list[float] | None:
        values = [cast(Span | None, item.values.get(key)) for _, item in signed]
        return [value[0] for value in values if value] if all(values) else None

    if MASS not in old or (sizes := column("mass")) is None:
        return {}
    masses = [sign * size for (sign, _), size in zip(signed, sizes, strict=True)]
    new = {MASS: old[MASS] + sum(masses)}
    for centre in CENTRES:
        if centre in old and new[MASS] > 0 and (places := column(centre)):
            moment = sum(m * (x - old[centre]) for m, x in zip(masses, places, strict=True))
            new[centre] = old[centre] + moment / new[MASS]
    return new


def with_lightship(ship: Ship, lightship: Lightship) -> Ship:
    facts = {name: value for name, value in ship.facts.items() if name not in NOW}
    return evolve(ship, facts=facts | lightship.weights | _facts("lightship", lightship.now))


def history(lightship: Lightship) -> dict[str, FactValue]:
    return _facts("inclined", lightship.inclined) | _facts("approved", lightship.approved)


def asked_instead(prefix: str) -> dict[str, tuple[str, ...]]:
    """The history is unknown only when no lightship is given, and that is simpler to enter."""
    return {
        f"{prefix}{time}_{figure}": (f"{prefix}lightship_{figure}",)
        for time in ("inclined", "approved")
        for figure in FIGURES
    }


def assumed_history(lightship: Lightship, rulebook: Rulebook) -> Iterator[Assumption]:
    def unstated(time: str, figures: Figures) -> tuple[str, str]:
        facts = {n: v for n, v in _facts(time, figures).items() if n not in lightship.stated}
        shown = [fact_text(rulebook.facts[name], value) for name, value in facts.items()]
        return ", ".join(shown), listed([f"`{name}`" for name in facts])

    figures, names = unstated("inclined", lightship.inclined)
    if names:
        text = f"The earliest lightship given ({figures}) is that of the last inclining test."
        yield Assumption("lightship-as-inclined", f"{text} If not, enter {names}.", False)
    figures, names = unstated("approved", lightship.approved)
    if names and lightship.now != lightship.approved:
        text = (
            f"The stability information was not amended since the last inclining test ({figures})."
        )
        yield Assumption("approved-as-inclined", f"{text} If it was, enter {names}.", False)


def _facts(time: str, figures: Figures) -> dict[str, FactValue]:
    return {f"{time}_{figure}": (value, value) for figure, value in figures.items()}


def changes_in_per_cent(before: Ship, after: Ship) -> Iterator[LightshipChange]:
    """Since the last inclining test. The LCG has no natural origin, so its shift is taken of L."""
    for figure in FIGURES:
        old, new = before.facts.get(f"inclined_{figure}"), after.facts.get(f"lightship_{figure}")
        whole = before.facts.get("length") if figure == "lcg" else old
        if old and new and whole:
            was, now, base = (cast(Span, span)[0] for span in (old, new, whole))
            yield LightshipChange(figure, was, now, 100 * (now - was) / base)

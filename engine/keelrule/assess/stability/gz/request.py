"""The condition that the user asks for."""

from collections.abc import Mapping, Sequence

from attrs import frozen

from keelrule.hull.model import HullModel
from keelrule.ships.ship import Ship
from keelrule.stability.loading.listed import INTACT, LOADING, items_of, loading_of
from keelrule.stability.loading.loading import Loading, of_figures, upright
from keelrule.stability.loading.weights import quantity
from keelrule.stability.method import Method
from keelrule.values.documents import from_python, key_form
from keelrule.values.errors import Place, located, quoted, refuse, suggestion
from keelrule.values.units import Units

Figure = float | str | None
_MEASURES = {
    "draught": ("m", 0.001, 100),
    "trim": ("m", -100, 100),
    "displacement": ("t", 1e-6, 1e6),
    "lcg": ("m", -100, 600),
    "tcg": ("m", -70, 70),
    "kg": ("m", -20, 100),
    "gm": ("m", -50, 200),
    "free_surface_moment": ("t*m", 0, 1e7),
    "permeability": ("", 0.01, 1),
    "step": ("deg", 0.1, 30),
}
_EXCLUSIVE = (("draught", "displacement"), ("draught", "lcg"), ("trim", "lcg"), ("kg", "gm"))


@frozen
class Request:
    figures: Mapping[str, Figure]
    """Numbers, or text with a unit."""
    condition: str | None = None
    flood: Sequence[str] = ()
    side: str | None = None
    step: Figure = 5


def flag(name: str) -> str:
    return f"--{name.replace('_', '-')}"


def read_figure(name: str, figure: Figure, units: Units) -> float:
    return quantity(from_python(figure, Place(flag(name))), name, *_MEASURES[name], units)


def requested_loading(
    request: Request, ship: Ship, model: HullModel, method: Method
) -> tuple[str, Loading]:
    """The condition's name, if it has one, and its loading."""
    units = method.situation.rulebook.units
    given = {n: read_figure(n, f, units) for n, f in request.figures.items() if f is not None}
    if request.condition is not None:
        if given:
            cause = "`--condition` gives the whole loading"
            raise refuse(flag(next(iter(given))), f"{cause}; remove this flag or that one")
        return _named(request.condition, ship, model, method)
    for first, second in _EXCLUSIVE:
        if first in given and second in given:
            cause = f"`{flag(first)}` and `{flag(second)}` cannot both be given"
            raise refuse(flag(second), f"{cause}, since one follows from the other; remove one")
    size = next((name for name in ("draught", "displacement") if name in given), None)
    if size is None:
        fix = (
            "add `--draught` and `--kg`, or `--displacement`, `--lcg` and `--kg`, or `--condition`"
        )
        raise refuse("--draught", f"no condition is given; {fix}")
    if not given.keys() & {"kg", "gm"}:
        raise refuse("--kg", "the height of the centre of gravity is missing; add `--kg` or `--gm`")
    with located(Place(flag(size))):
        loading = of_figures(model, given)
    if "lcg" in given and loading.gravity[0] < model.forward_perpendicular / 4:
        with located(Place("--lcg")):  # it may be measured from amidships, which is no sinking
            upright(model, loading)
    return "", loading


def _named(name: str, ship: Ship, model: HullModel, method: Method) -> tuple[str, Loading]:
    listed = [(key, item) for key in (INTACT, LOADING) for item in items_of(ship, key)]
    found = [pair for pair in listed if pair[1].label == name]
    found = found or [pair for pair in listed if key_form(pair[1].label) == key_form(name)]
    if not found:
        names = list(dict.fromkeys(item.label for _, item in listed))
        otherwise = f"it has {', '.join(map(quoted, names[:8]))}" if names else ""
        hint = suggestion(name, names, otherwise or f"list it under `{INTACT}` or `{LOADING}`")
        raise refuse("--condition", f"the ship has no condition named {quoted(name)}{hint}")
    for key, item in found:
        with located(ship.places[key], item.label):
            if loading := loading_of(item, ship, model, method):
                return item.label, loading
    fix = "give its `draught` and `kg`, its `displacement`, `lcg` and `kg`, or its `weights`"
    raise refuse(ship.places[found[0][0]], f"{quoted(name)} does not give its loading; {fix}")

"""The limits in words and columns."""

from collections.abc import Iterator

from keelrule.assess.stability.limits.result import IndexLimit, Limits, Loss
from keelrule.report import phrases
from keelrule.report.ship.text import labelled
from keelrule.report.stability.figures import NOT_APPROVED, FigureColumn, column_lines, number
from keelrule.report.terminal import BLANK, Line

LIMITING, BY_CRITERION, CURVE = "Limiting GM and KG", "Least GM by criterion", "Floodable length"
COMPARTMENTS, NO_GM = "Compartments", "none"
_ROWS_OF_CURVE = 20


def headline(found: Limits) -> str:
    if not found.limiting_gm:
        return "No limiting GM could be calculated."
    deepest = found.limiting_gm[-1]
    at, title = f"At a draught of {deepest.draught:.2f} m", _titles(found)[deepest.criterion]
    if deepest.gm is None:
        return f"{at}, no GM is enough. The criterion that cannot be met: {title}."
    least = f"the least GM is {deepest.gm:.3f} m and the greatest KG is {number(deepest.kg, 3)} m"
    return f"{at}, {least}. The governing criterion: {title}."


def index_sentences(index: IndexLimit | None) -> Iterator[str]:
    if index is None:
        return
    bounded = f" to {index.A_at_most:.4f}" * (index.A_at_most - index.A > 5e-5)
    required = "R is not known" if index.R is None else f"R is {index.R:.4f}"
    yield f"A is {index.A:.4f}{bounded} with the ship file's KG or GM, and {required}."
    if index.gm_rise is None:
        yield "No rise in GM gives A ≥ R, even with G at the baseline. Change the arrangement."
        return
    if index.gm_rise:
        yield f"A ≥ R needs a GM that is {index.gm_rise:.2f} m higher at every draught."
    if index.passes and index.gm_rise_with_partial_indices == 0:
        yield "That GM is the limit for the index. To lower it, calculate A with a higher KG."
    if index.gm_rise_with_partial_indices is None:
        yield "No rise in GM makes every partial index comply."
    elif index.gm_rise_with_partial_indices > index.gm_rise:
        yield f"The partial indices need a rise of {index.gm_rise_with_partial_indices:.2f} m."


def _titles(found: Limits) -> dict[str, str]:
    return {criterion.id: criterion.title for criterion in found.criteria}


def _losses(title: str, losses: tuple[Loss, ...]) -> list[FigureColumn]:
    return [
        FigureColumn(title, [own.name for own in losses]),
        FigureColumn("Loss of A", [own.loss for own in losses], 4),
    ]


def tables(found: Limits, *, whole_curve: bool = False) -> dict[str, list[FigureColumn]]:
    """A column with no figure in it is left out."""
    limits, rooms, curve = found.limiting_gm, found.compartments, found.floodable_length
    if not whole_curve:
        every = max(5 * round(len(curve) / _ROWS_OF_CURVE / 5), 2)
        curve = curve[every - 1 :: every]
    curve = tuple(point for point in curve if point.length is not None)
    index = found.index

    def gm(value: float | str | None) -> float | str:
        return NO_GM if value is None else value

    groups = {
        LIMITING: [
            FigureColumn("Draught (m)", [own.draught for own in limits], 2),
            FigureColumn("At", [own.name for own in limits]),
            FigureColumn("KM (m)", [own.km for own in limits], 3),
            FigureColumn("GM (m)", [gm(own.gm) for own in limits], 3),
            FigureColumn("KG (m)", [gm(own.kg) for own in limits], 3),
            FigureColumn("Governing criterion", [_titles(found)[own.criterion] for own in limits]),
        ],
        BY_CRITERION: [
            *(
                FigureColumn(
                    f"{own.draught:.2f} m",
                    [gm(own.by_criterion.get(criterion.id, "")) for criterion in found.criteria],
                    3,
                )
                for own in limits
            ),
            FigureColumn("Criterion", [criterion.title for criterion in found.criteria]),
        ],
        "Openings that cost the most": _losses("Opening", index.openings if index else ()),
        "Zones that cost the most": _losses("Zone", index.zones if index else ()),
        COMPARTMENTS: [
            FigureColumn("Compartment", [own.name for own in rooms]),
            FigureColumn("Length (m)", [own.length for own in rooms], 2),
            FigureColumn("Floodable (m)", [own.floodable for own in rooms], 2),
            FigureColumn("Permissible (m)", [own.permissible for own in rooms], 2),
        ],
        CURVE: [
            FigureColumn("Middle at x (m)", [point.x for point in curve], 2),
            FigureColumn("Permeability", [point.permeability for point in curve], 3),
            FigureColumn("Floodable (m)", [point.length for point in curve], 2),
            FigureColumn("Permissible (m)", [point.permissible for point in curve], 2),
        ],
    }
    kept = {title: [c for c in columns if any(c.cells)] for title, columns in groups.items()}
    return {title: columns for title, columns in kept.items() if columns}


def assumptions(found: Limits) -> list[str]:
    trim = f"a trim of {found.trim:g} m" if found.trim else "level trim"
    factor = found.factor_of_subdivision
    return [
        f"The intact limits are for {trim}. GM and KG are corrected for free surfaces.",
        *(
            [f"The permissible length is F = {factor:.3f} times the floodable length."]
            if factor
            else []
        ),
        *found.assumptions,
        *(assumption.text for assumption in found.report.assumptions),
    ]


def limits_lines(found: Limits) -> list[Line]:
    return [
        Line(phrases.heading(found.report), style="bold"),
        Line(headline(found)),
        *labelled("Index", index_sentences(found.index)),
        *labelled("Warning", found.warnings, "yellow"),
        *(line for pair in tables(found).items() for line in column_lines(*pair)),
        BLANK,
        *labelled("Assumed", assumptions(found)),
        Line(NOT_APPROVED, style="dim"),
    ]

"""The openings through which water can spread."""

from collections.abc import Collection

from keelrule.hull.model import HullModel, Opening, OpeningKind


def leading_to_dry_rooms(
    model: HullModel, kind: OpeningKind, flooded: Collection[str] = ()
) -> list[Opening]:
    """Those with the sea or a flooded room on one side, and a dry room on the other."""

    def admits_water(opening: Opening) -> bool:
        wet = sum(room in flooded for room in opening.connects)
        return wet == (1 if len(opening.connects) == 2 else 0)

    return [o for o in model.openings or () if o.kind == kind and admits_water(o)]

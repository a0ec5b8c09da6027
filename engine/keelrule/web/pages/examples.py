"""The example that each empty page offers. A request chooses from this list, and names no file."""

import json

from fastapi import APIRouter, HTTPException, Response

from keelrule.ships.examples import examples_folder
from keelrule.web.responses import response

router = APIRouter()
EXAMPLES = {
    "ferry": ("ro-ro-ferry-1993.yaml",),
    "coaster": ("coaster-2012.yaml",),
    "lengthening": ("alterations/cargo-1985.yaml", "alterations/cargo-1985-lengthened.yaml"),
    "hull": ("hulls/cargo-ship.yaml", "hulls/cargo-ship-offsets.csv"),
    "results": ("damage/cargo-ship.yaml", "damage/cargo-ship-made-up-results.csv"),
    "fleet": ("fleet.csv",),
    "draft": ("draft-amendment/instrument.yaml", "draft-amendment/rules.yaml"),
}


@router.get("/page/examples/{name}")
def example(name: str) -> Response:
    if name not in EXAMPLES:
        raise HTTPException(404)
    paths = (examples_folder() / file for file in EXAMPLES[name])
    files = [{"name": path.name, "text": path.read_text("utf-8")} for path in paths]
    return response(json.dumps(files), "json")

"""In the server: an HTML report against the same check as JSON, and time against list items."""

import gc
import time
from pathlib import Path

from fastapi.testclient import TestClient

from keelrule.rulebook.loading import load_rulebook
from keelrule.web.app import create_app

ROUNDS = 3
EXAMPLES = Path(__file__).parents[1] / "examples"
SHIPS = ("container-ship-1995", "ro-ro-ferry-1993", "cruise-ship-2025", "coaster-2012")
WELLS = (9_500, 38_000)


def seconds(client: TestClient, ship: str, format: str) -> float:
    start = time.process_time()
    client.post(f"/api/check?format={format}", content=ship).raise_for_status()
    return time.process_time() - start


def with_wells(count: int) -> str:
    wells = (f"- {{name: w{n}, height_above_keel: {300 + n % 500} mm}}\n" for n in range(count))
    return "type: general cargo ship\nkeel: 2021\ngt: 5000\nwells:\n" + "".join(wells)


def main() -> None:
    client = TestClient(create_app(load_rulebook()))
    gc.freeze()  # as a worker does
    seconds(client, with_wells(1), "html")  # loads matplotlib and the templates
    for name in SHIPS:
        ship = (EXAMPLES / f"{name}.yaml").read_text()
        # Each request is for a new ship, so that none is answered from a remembered calculation.
        rounds = [
            [seconds(client, f"{ship}\n# {n} {format}", format) for format in ("json", "html")]
            for n in range(ROUNDS)
        ]
        json, html = map(min, zip(*rounds, strict=True))
        print(f"{name:20} JSON {json:.2f} s  HTML {html:.2f} s  {html / json:.1f} times (target 3)")
    few, many = (seconds(client, with_wells(count), "json") for count in WELLS)
    print(
        f"{WELLS[0]:,} wells {few:.1f} s  {WELLS[1]:,} wells {many:.1f} s  {many / few:.1f} times"
    )


if __name__ == "__main__":
    main()

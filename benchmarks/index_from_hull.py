"""From a ship file to A as a whole process, beside 300 intact curves of navaltoolbox.

    python benchmarks/index_from_hull.py [ZONES ...]

The ship is a generated ro-pax with six rooms in each zone. The kernel is already compiled, and no
result is cached. A second run of the last ship shows the time with the cache.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import yaml
from processes import KEELRULE, environment, peer_curve

from keelrule.hull import flotation

sys.path.append(str(Path(__file__).parents[1] / "tests"))
from hull_forms import RO_PAX, ro_pax_rooms, stl

CURVES, TIMED_CURVES = 300, 30
ZONES = (18, 28)
KG = 10.0
SHIP = {
    "type": "ro-ro passenger ship",
    "contract_date": "2020-09-14",
    "keel_date": "2021-10-04",
    "delivery_date": "2023-05-22",
    "length": 140,
    "breadth": 24,
    "depth": 8.4,
    "deepest_draught": 5.8,
    "light_service_draught": 5,
    "passengers": 600,
    "persons": 660,
    "survival_craft_moment": 380,
    "hull": {"file": "hull.stl"},
    "profile": [[[4, 14], [126, 14], [122, 25], [4, 25]]],
    "openings": [
        {"name": f"Vent {x}", "at": [x, 10, 15], "kind": "unprotected", "mirror": True}
        for x in (12, 50, 100)
    ],
    **{f"kg_{draught}": KG for draught in ("ds", "dp", "dl")},
}


def write_ship(folder: Path, zones: int) -> Path:
    path = folder / f"ro-pax-{zones}.yaml"
    rooms = json.loads(json.dumps(ro_pax_rooms(zones)))  # so that the YAML has no aliases
    path.write_text(yaml.safe_dump(SHIP | {"rooms": rooms}))
    return path


def run(ship: Path) -> tuple[dict, float, float, float]:
    """The JSON, the elapsed and the processor time, and the peak memory in MB."""
    output = ship.with_suffix(".json")
    command = [*KEELRULE, "index", str(ship), "--output", str(output)]
    started = time.perf_counter()
    process = subprocess.Popen(command, env=environment(ship.parent), stderr=subprocess.DEVNULL)
    _, _, usage = os.wait4(process.pid, 0)
    elapsed, processor = time.perf_counter() - started, usage.ru_utime + usage.ru_stime
    return json.loads(output.read_text()), elapsed, processor, usage.ru_maxrss / 1024


def peer_times(hull: Path) -> tuple[float, float]:
    upright = flotation.Body(RO_PAX.mesh()).hydrostatics(flotation.Waterplane.upright(5.8))
    gravity = upright.buoyancy[0], 0.0, KG
    _, (elapsed, processor) = peer_curve(hull, upright.displacement, gravity, TIMED_CURVES)
    return elapsed * CURVES, processor * CURVES


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "hull.stl").write_bytes(stl(RO_PAX.mesh()))
        run(write_ship(folder, 2))  # compiles the kernel and the rulebook
        peer = peer_times(folder / "hull.stl")
        print(f"navaltoolbox, {CURVES} curves: {peer[0]:.1f} s, {peer[1]:.1f} s of processor time")
        print("Rooms  Cases a draught      A  Elapsed  Ratio  Processor  Ratio  ms a case    MB")
        sizes = [int(zones) for zones in sys.argv[1:]] or ZONES
        for zones in (*sizes, sizes[-1]):
            found, elapsed, processor, memory = run(write_ship(folder, zones))
            cases = len(found["cases"])
            print(
                f"{6 * zones + 3:5}  {cases // 3:15,}  {found['A']:.3f}  {elapsed:5.1f} s  "
                f"{elapsed / peer[0]:5.2f}  {processor:7.1f} s  {processor / peer[1]:5.2f}  "
                f"{processor / cases * 1000:9.2f}  {memory:4.0f}"
            )
        print("The last line is with cached results. The target is a ratio of at most 1.")


if __name__ == "__main__":
    main()

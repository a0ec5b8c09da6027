# /// script
# requires-python = ">=3.11,<3.14"
# dependencies = ["navaltoolbox>=0.9.3"]
# ///
"""Times GZ curves in navaltoolbox, with the hull already loaded. JSON comes in and goes out.

navaltoolbox has no build for the Python that Keelrule needs, so uv runs this script in its own.
"""

import json
import sys
import time

import navaltoolbox

job = json.load(sys.stdin)
ship = navaltoolbox.StabilityCalculator(navaltoolbox.Vessel(navaltoolbox.Hull(job["hull"])))
condition = job["tonnes"] * 1000, tuple(job["gravity"]), job["heels"]
levers = ship.gz_curve(*condition).values()
elapsed, processor = time.perf_counter(), time.process_time()
for _ in range(job["curves"]):
    ship.gz_curve(*condition)
times = time.perf_counter() - elapsed, time.process_time() - processor
json.dump({"levers": levers, "times": [total / job["curves"] for total in times]}, sys.stdout)

"""What the benchmarks of whole processes share."""

import json
import os
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

KEELRULE = [sys.executable, "-m", "keelrule"]
PINT = [sys.executable, "-c", "import pint; pint.UnitRegistry()"]
HEELS = [5.0 * step for step in range(13)]


def environment(folder: Path) -> dict[str, str]:
    """Caches of its own, which the first run fills.

    Bytecode is always kept, as it is for an installed package. Otherwise a checkout would be
    compiled on every run, and the libraries that it is compared with would not.
    """
    caches = {"KEELRULE_CACHE": folder / "rulebook", "PYTHONPYCACHEPREFIX": folder / "bytecode"}
    kept = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    return kept | {name: str(path) for name, path in caches.items()}


def peer_curve(
    hull: Path, tonnes: float, gravity: Sequence[float], curves: int
) -> tuple[list[float], list[float]]:
    """The levers that navaltoolbox gives, and its elapsed and processor time for one curve."""
    script = Path(__file__).with_name("navaltoolbox_curves.py")
    job = {"hull": str(hull), "tonnes": tonnes, "gravity": gravity, "heels": HEELS}
    command = [sys.executable, "-m", "uv", "run", "--quiet", "--script", str(script)]
    given = json.dumps(job | {"curves": curves})
    found = json.loads(subprocess.check_output(command, input=given, text=True))
    return found["levers"], found["times"]

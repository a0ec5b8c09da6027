"""`keelrule check` as a whole process, against the time that pint needs to build its registry.

It builds the wheel and installs it in a temporary folder, so pip must be able to reach an index.
"""

import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from processes import KEELRULE, PINT, environment

ROUNDS = 7
ROOT = Path(__file__).parents[1]
CHECK = [*KEELRULE, "check", str(ROOT / "examples" / "cruise-ship-2025.yaml")]


def seconds(command: list[str], settings: dict[str, str]) -> float:
    """Processor time, which other work on the machine changes less than the elapsed time."""
    start = os.times()
    run = subprocess.run(command, capture_output=True, env=settings)
    end = os.times()
    if run.returncode == 2 or run.stderr:
        raise SystemExit(run.stderr.decode())
    return end.children_user + end.children_system - start.children_user - start.children_system


def installed(folder: Path) -> dict[str, str]:
    """The settings that run the wheel, with a cache folder of its own."""
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps"]
    subprocess.run([*pip, "--target", folder / "wheel", ROOT], check=True)
    own = {"PYTHONPATH": str(folder / "wheel"), "KEELRULE_CACHE": str(folder / "unused")}
    return environment(folder) | own


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        checkout, wheel = environment(folder), installed(folder)
        runs = [(PINT, checkout), (CHECK, checkout), (CHECK, wheel)]
        for run in runs:  # for the bytecode, which pip compiles when it installs
            seconds(*run)
        compiling = seconds(CHECK, checkout | {"KEELRULE_CACHE": str(folder / "empty")})
        rounds = [[seconds(*run) for run in runs] for _ in range(ROUNDS)]
        # Every run of the wheel counts as a first run only if none of them left anything behind.
        if Path(wheel["KEELRULE_CACHE"]).exists():
            raise SystemExit("The wheel compiled its rules again.")
    pint, cached, first = map(statistics.median, zip(*rounds, strict=True))
    print(f"{'pint builds its registry':36}{pint:6.2f} s")
    for label, time, target in (
        ("check", cached, " (target 0.8)"),
        ("check, first run after installing", first, " (target 1.5)"),
        ("check, after a rule file is edited", compiling, ""),
    ):
        print(f"{label:36}{time:6.2f} s {time / pint:6.2f} times{target}")


if __name__ == "__main__":
    main()

"""How fast a fleet is checked, beside hand-written NumPy and, if installed, two rule engines.

pip install -e ".[benchmark]"
python benchmarks/fleet.py [--ships 100000] [--no-scaling]
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import fleet_peers
import numpy as np
from fleet_ships import TYPES, random_ships, write_register
from processes import KEELRULE, environment

import keelrule
from keelrule.rulebook.apply.fleet import Fleet, Spans
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.apply.verdicts import VERDICTS, judge
from keelrule.rulebook.loading import load_rulebook
from keelrule.values.dates import read_date

RULES = Path(__file__).with_name("fleet_rules")
AS_OF = "2026-12-21"
CHECKS = ("attained-index", "double-bottom-height")
OUTCOMES = ("pass", "fail", "not-applicable")
ROUNDS = 9


class Time(NamedTuple):
    wall: float
    cpu: float
    peak_mb: float = 0


def timed(run: Callable[[], object]) -> Time:
    wall, cpu = time.perf_counter(), time.process_time()
    run()
    return Time(time.perf_counter() - wall, time.process_time() - cpu)


def best(times: list[Time]) -> Time:
    return Time(*map(min, zip(*times, strict=True)))


def evaluator(ships: fleet_peers.Ships) -> fleet_peers.Run:
    """The peers' job: arrays in, codes out."""
    rulebook = load_rulebook(RULES)
    as_of = np.array([float(read_date(AS_OF)[0])])

    def run():
        numbers = {
            name: c.view(np.int64) if c.dtype.kind == "M" else c for name, c in ships.items()
        }
        floats = {
            name: c.astype(float, copy=False) for name, c in numbers.items() if name != "type"
        }
        columns = {name: Spans(column, column) for name, column in floats.items()}
        columns["type"] = (1 << ships["type"]).view(np.uint64)
        situation = Situation(rulebook, Fleet(len(ships["type"]), columns), as_of, ())
        verdicts = (judge(rulebook.requirements[id], situation).codes() for id in CHECKS)
        return situation.regime.bits, *verdicts

    return run


def public_function(ships: fleet_peers.Ships) -> fleet_peers.Run:
    """Besides: it finds the columns, checks each value, and makes the report and the summary."""
    labelled = ships | {"type": np.array(TYPES, dtype=object)[ships["type"]]}

    def run():
        table = keelrule.check_fleet(labelled, rules=RULES, as_of=AS_OF, matrix=True)
        return tuple(table[name] for name in ("regime", *CHECKS))

    return run


def in_common_terms(answers: tuple[np.ndarray, ...]) -> np.ndarray:
    regimes, *verdicts = answers
    if regimes.dtype == np.uint64:
        regimes = np.log2(regimes)
        verdicts = [np.array(VERDICTS, dtype=object)[codes] for codes in verdicts]
    elif regimes.dtype == object:
        regimes = [("earlier", "solas-2009", "solas-2020").index(id) for id in regimes]
    if verdicts[0].dtype == object:
        verdicts = [list(map(OUTCOMES.index, column)) for column in verdicts]
    return np.array([regimes, *verdicts])


def three_checks(count: int) -> dict[str, Time]:
    ships = random_ships(count)
    makers = {
        "NumPy by hand": fleet_peers.by_hand,
        "Keelrule evaluator": evaluator,
        "keelrule.check_fleet": public_function,
        "OpenFisca": fleet_peers.openfisca,
        "zen-engine": fleet_peers.zen_engine,
    }
    runs = {}
    for name, make in makers.items():
        try:
            runs[name] = make(ships)
        except ImportError:
            print(f"{name} is not installed, and is left out.")
    answers = {name: in_common_terms(run()) for name, run in runs.items()}
    times: dict[str, list[Time]] = {name: [] for name in runs}
    for turn in range(ROUNDS):  # in turns, so that a busy moment hits them all
        for name, run in runs.items():
            if name != "zen-engine" or turn < 2:
                times[name].append(timed(run))
    found = {name: best(own) for name, own in times.items()}
    print(f"\nThree checks on {count:,} ships, from arrays")
    print(f"{'':22}{'wall ms':>9}{'CPU ms':>9}{'ships/s':>13}{'CPU/NumPy':>11}{'disagree':>10}")
    for name, (wall, cpu, _) in found.items():
        differing = int((answers[name] != answers["NumPy by hand"]).any(axis=0).sum())
        ratio = cpu / found["NumPy by hand"].cpu
        figures = f"{wall * 1e3:9.1f}{cpu * 1e3:9.1f}{count / wall:13,.0f}{ratio:11.2f}"
        print(f"{name:22}{figures}{differing:10}")
        if differing and "eelrule" in name:
            sys.exit(f"{name} disagrees with NumPy.")
    return found


def whole_process(register: Path, output: str) -> Time:
    command = ["fleet", register, "--as-of", AS_OF, "--output", register.with_name(output)]
    start = time.perf_counter()
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    process = subprocess.Popen([*KEELRULE, *command], env=environment(register.parent), **quiet)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"keelrule fleet failed on {register}.")
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return Time(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, megabytes)


def whole_rulebook(count: int, *, scaling: bool) -> dict[tuple[int, str], Time]:
    print(f"\nAll {len(load_rulebook().requirements)} requirements, from CSV, as a whole process")
    runs = [(count, "csv", 3), (count, "xlsx", 1), *([(10 * count, "csv", 1)] if scaling else [])]
    found = {}
    with tempfile.TemporaryDirectory() as folder:
        for ships, kind, turns in runs:
            register = Path(folder, f"{ships}.csv")
            if not register.exists():
                write_register(register, ships)
            times = [whole_process(register, f"out.{kind}") for _ in range(turns)]
            wall, cpu, peak = found[ships, kind] = best(times)
            figures = f"{wall:7.2f} s wall {cpu:7.2f} s CPU {peak:6.0f} MB"
            print(f"{ships:>10,} ships to {kind.upper():4} {figures}")
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--ships", type=int, default=100_000)
    parser.add_argument("--no-scaling", action="store_true", help="leave out ten times as many")
    options = parser.parse_args()
    count = options.ships
    # First, because a child's peak memory starts from its parent's.
    whole = whole_rulebook(count, scaling=not options.no_scaling)
    small = three_checks(count)
    pairs = {
        "evaluator / NumPy": (small["Keelrule evaluator"], small["NumPy by hand"]),
        "evaluator / OpenFisca": (small["Keelrule evaluator"], small.get("OpenFisca")),
        "check_fleet / OpenFisca": (small["keelrule.check_fleet"], small.get("OpenFisca")),
        "whole rulebook / zen-engine's three checks": (
            whole[count, "csv"],
            small.get("zen-engine"),
        ),
        "ten times the ships": (whole.get((10 * count, "csv")), whole[count, "csv"]),
        "XLSX / CSV": (whole[count, "xlsx"], whole[count, "csv"]),
    }
    print(f"\n{'Ratios of time':44}{'CPU':>7}{'wall':>7}")
    for name, (ours, other) in pairs.items():
        if ours and other:
            print(f"{name:44}{ours.cpu / other.cpu:7.2f}{ours.wall / other.wall:7.2f}")


if __name__ == "__main__":
    main()

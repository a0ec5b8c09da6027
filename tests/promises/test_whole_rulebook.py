"""A user's own copy of the whole rulebook of format 1 lacks every name that was added later."""

import tarfile
from pathlib import Path

import pytest

STORED = Path(__file__).with_name("stored")
SHIP, ALTERED, FLEET = (STORED / name for name in ("ship.yaml", "altered.yaml", "fleet.csv"))
DAY = ("--as-of", "2026-12-21")


@pytest.fixture(scope="module")
def rules(tmp_path_factory):
    folder = tmp_path_factory.mktemp("format-1")
    with tarfile.open(STORED / "whole-rulebook.tar.xz") as archive:
        for member in filter(tarfile.TarInfo.isfile, archive):
            (folder / member.name).parent.mkdir(parents=True, exist_ok=True)
            (folder / member.name).write_bytes(archive.extractfile(member).read())
    return "--rules", folder / "rules"


def test_it_gives_the_verdicts_and_the_index(keelrule, rules):
    results = keelrule("check", SHIP, *DAY, *rules, "-f", "json").json["results"]
    verdicts = {result["id"]: result["verdict"] for result in results}
    assert (verdicts["well-clearance"], verdicts["double-bottom-height"]) == ("fail", "exempt")
    assert "main-steering-gear-time" not in verdicts
    index = keelrule("index", SHIP, *DAY, *rules, "-f", "json").json
    assert index["A"] == pytest.approx(1 - 20 / 297, abs=1e-9)  # as in test_stored_files.py


@pytest.mark.parametrize(
    ("command", "shown"),
    [
        (("applies", SHIP, *DAY), "II-1/9"),
        (("check", SHIP, *DAY, "-f", "html"), "Stored Trader"),
        (("index", SHIP, *DAY, "-f", "html"), "0.93266"),
        (("audit", SHIP, ALTERED, "--started", "2026-03-01"), "II-1/5.4"),
        (("fleet", FLEET, *DAY), "SOLAS 2009"),
        (("diff", "solas-2009", "solas-2020", *DAY), "MSC.421(98)"),
    ],
    ids=lambda value: value[0] if isinstance(value, tuple) else "",
)
def test_each_answer_is_given(keelrule, rules, command, shown):
    run = keelrule(*command, *rules)
    assert run.status in (0, 1, 3)
    assert shown in run.flat

"""A ship's damage cases: for a terminal, as JSON, and as a table to fill in."""

import json
from collections.abc import Iterator, Mapping

import numpy as np
from attrs import asdict

from keelrule.assess.stability.cases import CasesReport, Columns, case_columns
from keelrule.report.json_format import Json, dumped
from keelrule.report.ship.json import regime_json, rulebook_json
from keelrule.report.ship.text import header_lines
from keelrule.report.terminal import BLANK, Line, counted, table
from keelrule.stability.cases import TOP, DamageCases
from keelrule.tables import Heading, Sheet

_YES_OR_NO = ("yes", "no")
_UNITS = "b, H and gz_max are in m, angles in deg, and the time in s. H is empty for the top."


def with_cases(content: Json, columns: Columns) -> str:
    """JSON with a case on each line: indenting each key would take longer than the calculation."""
    encode = json.JSONEncoder(allow_nan=False, separators=("\n", ":")).encode
    values = (
        map(json.dumps, column)
        if isinstance(column[0], list)
        else encode(column)[1:-1].splitlines()
        for column in columns.values()
    )
    case = "{" + ", ".join(f"{encode(name)}: %s" for name in columns) + "}"
    lines = ",\n    ".join(case % row for row in zip(*values, strict=True))
    return f'{dumped(content).rstrip()[:-1].rstrip()},\n  "cases": [\n    {lines}\n  ]\n}}\n'


def subdivision_json(cases: DamageCases) -> Json:
    subdivision = cases.subdivision
    return {
        "Ls": subdivision.length,
        "B": subdivision.breadth,
        "longest_damage": cases.longest_damage,
        "zones": {side: list(map(asdict, zones)) for side, zones in subdivision.zones.items()},
    }


def cases_json(found: CasesReport) -> str:
    report, cases = found.report, found.cases
    sums = zip(cases.conditions, cases.totals(cases.probability).tolist(), strict=True)
    content = {
        "as_of": report.as_of.isoformat(),
        "rulebook": rulebook_json(report.provenance),
        "regime": regime_json(report.regime),
        **subdivision_json(cases),
        "conditions": [asdict(condition) | {"sum_of_p": total} for condition, total in sums],
        "permeabilities": found.permeabilities,
        "warnings": [*report.warnings, *_negatives(cases)],
    }
    flags = {"r": cases.r.tolist(), "negative_p": cases.negative.tolist()}
    return with_cases(content, found.case_columns() | flags)


def cases_sheet(found: CasesReport) -> Sheet:
    columns, blanks = case_columns(found.cases), [None] * len(found.result_columns)
    if found.cases.has_names:
        columns = {"name": found.cases.zone_names(), **columns}
    if found.rooms:
        columns["rooms"] = ["; ".join(names) for names in found.rooms]
    named = [Heading(n, number_format="0.000000" if n in ("p", "v") else "") for n in columns]
    to_fill = [
        Heading(name, choices=_YES_OR_NO if name.endswith(("_immersed", "_space")) else ())
        for name in found.result_columns
    ]
    title = " of ".join(filter(None, ["Damage cases", found.report.name]))
    return Sheet(
        "Damage cases",
        [*named, *to_fill],
        ([*row, *blanks] for row in zip(*columns.values(), strict=True)),
        above=[[title], [_UNITS], ["Copy a row for each further stage or lesser extent."], []],
        frozen_columns=len(named) - 2 - bool(found.rooms),
    )


def case_cells(cases: DamageCases, case: int) -> list[str]:
    """The zones, b and H of a case, for a line of a table."""
    first, last, height = cases.first_zone[case], cases.last_zone[case], cases.H[case]
    zones = f"{first}" if first == last else f"{first}-{last}"
    return [zones, f"{cases.b[case]:.2f}", "top" if height == TOP else f"{height:.2f}"]


def cases_lines(found: CasesReport) -> list[Line]:
    cases, subdivision = found.cases, found.cases.subdivision
    zones = " and ".join(dict.fromkeys(str(len(own)) for own in subdivision.zones.values()))
    summary = (
        f"{counted(len(cases), 'damage case')} from {zones} zones, "
        f"with Ls {subdivision.length:g} m and B {subdivision.breadth:g} m. "
        f"The longest damage is {cases.longest_damage:.4g} m."
    )
    lines = [*header_lines(found.report), BLANK, Line(summary), *map(Line, _negatives(cases))]
    negative, totals = cases.negative, cases.totals(cases.probability)
    names, name = (cases.zone_names(), ["Name"]) if cases.has_names else ([], [])
    if found.rooms:
        names, name = [", ".join(rooms) for rooms in found.rooms], ["Rooms opened"]
    for number, condition in enumerate(cases.conditions):
        depth = "" if condition.depth is None else f" = {condition.depth:.3f} m"
        trim = "" if condition.trim is None else f", trim {condition.trim:g} m"
        side = "either side" if condition.side == "both" else condition.side
        rows = [
            [
                *case_cells(cases, n),
                f"{cases.p[n]:.6f}",
                f"{cases.v[n]:.6f}",
                "*" * int(negative[n]),
                *names[n : n + 1],
            ]
            for n in map(int, np.flatnonzero(cases.condition == number))
        ]
        lines += [BLANK, Line(f"Draught {condition.draught}{depth}{trim}, {side}", style="bold")]
        lines += table(
            [["Zones", "b (m)", "H (m)", "p", "v", "", *name], *rows], "<>>>>>" + "<" * len(name)
        )
        lines.append(Line(f"Sum of p, each band taken by its v: {totals[number]:.6f}"))
    return [
        *lines,
        BLANK,
        *_permeabilities(found.permeabilities, list(cases.weights)),
        BLANK,
        Line("`--output cases.xlsx` gives a table to fill in for `keelrule index`."),
    ]


def _permeabilities(spaces: Mapping[str, Mapping[str, float | None]], at: list[str]) -> list[Line]:
    rows = [
        [space, *("?" if value is None else f"{value:.2f}" for value in values.values())]
        for space, values in spaces.items()
    ]
    return table([["Permeability of", *at], *rows], "<" + ">" * len(at))


def _negatives(cases: DamageCases) -> Iterator[str]:
    if count := int(cases.negative.sum()):
        yield (
            f"{counted(count, 'case has', 'cases have')} a negative p (*). "
            "The formulas of the regulation give this, so it is kept."
        )

from pathlib import Path
from typing import Annotated

import typer

from keelrule.cli import options
from keelrule.cli.output import deliver, tell
from keelrule.report.json_format import dumped, problem_json
from keelrule.report.terminal import counted
lazy from keelrule.rulebook.proof.lint import lint


def run(
    folder: Annotated[
        Path | None,
        typer.Argument(metavar="DIR", help="Rule files to lay over the built-in ones and test."),
    ] = None,
    mutate: Annotated[
        bool, typer.Option("--mutate", help="Also nudge each limit: an example must then fail.")
    ] = False,
    rules: options.Rules = None,
    format: options.Format = None,
    output: options.Output = None,
) -> None:
    """Check rule files and run their examples.

    Example: keelrule lint examples/draft-amendment --mutate
    """
    report = lint([*filter(None, [folder]), *(rules or [])], mutate=mutate)
    counts = {
        "file": report.files,
        "requirement": report.requirements,
        "example": report.examples,
        **({"mutant": report.mutants} if mutate else {}),
    }
    summary = ", ".join(counted(count, noun) for noun, count in counts.items())
    if report.equivalent_mutants:
        summary += f" ({report.equivalent_mutants} listed as equivalent)"
    verdict = counted(len(report.problems), "problem") if report.problems else "no problems"
    if report.warnings:
        verdict += f", {counted(len(report.warnings), 'warning')}"

    def as_text() -> str:
        for problem in (*report.problems, *report.warnings):
            tell(str(problem))
        return f"{summary}: {verdict}\n"

    def as_json() -> str:
        found = {"problems": report.problems, "warnings": report.warnings}
        listed = {key: list(map(problem_json, each)) for key, each in found.items()}
        return dumped({**{f"{noun}s": n for noun, n in counts.items()}, **listed})

    deliver({"text": as_text, "json": as_json}, format, output)
    raise typer.Exit(2 if report.problems else 0)

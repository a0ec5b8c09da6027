"""What `keelrule` itself takes, before any command."""

from typing import Annotated
lazy from importlib.metadata import version

import typer


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"keelrule {version('keelrule')}")
        raise typer.Exit


def root(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    """Shows which requirements of SOLAS chapter II-1 apply to a ship, and which it meets.

    Example: keelrule applies --type "bulk carrier" --keel 2008-11-20
    """

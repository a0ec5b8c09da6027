from pathlib import Path
from typing import Annotated

import typer

from keelrule.cli.output import tell
lazy from keelrule.ships.examples import copy_examples


def run(
    folder: Annotated[
        Path, typer.Argument(metavar="DIR", help="The folder to write them to.")
    ] = Path("examples"),
) -> None:
    """Copy the example ships, hulls and registers to a folder. No file is overwritten.

    Example: keelrule examples examples
    """
    kept = copy_examples(folder)
    for file in kept:
        tell(f"{file} exists and differs from the example, so it is kept as it is.")
    tell(f"The examples are in {folder}. Try: keelrule applies {folder / 'ro-ro-ferry-1993.yaml'}")

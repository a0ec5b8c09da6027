"""Sends a result to standard output or to a file, in the format asked for."""

import io
import sys
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import TextIO

from keelrule.report.terminal import Line, render, wrapped_message
from keelrule.values.errors import refuse
from keelrule.values.files import written_whole
lazy from keelrule.tables import Sheet, table_bytes

_FORMAT_OF_SUFFIX = {
    ".json": "json",
    ".md": "markdown",
    ".html": "html",
    ".htm": "html",
    ".csv": "csv",
    ".xlsx": "xlsx",
    ".ics": "ics",
}
_NEVER_WRITTEN = (".pdf", ".doc", ".docx", ".odt", ".rtf", ".xls", ".ods", ".png", ".svg")
"""Plain text under such a name would only look like a damaged file."""
_FORMAT_OF_SUFFIX |= {suffix: suffix[1:] for suffix in _NEVER_WRITTEN}

Content = str | bytes | list[Line]
Makers = Mapping[str, Callable[[], Content]]


def deliver(
    makers: Makers,
    format: str | None,
    output: Path | None,
    inputs: Iterable[Path | None] = (),
) -> None:
    """`makers` holds a function for each format that the command can write, the usual one first."""
    implied = _FORMAT_OF_SUFFIX.get(output.suffix.lower()) if output else None
    chosen = format or implied or next(iter(makers))
    if chosen not in makers:
        raise refuse(str(output), f"this command writes {', '.join(makers)}; choose one of those")
    content = makers[chosen]()
    if output is None:
        if isinstance(content, bytes):
            raise refuse("--format", f"{chosen} cannot go to the terminal; add `--output FILE`")
        if isinstance(content, str):
            file_stream().write(content)
        else:
            sys.stdout.write(render(content, sys.stdout))
        return
    text = render(content) if isinstance(content, list) else content
    with written_whole(output, filter(None, inputs)) as file:
        file.write_bytes(text.encode("utf-8", "replace") if isinstance(text, str) else text)
    tell(f"Wrote {output}")


def file_stream() -> TextIO:
    """Standard output for a file's content: UTF-8 on any system, with line ends unchanged."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="replace", newline="")
    return sys.stdout


def table_makers(
    sheet: Callable[[], Sheet], output: Path | None
) -> dict[str, Callable[[], Content]]:
    """CSV and XLSX for `deliver`. Only a file gets the byte-order mark that Excel wants."""

    def as_csv() -> Content:
        content = table_bytes("csv", sheet())
        return content if output else content.decode("utf-8-sig")

    return {"csv": as_csv, "xlsx": lambda: table_bytes("xlsx", sheet())}


def tell(message: str) -> None:
    """Anything that is not the result goes to standard error.

    It is wrapped only for a reader: a program that looks for `file:line:` wants whole lines.
    """
    print(wrapped_message(message) if sys.stderr.isatty() else message, file=sys.stderr)

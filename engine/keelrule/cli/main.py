"""The `keelrule` command. Each module in `commands` is one subcommand, with a function `run`.

Nothing slow is imported at the top, so that Ctrl-C is caught from the first moment.
"""

import atexit
import errno
import gc
import importlib
import io
import os
import signal
import sys
lazy import traceback

lazy import typer

lazy from keelrule.cli.help import Command, Commands
lazy from keelrule.cli.output import tell
lazy from keelrule.cli.progress import calculations_shown
lazy from keelrule.cli.root import root
lazy from keelrule.values.errors import InputError

BAD_INPUT, INTERNAL_ERROR, INTERRUPTED, PIPE_CLOSED, TERMINATED = 2, 70, 130, 141, 143
DEBUG = "KEELRULE_DEBUG"
_OBJECTS_BETWEEN_COLLECTIONS = 100_000
COMMANDS = {
    "Judge a ship": (
        "applies",
        "regime",
        "check",
        "explain",
        "new",
        "checklist",
        "cases",
        "index",
        "audit",
    ),
    "From a hull": ("hull", "gz", "limits"),
    "Fleets and amendments": ("fleet", "deadlines", "diff", "history", "amendments", "impact"),
    "The rulebook": ("rules", "facts", "coverage", "schema", "lint"),
    "Getting started": ("examples", "serve"),
}


def application(only: str | None = None) -> typer.Typer:
    """With `only`, no other command is imported: some of them are slow to load."""
    app = typer.Typer(
        cls=Commands,
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode="markdown",
        context_settings={"help_option_names": ["--help", "-h"]},
    )
    app.callback()(root)
    groups = {name: group for group, names in COMMANDS.items() for name in names}
    for name in [only] if only in groups else groups:
        module = importlib.import_module(f"keelrule.cli.commands.{name}")
        app.command(name, cls=Command, rich_help_panel=groups[name])(module.run)
    return app


def main() -> None:
    # Starting up makes many objects and no garbage, and no command multiplies matrices.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    atexit.register(gc.freeze)  # or Python searches every object for garbage on its way out
    # Leaving by an exception clears away a file that is half written.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(TERMINATED))
    try:
        run(sys.argv[1:])
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    except Exception as error:  # Python would exit with 1, which says that the ship fails
        _report_internal_error(error)
        sys.exit(INTERNAL_ERROR)


def _report_internal_error(error: Exception) -> None:
    if os.environ.get(DEBUG):
        traceback.print_exception(error)
    cause = traceback.format_exception_only(error)[0].splitlines()[0][:200]
    print(
        f"Keelrule stopped because of an internal error ({cause}).\n"
        "This says nothing about the ship. Please report it, with the details that the same"
        f" command prints when the environment variable {DEBUG} is 1.",
        file=sys.stderr,
    )


def run(arguments: list[str]) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        try:
            with calculations_shown():
                application(arguments[0] if arguments else None)(arguments, prog_name="keelrule")
        except SystemExit as stop:
            # Typer ends a closed pipe with status 1, which here would say that the ship fails.
            if isinstance(stop.__context__, BrokenPipeError):
                raise stop.__context__ from None
            if stop.code == 1 and isinstance(stop.__context__, typer.Abort):
                raise KeyboardInterrupt from None
            raise
        finally:
            sys.stdout.flush()
    except InputError as error:
        tell(str(error))
        sys.exit(BAD_INPUT)
    except OSError as error:
        if error.errno not in (errno.EPIPE, errno.ENOSPC):
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # Python flushes it again
        if error.errno == errno.EPIPE:
            sys.exit(PIPE_CLOSED)
        tell("cannot write the result: the disk is full")
        sys.exit(BAD_INPUT)

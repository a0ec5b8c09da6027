"""Errors that name the place, the cause and the fix."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches

from attrs import frozen

_SHOWN_WIDTH = 120
MAX_PROBLEMS = 500


@frozen
class Place:
    """Somewhere in the input. Line and column count from 1; 0 means there is none."""

    file: str
    line: int = 0
    column: int = 0
    width: int = 1
    source_line: str = ""

    def __str__(self) -> str:
        return ":".join([self.file, *(str(n) for n in (self.line, self.column) if n)])

    def underlined(self) -> list[str]:
        if not self.source_line.strip() or not self.column:
            return []
        skipped = max(0, self.column - _SHOWN_WIDTH + 20)
        shown = self.source_line[skipped : skipped + _SHOWN_WIDTH].replace("\t", " ")
        start = self.column - 1 - skipped
        return [printable(shown), " " * start + "^" * max(1, min(self.width, len(shown) - start))]


@frozen
class Problem:
    place: Place
    message: str
    is_oversize: bool = False
    """The input may be correct, but it is over a limit of size."""

    def __str__(self) -> str:
        return "\n".join([printable(f"{self.place}: {self.message}"), *self.place.underlined()])


class InputError(Exception):
    """A ship, a rule file or an argument cannot be used. `problems` holds every reason found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class Unreadable(ValueError):
    """One value cannot be read. Whoever knows where it stands adds the place."""


def refuse(place: Place | str, message: str) -> InputError:
    return InputError(Problem(Place(place) if isinstance(place, str) else place, message))


def oversize(place: Place | str, message: str) -> InputError:
    return InputError(Problem(Place(place) if isinstance(place, str) else place, message, True))


@contextmanager
def located(place: Place, subject: str = "") -> Iterator[None]:
    try:
        yield
    except Unreadable as error:
        raise refuse(place, f"{subject}: {error}" if subject else str(error)) from None


class Problems:
    """Gathers errors, so that one run reports them all, unless there are too many to read."""

    def __init__(self) -> None:
        self._found: dict[Problem, None] = {}
        self._failed = False

    def add(self, place: Place, message: str) -> None:
        self._keep([Problem(place, message)])

    @contextmanager
    def gathered(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self._keep(error.problems)

    def _keep(self, problems: Iterable[Problem]) -> None:
        self._found.update(dict.fromkeys(problems))
        self._failed = True
        if len(self._found) > MAX_PROBLEMS:
            shown = self.sorted()[:MAX_PROBLEMS]
            enough = f"reading stopped after {MAX_PROBLEMS} errors; correct these first"
            raise InputError(*shown, Problem(shown[-1].place, enough)) from None

    def sorted(self) -> list[Problem]:
        return sorted(self._found, key=lambda p: (p.place.file, p.place.line, p.place.column))

    def raise_any(self) -> None:
        if self._failed:
            raise InputError(*self.sorted())


def suggestion(word: str, known: Iterable[str], otherwise: str = "") -> str:
    """The end of a message about an unknown word: the nearest known one, or `otherwise`."""
    by_lower = {name.lower(): name for name in known}
    close = get_close_matches(word[:80].lower(), by_lower, n=1, cutoff=0.7)
    if close:
        return f"; did you mean `{by_lower[close[0]]}`?"
    return f"; {otherwise}" if otherwise else ""


def quoted(text: str) -> str:
    """A user's text, short enough to stand in a message."""
    return f"`{text if len(text) <= 60 else text[:57] + '...'}`"


def printable(text: str) -> str:
    """Text that cannot move a terminal's cursor or start a line of its own."""
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)

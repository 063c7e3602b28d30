"""The errors that users see."""

from collections.abc import Iterable
from difflib import get_close_matches
from pathlib import Path
from typing import NamedTuple


class MtError(Exception):
    """Bad input. The message names the cause and the place."""


class Place(NamedTuple):
    path: str
    line: int
    column: int = 1

    def __str__(self) -> str:
        return f"{self.path}:{self.line}"


class SourceError(MtError):
    """A mistake in a grammar, lexicon or rule file, shown with its line and a caret."""

    def __init__(self, place: Place, message: str) -> None:
        super().__init__(place, message)
        self.place = place
        self.message = message

    def __str__(self) -> str:
        heading = f"{self.place}:{self.place.column}: {self.message}"
        try:
            line = Path(self.place.path).read_bytes().splitlines()[self.place.line - 1]
            text = line.decode("utf-8-sig")
        except (OSError, IndexError, UnicodeDecodeError):
            return heading
        return f"{heading}\n    {text}\n    {' ' * (self.place.column - 1)}^"


class OutOfSteps(Exception):
    """A search has used its budget. Budgets count steps, so that results never depend on time."""


def suggestion(name: str, known: Iterable[str]) -> str:
    """The likely mend for a misspelt name, ready to append to a message."""
    names = sorted(known)
    if close := get_close_matches(name, names, n=1):
        return f"; did you mean {close[0]}?"
    return f"; expected one of {', '.join(names)}" if 0 < len(names) <= 12 else ""

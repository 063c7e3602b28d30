"""Reads plain files whose lines correspond."""

from collections.abc import Sequence
from pathlib import Path

from mt.errors import MtError
from mt.files import read_lines


def read_aligned(paths: Sequence[Path]) -> list[list[str]]:
    """Empty lines at the end of a file are no mismatch: editors add them."""
    files = [read_lines(path) for path in paths]
    for path, lines in zip(paths, files, strict=True):
        if not any(map(str.strip, lines)):
            raise MtError(f"{path}: there is no text to score")
    length = min(map(len, files))
    shortest = next(path for path, lines in zip(paths, files, strict=True) if len(lines) == length)
    for path, lines in zip(paths, files, strict=True):
        if any(map(str.strip, lines[length:])):
            counts = f"{path} has {len(lines)} lines but {shortest} has {length}"
            raise MtError(f"{counts}; the files must correspond line by line")
    while not any(lines[length - 1].strip() for lines in files):
        length -= 1
    return [lines[:length] for lines in files]

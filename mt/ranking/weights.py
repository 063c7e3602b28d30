"""Model files: gzipped lines of a feature, a tab and an integer cost."""

import gzip
from pathlib import Path

from mt.errors import MtError
from mt.files import decode, read_bytes

HEADER = "mt model 1"
Weights = dict[str, int]


def read_weights(path: Path) -> Weights:
    header, _, body = decode(read_bytes(path), str(path)).partition("\n")
    if header != HEADER:
        raise MtError(f"{path}:1: expected the line {HEADER!r}")
    cells = body.replace("\t", "\n").split("\n")
    try:
        return dict(zip(cells[:-1:2], map(int, cells[1::2]), strict=True))
    except ValueError:
        raise MtError(f"{path}: every line must be a feature, a tab and an integer") from None


def write_weights(path: Path, weights: Weights) -> None:
    lines = [HEADER, *(f"{feature}\t{cost}" for feature, cost in sorted(weights.items())), ""]
    path.parent.mkdir(parents=True, exist_ok=True)
    unfinished = path.with_suffix(".part")
    unfinished.write_bytes(gzip.compress("\n".join(lines).encode(), mtime=0))
    unfinished.replace(path)

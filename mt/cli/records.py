"""How logical forms travel through a pipe: one record for each line of the original text.

A record lists readings, with `or` between them, and a reading has a form for each sentence. In QLF
a record is one line. In UDRS it is a block that ends with an empty line. In both, an empty line
alone is a record without a reading.
"""

import re
from collections.abc import Iterable, Iterator
from enum import StrEnum
from typing import NamedTuple, TypeVar

from mt.errors import MtError
from mt.logic.form import Form
from mt.logic.inventory import Inventory
from mt.logic.qlf import read_qlf, write_qlf
from mt.logic.udrs import read_udrs, write_udrs

T = TypeVar("T")
_OR = "or"
_QLF_PIECE = re.compile(r'"(?:[^"\\]|\\.)*"|[<>]|[^\s<>"]+|"')


class Notation(StrEnum):
    UDRS = "udrs"
    QLF = "qlf"


class Record(NamedTuple):
    """`line` is where it starts. An empty record has no notation."""

    readings: list[list[Form]]
    notation: Notation | None
    line: int


def by_rank(sentences: list[list[T]]) -> list[list[T]]:
    """The nth result for a line takes the nth of each sentence, or the last that it has."""
    if not sentences or not all(sentences):
        return []
    ranks = range(max(map(len, sentences)))
    return [[results[min(rank, len(results) - 1)] for results in sentences] for rank in ranks]


def write_reading(forms: list[Form], notation: Notation) -> str:
    if notation is Notation.QLF:
        return " ".join(map(write_qlf, forms))
    return "\n".join(write_udrs(form).rstrip("\n") for form in forms)


def write_blocks(blocks: list[str]) -> str:
    return f"{_OR}\n".join(f"{block}\n" for block in blocks)


def write_record(readings: list[list[Form]], notation: Notation) -> str:
    written = [write_reading(forms, notation) for forms in readings]
    return f" {_OR} ".join(written) if notation is Notation.QLF else write_blocks(written)


def record_json(readings: list[list[Form]]) -> list[dict[str, str]]:
    return [{each.value: write_reading(forms, each) for each in Notation} for forms in readings]


def read_records(
    lines: Iterable[str], inventory: Inventory, name: str, language: str
) -> Iterator[Record]:
    """Refuses forms with the words of another language, the mark of a step missing in a pipe."""
    for record in _records(lines, inventory, name):
        conditions = (c for forms in record.readings for form in forms for c in form.conditions)
        for predicate, _ in conditions:
            if inventory.language(predicate) not in (None, language):
                message = f"{predicate} is not a predicate of {language}; use mt transfer first"
                raise MtError(f"{name}:{record.line}: {message}")
        yield record


def _records(lines: Iterable[str], inventory: Inventory, name: str) -> Iterator[Record]:
    numbered = enumerate(lines, 1)
    for number, line in numbered:
        if not line.strip():
            yield Record([], None, number)
        elif line.lstrip().startswith("<"):
            yield Record(_qlf_readings(line, inventory, name, number), Notation.QLF, number)
        elif _starts_udrs(line):
            block = [line]
            for _, following in numbered:
                if not following.strip():
                    break
                block.append(following)
            yield Record(_udrs_readings(block, inventory, name, number), Notation.UDRS, number)
        else:
            message = "expected a logical form, which starts with top (UDRS) or < (QLF)"
            raise MtError(f"{name}:{number}: {message}; mt parse makes one from text")


def _starts_udrs(line: str) -> bool:
    return line.split()[0] == "top"


def _qlf_readings(line: str, inventory: Inventory, name: str, number: int) -> list[list[Form]]:
    readings: list[list[Form]] = [[]]
    start = depth = 0
    for piece in _QLF_PIECE.finditer(line):
        depth += (piece[0] == "<") - (piece[0] == ">")
        if depth > 0 and line[piece.end() :].strip():
            continue
        if piece[0] == _OR and depth == 0:
            readings.append([])
        else:
            # The padding keeps the columns of error messages right.
            term = " " * start + line[start : piece.end()]
            readings[-1].append(read_qlf(term, inventory, name, number))
        start = piece.end()
    return [forms for forms in readings if forms]


def _udrs_readings(
    block: list[str], inventory: Inventory, name: str, number: int
) -> list[list[Form]]:
    readings: list[list[Form]] = [[]]
    starts = [i for i, line in enumerate(block) if _starts_udrs(line) or line.strip() == _OR]
    for start, end in zip(starts, [*starts[1:], len(block)], strict=True):
        if block[start].strip() == _OR:
            readings.append([])
            start += 1
        if start < end:
            text = "\n".join(block[start:end])
            readings[-1].append(read_udrs(text, inventory, name, number + start))
    return [forms for forms in readings if forms]

"""Reads rule files into lines of two sides, leaving each kind of rule to its own compiler."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from mt.errors import MtError, Place, SourceError
from mt.files import read_lines
from mt.logic.inventory import Inventory

_QUOTED = r'"(?:[^"\\]|\\.)*"'
_LINE = re.compile(
    rf"""(?P<left>(?:{_QUOTED}|[^"#])+?) \s (?P<arrow><>|>|<) \s (?P<right>(?:{_QUOTED}|[^"#])+?)
    (?:\s+if\s+(?P<guard>[A-Z]\{{[^#]*?))? (?:\s+cost\s+(?P<cost>-?\d+))? \s* (?:\#.*)?""",
    re.VERBOSE,
)
_PHRASE = re.compile(rf"(gloss\s+)?({_QUOTED})")

WORD, PHRASE, STRUCTURE, GLOSS = "word", "phrase", "structure", "gloss"
SENSES = "senses.txt"


class Line(NamedTuple):
    """`sides` are in the order of the pair; `sources` lists the sides that the rule runs from."""

    kind: str
    sides: tuple[str, str]
    sources: tuple[int, ...]
    guard: str
    cost: int
    place: Place


def read_rule_lines(path: Path) -> Iterator[Line | SourceError]:
    for number, text in enumerate(read_lines(path), 1):
        if not text.strip() or text.lstrip().startswith("#"):
            continue
        place = Place(str(path), number)
        if not (match := _LINE.fullmatch(text.strip())):
            yield SourceError(place, "a rule is two sides with <>, > or < between spaces")
            continue
        left, right = match["left"].strip(), match["right"].strip()
        kind = STRUCTURE if "(" in left + right else WORD
        if phrase := _PHRASE.fullmatch(left):
            if not re.fullmatch(_QUOTED, right):
                column = match.start("right") + 1
                yield SourceError(place._replace(column=column), "expected one quoted phrase")
                continue
            kind = GLOSS if phrase[1] else PHRASE
            left, right = (side[1:-1].replace('\\"', '"') for side in (phrase[2], right))
        sources = {"<>": (0, 1), ">": (0,), "<": (1,)}[match["arrow"]]
        yield Line(
            kind, (left, right), sources, match["guard"] or "", int(match["cost"] or 0), place
        )


def read_senses(path: Path) -> dict[tuple[str, str], list[str]]:
    """Lines such as `noun bank: money river`, by class and lemma."""
    senses = {}
    for number, text in enumerate(read_lines(path) if path.exists() else [], 1):
        if declaration := text.partition("#")[0].strip():
            if not (match := re.fullmatch(r"(\w+)\s+(\S+):([\w\s]+)", declaration)):
                raise SourceError(
                    Place(str(path), number), "expected a line such as: noun bank: money river"
                )
            senses[match[1], match[2]] = match[3].split()
    return senses


def read_attributes(text: str, inventory: Inventory) -> tuple[int, int]:
    """The packed attributes that `a=v|w, b=_` states, and the bits of the features it names."""
    layout = inventory.attributes
    packed, bits = layout.full, 0
    for pair in filter(None, map(str.strip, text.split(","))):
        name, equals, values = (part.strip() for part in pair.partition("="))
        if not equals:
            raise MtError(f"expected attribute=value, found {pair}")
        names = [value.strip() for value in values.split("|")]
        stated = inventory.statement(name, [] if values == "_" else names)
        packed &= layout.full if values == "_" else stated
        bits |= layout.fields[name].bits
    return packed, bits

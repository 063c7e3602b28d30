"""Statements as read, with the place of every name."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from mt.errors import Place, SourceError


class Leaf(str):
    """A name or string of the source. `kind` is its terminal in notation.lark."""

    kind: str
    place: Place

    @classmethod
    def at(cls, text: str, kind: str, place: Place) -> "Leaf":
        leaf = cls(text)
        leaf.kind, leaf.place = kind, place
        return leaf


@dataclass
class Branch:
    """`kind` is a rule or alias of notation.lark, which also gives the shape of `parts`."""

    kind: str
    parts: list[Any]
    place: Place

    def walk(self) -> Iterator["Branch"]:
        yield self
        for part in self.parts:
            if isinstance(part, Branch):
                yield from part.walk()


class Statements:
    """The statements of a grammar, by kind."""

    def __init__(self, statements: Iterable[Branch]) -> None:
        self.all = list(statements)
        self._by_kind: dict[str, list[Branch]] = defaultdict(list)
        for statement in self.all:
            self._by_kind[statement.kind].append(statement)

    def __getitem__(self, kind: str) -> list[Branch]:
        return self._by_kind[kind]

    def named(self, *kinds: str) -> dict[str, Branch]:
        found: dict[str, Branch] = {}
        for statement in (s for kind in kinds for s in self[kind]):
            name = statement.parts[0]
            if name in found:
                raise SourceError(name.place, f"{name} is already defined at {found[name].place}")
            found[str(name)] = statement
        return found

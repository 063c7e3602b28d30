"""A compiled grammar."""

from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from mt.errors import Place
from mt.grammar.signs import Category, Rule, Word
from mt.grammar.texts import Substitution, Text
from mt.grammar.word_classes import WordClass
from mt.logic.inventory import Inventory


class Token(NamedTuple):
    """Makes words of a carried predicate. Without a pattern, it reads and writes numerals."""

    kind: str
    pattern: str | None
    reads: Text | None
    writes: Text | None
    guard: str | None
    signs: tuple[Word, ...]


class Contraction(NamedTuple):
    short: str
    long: str
    before: str | None
    optional: bool
    directions: tuple[str, ...]


class Example(NamedTuple):
    rule: str
    sentence: str
    place: Place


@dataclass
class Side:
    """The grammar as compiled for one direction."""

    rules: list[Rule]
    words: list[Word]
    tokens: list[Token]


@dataclass
class Grammar:
    language: str
    name: str
    tokenizer: str
    spaced: bool
    cuts: str | None
    read_as: dict[str, str]
    fingerprint: str
    lexicon_files: list[Path]
    inventory: Inventory
    categories: list[Category]
    start: Category
    fragment: Category
    sides: dict[str, Side]
    classes: dict[str, WordClass]
    variables: list[Word]
    numerals: list[tuple[int, tuple[str, ...]]]
    contractions: list[Contraction]
    spellings: list[Substitution]
    examples: list[Example]

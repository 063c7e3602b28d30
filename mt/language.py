"""One language with everything loaded that reads and writes it."""

from functools import cache, cached_property
from pathlib import Path

from mt.generation.generator import Generator
from mt.grammar.sources import load_grammar
from mt.logic.form import Form
from mt.parsing.forest import WrittenCosts
from mt.parsing.parser import Parser
from mt.transfer.rulebook import Pair, load_pair, pair_folder
from mt.words.lattice import Lattice, LatticeBuilder
from mt.words.lexicon import Lexicon
from mt.words.spelling import Speller
from mt.words.tokenizer import (
    Token,
    cut,
    normalised,
    sentences,
    tokenize,
    unquoted,
    unspaced_sentences,
)
from mt.words.unspaced import UnspacedLatticeBuilder

_PHRASE_READINGS = 4


class Language:
    def __init__(self, code: str, root: Path | None = None) -> None:
        self.code = code
        self.grammar = load_grammar(code, root)
        self.lexicon = Lexicon(self.grammar)
        self.lattices = (LatticeBuilder if self.grammar.spaced else UnspacedLatticeBuilder)(
            self.lexicon
        )
        self.speller = Speller(self.grammar)

    @cached_property
    def parser(self) -> Parser:
        return Parser(self.grammar)

    @cached_property
    def generator(self) -> Generator:
        return Generator(self.lexicon)

    def tokens(self, line: str) -> list[Token]:
        """`line` must be normalised."""
        tokens = tokenize(line, self.grammar.tokenizer)
        return cut(tokens, self.grammar.cuts) if self.grammar.cuts else tokens

    def sentences(self, line: str) -> list[list[Token]]:
        """`line` must be normalised."""
        split = sentences if self.grammar.spaced else unspaced_sentences
        return [unquoted(sentence) for sentence in split(self.tokens(line))]

    def lattice(self, line: str) -> Lattice:
        return self.lattices.build(self.tokens(line))

    def phrase_readings(self, phrase: str) -> list[tuple[int, Form]]:
        """The readings of one side of a phrase rule, by written costs: no model may sway a rule."""
        lattice = self.lattices.build(self.tokens(normalised(phrase)), with_variables=True)
        for start in (self.grammar.start, self.grammar.fragment):
            chart = self.parser.spanning(lattice, WrittenCosts(), start)
            if readings := list(chart.readings(0, lattice.end, _PHRASE_READINGS)):
                return [(reading.cost, reading.form) for reading in readings]
        return []


def load_rules(one: Language, other: Language, root: Path | None = None) -> Pair:
    folder = pair_folder(one.code, other.code, root)
    ordered = (one, other) if folder.name == f"{one.code}-{other.code}" else (other, one)
    lexicons = [language.lexicon for language in ordered]
    return load_pair(folder, lexicons, [language.phrase_readings for language in ordered])


@cache
def shipped_language(code: str) -> Language:
    return Language(code)

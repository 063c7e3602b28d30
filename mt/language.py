"""One language with everything loaded that reads and writes it."""

from functools import cache, cached_property
from pathlib import Path

from mt.generation.generator import Generator
from mt.grammar.sources import load_grammar
from mt.parsing.parser import Parser
from mt.words.lattice import Lattice, LatticeBuilder
from mt.words.lexicon import Lexicon
from mt.words.spelling import Speller
from mt.words.tokenizer import Token, tokenize


class Language:
    def __init__(self, code: str, root: Path | None = None) -> None:
        self.code = code
        self.grammar = load_grammar(code, root)
        self.lexicon = Lexicon(self.grammar)
        self.lattices = LatticeBuilder(self.lexicon)
        self.speller = Speller(self.grammar)

    @cached_property
    def parser(self) -> Parser:
        return Parser(self.grammar)

    @cached_property
    def generator(self) -> Generator:
        return Generator(self.lexicon)

    def tokens(self, line: str) -> list[Token]:
        """`line` must be normalised."""
        return tokenize(line, self.grammar.tokenizer)

    def lattice(self, line: str) -> Lattice:
        return self.lattices.build(self.tokens(line))


@cache
def shipped_language(code: str) -> Language:
    return Language(code)

"""Words by their spelling, for parsing, and by their predicate, for generation."""

from collections import defaultdict
from functools import lru_cache
from typing import NamedTuple

from mt.errors import MtError, SourceError
from mt.grammar.model import Grammar, Token
from mt.grammar.signs import GENERATE, PARSE, Word, with_predicate
from mt.grammar.texts import regex, spell_one
from mt.grammar.word_classes import Frame, Template
from mt.words.index import Index, Lexeme, beginnings
from mt.words.numerals import Numerals

_REMEMBERED_WORDS = 50_000


class Lookup(NamedTuple):
    """Each word comes with the particles and prepositions that it needs in its sentence."""

    words: tuple[tuple[Word, tuple[str, ...]], ...]
    goes_on: bool


class Lexicon:
    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.index = Index(grammar)
        self.numerals = Numerals(grammar.numerals)
        self._templates: dict[tuple[str, Frame, int, str], list[Template]] = {}
        self._listed: dict[str, list[Word]] = defaultdict(list)
        for word in grammar.sides[PARSE].words:
            self._listed[word.text].append(word)
        self._beginnings = {b for text in self._listed for b in beginnings(text)}
        self._listed_by_predicate: dict[str, list[Word]] = defaultdict(list)
        for word in grammar.sides[GENERATE].words:
            conditions = word.meaning.conditions
            self._listed_by_predicate[conditions[0][0] if conditions else ""].append(word)
        self.look_up = lru_cache(_REMEMBERED_WORDS)(self._look_up)
        self.saying = lru_cache(_REMEMBERED_WORDS)(self._saying)

    def _look_up(self, text: str) -> Lookup:
        lexemes, goes_on = self.index.spelt(text)
        words = [(word, ()) for word in self._listed.get(text, ())]
        inflected = []
        for lexeme in lexemes:
            frame = self.frame(lexeme)
            needs = tuple(value.lower().replace("_", " ") for _, value in frame.members if value)
            for form, variants in enumerate(lexeme.spellings):
                if text in variants:
                    inflected += [(word, needs) for word in self.words(lexeme, form, text, PARSE)]
        return Lookup((*words, *inflected), goes_on or text in self._beginnings)

    def _saying(self, predicate: str) -> tuple[Word, ...]:
        """The words whose first condition has this predicate; for "", those that have none."""
        words = list(self._listed_by_predicate.get(predicate, ()))
        kind, _, text = predicate.partition(":")
        for token in self.grammar.sides[GENERATE].tokens:
            if token.kind == kind and text:
                spelt = spell_one(token.writes, text) if token.pattern else self._numeral(text)
                words += self._carrying(token, text, spelt)
        for lexeme in self.index.meaning(predicate):
            for form, variants in enumerate(lexeme.spellings):
                if variants:
                    words += self.words(lexeme, form, variants[0], GENERATE)
        return tuple(words)

    def _numeral(self, text: str) -> str:
        return (text.isdecimal() and len(text) < 20 and self.numerals.write(int(text))) or text

    def frame(self, lexeme: Lexeme) -> Frame:
        return self.grammar.classes[lexeme.word_class].frame(lexeme.lemma, lexeme.words)

    def words(self, lexeme: Lexeme, form: int, text: str, direction: str) -> list[Word]:
        word_class, frame = self.grammar.classes[lexeme.word_class], self.frame(lexeme)
        key = (word_class.name, frame, form, direction)
        if key not in self._templates:
            attributes = self.grammar.inventory.attributes
            try:
                self._templates[key] = word_class.templates(frame, form, direction, attributes)
            except MtError as error:
                raise SourceError(lexeme.place, str(error)) from None
        name, category = word_class.forms[form]
        return [
            Word(
                text,
                category,
                features,
                with_predicate(meaning, lexeme.predicate),
                cost,
                lexeme.place,
                name,
            )
            for features, meaning, cost in self._templates[key]
        ]

    def carried(self, text: str, guesses: bool) -> list[Word]:
        """Readings of an unlisted spelling: as a name, number and so on, or as an unknown word."""
        words = []
        for token in self.grammar.sides[PARSE].tokens:
            wanted = bool(self.grammar.inventory.carried[token.kind].copies) == guesses
            if wanted and token.pattern and (match := regex(token.pattern).fullmatch(text)):
                inner = (match[1] if match.re.groups else None) or text
                words += self._carrying(token, spell_one(token.reads, inner), text)
        return words

    def number_words(self, text: str) -> list[Word]:
        if (number := self.numerals.read(text)) is None:
            return []
        tokens = [token for token in self.grammar.sides[PARSE].tokens if not token.pattern]
        return [word for token in tokens for word in self._carrying(token, str(number), text)]

    def _carrying(self, token: Token, carried: str, text: str) -> list[Word]:
        if token.guard and not regex(token.guard).fullmatch(carried):
            return []
        predicate = f"{token.kind}:{carried}"
        return [
            sign._replace(
                text=text, meaning=with_predicate(sign.meaning, predicate), form=token.kind
            )
            for sign in token.signs
        ]

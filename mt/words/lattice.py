"""The word lattice of a sentence: every way to read its tokens as words of the grammar.

First comes a graph of spellings, in which contractions are undone and tokens that touch are also
joined. Words are then looked up along its paths, and what stays unknown is split or guessed.
"""

import re
from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

from mt.grammar.signs import PARSE, Word
from mt.grammar.texts import GLUE
from mt.words.lexicon import Lexicon
from mt.words.tokenizer import Token

OTHER_CASE_COST = 25
COMPOUND_PART_COST = 5
_MOST_JOINED_TOKENS = 7
_SHORTEST_COMPOUND_PART = 2
_LONGEST_COMPOUND = 60
_SPLITS_OFF = re.compile(r"(\w.*?)('\w*|\.)")

# A token's number, then for points inside a token, the branch and the step along it.
Point = tuple[int, ...]


class Edge(NamedTuple):
    start: int
    end: int
    word: Word


@dataclass
class Lattice:
    """Positions are in reading order; `boundaries[i]` is the position before token `i`.

    `unknown` lists the words that could only be guessed; `recognised` is whether any was listed.
    """

    tokens: list[Token]
    edges: list[Edge]
    boundaries: list[int]
    unknown: list[str]
    recognised: bool

    @property
    def end(self) -> int:
        return self.boundaries[-1]


class LatticeBuilder:
    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.expansions: dict[str, list[list[str]]] = defaultdict(list)
        for contraction in lexicon.grammar.contractions:
            if PARSE in contraction.directions:
                self.expansions[contraction.short].append(contraction.long.split())
        classes = lexicon.grammar.classes.values()
        self.has_compounds = any(GLUE in text for c in classes for _, text in c.paradigm.forms)
        self.most_contracted = max((short.count(" ") for short in self.expansions), default=0)

    def build(self, tokens: list[Token], with_variables: bool = False) -> Lattice:
        return _Reading(self, tokens, with_variables).lattice()

    def plain_words(self, tokens: list[Token]) -> list[str]:
        """The sentence as a generator would put it out before spelling: contractions undone.

        A spelling that stands for several things is taken for each in turn, by sentence length.
        """
        words: list[str] = []
        i = 0
        while i < len(tokens):
            end = i + 1
            while end < min(len(tokens), i + _MOST_JOINED_TOKENS):
                if tokens[end - 1].end < tokens[end].start:
                    break
                end += 1
            while not (meant := self._meant(tokens[i:end])):
                end -= 1
            words += meant[tokens[-1].end % len(meant)]
            i = end
        return words

    def _meant(self, tokens: list[Token]) -> list[list[str]]:
        """What touching tokens stand for together. A single token stands at least for itself."""
        text = "".join(token.text for token in tokens)
        long = self.expansions.get(text) or self.expansions.get(text.lower()) or []
        if len(tokens) == 1 and (not long or text.startswith("'s")):
            return [[text]]
        is_listed = any(self.lexicon.look_up(spelling).words for spelling in (text, text.lower()))
        return long + [[text]] * is_listed


class _Reading:
    def __init__(self, builder: LatticeBuilder, tokens: list[Token], with_variables: bool) -> None:
        self.builder, self.lexicon, self.tokens = builder, builder.lexicon, tokens
        self.variables = self.lexicon.grammar.variables if with_variables else []
        self.spellings: dict[Point, list[tuple[str, Point]]] = defaultdict(list)
        self.found: list[tuple[Point, Point, Word, tuple[str, ...]]] = []
        self.unlisted: list[tuple[Point, Point, str]] = []
        self.explained: set[int] = set()
        self.branches = 0
        self.first_word = next((i for i, t in enumerate(tokens) if t.text[0].isalnum()), 0)

    def lattice(self) -> Lattice:
        for i in range(len(self.tokens)):
            self.add_spellings(i)
        for start in list(self.spellings):
            for text, end in self.spellings[start]:
                if not self.look_up(start, end, text):
                    self.unlisted.append((start, end, text))
        for start, end, text in self.unlisted:
            self.read_unlisted(start, end, text)
        unexplained = [(s, e, text) for s, e, text in self.unlisted if s[0] not in self.explained]
        for start, end, text in unexplained:
            self.add(start, end, self.lexicon.carried(text, guesses=True))
        said = " ".join(text for options in self.spellings.values() for text, _ in options).lower()
        found = [edge for edge in self.found if all(needed in said for needed in edge[3])]
        boundaries = [(i,) for i in range(len(self.tokens) + 1)]
        points = sorted({*boundaries, *(point for edge in found for point in edge[:2])})
        number = {point: i for i, point in enumerate(points)}
        edges = [Edge(number[start], number[end], word) for start, end, word, _ in found]
        unknown = [
            text
            for s, e, text in unexplained
            if e == (s[0] + 1,) and len(s) == 1 and text[0].isalpha()
        ]
        carried = self.lexicon.grammar.inventory.carried
        recognised = any(
            word.form not in carried and word.text[0].isalpha() for _, _, word in edges
        )
        return Lattice(
            self.tokens, edges, [number[point] for point in boundaries], unknown, recognised
        )

    def cases(self, start: Point, text: str) -> list[tuple[str, int]]:
        """The spellings to look up for a text, with what the change of case costs."""
        cases = self.in_either_case(start, text)
        for typed, meant in self.lexicon.grammar.read_as.items():
            cases += [(case.replace(typed, meant), cost) for case, cost in cases if typed in case]
        return cases

    def in_either_case(self, start: Point, text: str) -> list[tuple[str, int]]:
        initial = start[0] <= self.first_word or self.tokens[start[0] - 1].text in '"„“«»:'
        lowered = text[0].lower() + text[1:]
        if lowered == text:
            return [(text, 0)]
        cases = {text: 0, lowered: 0 if initial else OTHER_CASE_COST}
        if text.isupper() and len(text) > 1:
            cases |= dict.fromkeys((text.lower(), text.capitalize()), OTHER_CASE_COST)
        return list(cases.items())

    def branch(self, start: Point, end: Point, steps: int) -> list[Point]:
        self.branches += 1
        return [start, *((*start, self.branches, step) for step in range(1, steps)), end]

    def add_path(self, start: Point, end: Point, texts: list[str]) -> None:
        points = self.branch(start, end, len(texts))
        for i, text in enumerate(texts):
            self.spellings[points[i]].append((text, points[i + 1]))

    def add_spellings(self, first: int) -> None:
        start, text = (first,), ""
        for last, token in enumerate(self.tokens[first : first + _MOST_JOINED_TOKENS], first):
            if last > first and self.tokens[last - 1].end < token.start:
                if text.count(" ") >= self.builder.most_contracted:
                    break
                text += " "
            text += token.text
            if " " not in text:
                self.spellings[start].append((text, (last + 1,)))
            self.expand(start, (last + 1,), text)
        text = self.tokens[first].text
        split = _SPLITS_OFF.fullmatch(text)
        if split and (split[2] != "." or first == len(self.tokens) - 1):
            points = self.branch(start, (first + 1,), 2)
            for i, part in enumerate((split[1], split[2])):
                self.spellings[points[i]].append((part, points[i + 1]))
                self.expand(points[i], points[i + 1], part)

    def expand(self, start: Point, end: Point, text: str) -> None:
        for spelling, _ in self.cases(start, text):
            for words in self.builder.expansions.get(spelling, ()):
                self.add_path(start, end, words)
                self.explain(start, end)

    def explain(self, start: Point, end: Point) -> None:
        if len(start) == 1:
            self.explained.update(range(start[0], end[0]))

    def add(self, start: Point, end: Point, words: list[Word], cost: int = 0) -> bool:
        self.found += [(start, end, word._replace(cost=word.cost + cost), ()) for word in words]
        if words:
            self.explain(start, end)
        return bool(words)

    def look_up(self, start: Point, end: Point, text: str) -> bool:
        """Adds the words with this spelling or a longer one; tells if it is listed as it stands."""
        listed = self.add(start, end, [word for word in self.variables if word.text == text])
        goes_on = any(word.text.startswith(f"{text} ") for word in self.variables)
        for spelling, cost in [] if listed else self.cases(start, text):
            lookup = self.lexicon.look_up(spelling)
            for word, needs in lookup.words:
                self.found.append(
                    (start, end, word._replace(cost=word.cost + cost) if cost else word, needs)
                )
            numeral = self.lexicon.numerals.may_begin(spelling)
            known = numeral and self.add(start, end, self.lexicon.number_words(spelling), cost)
            if known or lookup.words:
                self.explain(start, end)
                listed |= not cost
            goes_on |= lookup.goes_on or numeral
        if goes_on:
            for following, further in self.spellings.get(end, ()):
                self.look_up(start, further, f"{text} {following}")
        return listed

    def read_unlisted(self, start: Point, end: Point, text: str) -> None:
        was_explained = start[0] in self.explained
        if any(spelling in self.builder.expansions for spelling, _ in self.cases(start, text)):
            return
        is_compound = self.add_compound(start, end, text)
        carried = self.lexicon.carried(text, guesses=False)
        self.add(start, end, carried, OTHER_CASE_COST * is_compound)
        if carried and not was_explained and not is_compound:
            # What looks like a name may as well be a noun, where nouns have capitals.
            self.add(start, end, self.lexicon.carried(text, guesses=True))
        if not was_explained and not is_compound and text[0].islower():
            capitalised = self.lexicon.look_up(text[0].upper() + text[1:]).words
            self.add(start, end, [word for word, _ in capitalised], OTHER_CASE_COST)

    def add_compound(self, start: Point, end: Point, text: str) -> bool:
        if not self.builder.has_compounds or len(text) > _LONGEST_COMPOUND:
            return False
        parts = self.split(text, {})
        if not parts or len(parts) < 2:
            return False
        points = self.branch(start, end, len(parts))
        for i, words in enumerate(parts):
            self.add(points[i], points[i + 1], words, COMPOUND_PART_COST)
        self.explain(start, end)
        return True

    def split(
        self, text: str, known: dict[str, list[list[Word]] | None]
    ) -> list[list[Word]] | None:
        """The fewest parts, the last as long as can be, that spell a word."""

        def words(part: str) -> list[Word]:
            spellings = dict.fromkeys((part[0].upper() + part[1:], part[0].lower() + part[1:]))
            return [word for s in spellings for word, _ in self.lexicon.look_up(s).words]

        if text not in known:
            whole = known and len(text) > _SHORTEST_COMPOUND_PART and words(text)
            best = known[text] = [whole] if whole else None
            for cut in range(_SHORTEST_COMPOUND_PART, 0 if best else len(text) - 2):
                first = words(text[:cut] + GLUE)
                rest = first and self.split(text[cut:].removeprefix("-"), known)
                if rest and (not best or len(rest) + 1 < len(best)):
                    best = known[text] = [first, *rest]
        return known[text]

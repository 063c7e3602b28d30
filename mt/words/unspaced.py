"""The word lattice for a script without spaces, where the tokeniser's cuts are only a proposal.

A word is any run of tokens, each in its own spelling or a variant, that the lexicon knows.
"""

from collections.abc import Iterator
from functools import lru_cache

from mt.grammar.signs import PARSE, Word
from mt.words.lattice import Edge, Lattice, LatticeBuilder, Point
from mt.words.lexicon import Lexicon
from mt.words.tokenizer import Token

VARIANT_COST = 14
CUT_COST = 15
_REMEMBERED_BEGINNINGS = 50_000
_LONGEST_WORD = 40


class UnspacedLatticeBuilder(LatticeBuilder):
    def __init__(self, lexicon: Lexicon) -> None:
        super().__init__(lexicon)
        listed = [*(word.text for word in lexicon.grammar.sides[PARSE].words), *self.expansions]
        self._beginnings = {text[:n] for text in listed for n in range(1, len(text) + 1)}
        self._may_begin = lru_cache(_REMEMBERED_BEGINNINGS)(self._begins_a_word)

    def _begins_a_word(self, text: str) -> bool:
        lexicon = self.lexicon
        return (
            text in self._beginnings
            or lexicon.numerals.may_begin(text)
            or lexicon.index.has_beginning(text)
        )

    def runs(self, tokens: list[Token], first: int) -> Iterator[tuple[int, str, int]]:
        """End, spelling and cost of the runs from a token on that are, or begin, a word."""
        open_runs = {"": 0}
        for end, token in enumerate(tokens[first : first + _LONGEST_WORD], first + 1):
            spellings = [*((variant, VARIANT_COST) for variant in token.variants), (token.text, 0)]
            open_runs = {
                text + spelling: cost + more
                for text, cost in open_runs.items()
                for spelling, more in spellings
                if self._may_begin(text + spelling)
            }
            if not open_runs:
                return
            yield from ((end, text, cost) for text, cost in open_runs.items())

    def build(self, tokens: list[Token], with_variables: bool = False) -> Lattice:
        return _Reading(self, tokens, with_variables).lattice()

    def plain_words(self, tokens: list[Token]) -> list[str]:
        """The longest listed word at each point, which is mostly what a generator would put out."""
        words: list[str] = []
        position = 0
        while position < len(tokens):
            runs = [(end, text) for end, text, cost in self.runs(tokens, position) if not cost]
            listed = [(end, text) for end, text in runs if self.lexicon.look_up(text).words]
            position, text = max(listed, default=(position + 1, tokens[position].text))
            words.append(text)
        return words


class _Reading:
    def __init__(
        self, builder: UnspacedLatticeBuilder, tokens: list[Token], with_variables: bool
    ) -> None:
        self.builder, self.lexicon, self.tokens = builder, builder.lexicon, tokens
        self.variables = self.lexicon.grammar.variables if with_variables else []
        self.found: list[tuple[Point, Point, Word, tuple[str, ...]]] = []
        self.spelt = [token.text for token in tokens]
        self.explained: set[int] = set()
        self.branches = 0

    def lattice(self) -> Lattice:
        listed = [self.add_listed(i) for i in range(len(self.tokens))]
        unknown = []
        for i, token in enumerate(self.tokens):
            if not listed[i] and not self.add_unlisted(i, token.text) and i not in self.explained:
                self.add((i,), (i + 1,), self.lexicon.carried(token.text, guesses=True), 0)
                unknown += [token.text] * token.text[0].isalpha()
        # The last letter of what a word needs may be a case particle, for which another can stand.
        said = " ".join(self.spelt).lower()
        found = [
            edge
            for edge in self.found
            if all((needed[:-1] or needed) in said for needed in edge[3])
        ]
        boundaries = [(i,) for i in range(len(self.tokens) + 1)]
        points = sorted({*boundaries, *(point for edge in found for point in edge[:2])})
        number = {point: i for i, point in enumerate(points)}
        edges = [Edge(number[start], number[end], word) for start, end, word, _ in found]
        carried = self.lexicon.grammar.inventory.carried
        recognised = any(
            word.form not in carried and word.text[0].isalpha() for _, _, word in edges
        )
        return Lattice(
            self.tokens, edges, [number[point] for point in boundaries], unknown, recognised
        )

    def add(self, start: Point, end: Point, words: list[Word], cost: int) -> bool:
        self.found += [(start, end, word._replace(cost=word.cost + cost), ()) for word in words]
        return bool(words)

    def look_up(self, start: Point, end: Point, text: str, cost: int) -> bool:
        words = self.lexicon.look_up(text).words
        self.found += [
            (start, end, w._replace(cost=w.cost + cost) if cost else w, needs) for w, needs in words
        ]
        self.spelt.append(text)
        return self.add(start, end, self.lexicon.number_words(text), cost) or bool(words)

    def add_path(self, start: Point, end: Point, parts: list[str], cost: int) -> None:
        self.branches += 1
        points = [start, *((*start, self.branches, step) for step in range(1, len(parts))), end]
        for i, part in enumerate(parts):
            if not self.look_up(points[i], points[i + 1], part, 0 if i else cost):
                self.add(points[i], points[i + 1], self.lexicon.carried(part, guesses=False), 0)

    def add_listed(self, first: int) -> bool:
        """Adds the words that start at a token; tells if the token alone is one, as it stands."""
        if self.add(
            (first,),
            (first + 1,),
            [w for w in self.variables if w.text == self.tokens[first].text],
            0,
        ):
            return True
        listed = False
        for end, text, cost in self.builder.runs(self.tokens, first):
            if cost and text.isdigit():
                continue
            expansions = self.builder.expansions.get(text, ())
            for parts in expansions:
                self.add_path((first,), (end,), parts, cost)
            if self.look_up((first,), (end,), text, cost) or expansions:
                self.explained.update(range(first, end))
                listed |= end == first + 1 and not cost
        return listed

    def add_unlisted(self, i: int, text: str) -> bool:
        """A name, number or symbol; else two words, of which the first is as long as can be."""
        if self.add((i,), (i + 1,), self.lexicon.carried(text, guesses=False), 0):
            return True
        for cut in range(min(len(text), _LONGEST_WORD) - 1, 0, -1):
            parts = [text[:cut], text[cut:]]
            # Two letters that are both words are seldom their compound, unless the first counts.
            if len(text) == 2 and not self.lexicon.number_words(parts[0]):
                continue
            if all(
                self.lexicon.look_up(part).words or self.lexicon.number_words(part)
                for part in parts
            ):
                self.add_path((i,), (i + 1,), parts, CUT_COST)
                return False
        return False

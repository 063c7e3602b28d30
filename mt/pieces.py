"""The last fall-back: translates a sentence as the best cover of phrases that can be said."""

from collections import defaultdict
from collections.abc import Container
from typing import NamedTuple

from mt.generation.generator import with_preferences
from mt.grammar.signs import Word
from mt.logic.form import Form
from mt.parsing.forest import Derivation
from mt.parsing.readings import compose
from mt.route import Budget, Route, best_readings
from mt.words.lattice import Lattice
from mt.words.spelling import NO_SPACE
from mt.words.tokenizer import Token

PIECE_COST = 40
LOOSE_WORD_COST = 90
_READINGS = 2
# The target's spelling rules space these; other marks are spaced as in the source.
_CLAUSE_MARKS = ".,;:!?。、！？"
_ATTEMPTS = 2
_STEPS_FOR_A_TOKEN = 3_000


class Piece(NamedTuple):
    """`copied` lists what stayed as it was, for lack of an entry or a rule."""

    words: tuple[str, ...]
    copied: tuple[str, ...] = ()


def copied_words(form: Form) -> list[str]:
    return [
        word for predicate, _ in form.conditions if (word := form.inventory.unknown_word(predicate))
    ]


class Cover:
    def __init__(self, route: Route, lattice: Lattice) -> None:
        self._route, self._lattice = route, lattice
        self._chart = route.source.parser.fragments(lattice, route.scorers.reading)
        self._budget = Budget(_STEPS_FOR_A_TOKEN * len(lattice.tokens))
        self._words: dict[tuple[int, int], list[Word]] = defaultdict(list)
        for start, end, word in lattice.edges:
            self._words[start, end].append(word)
        # The spans that are still to be hoped for, by their end, with their start and cost.
        self._spans: dict[int, dict[int, int]] = defaultdict(dict)
        for start, end, cost in self._chart.spans():
            self._spans[end][start] = cost + PIECE_COST
        self._tokens = dict(
            zip(
                zip(lattice.boundaries, lattice.boundaries[1:], strict=False),
                lattice.tokens,
                strict=True,
            )
        )

    def pieces(self) -> list[Piece]:
        """A phrase that cannot be said is struck out, and the cover is chosen anew."""
        said: dict[tuple[int, int], Piece] = {}
        while True:
            cover = self._cheapest()
            for start, end, is_phrase in cover:
                if is_phrase and (start, end) not in said:
                    if (piece := self._phrase(start, end)) is None:
                        self._strike_out(start, end, said)
                        break
                    said[start, end] = piece
            else:
                return [said[s, e] if is_phrase else self._word(s, e) for s, e, is_phrase in cover]
            if self._budget.steps <= 0:
                for end, starts in self._spans.items():
                    self._spans[end] = {s: cost for s, cost in starts.items() if (s, end) in said}

    def _strike_out(self, start: int, end: int, said: Container[tuple[int, int]]) -> None:
        """A phrase that is nearly all of one that failed most likely holds the same fault."""
        slack = (end - start) // 5
        for trimmed in range(slack + 1):
            for later in range(start, start + slack - trimmed + 1):
                if (later, end - trimmed) not in said:
                    self._spans[end - trimmed].pop(later, None)

    def _cheapest(self) -> list[tuple[int, int, bool]]:
        options: dict[int, list[tuple[int, int, bool]]] = defaultdict(list)
        for start, end in self._words:
            options[end].append((start, LOOSE_WORD_COST, False))
        for (start, end), token in self._tokens.items():
            options[end].append(
                (start, 3 * LOOSE_WORD_COST if token.text[0].isalnum() else 0, False)
            )
        best: dict[int, tuple[int, int, bool]] = {0: (0, 0, False)}
        for end in range(1, self._lattice.end + 1):
            ways = options[end] + [(start, cost, True) for start, cost in self._spans[end].items()]
            if reachable := [
                (best[s][0] + cost, s, is_phrase) for s, cost, is_phrase in ways if s in best
            ]:
                best[end] = min(reachable)
        cover, end = [], self._lattice.end
        while end:
            _, start, is_phrase = best[end]
            cover.append((start, end, is_phrase))
            end = start
        return cover[::-1]

    def _phrase(self, start: int, end: int) -> Piece | None:
        route = self._route
        candidates = route.candidates(
            best_readings(self._chart, start, end, route.scorers.reading, _READINGS)
        )
        fragment = route.target.grammar.fragment
        if not (found := route.sayable(candidates, fragment, self._budget, _ATTEMPTS)):
            return None
        candidate, realisation = found
        return Piece(realisation.words, tuple(copied_words(candidate.transferred.form)))

    def _word(self, start: int, end: int) -> Piece:
        """A word alone: by its gloss, else by its lexical meaning, else copied."""
        route = self._route
        words = sorted(self._words.get((start, end), ()), key=route.scorers.reading.word_cost)
        text = self._tokens[start, end].text if (start, end) in self._tokens else words[0].text
        is_mark = not any(c.isalnum() or c in _CLAUSE_MARKS for c in text)
        if is_mark and (start, end) in self._tokens:
            return Piece(self._spaced_as_in_source(self._tokens[start, end]))
        if not route.legs:
            return Piece((text,))
        for spelling in (text, *(word.text for word in words)):
            if (gloss := route.gloss(spelling)) is not None:
                return Piece(tuple(gloss.split()))
        if not any(map(str.isalpha, text)):
            return Piece((text,))
        for word in words:
            form = compose(Derivation(0, word, ()), route.source.grammar.inventory)
            for transferred in route.transfers(form) if form and not copied_words(form) else ():
                if not transferred.missing and (found := self._saying(transferred.form)):
                    return Piece(tuple(found.text.split()))
        return Piece((text,), (text,))

    def _spaced_as_in_source(self, mark: Token) -> tuple[str, ...]:
        tokens = self._lattice.tokens
        before = any(token.end == mark.start for token in tokens)
        after = any(token.start == mark.end for token in tokens)
        return (NO_SPACE,) * before + (mark.text,) + (NO_SPACE,) * after

    def _saying(self, form: Form) -> Word | None:
        """The target's word with just these predicates, and attributes that fit if there is one."""
        route, layout = self._route, form.inventory.attributes
        predicates = sorted(predicate for predicate, _ in form.conditions)
        settled = with_preferences(form, route.chosen)
        attributes = {p: settled.attributes[arguments[0]] for p, arguments in form.conditions}

        def clashes(word: Word) -> int:
            stated = dict(word.meaning.attributes)
            return sum(
                not layout.compatible(
                    stated.get(variables[0], layout.full),
                    attributes[p] | form.inventory.descriptive,
                )
                for p, variables in word.meaning.conditions
            )

        words = [
            word
            for predicate in predicates
            for word in route.target.lexicon.saying(predicate)
            if sorted(p for p, _ in word.meaning.conditions) == predicates
            and word.text[-1].isprintable()
        ]
        return min(
            words,
            key=lambda word: (clashes(word), route.scorers.string.word_cost(word)),
            default=None,
        )

"""The parsing stage: the best readings of a sentence, or the phrases within it."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from mt.errors import OutOfSteps
from mt.grammar.model import Grammar
from mt.grammar.signs import Category
from mt.logic.form import Form
from mt.parsing.forest import Node, ParseScorer, Unpacker
from mt.parsing.glr import GlrParser
from mt.parsing.readings import Reading, compose
from mt.words.lattice import Lattice

PARSING_STEPS = 150_000
# Bounds the depth of trees, and so of recursion.
LONGEST_SENTENCE = 90
_DERIVATIONS_FOR_A_READING = 6
_WIDEST_PHRASES = (24, 10, 4, 1)


class Chart:
    """The phrases that were found in a lattice, whose readings are unpacked on demand."""

    def __init__(
        self, phrases: dict[tuple[int, int], list[Node]], grammar: Grammar, scorer: ParseScorer
    ) -> None:
        self._phrases = phrases
        self._inventory = grammar.inventory
        self._unpacker = Unpacker(scorer)

    def spans(self) -> Iterator[tuple[int, int, int]]:
        """Start, end and the cost of the best analysis."""
        for (start, end), nodes in self._phrases.items():
            costs = [cost for cost in map(self._unpacker.best_cost, nodes) if cost is not None]
            if costs:
                yield start, end, min(costs)

    def readings(self, start: int, end: int, most: int) -> Iterator[Reading]:
        """Distinct forms, cheapest first."""
        seen: set[Form] = set()
        derivations = self._unpacker.derivations(self._phrases.get((start, end), []))
        for derivation in islice(derivations, (most + 2) * _DERIVATIONS_FOR_A_READING):
            form = compose(derivation, self._inventory)
            if form is not None and form not in seen:
                seen.add(form)
                yield Reading(derivation.cost, form, derivation)
                if len(seen) == most:
                    return


class Parser:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._glr = GlrParser(grammar)

    def spanning(
        self, lattice: Lattice, scorer: ParseScorer, start: Category | None = None
    ) -> Chart:
        phrases = {}
        if len(lattice.tokens) <= LONGEST_SENTENCE:
            with suppress(OutOfSteps):
                phrases = self._glr.parse(lattice, start or self._grammar.start, PARSING_STEPS)
        return Chart(phrases, self._grammar, scorer)

    def fragments(self, lattice: Lattice, scorer: ParseScorer) -> Chart:
        """Phrases at every position: the widest that the budget allows."""
        for widest in _WIDEST_PHRASES:
            try:
                phrases = self._glr.parse(lattice, self._grammar.fragment, PARSING_STEPS, widest)
            except OutOfSteps:
                continue
            return Chart(phrases, self._grammar, scorer)
        return Chart({}, self._grammar, scorer)

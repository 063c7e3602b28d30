"""Reads the best strings out of a generation forest, inflecting each word last."""

from collections.abc import Iterable
from operator import itemgetter
from typing import NamedTuple, Protocol

from mt.generation.head_corner import Edge
from mt.grammar.signs import Rule, Word

Words = tuple[str, ...]


class StringScorer(Protocol):
    def word_cost(self, word: Word) -> int: ...

    def rule_cost(self, rule: Rule) -> int: ...

    def join_cost(self, left: Words, right: Words) -> int:
        """What it adds to the costs of two strings that they follow each other."""

    def whole_cost(self, words: Words) -> int:
        """What it adds to the cost of a string that it is the whole sentence."""


class Realisation(NamedTuple):
    cost: int
    words: Words
    step: Rule | Word
    daughters: tuple["Realisation", ...]


def best(realisations: Iterable[Realisation], most: int) -> list[Realisation]:
    distinct: dict[Words, Realisation] = {}
    for realisation in sorted(realisations, key=itemgetter(0, 1)):
        distinct.setdefault(realisation.words, realisation)
        if len(distinct) == most:
            break
    return list(distinct.values())


class Realiser:
    """Keeps the `beam` best strings of each phrase. `inflected` names the types that vary in
    stems."""

    def __init__(self, scorer: StringScorer, beam: int, inflected: set[str]) -> None:
        self._scorer, self._beam, self._inflected = scorer, beam, inflected
        self._found: dict[tuple[Edge, int], list[Realisation]] = {}
        self._open: set[Edge] = set()

    def realise(self, edge: Edge, features: int) -> list[Realisation]:
        key = (edge, features)
        if key in self._found or edge in self._open:
            return self._found.get(key, [])
        self._open.add(edge)
        candidates = [
            Realisation(self._scorer.word_cost(word), tuple(word.text.split()), word, ())
            for stem in edge.stems
            for word in stem.forms
            if word.category.consistent(word.features & features)
        ]
        for rule, daughters in edge.phrases:
            candidates += self._phrase(rule, daughters, features)
        self._open.remove(edge)
        self._found[key] = best(candidates, self._beam) if len(candidates) > 1 else candidates
        return self._found[key]

    def _phrase(self, rule: Rule, daughters: tuple[Edge, ...], features: int) -> list[Realisation]:
        narrowed = self._narrow(rule, [features, *[edge.sign.features for edge in daughters]])
        if not narrowed:
            return []
        join, beam = self._scorer.join_cost, self._beam
        partial = [Realisation(self._scorer.rule_cost(rule), (), rule, ())]
        for edge, own in zip(daughters, narrowed[1:], strict=True):
            options = self.realise(edge, own)
            # A pair is among the best only if few pairs are better in both of its parts.
            partial = [
                Realisation(
                    left.cost
                    + right.cost
                    + (join(left.words, right.words) if left.words and right.words else 0),
                    left.words + right.words,
                    rule,
                    (*left.daughters, right),
                )
                for rank, left in enumerate(sorted(partial, key=itemgetter(0))[:beam], 1)
                for right in options[: beam // rank + 1]
            ]
        return partial

    def _narrow(self, rule: Rule, nodes: list[int]) -> tuple[int, ...] | None:
        """Passes features down, and settles on one value wherever sisters must inflect alike."""
        narrowed = rule.unify(*nodes)
        if narrowed and len(nodes) == 3 and rule.daughters[1].moved_head is rule.daughters[0]:
            narrowed = rule.unify(
                narrowed[0], self._as_at_trace(rule, narrowed[1], narrowed[2]), narrowed[2]
            )
        for name, (node, offset, full) in rule.equations.agreement:
            if narrowed and name in self._inflected:
                values = narrowed[node] >> offset & full
                if others := values & values - 1:
                    nodes = list(narrowed)
                    nodes[node] ^= others << offset
                    narrowed = rule.unify(*nodes) or narrowed
        return narrowed

    def _as_at_trace(self, rule: Rule, moved: int, clause: int) -> int:
        """A moved head inflects for what its clause has come to agree with."""
        head, rest = rule.daughters
        for name, feature in head.fields.items():
            there = rest.fields.get(name)
            if there and there.domain is feature.domain and there.domain.name in self._inflected:
                agreeing = moved & head.only(name, there.read(clause))
                moved = agreeing if head.consistent(agreeing) else moved
        return moved

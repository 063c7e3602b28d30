"""The packed forest, and its derivations in order of cost (Huang and Chiang 2005, algorithm 3)."""

import heapq
from collections.abc import Iterator
from typing import NamedTuple, Protocol

from mt.grammar.signs import Rule, Word
from mt.parsing.tables import Sign


class ParseScorer(Protocol):
    def word_cost(self, word: Word) -> int: ...

    def rule_cost(self, rule: Rule) -> int: ...


class WrittenCosts:
    """Scores by the grammar's own costs alone, with no trained model."""

    def word_cost(self, word: Word) -> int:
        return word.cost

    def rule_cost(self, rule: Rule) -> int:
        return rule.cost


class Node:
    """All analyses of one span that have the same sign."""

    __slots__ = ("end", "phrases", "sign", "start", "words")

    def __init__(self, sign: Sign, start: int, end: int) -> None:
        self.sign, self.start, self.end = sign, start, end
        self.words: list[Word] = []
        self.phrases: list[tuple[Rule, tuple[Node, ...]]] = []


class Derivation(NamedTuple):
    cost: int
    step: Rule | Word
    daughters: tuple["Derivation", ...]

    def walk(self) -> Iterator["Derivation"]:
        yield self
        for daughter in self.daughters:
            yield from daughter.walk()


class _Ranking:
    """One node's derivations found so far, and the candidates for the next."""

    __slots__ = ("analyses", "candidates", "found", "last", "seen")

    def __init__(self) -> None:
        self.analyses: list[tuple[int, Rule | Word, tuple[Node, ...]]] = []
        self.candidates: list[tuple[int, int, tuple[int, ...]]] = []
        self.found: list[Derivation] = []
        self.last: tuple[int, tuple[int, ...]] | None = None
        self.seen: set[tuple[int, tuple[int, ...]]] = set()


class Unpacker:
    def __init__(self, scorer: ParseScorer) -> None:
        self._scorer = scorer
        self._best: dict[Node, int | None] = {}
        self._rankings: dict[Node, _Ranking] = {}

    def best_cost(self, node: Node) -> int | None:
        """None for a node that only a unary cycle leads back to; such analyses are left out."""
        best = self._best
        if node in best:
            return best[node]
        best[node] = None
        ranking = self._rankings[node] = _Ranking()
        analyses, candidates = ranking.analyses, ranking.candidates
        for word in node.words:
            own = self._scorer.word_cost(word)
            candidates.append((own, len(analyses), ()))
            analyses.append((own, word, ()))
        for rule, daughters in node.phrases:
            total = own = self._scorer.rule_cost(rule)
            for daughter in daughters:
                cost = best[daughter] if daughter in best else self.best_cost(daughter)
                if cost is None:
                    break
                total += cost
            else:
                candidates.append((total, len(analyses), (0,) * len(daughters)))
                analyses.append((own, rule, daughters))
        heapq.heapify(candidates)
        best[node] = candidates[0][0] if candidates else None
        return best[node]

    def derivations(self, nodes: list[Node]) -> Iterator[Derivation]:
        queue = [
            (c, i, 0) for i, node in enumerate(nodes) if (c := self.best_cost(node)) is not None
        ]
        heapq.heapify(queue)
        while queue:
            _, i, rank = heapq.heappop(queue)
            yield self._rankings[nodes[i]].found[rank] if rank else self._first(nodes[i])
            if following := self._nth(nodes[i], rank + 1):
                heapq.heappush(queue, (following.cost, i, rank + 1))

    def _first(self, node: Node) -> Derivation:
        self._nth(node, 0)
        return self._rankings[node].found[0]

    def _nth(self, node: Node, n: int) -> Derivation | None:
        ranking = self._rankings[node]
        while len(ranking.found) <= n:
            if ranking.last:
                self._add_neighbours(ranking, *ranking.last)
                ranking.last = None
            if not ranking.candidates:
                return None
            cost, analysis, ranks = heapq.heappop(ranking.candidates)
            _, step, daughters = ranking.analyses[analysis]
            parts = [
                self._rankings[daughter].found[rank] if rank else self._first(daughter)
                for daughter, rank in zip(daughters, ranks, strict=True)
            ]
            ranking.found.append(Derivation(cost, step, tuple(parts)))
            ranking.last = (analysis, ranks)
        return ranking.found[n]

    def _add_neighbours(self, ranking: _Ranking, analysis: int, ranks: tuple[int, ...]) -> None:
        _, _, daughters = ranking.analyses[analysis]
        latest = ranking.found[-1]
        for i, daughter in enumerate(daughters):
            neighbour = (*ranks[:i], ranks[i] + 1, *ranks[i + 1 :])
            if (analysis, neighbour) not in ranking.seen:
                ranking.seen.add((analysis, neighbour))
                if following := self._nth(daughter, neighbour[i]):
                    cost = latest.cost - latest.daughters[i].cost + following.cost
                    heapq.heappush(ranking.candidates, (cost, analysis, neighbour))

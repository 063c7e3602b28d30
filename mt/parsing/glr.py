"""Tomita's generalised LR parser (1986), on a word lattice, into a packed forest.

The stacks form a graph. Their tops at one position share one closure, the union of what they
predict, so a phrase is reduced once however many stacks want it. Nothing is built past the first
prefix that no stack can go on with.

A head trace is a word of no width, made from the words at its landing site (Block's push and
pop). To make room for it, lattice position p becomes 2p before a trace and 2p + 1 after one.
"""

from collections import defaultdict

from mt.errors import OutOfSteps
from mt.grammar.model import Grammar
from mt.grammar.signs import Category, Word, head_trace
from mt.parsing.forest import Node
from mt.parsing.tables import Sign, State, Tables
from mt.words.lattice import Lattice

# A stack top: its state, where its phrase began, and the nodes shifted since.
Top = tuple[State, int, tuple[Node, ...]]
# The nodes of the start symbol, by their span in the lattice.
Forest = dict[tuple[int, int], list[Node]]


class GlrParser:
    def __init__(self, grammar: Grammar) -> None:
        self._tables = Tables(grammar)
        self._traces = [category for category in grammar.categories if category.is_head_trace]
        self._trace_bits = sum(category.bit for category in self._traces)

    def parse(
        self, lattice: Lattice, start: Category, budget: int, widest: int | None = None
    ) -> Forest:
        """With `widest`, restarts at every token and builds no phrase over more positions."""
        tables = self._tables
        tables.trim()
        size = 2 * lattice.end + 2
        predicted = [0] * size
        for boundary in lattice.boundaries if widest else [0]:
            predicted[2 * boundary] = tables.closure(start, start.full)
        lookahead = [0, 0] * (lattice.end + 1)
        ending: list[list[tuple[int, Word]]] = [[] for _ in range(size)]
        for begin, end, word in lattice.edges:
            ending[2 * end].append((2 * begin, word))
            lookahead[2 * begin + 1] |= word.category.bit
        for position in range(0, size, 2):
            lookahead[position] = lookahead[position + 1] | self._trace_bits
        tops: list[dict[Category, list[Top]]] = [defaultdict(list) for _ in range(size)]
        forest: Forest = defaultdict(list)
        movable: dict[Sign, int] = {}
        limit = 2 * widest + 1 if widest else size
        initial: list[Top] = [(tables.initial, -1, ())]
        steps = 0

        for end in range(1, size):
            nodes: dict[tuple[Sign, int], Node] = {}
            for begin, word in ending[end] or self._head_traces(end, predicted, movable, limit):
                for origin in (begin, begin + 1) if ending[end] else (begin,):
                    if predicted[origin] & word.category.bit:
                        key = (tables.sign(word.category, word.features), origin)
                        (nodes.get(key) or nodes.setdefault(key, Node(*key, end))).words.append(
                            word
                        )
            agenda = list(nodes.values())
            waiting, ahead, closure = tops[end], lookahead[end], predicted[end]
            for node in agenda:
                sign, origin = node.sign, node.start
                if sign.category is start and origin % 2 == 0 and origin < end - 1:
                    forest[origin // 2, end // 2].append(node)
                below = tops[origin].get(sign.category)
                steps += 1 + len(below or ())
                for state, begin, shifted in initial + below if below else initial:
                    following = state.goto[sign] if sign in state.goto else tables.goto(state, sign)
                    if begin < 0:
                        begin = origin
                    if following is None or end - begin > limit:
                        continue
                    wanted = predicted[begin] & following.items
                    if not wanted:
                        continue
                    reductions, shifts = following.actions.get(wanted) or tables.actions(
                        following, wanted
                    )
                    daughters = (*shifted, node)
                    for rule, mother in reductions:
                        packed = nodes.get((mother, begin))
                        if packed is None:
                            packed = nodes[mother, begin] = Node(mother, begin, end)
                            agenda.append(packed)
                        packed.phrases.append((rule, daughters))
                    for category, expected in shifts:
                        if expected & ahead:
                            waiting[category].append((following, begin, daughters))
                            closure |= expected
                            if category.moved_head is sign.category:
                                movable[sign] = end
                    steps += len(reductions)
                if steps > budget:
                    raise OutOfSteps
            predicted[end] = closure
        return forest

    def _head_traces(
        self, end: int, predicted: list[int], movable: dict[Sign, int], limit: int
    ) -> list[tuple[int, Word]]:
        if end % 2 == 0 or not predicted[end - 1] & self._trace_bits:
            return []
        return [
            (end - 1, head_trace(trace, sign.features))
            for trace in self._traces
            for sign, landed in movable.items()
            if sign.category is trace.base and end - landed <= limit
        ]

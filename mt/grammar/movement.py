"""Expands movement into slashed categories (Block 1991, section 3.1).

A slashed category carries a multiset of gaps, and for each the features and hooks of its trace.
Only categories reachable from the start symbols are built. A daughter that is an argument trace is
eliminated at once; a head trace stays, as a word of no width that parser and generator supply.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

from mt.errors import Place, SourceError
from mt.grammar.constraints import Alternative, Atom
from mt.grammar.declarations import Declarations
from mt.grammar.productions import ANAPHORIC_TRACE, HEAD_TRACE, Production, moved
from mt.grammar.signs import Category, Rule
from mt.grammar.solver import Solution

MOST_GAPS = 2


class Gap(NamedTuple):
    """`crossed` counts bounding nodes. The trace may not be at the phrase's `barred` edge."""

    kind: str
    category: str
    crossed: int = 0
    barred: str = ""

    def order(self) -> tuple[object, ...]:
        return self.kind != HEAD_TRACE, *self

    def __str__(self) -> str:
        kind = {HEAD_TRACE: "+", ANAPHORIC_TRACE: "ana "}.get(self.kind, "")
        return (
            kind + self.category + "'" * self.crossed + (f":{self.barred}" if self.barred else "")
        )


@dataclass
class Movement:
    """The declarations on movement. Constraints speak of node 0."""

    traces: dict[str, list[Alternative]]
    islands: set[str]
    bounding: dict[str, Alternative]


class Route(NamedTuple):
    """A gap in a daughter, and the node and prefix under which its features are found above."""

    gap: Gap
    source: tuple[int, str]
    is_trace: bool = False


class SlashedCategories:
    def __init__(self, declarations: Declarations) -> None:
        self._plain = declarations.categories
        self.built: dict[tuple[Category, tuple[Gap, ...], bool], Category] = {}
        self.gaps: dict[Category, tuple[Gap, ...]] = {}

    def get(self, base: Category, gaps: tuple[Gap, ...], is_trace: bool = False) -> Category:
        if not gaps:
            return base
        if (base, gaps, is_trace) not in self.built:
            features = [(name, feature.domain) for name, feature in base.fields.items()]
            hooks = list(base.hooks)
            for i, gap in enumerate(gaps):
                trace = self._plain[gap.category]
                features += [(f"{i}/{name}", f.domain) for name, f in trace.fields.items()]
                hooks += [f"{i}/{hook}" for hook in trace.hooks]
            name = f"trace({base})" if is_trace else f"{base}/{','.join(map(str, gaps))}"
            category = Category(name, features, tuple(hooks), base.open_hooks)
            category.base, category.is_head_trace = base, is_trace
            if gaps[0].kind == HEAD_TRACE:
                category.moved_head = self._plain[gaps[0].category]
            self.built[base, gaps, is_trace] = category
            self.gaps[category] = gaps
        return self.built[base, gaps, is_trace]


class _Variant(NamedTuple):
    production: Production
    mother: Category
    routes: dict[int, list[Route]]
    daughters: dict[int, Category]
    atoms: Alternative


class Expander:
    def __init__(
        self, declarations: Declarations, movement: Movement, slashed: SlashedCategories
    ) -> None:
        self._declarations = declarations
        self._movement = movement
        self._slashed = slashed

    def rules(self, productions: list[Production], starts: list[Category]) -> list[Rule]:
        by_mother: dict[Category, list[Production]] = defaultdict(list)
        for production in productions:
            by_mother[production.categories[0]].append(production)
            self._check_traces(production)
        variants: list[_Variant] = []
        reached = dict.fromkeys(starts)
        agenda = list(reached)
        for mother in agenda:
            for production in [] if mother.is_head_trace else by_mother[mother.base]:
                for variant in self._variants(production, mother):
                    variants.append(variant)
                    agenda += [
                        c for c in dict.fromkeys(variant.daughters.values()) if c not in reached
                    ]
                    reached |= dict.fromkeys(variant.daughters.values())
        shapes = [(variant.mother, tuple(variant.daughters.values())) for variant in variants]
        rules = [rule for i in _useful(shapes, starts) for rule in self._solve(variants[i])]
        return [rules[i] for i in _useful([(r.mother, r.daughters) for r in rules], starts)]

    def _check_traces(self, production: Production) -> None:
        for kind, node in production.binds.values():
            name = production.categories[node].name
            if kind != HEAD_TRACE and name not in self._movement.traces:
                raise SourceError(production.place, f"{name} cannot be a trace; add: trace {name}")

    def _variants(self, production: Production, mother: Category) -> Iterator[_Variant]:
        for gaps, atoms in self._crossings(mother, production.place):
            options = [list(self._destinations(production, gap, i)) for i, gap in enumerate(gaps)]
            for choice in product(*options):
                routes: dict[int, list[Route]] = {node: [] for node in production.daughters}
                for node, route in (pair for pairs in choice for pair in pairs):
                    routes[node].append(route)
                for node, (kind, trace) in production.binds.items():
                    barred = "" if kind == HEAD_TRACE else _vacuous_edge(production, node)
                    gap = Gap(kind, production.categories[trace].name, 0, barred)
                    routes[node].append(Route(gap, (trace, "")))
                if daughters := self._daughters(production, routes):
                    yield _Variant(production, mother, routes, daughters, atoms)

    def _crossings(
        self, mother: Category, place: Place
    ) -> Iterator[tuple[tuple[Gap, ...], Alternative]]:
        """The gaps as they go on below the mother, for its bounding and its other instances."""
        gaps = self._slashed.gaps.get(mother, ())
        bounding = self._movement.bounding.get(mother.base.name)
        arguments = [gap for gap in gaps if gap.kind != HEAD_TRACE]
        if bounding is None or not arguments:
            yield gaps, ()
            return
        if not any(gap.crossed or gap.kind == ANAPHORIC_TRACE for gap in arguments):
            yield tuple(g._replace(crossed=int(g.kind != HEAD_TRACE)) for g in gaps), bounding
        for i, atom in enumerate(bounding):
            others = mother.fields[atom.terms[0][1]].domain.full ^ atom.value
            yield gaps, (*bounding[:i], Atom("values", atom.terms, others, place))

    def _destinations(
        self, production: Production, gap: Gap, position: int
    ) -> Iterator[list[tuple[int, Route]]]:
        """Each way to hand one gap of the mother to a daughter, or to all parallel daughters."""
        parallel = [node for node in production.daughters if (node, "parallel") in production.marks]
        singles = [[node] for node in production.daughters if node not in parallel]
        if gap.kind == HEAD_TRACE:
            if any(kind == HEAD_TRACE for kind, _ in production.binds.values()):
                return
            singles = [[production.head]] if production.head else []
            if production.head in parallel:
                singles = []
        for group in singles + [parallel] * bool(parallel):
            choices = [
                [(node, route) for route in self._routes(production, node, gap, position)]
                for node in group
            ]
            yield from map(list, product(*choices))

    def _routes(self, production: Production, node: int, gap: Gap, position: int) -> list[Route]:
        marks = {mark for marked, mark in production.marks if marked == node}
        name = production.categories[node].name
        edges = {"left": production.daughters[0], "right": production.daughters[-1]}
        if edges.get(gap.barred) != node:
            gap = gap._replace(barred="")
        may_be = name == gap.category and not gap.barred and not marks & {"overt", "parallel"}
        may_hold = not production.categories[node].is_literal
        if gap.kind != HEAD_TRACE:
            binds_argument = production.binds.get(node, (HEAD_TRACE,))[0] != HEAD_TRACE
            may_be &= node != production.head and "island" not in marks
            may_hold &= name not in self._movement.islands and "island" not in marks
            may_hold &= not binds_argument or "transparent" in marks
        source = (0, f"{position}/")
        return [Route(gap, source, True)] * may_be + [Route(gap, source)] * may_hold

    def _daughters(
        self, production: Production, routes: dict[int, list[Route]]
    ) -> dict[int, Category] | None:
        daughters = {}
        for node, own in routes.items():
            own.sort(key=lambda route: route.gap.order())
            is_trace = any(route.is_trace for route in own)
            if len(own) > (1 if is_trace else MOST_GAPS):
                return None
            if (node, "trace") in production.marks and not is_trace:
                return None
            if not is_trace or own[0].gap.kind == HEAD_TRACE:
                gaps = tuple(route.gap for route in own)
                daughters[node] = self._slashed.get(production.categories[node], gaps, is_trace)
        return daughters

    def _solve(self, variant: _Variant) -> Iterator[Rule]:
        production = variant.production
        categories = [variant.daughters.get(i, c) for i, c in enumerate(production.categories)]
        categories[0] = variant.mother
        atoms = [*production.atoms, *variant.atoms]
        declared: list[list[Alternative]] = []
        for node, routes in variant.routes.items():
            for i, (gap, (above, outer), is_trace) in enumerate(routes):
                trace = self._declarations.categories[gap.category]
                prefixes = [""] * is_trace + [f"{i}/"] * (node in variant.daughters)
                atoms += [
                    Atom("same", ((above, outer + n), (node, inner + n)), None, production.place)
                    for n in (*trace.fields, *trace.hooks)
                    for inner in prefixes
                ]
                if node not in variant.daughters:
                    declared.append([moved(a, node) for a in self._movement.traces[gap.category]])
        nodes = [0, *variant.daughters]
        head = nodes.index(production.head) - 1 if production.head in variant.daughters else None
        for choice in product(*declared):
            solution = Solution(sum(choice, tuple(atoms)), categories, self._declarations)
            if solution.possible:
                yield Rule(
                    production.name,
                    production.place,
                    variant.mother,
                    tuple(variant.daughters.values()),
                    head,
                    solution.equations(nodes),
                    solution.meaning(nodes),
                    solution.cost,
                )


def _vacuous_edge(production: Production, node: int) -> str:
    """The edge of an adjunction's host at which a trace would leave the string unchanged."""
    if (
        production.categories[node] is not production.categories[0]
        or len(production.daughters) != 2
    ):
        return ""
    return "left" if node == production.daughters[1] else "right"


def _useful(
    shapes: list[tuple[Category, tuple[Category, ...]]], starts: list[Category]
) -> list[int]:
    """The rules that can end in words and be reached. A slashed category has no words."""
    productive: set[Category] = set()
    usable: dict[Category, list[int]] = defaultdict(list)
    waiting = list(range(len(shapes)))
    while True:
        ready = {
            i
            for i in waiting
            if all(d.base is d or d.is_head_trace or d in productive for d in shapes[i][1])
        }
        if not ready:
            break
        for i in ready:
            productive.add(shapes[i][0])
            usable[shapes[i][0]].append(i)
        waiting = [i for i in waiting if i not in ready]
    reached, agenda = set(starts), list(set(starts))
    for category in agenda:
        found = {d for i in usable[category] for d in shapes[i][1]} - reached
        reached |= found
        agenda += found
    return sorted(i for category in reached for i in usable[category])

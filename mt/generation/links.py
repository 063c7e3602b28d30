"""König's link relation (7), through syntactic heads, and the rule tables that it rests on.

A goal's link holds the categories on its possible head paths, what the goal implies about their
features, and the rules that may join them. Links and unifications are remembered across sentences;
what is remembered never changes a result or a count of steps.
"""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cache
from operator import itemgetter
from typing import NamedTuple

from mt.generation.stems import Stem
from mt.grammar.model import Grammar
from mt.grammar.signs import GENERATE, Category, Rule
from mt.logic.fields import Layout

_MOST_SIGNS = 60_000

Hooks = tuple[int | None, ...]
Bindings = list[int | None]

# All that rules can tell about a referent: attributes, predicates, and attributes it cannot have.
Signature = tuple[int, frozenset[str], int]


class Sign:
    """A category with its features. Equal signs are one object."""

    __slots__ = ("category", "features", "steps")

    def __init__(self, category: Category, features: int) -> None:
        self.category = category
        self.features = features
        self.steps: list[Step] | None = None


class Plan:
    """A rule as the generator uses it. `head` is None unless the head has the mother's referent."""

    def __init__(self, rule: Rule, attributes: Layout) -> None:
        self.rule = rule
        self.size, (self.mother_hooks, *self.hooks), self.conditions, self.attributes = rule.meaning
        referent = self.mother_hooks[0]
        chains = rule.head is not None and self.hooks[rule.head][0] == referent
        self.head = rule.head if chains else None
        sisters = [i for i in range(len(rule.daughters)) if i != self.head]
        phrases = [i for i in sisters if not rule.daughters[i].is_literal]
        self.sisters = (*phrases, *(i for i in sisters if i not in phrases))
        # With one sister to find and nothing else to bind it, the head alone tells what it must
        # be about: the referent in this hook of the head, or (at -1) one of its modifiers.
        self.probe: int | None = None
        if self.head is not None and len(phrases) == 1 and not self.conditions:
            known, wanted = self.hooks[self.head], self.hooks[phrases[0]][0]
            if not rule.daughters[phrases[0]].moved_head:
                self.probe = known.index(wanted) if wanted in known else -1
        self.stated = dict(self.attributes).get(referent, attributes.full)
        self.predicates = frozenset(
            p for p, variables in self.conditions if variables[0] == referent
        )
        self.needs = frozenset(predicate for predicate, _ in self.conditions)
        self.from_head = _binder(self.size, () if self.head is None else self.hooks[self.head])
        self.to_mother: Callable[[Bindings], Hooks] = (
            itemgetter(*self.mother_hooks)
            if len(self.mother_hooks) > 1
            else lambda bindings: (bindings[referent],)
        )
        self.kept = [self.mother_hooks[i] for i in open_positions(rule.mother)]
        self.mothers: dict[tuple[Sign, ...], Sign | None] = {}
        self.heads: dict[int, int] = {}


@cache
def _binder(size: int, variables: tuple[int, ...]) -> Callable[[Hooks], list[int | None] | None]:
    """A function from a head's hooks to the bindings of a rule's variables."""
    if len(set(variables)) < len(variables):
        return lambda hooks: bound([None] * size, variables, hooks)
    positions = [variables.index(v) if v in variables else len(variables) for v in range(size)]
    pick = itemgetter(*positions, 0)
    return lambda hooks: [*pick((*hooks, None))]


def bound(
    bindings: Bindings, variables: Sequence[int], values: Sequence[int | None]
) -> Bindings | None:
    extended = bindings.copy()
    for variable, value in zip(variables, values):  # noqa: B905 (strict is slow here)
        if value is not None:
            if extended[variable] is None:
                extended[variable] = value
            elif extended[variable] != value:
                return None
    return extended


def open_positions(category: Category) -> list[int]:
    return [0, *map(category.hooks.index, category.open_hooks)]


class Step(NamedTuple):
    """A rule with its head in place: what is then known of the mother and of each daughter."""

    plan: Plan
    mother: int
    goals: tuple[Sign, ...]


class Link:
    __slots__ = ("empty_words", "masks", "pivots", "plans", "steps", "traces")

    def __init__(self) -> None:
        self.masks: dict[Category, int] = {}
        self.plans: dict[Plan, None] = {}
        self.pivots: list[Step] = []
        self.empty_words: list[Stem] = []
        self.traces: list[Category] = []
        self.steps: dict[Sign, list[Step]] = {}

    def admits(self, category: Category, features: int) -> bool:
        mask, guards = self.masks.get(category), category.guards
        return mask is not None and (features & mask) + category.full & guards == guards


class Tables:
    def __init__(self, grammar: Grammar, empty_words: dict[Category, list[Stem]]) -> None:
        self._empty_words = empty_words
        self._grammar = grammar
        self._attributes = grammar.inventory.attributes
        self._distributive = grammar.inventory.distributive
        self._forget()

    def _forget(self) -> None:
        self._plans: dict[Category, list[Plan]] = defaultdict(list)
        self._by_head: dict[Category, list[tuple[int, Plan]]] = defaultdict(list)
        self._signs: dict[tuple[Category, int], Sign] = {}
        self._links: dict[tuple[object, ...], Link] = {}
        self._predicates: set[str] = set()
        tested = 0
        for rule in self._grammar.sides[GENERATE].rules:
            plan = Plan(rule, self._attributes)
            self._plans[rule.mother].append(plan)
            if plan.head is not None:
                self._by_head[rule.daughters[plan.head]].append(
                    (rule.equations.nodes[plan.head + 1][0], plan)
                )
            self._predicates |= plan.predicates
            tested |= self._attributes.full ^ plan.stated
        self._untested = sum(
            f.bits for f in self._attributes.fields.values() if not f.bits & tested
        )

    def trim(self) -> None:
        """Between sentences, keeps memory bounded however long the corpus."""
        if len(self._signs) + len(self._links) > _MOST_SIGNS:
            self._forget()

    def sign(self, category: Category, features: int) -> Sign:
        key = (category, features)
        return self._signs.get(key) or self._signs.setdefault(key, Sign(category, features))

    def signature(self, attributes: int, predicates: list[str], kind: str) -> Signature:
        # An individual's tense is not open but absent, so no clause is tried in its place.
        absent = self._distributive & attributes if kind == "individual" else 0
        absent = sum(f.bits for f in self._attributes.fields.values() if absent & f.bits == f.bits)
        return (
            attributes | self._untested,
            frozenset(self._predicates.intersection(predicates)),
            absent,
        )

    def link(self, goal: Sign, signature: Signature) -> Link:
        category = goal.category
        features = goal.features | category.full ^ category.base.full
        key = (category, features, signature)
        if key not in self._links:
            self._links[key] = self._build_link(category, features, *signature)
        return self._links[key]

    def _build_link(
        self,
        goal: Category,
        features: int,
        attributes: int,
        predicates: frozenset[str],
        absent: int,
    ) -> Link:
        link = Link()
        masks = link.masks
        masks[goal] = features
        viable: dict[Category, list[Plan]] = {}
        linked = link.plans
        agenda = [goal]
        while agenda:
            category = agenda.pop(0)
            if category not in viable:
                viable[category] = [
                    plan
                    for plan in self._plans[category]
                    if plan.predicates <= predicates
                    and plan.stated & absent == absent
                    and self._attributes.compatible(plan.stated, attributes)
                ]
            mask = masks[category]
            for plan in viable[category]:
                if not plan.rule.admits(0, mask):
                    continue
                if plan.head is None:
                    linked[plan] = None
                    continue
                if (narrowed := self._head_features(plan, plan.head, mask)) < 0:
                    continue
                linked[plan] = None
                head = plan.rule.daughters[plan.head]
                if head not in masks or narrowed & ~masks[head]:
                    masks[head] = masks.get(head, 0) | narrowed
                    if head not in agenda:
                        agenda.append(head)
        for plan in linked:
            if plan.head is None and (
                step := self._step(plan, [d.full for d in plan.rule.daughters])
            ):
                link.pivots.append(step)
        for category in masks:
            empty = self._empty_words.get(category, ())
            link.empty_words += [
                stem
                for stem in empty
                if link.admits(category, stem.features)
                and dict(stem.meaning.attributes).get(stem.meaning.hooks[0][0], -1) & absent
                == absent
            ]
            link.traces += [category] * category.is_head_trace
        return link

    def _head_features(self, plan: Plan, head: int, mother: int) -> int:
        if mother not in plan.heads:
            narrowed = plan.rule.unify(mother, *[d.full for d in plan.rule.daughters])
            plan.heads[mother] = narrowed[head + 1] if narrowed else -1
        return plan.heads[mother]

    def _step(self, plan: Plan, daughters: list[int]) -> Step | None:
        rule = plan.rule
        if not (narrowed := rule.unify(rule.mother.full, *daughters)):
            return None
        return Step(plan, narrowed[0], tuple(map(self.sign, rule.daughters, narrowed[1:])))

    def steps(self, link: Link, head: Sign) -> list[Step]:
        """The rules that carry a phrase on toward the goal."""
        if head.steps is None:
            head.steps = self._steps_from(head.category, head.features)
        steps = []
        if link.admits(head.category, head.features):
            plans, admits = link.plans, link.admits
            steps = [
                s for s in head.steps if s.plan in plans and admits(s.plan.rule.mother, s.mother)
            ]
        link.steps[head] = steps
        return steps

    def _steps_from(self, category: Category, features: int) -> list[Step]:
        full, guards = category.full, category.guards
        steps = []
        for constant, plan in self._by_head[category]:
            if (features & constant) + full & guards == guards:
                daughters = [daughter.full for daughter in plan.rule.daughters]
                daughters[plan.head or 0] = features
                if step := self._step(plan, daughters):
                    steps.append(step)
        return steps

    def mother(self, plan: Plan, daughters: tuple[Sign, ...]) -> Sign | None:
        rule = plan.rule
        narrowed = rule.unify(rule.mother.full, *[sign.features for sign in daughters])
        sign = plan.mothers[daughters] = self.sign(rule.mother, narrowed[0]) if narrowed else None
        return sign

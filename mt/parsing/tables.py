"""LR(0) tables over signs, built as they are needed.

The automaton is split as in Nederhof and Satta (1996): a `State` is a kernel, the items advanced
over the signs shifted so far, and a closure is a bit set of predicted categories. Transitions are
on whole signs rather than bare categories, so every unification is made once and then is a table
entry. The tables only remember; what they hold never changes a result or a count of steps.
"""

from collections import defaultdict
from typing import NamedTuple

from mt.grammar.model import Grammar
from mt.grammar.signs import PARSE, Category, Rule

_MOST_STATES = 150_000


class Sign:
    """A category with its features. Equal signs are one object."""

    __slots__ = ("category", "features")

    def __init__(self, category: Category, features: int) -> None:
        self.category = category
        self.features = features


class Actions(NamedTuple):
    """`shifts` holds each category that may come next, with its closure."""

    reductions: list[tuple[Rule, Sign]]
    shifts: list[tuple[Category, int]]


class State:
    __slots__ = ("actions", "goto", "mothers", "rules", "signs")

    def __init__(self, signs: tuple[Sign, ...], rules: list[Rule]) -> None:
        self.signs = signs
        self.rules = rules
        self.mothers = 0
        for rule in rules:
            self.mothers |= rule.mother.bit
        self.goto: dict[Sign, State | None] = {}
        self.actions: dict[int, Actions] = {}


class Tables:
    def __init__(self, grammar: Grammar) -> None:
        self._by_first_daughter: dict[Category, list[Rule]] = defaultdict(list)
        corners: dict[Category, set[Category]] = defaultdict(set)
        for rule in grammar.sides[PARSE].rules:
            self._by_first_daughter[rule.daughters[0]].append(rule)
            corners[rule.mother].add(rule.daughters[0])
        self.closures = {category: category.bit for category in grammar.categories}
        changed = True
        while changed:
            before = dict(self.closures)
            for mother, daughters in corners.items():
                for daughter in daughters:
                    self.closures[mother] |= self.closures[daughter]
            changed = before != self.closures
        self._forget()

    def _forget(self) -> None:
        self.initial = State((), [])
        self._signs: dict[tuple[Category, int], Sign] = {}
        self._size = 0

    def trim(self) -> None:
        """Between sentences, keeps memory bounded however long the corpus."""
        if self._size > _MOST_STATES:
            self._forget()

    def sign(self, category: Category, features: int) -> Sign:
        key = (category, features)
        return self._signs.get(key) or self._signs.setdefault(key, Sign(category, features))

    def goto(self, state: State, sign: Sign) -> State | None:
        dot, category, features = len(state.signs), sign.category, sign.features
        rules = [
            rule
            for rule in (state.rules if dot else self._by_first_daughter[category])
            if len(rule.daughters) > dot
            and rule.daughters[dot] is category
            and rule.admits(dot + 1, features)
        ]
        following = state.goto[sign] = State((*state.signs, sign), rules) if rules else None
        self._size += 1
        return following

    def actions(self, state: State, predicted: int) -> Actions:
        """What to do in a state whose phrase began where `predicted` was the closure."""
        features = [sign.features for sign in state.signs]
        reductions = []
        expected: dict[Category, None] = {}
        for rule in state.rules:
            if not rule.mother.bit & predicted:
                continue
            if len(rule.daughters) > len(features):
                expected[rule.daughters[len(features)]] = None
            elif narrowed := rule.unify(rule.mother.full, *features):
                reductions.append((rule, self.sign(rule.mother, narrowed[0])))
        shifts = [(category, self.closures[category]) for category in expected]
        actions = state.actions[predicted] = Actions(reductions, shifts)
        return actions

"""What a compiled grammar is made of: categories, meanings, rules and words."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from mt.errors import Place
from mt.grammar.unification import Equations, specialise
from mt.logic.fields import Domain, Layout

PARSE, GENERATE = "parse", "generate"
DIRECTIONS = (PARSE, GENERATE)


class Category(Layout):
    """A symbol of the backbone. Hook 0 is `ref`; a gap's features and hooks follow the own ones."""

    def __init__(
        self,
        name: str,
        features: list[tuple[str, Domain]],
        hooks: tuple[str, ...],
        open_hooks: tuple[str, ...] = (),
    ) -> None:
        super().__init__(features)
        self.name = name
        self.hooks = hooks
        self.open_hooks = open_hooks
        self.bit = 0
        self.is_literal = name.startswith('"')
        # Set for slashed categories: the category without gaps, and that of a moved head.
        self.base = self
        self.moved_head: Category | None = None
        self.is_head_trace = False

    def __repr__(self) -> str:
        return self.name


class Meaning(NamedTuple):
    """What a rule or word says, over variables numbered below `size`.

    `hooks` has a tuple of variables for the mother or word, then one for each daughter.
    """

    size: int
    hooks: tuple[tuple[int, ...], ...]
    conditions: tuple[tuple[str, tuple[int, ...]], ...]
    attributes: tuple[tuple[int, int], ...]


@dataclass(eq=False)
class Rule:
    name: str
    place: Place
    mother: Category
    daughters: tuple[Category, ...]
    head: int | None
    equations: Equations
    meaning: Meaning
    cost: int

    @cached_property
    def unify(self) -> Callable[..., tuple[int, ...] | None]:
        """Narrows the features of mother and daughters to what the rule allows, or fails."""
        return specialise(self.equations)

    def admits(self, node: int, features: int) -> bool:
        """A quick test against the rule's constants alone; node 0 is the mother."""
        constant, full, guards = self.equations.nodes[node]
        return ((features & constant) + full) & guards == guards

    def __repr__(self) -> str:
        return f"{self.name}: {self.mother} -> {' '.join(map(repr, self.daughters))}"


class Word(NamedTuple):
    """One reading of one spelling. `form` names its cell in the paradigm, if it has one."""

    text: str
    category: Category
    features: int
    meaning: Meaning
    cost: int
    place: Place
    form: str = ""


def head_trace(trace: Category, features: int) -> Word:
    """The trace of a moved word: its features and hooks are the word's, and so are its gap's."""
    hooks = tuple(range(len(trace.base.hooks)))
    meaning = Meaning(len(hooks), (hooks + hooks,), (), ())
    both = features | features << trace.base.guards.bit_length()
    return Word("", trace, both, meaning, 0, Place("", 0))


def with_predicate(meaning: Meaning, predicate: str) -> Meaning:
    """The meaning with `predicate` in place of `$`."""
    conditions = tuple((predicate if p == "$" else p, vs) for p, vs in meaning.conditions)
    return Meaning(meaning.size, meaning.hooks, conditions, meaning.attributes)

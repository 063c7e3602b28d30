"""The semantic inventory: what logical forms of every language may contain.

A predicate is a string: common (`every`), carried (`name:Tom`) or a language's own (`en:dog.n`).
"""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from mt.errors import MtError, suggestion
from mt.logic.fields import Layout

VARIABLE = "variable"
SCOPE_CONSTRAINT = "outscopes"
# Stands for the top referent in a preference, whatever its predicate.
TOP = "top"
INTRODUCING_KINDS = ("individual", "event", "property", "coordination")


class Declaration(NamedTuple):
    kind: str
    arity: int
    copies: tuple[str, ...] = ()


class Preference(NamedTuple):
    """Where `predicate` holds of a referent within `given`, open attributes become `assumed`."""

    predicate: str
    given: int
    assumed: int


@dataclass
class Inventory:
    attributes: Layout
    common: dict[str, Declaration] = field(default_factory=dict)
    carried: dict[str, Declaration] = field(default_factory=dict)
    content: dict[str, str] = field(default_factory=dict)
    preferences: list[Preference] = field(default_factory=list)
    distributive: int = 0
    descriptive: int = 0
    marks: int = 0
    relaxable: list[str] = field(default_factory=list)
    eventive: int = 0
    _kinds: dict[str, str] = field(default_factory=dict)

    def language(self, predicate: str) -> str | None:
        """The language of a content predicate; None for one that transfer may leave alone."""
        space, colon, _ = predicate.partition(":")
        return space if colon and space != VARIABLE and space not in self.carried else None

    def lemma_and_suffix(self, predicate: str) -> tuple[str, str]:
        name = predicate.partition(":")[2]
        found = re.match(rf"(.+?)\.({'|'.join(self.content)})(\.|$)", name)
        if not found:
            raise MtError(f"{name} needs a suffix, one of .{' .'.join(self.content)}")
        return found[1], found[2]

    def kind(self, predicate: str) -> str:
        space, colon, _ = predicate.partition(":")
        if colon and space in self.carried:
            return self.carried[space].kind
        if predicate not in self._kinds:
            if space == VARIABLE:
                self._kinds[predicate] = VARIABLE
            elif colon:
                self._kinds[predicate] = self.content[self.lemma_and_suffix(predicate)[1]]
            elif predicate in self.common:
                self._kinds[predicate] = self.common[predicate].kind
            else:
                hint = suggestion(predicate, self.common)
                raise MtError(f"{predicate} is not in the semantic inventory{hint}")
        return self._kinds[predicate]

    def check(self, predicate: str, arity: int) -> None:
        self.kind(predicate)
        space, colon, _ = predicate.partition(":")
        declared = (self.carried if colon else self.common).get(space)
        if declared and declared.arity != arity:
            raise MtError(f"{space} takes {declared.arity} arguments, not {arity}")

    def unknown_word(self, predicate: str) -> str | None:
        """The word that this predicate merely copies, if it does."""
        space, _, text = predicate.partition(":")
        return text if text and space in self.carried and self.carried[space].copies else None

    def statement(self, name: str, values: list[str]) -> int:
        """The packed attributes that say `name` is one of `values`."""
        fields = self.attributes.fields
        if name not in fields:
            raise MtError(f"there is no attribute {name}{suggestion(name, fields)}")
        masks = fields[name].domain.masks
        mask = 0
        for value in values:
            if value not in masks:
                raise MtError(f"{value} is not a value of {name}{suggestion(value, masks)}")
            mask |= masks[value]
        return self.attributes.only(name, mask)

"""A word class: the paradigm that spells an entry, and the constraints that its line stands for."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import product
from typing import NamedTuple

from mt.errors import MtError, suggestion
from mt.grammar.signs import Category, Meaning
from mt.grammar.texts import Text
from mt.logic.fields import Layout

SEPARABLE = "separable"


class Guard(NamedTuple):
    """Each test is a flag's name, or a stem's name and a pattern."""

    required: tuple[tuple[str, str | None], ...]
    excluded: tuple[tuple[str, str | None], ...]


class Paradigm(NamedTuple):
    """All that spelling depends on, so that the word index can outlive changes to the syntax."""

    particle: str | None
    prefixes: tuple[tuple[str, Guard], ...]
    stems: dict[str, list[tuple[Guard, Text]]]
    forms: tuple[tuple[Guard, Text], ...]


class Piece(NamedTuple):
    """One alternative of one member of a class. `placeholders` are the features set to `$`."""

    features: int
    mentioned: int
    stated: int
    placeholders: tuple[str, ...]
    meaning: Meaning
    cost: int


class Slot(NamedTuple):
    """`name` may hold a `$`, which stands for one of `values`."""

    name: str
    adds: tuple[str, ...]
    removes: str | None
    values: frozenset[str]


class Frame(NamedTuple):
    """The words of a line, sorted out. `members` pairs a member of the class with its `$`."""

    members: tuple[tuple[str, str], ...]
    slots: tuple[str, ...]
    arguments: tuple[str, ...]


class Template(NamedTuple):
    features: int
    meaning: Meaning
    cost: int


@dataclass
class WordClass:
    """`pieces` is keyed by direction, category and member: "flag mass", "form 2", "default 0"."""

    name: str
    paradigm: Paradigm
    suffix: str
    arguments: tuple[str, ...]
    forms: list[tuple[str, Category]]
    flags: set[str]
    slots: list[Slot]
    defaults: int
    pieces: dict[tuple[str, str, str], list[Piece]] = field(default_factory=dict)

    def slot(self, word: str) -> tuple[int, str]:
        """The number of the slot that a word names, and the value of its `$`."""
        for i, slot in enumerate(self.slots):
            if slot.name == word:
                return i, ""
        for i, slot in enumerate(self.slots):
            before, dollar, after = slot.name.partition("$")
            if dollar and word.startswith(before) and word.endswith(after):
                value = word[len(before) : len(word) - len(after)]
                if value in slot.values:
                    return i, value
        hint = suggestion(word, [*self.flags, *(slot.name for slot in self.slots)])
        raise MtError(f"{word} is no flag or slot of the class {self.name}{hint}")

    def frame(self, lemma: str, words: Iterable[str]) -> Frame:
        members = [(f"flag {word}", "") for word in sorted(words) if word in self.flags]
        arguments = list(self.arguments)
        slots = sorted((*self.slot(word), word) for word in words if word not in self.flags)
        for i, value, _ in slots:
            slot = self.slots[i]
            members.append((f"slot {slot.name}", value))
            arguments = [hook for hook in arguments if hook != slot.removes] + list(slot.adds)
        if self.paradigm.particle and "|" in lemma:
            members.append(("particle", split_lemma(lemma, self.paradigm.particle)[1]))
        return Frame(tuple(members), tuple(word for _, _, word in slots), tuple(arguments))

    def predicate(self, language: str, lemma: str, frame: Frame) -> str:
        return ".".join((f"{language}:{lemma}", self.suffix, *frame.slots))

    def templates(
        self, frame: Frame, form: int, direction: str, attributes: Layout
    ) -> list[Template]:
        """The signs of one form of an entry. Their first condition has the predicate `$`."""
        category = self.forms[form][1]
        if not set(frame.arguments) <= set(category.hooks):
            return []

        def pieces(member: str) -> list[Piece] | None:
            return self.pieces.get((direction, category.name, member))

        choices = [
            [_filled(piece, value, category) for piece in found]
            for member, value in ((f"form {form}", ""), ("always", ""), *frame.members)
            if (found := pieces(member)) is not None
        ]
        defaults = [pieces(f"default {i}") or [] for i in range(self.defaults)]
        arguments = tuple(map(category.hooks.index, frame.arguments))
        templates = []
        for written in product(*choices):
            mentioned = stated = 0
            for piece in written:
                mentioned |= piece.mentioned
                stated |= piece.stated
            applicable = [
                default
                for default in defaults
                if default and not (default[0].mentioned & mentioned or default[0].stated & stated)
            ]
            for assumed in product(*applicable):
                template = _merged(written + assumed, category, arguments)
                packed = (packed for _, packed in template.meaning.attributes)
                if category.consistent(template.features) and all(
                    map(attributes.consistent, packed)
                ):
                    templates.append(template)
        return templates


def split_lemma(lemma: str, particle_side: str | None) -> tuple[str, str]:
    """The part that inflects, and the particle."""
    if not particle_side or "|" not in lemma:
        return lemma, ""
    if particle_side == "first":
        particle, _, base = lemma.rpartition("|")
    else:
        base, _, particle = lemma.partition("|")
    return base, particle.replace("|", "")


def _filled(piece: Piece, value: str, category: Category) -> Piece:
    features = piece.features
    for name in piece.placeholders:
        masks = category.fields[name].domain.masks
        if value not in masks:
            raise MtError(f"{value} is not a value of the feature {name}{suggestion(value, masks)}")
        features &= category.only(name, masks[value])
    return piece._replace(features=features)


def _merged(pieces: tuple[Piece, ...], category: Category, arguments: tuple[int, ...]) -> Template:
    features, cost = category.full, 0
    same = list(range(len(category.hooks)))
    conditions = [("$", arguments)]
    statements = []
    for piece in pieces:
        features &= piece.features
        cost += piece.cost
        meaning = piece.meaning
        numbers: dict[int, int] = {}
        for hook, variable in enumerate(meaning.hooks[0]):
            if numbers.setdefault(variable, hook) != hook:
                same = [same[numbers[variable]] if v == same[hook] else v for v in same]
        for variable in range(len(numbers), meaning.size):
            numbers[variable] = len(same)
            same.append(len(same))
        conditions += [(p, tuple(numbers[v] for v in vs)) for p, vs in meaning.conditions]
        statements += [(numbers[v], packed) for v, packed in meaning.attributes]
    attributes: dict[int, int] = {}
    for variable, packed in statements:
        attributes[same[variable]] = attributes.get(same[variable], packed) & packed
    meaning = Meaning(
        len(same),
        (tuple(same[: len(category.hooks)]),),
        tuple((predicate, tuple(same[v] for v in vs)) for predicate, vs in conditions),
        tuple(attributes.items()),
    )
    return Template(features, meaning, cost)

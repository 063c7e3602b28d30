"""Compiles what a grammar says about words: listed words, carried tokens and word classes."""

import re
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from mt.errors import SourceError
from mt.grammar.constraints import Alternative, Scope, Unfolder
from mt.grammar.entries import Entry
from mt.grammar.model import Token
from mt.grammar.signs import DIRECTIONS, Category, Word, with_predicate
from mt.grammar.solver import Solution
from mt.grammar.texts import TextReader, read_pattern, spell_one
from mt.grammar.trees import Branch, Statements
from mt.grammar.word_classes import (
    SEPARABLE,
    Guard,
    Paradigm,
    Piece,
    Slot,
    WordClass,
    split_lemma,
)
from mt.logic.inventory import VARIABLE

FURTHER_SPELLING_COST = 15


class _Members(NamedTuple):
    name: str
    by_kind: Statements

    @classmethod
    def of(cls, statement: Branch) -> "_Members":
        return cls(str(statement.parts[0]), Statements(statement.parts[1:]))

    def flags(self) -> set[str]:
        return {str(flag) for member in self.by_kind["flag"] for flag in member.parts[0].parts}

    def particle_side(self) -> str | None:
        return next((str(member.parts[0]) for member in self.by_kind["particle"]), None)


def _placeholder_features(items: Branch | None) -> list[str]:
    branches = items.walk() if items else ()
    return [str(b.parts[0]) for b in branches if b.kind == "equation" and b.parts[1] == "$"]


def lexical_values(statements: Statements, entries: list[Entry]) -> dict[str, set[str]]:
    """The particles and prepositions that entries name, by the feature that holds them."""
    values: dict[str, set[str]] = {}
    for members in map(_Members.of, statements["word_class"]):
        own = [entry for entry in entries if entry.word_class == members.name]
        side = members.particle_side()
        found = [
            (member, {split_lemma(entry.lemma, side)[1] for entry in own} - {""})
            for member in members.by_kind["particle"]
        ]
        words = {word for entry in own for word in entry.words} - members.flags()
        words -= {slot.parts[0] for slot in members.by_kind["slot"]}
        for slot in members.by_kind["slot"]:
            if "$" in slot.parts[0]:
                pattern = re.escape(slot.parts[0]).replace(r"\$", r"(\w+)")
                found.append((slot, {m[1] for w in words if (m := re.fullmatch(pattern, w))}))
        for member, names in found:
            for feature in _placeholder_features(member.parts[-1]):
                values.setdefault(feature, set()).update(names)
    return values


class LexicalCompiler:
    def __init__(self, statements: Statements, unfolder: Unfolder) -> None:
        self._statements = statements
        self._unfolder = unfolder
        self._declarations = unfolder.declarations
        self._texts = TextReader(statements)

    def _pieces(self, items: Branch | None, scope: Scope) -> list[Piece]:
        category = scope.category
        pieces = []
        for atoms in self._unfolder.unfold(items, scope):
            solution = Solution(atoms, [category], self._declarations)
            if solution.possible:
                mentioned, stated, placeholders = self._mentions(atoms, category)
                features, meaning = solution.constant_features(0), solution.meaning([0])
                pieces.append(
                    Piece(features, mentioned, stated, placeholders, meaning, solution.cost)
                )
        return pieces

    def _mentions(self, atoms: Alternative, category: Category) -> tuple[int, int, tuple[str, ...]]:
        mentioned = stated = 0
        placeholders = []
        for kind, terms, value, place in atoms:
            names = [name for node, name in terms if node == 0 and name in category.fields]
            if names and kind in ("same", "component", "extraction"):
                raise SourceError(place, "a word cannot share features; share them in a rule")
            for name in names:
                mentioned |= category.fields[name].bits
            placeholders += names * (kind == "placeholder")
            if kind == "attributes":
                stated |= self._declarations.inventory.attributes.stated_bits(value)
        return mentioned, stated, tuple(placeholders)

    def _signs(self, node: Branch, direction: str) -> list[tuple[Word, tuple[str, ...]]]:
        category = self._declarations.category(node.parts[0])
        return [
            (Word("", category, p.features, p.meaning, p.cost, node.place), p.placeholders)
            for p in self._pieces(node.parts[2], Scope([category], direction))
        ]

    def words(self, direction: str) -> list[Word]:
        words = []
        for first, others, node in (statement.parts for statement in self._statements["word"]):
            signs = [word for word, _ in self._signs(node, direction)]
            for i, text in enumerate([first, *others.parts]):
                extra = FURTHER_SPELLING_COST * (i > 0 and direction != DIRECTIONS[0])
                words += [word._replace(text=str(text), cost=word.cost + extra) for word in signs]
        for text, type_name, node in (s.parts for s in self._statements["word_family"]):
            domain, spelling = self._declarations.domain(type_name), self._texts.read(text)
            for word, placeholders in self._signs(node, direction):
                for value in (value for value in domain.values if value != "none"):
                    features = word.features
                    for name in placeholders:
                        own = word.category.fields[name].domain
                        features &= word.category.only(name, own.masks.get(value, 0))
                    if word.category.consistent(features):
                        spelt = spell_one(spelling, value.replace("_", " "))
                        words.append(word._replace(text=spelt, features=features))
        return words

    def variables(self) -> list[Word]:
        words = []
        for first, others, node in (statement.parts for statement in self._statements["variable"]):
            for text in (first, *others.parts):
                if not (letter := re.search("[A-Z]", text)):
                    raise SourceError(text.place, "a variable is spelt with a capital letter")
                for word, _ in self._signs(node, DIRECTIONS[0]):
                    meaning = with_predicate(word.meaning, f"{VARIABLE}:{letter[0]}")
                    words.append(word._replace(text=str(text), meaning=meaning))
        return words

    def tokens(self, direction: str) -> list[Token]:
        tokens = []
        for kind, pattern, reads, writes, guard, node in (
            s.parts for s in self._statements["token"]
        ):
            if kind not in self._declarations.inventory.carried:
                raise SourceError(kind.place, f"{kind} is not a carried predicate of the inventory")
            tokens.append(
                Token(
                    str(kind),
                    read_pattern(pattern) if pattern.kind == "STRING" else None,
                    reads and self._texts.read(reads),
                    writes and self._texts.read(writes),
                    guard and read_pattern(guard),
                    tuple(word for word, _ in self._signs(node, direction)),
                )
            )
        return tokens

    def classes(self) -> dict[str, WordClass]:
        statements = self._statements.named("word_class")
        return {name: self._word_class(statement) for name, statement in statements.items()}

    def _word_class(self, statement: Branch) -> WordClass:
        members = _Members.of(statement)
        by_kind = members.by_kind
        if len(by_kind["predicate"]) != 1 or not by_kind["form"]:
            raise SourceError(statement.place, "a class needs one predicate line and some forms")
        suffix, arguments = by_kind["predicate"][0].parts
        if suffix not in self._declarations.inventory.content:
            raise SourceError(suffix.place, f"the inventory has no content suffix {suffix}")
        forms = [
            (str(form.parts[0]), self._declarations.category(form.parts[3].parts[0]))
            for form in by_kind["form"]
        ]
        categories = list(dict.fromkeys(category for _, category in forms))
        defaults = [item for member in by_kind["default"] for item in member.parts[0].parts]
        word_class = WordClass(
            members.name,
            self._paradigm(members),
            str(suffix),
            self._hooks(arguments, categories),
            forms,
            members.flags(),
            [self._slot(slot, categories) for slot in by_kind["slot"]],
            len(defaults),
        )
        shared: dict[str, list[Branch]] = {
            f"default {i}": [item] for i, item in enumerate(defaults)
        }
        for member in by_kind.all:
            for key in _member_keys(member):
                shared.setdefault(key, []).extend(member.parts[-1].parts)
        known = frozenset(n.partition(".")[0] for c in categories for n in (*c.fields, *c.hooks))
        for direction in DIRECTIONS:
            for i, (form, (_, category)) in enumerate(zip(by_kind["form"], forms, strict=True)):
                pieces = self._pieces(form.parts[3].parts[2], Scope([category], direction))
                word_class.pieces[direction, category.name, f"form {i}"] = pieces
            for category in categories:
                scope = replace(Scope([category], direction), lenient=known)
                for key, items in shared.items():
                    pieces = self._pieces(Branch("items", items, statement.place), scope)
                    word_class.pieces[direction, category.name, key] = pieces
        return word_class

    def _hooks(self, names: Branch | None, categories: list[Category]) -> tuple[str, ...]:
        for name in names.parts if names else ():
            if not any(name in category.hooks for category in categories):
                raise SourceError(name.place, f"{categories[0]} has no hook {name}")
        return tuple(map(str, names.parts)) if names else ()

    def _slot(self, member: Branch, categories: list[Category]) -> Slot:
        name, adds, removes, items = member.parts
        values = frozenset(
            value
            for feature in _placeholder_features(items)
            for category in categories
            if feature in category.fields
            for value in category.fields[feature].domain.values
        )
        return Slot(str(name), self._hooks(adds, categories), removes and str(removes), values)

    def _paradigm(self, members: _Members) -> Paradigm:
        by_kind = members.by_kind
        stems = {"lemma", "base", "particle", *(str(stem.parts[0]) for stem in by_kind["stem"])}
        testable = stems | members.flags() | {SEPARABLE} | {s.parts[0] for s in by_kind["slot"]}

        def tests(branch: Branch | None) -> tuple[tuple[str, str | None], ...]:
            pairs = [test.parts for test in branch.parts] if branch else []
            for name, pattern in pairs:
                if name not in (stems if pattern else testable):
                    raise SourceError(name.place, f"the class has no flag or stem {name}")
            return tuple((str(name), pattern and read_pattern(pattern)) for name, pattern in pairs)

        def guard(branch: Branch) -> Guard:
            return Guard(*map(tests, branch.parts))

        paradigm = Paradigm(
            members.particle_side(),
            tuple(
                (str(p), guard(m.parts[1])) for m in by_kind["prefixes"] for p in m.parts[0].parts
            ),
            {},
            tuple(
                (guard(f.parts[1]), self._texts.read(f.parts[2], stems)) for f in by_kind["form"]
            ),
        )
        for name, condition, text in (stem.parts for stem in by_kind["stem"]):
            definitions = paradigm.stems.setdefault(str(name), [])
            if text:
                definitions.append((guard(condition), self._texts.read(text, stems)))
        return paradigm


def _member_keys(member: Branch) -> Iterable[str]:
    if member.kind not in ("flag", "slot", "particle", "always") or member.parts[-1] is None:
        return []
    if member.kind == "flag":
        return [f"flag {flag}" for flag in member.parts[0].parts]
    return [f"slot {member.parts[0]}" if member.kind == "slot" else member.kind]

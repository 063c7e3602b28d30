"""Compiles the rules that name their predicates: word rules and structural rules."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from mt.errors import MtError, suggestion
from mt.grammar.signs import GENERATE, PARSE
from mt.logic.inventory import INTRODUCING_KINDS
from mt.transfer.reader import SENSES, Line, read_attributes
from mt.transfer.rules import SPECIFICITY, TransferRule
from mt.words.lexicon import Lexicon

_ITEM = re.compile(r"\s*(?:([?!]?)([^\s(){},]+)\(([^()]*)\)|(\w+)\{([^{}]*)\})\s*(?:,|$)")
_ENTRY = re.compile(r"([^{}]+?)(?:\{([^{}]*)\})?")
_AGREEMENT = re.compile(r"\s*(\w+)=(\w+)\s*(?:,|$)")
_TAGGED = re.compile(r"([^\s~]+)~(\w+)")
SUBJECT = "subj"
NOTHING = "nothing"
ANY_WORD = "*"
# In a context, these stand for every predicate of their kind.
KINDS = (*INTRODUCING_KINDS, "determiner", "quantifier")


class Pattern(NamedTuple):
    """One side of a rule. Conditions are by their prefix: "", "?" or "!"."""

    conditions: dict[str, list[tuple[str, tuple[str, ...]]]]
    attributes: list[tuple[str, int, int]]
    # A pronoun and its antecedent.
    anaphors: tuple[tuple[str, str], ...] = ()


class WrittenRules:
    def __init__(
        self, lexicons: Sequence[Lexicon], senses: dict[tuple[str, str], list[str]]
    ) -> None:
        self._senses = senses
        self._lexicons = lexicons
        self._inventory = lexicons[0].grammar.inventory
        self._listed = [_listed_predicates(lexicon) for lexicon in lexicons]

    def _check(self, side: int, predicate: str, arity: int) -> None:
        lexicon = self._lexicons[side]
        self._inventory.check(predicate, arity)
        if self._inventory.language(predicate) is None:
            return
        known = {
            len(lexicon.frame(lexeme).arguments) for lexeme in lexicon.index.meaning(predicate)
        }
        known |= self._listed[side].get(predicate, set())
        name = predicate.partition(":")[2]
        if not known:
            raise MtError(f"{name} is not in the {lexicon.grammar.name} lexicon")
        if arity not in known:
            raise MtError(f"{name} takes {min(known)} arguments, not {arity}")

    def word_rules(self, line: Line) -> dict[int, TransferRule]:
        class_name, _, left = line.sides[0].partition(" ")
        sense = ""
        if tagged := _TAGGED.match(left):
            left, sense = tagged[1] + left[tagged.end() :], tagged[2]
            declared = self._senses.get((class_name, tagged[1]), [])
            if sense not in declared:
                raise MtError(
                    f"{SENSES} has no sense {sense} of {tagged[1]}{suggestion(sense, declared)}"
                )
        right_class, _, right = line.sides[1].partition(" ")
        if not right or right_class not in self._lexicons[1].grammar.classes:
            right_class, right = class_name, line.sides[1]
        patterns = [self._entry(0, class_name, left), self._entry(1, right_class, right)]
        counts = [len(pattern.conditions[""][0][1]) for pattern in patterns]
        if counts[0] != counts[1]:
            raise MtError(f"the left side has {counts[0]} arguments and the right side {counts[1]}")
        return {
            side: self._rule(line, patterns, side)._replace(
                is_word_rule=True, source_sense=sense * (side == 0), target_sense=sense * side
            )
            for side in line.sources
        }

    def _entry(self, side: int, class_name: str, text: str) -> Pattern:
        grammar = self._lexicons[side].grammar
        if class_name not in grammar.classes or not (match := _ENTRY.fullmatch(text.strip())):
            raise MtError(f"expected a word class ({', '.join(grammar.classes)}) and a lemma")
        word_class = grammar.classes[class_name]
        lemma, *slots = match[1].split()
        frame = word_class.frame(lemma, [slot for slot in slots if slot != SUBJECT])
        written = [
            hook
            for slot in slots
            for hook in (
                word_class.arguments[1:2]
                if slot == SUBJECT
                else word_class.slots[word_class.slot(slot)[0]].adds
            )
        ]
        order = [hook for hook in frame.arguments if hook not in written] + written
        predicate = word_class.predicate(grammar.language, lemma, frame)
        self._check(side, predicate, len(order))
        arguments = tuple(str(order.index(hook)) for hook in frame.arguments)
        attributes = [("0", *read_attributes(match[2], self._inventory))] if match[2] else []
        return Pattern({"": [(predicate, arguments)]}, attributes)

    def structural_rules(self, line: Line) -> dict[int, TransferRule]:
        patterns = [self._pattern(side, text) for side, text in enumerate(line.sides)]
        return {side: self._rule(line, patterns, side) for side in line.sources}

    def _pattern(self, side: int, text: str) -> Pattern:
        pattern = Pattern({"": []}, [])
        position = 0
        while position < len(text) and text != NOTHING:
            if agreement := _AGREEMENT.match(text, position):
                pattern = pattern._replace(
                    anaphors=(*pattern.anaphors, (agreement[1], agreement[2]))
                )
                position = agreement.end()
                continue
            if not (item := _ITEM.match(text, position)):
                raise MtError(f"expected p(x, y) or x{{a=v}} at: {text[position:].strip()}")
            position = item.end()
            prefix, predicate, arguments, variable, attributes = item.groups()
            if variable:
                pattern.attributes.append((variable, *read_attributes(attributes, self._inventory)))
                continue
            names = [argument.strip() for argument in arguments.split(",")]
            variables = tuple(
                f"_{position}.{i}" if name == "_" else name for i, name in enumerate(names)
            )
            if prefix:
                predicate = " ".join(
                    self._context(side, choice) for choice in self._choices(predicate)
                )
            else:
                predicate = self._qualified(side, predicate)
                self._check(side, predicate, len(variables))
            pattern.conditions.setdefault(prefix, []).append((predicate, variables))
        return pattern

    def _choices(self, text: str) -> list[str]:
        """A bar parts two predicates, except after the first half of a particle verb."""
        choices = [""]
        for part in text.split("|"):
            choices[-1] += part
            if (
                "." in part
                or part in (*KINDS, *self._inventory.common)
                or part.partition(":")[0] in self._inventory.carried
            ):
                choices.append("")
            else:
                choices[-1] += "|"
        return [choice.rstrip("|") for choice in choices if choice]

    def _qualified(self, side: int, predicate: str) -> str:
        is_content = "." in predicate and predicate.partition(":")[0] not in self._inventory.carried
        return f"{self._lexicons[side].grammar.language}:{predicate}" if is_content else predicate

    def _context(self, side: int, choice: str) -> str:
        if choice == ANY_WORD:
            return f"{self._lexicons[side].grammar.language}:"
        if choice in KINDS:
            return choice
        if choice in self._inventory.carried:
            return f"{choice}:"
        predicate = self._qualified(side, choice)
        self._inventory.kind(predicate)
        if not self._inventory.language(predicate):
            return predicate
        lexicon = self._lexicons[side]
        listed = any(f"{known}.".startswith(f"{predicate}.") for known in self._listed[side])
        if not listed and not lexicon.index.has_frame_of(predicate):
            raise MtError(f"{choice} is not in the {lexicon.grammar.name} lexicon")
        is_bare = predicate.endswith("." + self._inventory.lemma_and_suffix(predicate)[1])
        return f"{predicate} {predicate}." if is_bare else predicate

    def _rule(self, line: Line, patterns: list[Pattern], side: int) -> TransferRule:
        source, target = patterns[side], patterns[1 - side]
        numbers: dict[str, int] = {}

        def numbered(pattern: Pattern, prefix: str) -> tuple[tuple[str, tuple[int, ...]], ...]:
            return tuple(
                (predicate, tuple(numbers.setdefault(v, len(numbers)) for v in variables))
                for predicate, variables in pattern.conditions.get(prefix, ())
            )

        consumed, required = numbered(source, ""), numbered(source, "?")
        if not consumed and (not required or target.conditions[""]):
            raise MtError("the source side consumes no condition")
        bound = set(numbers)
        made, forbidden = numbered(target, ""), numbered(source, "!")
        for pattern, known in ((source, bound), (target, numbers)):
            for variable, _, _ in pattern.attributes:
                if variable not in known:
                    raise MtError(f"{variable} has attributes but is in no condition")
            if loose := sorted(
                {variable for pair in pattern.anaphors for variable in pair} - set(known)
            ):
                raise MtError(f"{loose[0]} must agree but is in no condition")
        kept = {variable for _, variables in made for variable in variables}
        introduced = [vs[0] for p, vs in consumed if self._inventory.kind(p) in INTRODUCING_KINDS]
        asked = len(required) + len(source.attributes)
        # A rule for common predicates alone must also beat leaving them as they are.
        asked += not any(self._inventory.language(predicate) for predicate, _ in consumed)
        return TransferRule(
            line.place,
            len(numbers),
            consumed,
            made,
            line.cost - SPECIFICITY * (max(len(consumed) - 1, 0) + asked),
            required,
            forbidden,
            tests=tuple((numbers[v], packed) for v, packed, _ in source.attributes),
            settings=tuple((numbers[v], packed, bits) for v, packed, bits in target.attributes),
            deleted=tuple(variable for variable in introduced if variable not in kept),
            anaphors=tuple((numbers[p], numbers[a]) for p, a in source.anaphors),
            pronouns=tuple((numbers[p], numbers[a]) for p, a in target.anaphors),
            precedence=SPECIFICITY * asked,
        )


def _listed_predicates(lexicon: Lexicon) -> dict[str, set[int]]:
    """The predicates that the grammar's own words and rules state, with their arities."""
    arities: dict[str, set[int]] = {}
    for side in map(lexicon.grammar.sides.__getitem__, (PARSE, GENERATE)):
        for meaning in [*(word.meaning for word in side.words), *(r.meaning for r in side.rules)]:
            for predicate, variables in meaning.conditions:
                arities.setdefault(predicate, set()).add(len(variables))
    return arities

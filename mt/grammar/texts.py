"""Expressions over strings: how stems, forms and carried words are spelt."""

import re
from collections.abc import Callable, Container
from dataclasses import dataclass

from mt.errors import SourceError, suggestion
from mt.grammar.trees import Branch, Leaf, Statements

# Ends a form that is written solid with the next word. No user's text can hold a noncharacter.
GLUE = "\ufdd0"


@dataclass(frozen=True)
class Substitution:
    pattern: str
    replacement: str


@dataclass(frozen=True)
class Stem:
    name: str


@dataclass(frozen=True)
class Rewritten:
    substitutions: tuple[Substitution, ...]
    argument: "Text"


Text = tuple[str | Stem | Rewritten, ...]
# The one built-in rewrite, `wide`, writes digits in their full width.
_WIDENINGS = [Substitution(str(digit), chr(ord("０") + digit)) for digit in range(10)]
_patterns: dict[str, re.Pattern[str]] = {}


def regex(pattern: str) -> re.Pattern[str]:
    """Compiled on first use and kept, since grammars hold more patterns than `re` remembers."""
    return _patterns.get(pattern) or _patterns.setdefault(pattern, re.compile(pattern))


def spell(text: Text, stem: Callable[[str], list[str]]) -> list[str]:
    """All variants, the preferred one first; none if a stem is undefined."""
    spellings = [""]
    for part in text:
        if isinstance(part, str):
            variants = [part]
        elif isinstance(part, Stem):
            variants = stem(part.name)
        else:
            variants = [_rewrite(part.substitutions, word) for word in spell(part.argument, stem)]
        spellings = [start + variant for start in spellings for variant in variants]
    return spellings


def spell_one(text: Text | None, value: str) -> str:
    """An expression over `$`, which is the identity if there is none."""
    return spell(text, lambda _: [value])[0] if text else value


def _rewrite(substitutions: tuple[Substitution, ...], word: str) -> str:
    for substitution in substitutions:
        rewritten, count = regex(substitution.pattern).subn(substitution.replacement, word)
        if count:
            return rewritten
    return word


def read_pattern(pattern: Leaf) -> str:
    try:
        regex(str(pattern))
    except re.error as error:
        raise SourceError(pattern.place, f"bad regular expression: {error}") from None
    return str(pattern)


def read_substitution(branch: Branch) -> Substitution:
    pattern, replacement = branch.parts
    try:
        regex(read_pattern(pattern)).sub(replacement, "")
    except (re.error, IndexError) as error:
        raise SourceError(replacement.place, f"bad replacement: {error}") from None
    return Substitution(str(pattern), str(replacement))


class TextReader:
    def __init__(self, statements: Statements) -> None:
        self._rewrites = {
            name: tuple(map(read_substitution, statement.parts[1:]))
            for name, statement in statements.named("rewrite").items()
        }

    def read(self, text: Branch, stems: Container[str] = ("$",)) -> Text:
        return tuple(self._part(part, stems) for part in text.parts)

    def _part(self, part: Branch | Leaf, stems: Container[str]) -> str | Stem | Rewritten:
        if isinstance(part, Branch):
            name, argument = part.parts
            if name == "wide":
                text = self.read(argument, stems)
                for widening in _WIDENINGS:
                    text = (Rewritten((widening,), text),)
                return text[0]
            if name not in self._rewrites:
                hint = suggestion(name, self._rewrites)
                raise SourceError(name.place, f"there is no rewrite {name}{hint}")
            return Rewritten(self._rewrites[name], self.read(argument, stems))
        if part.kind == "STRING":
            return str(part)
        if part == "glue":
            return GLUE
        if part not in stems:
            raise SourceError(part.place, f"there is no stem {part}; declare it with: stem {part}")
        return Stem(str(part))

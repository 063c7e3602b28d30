"""From generated words to text: compounds, contractions, spacing and capitals."""

import re
from collections import defaultdict
from collections.abc import Sequence

from mt.grammar.model import Contraction, Grammar
from mt.grammar.signs import GENERATE
from mt.grammar.texts import GLUE, regex

# A word that is not written, and takes the spaces on both its sides with it.
NO_SPACE = "\ufdd1"
_NO_SPACE = re.compile(rf"\s?{NO_SPACE}\s?")
_JOINT = re.compile(rf"(\S*?){GLUE} ?(\S?)(\S?)")


def _joined(match: re.Match[str]) -> str:
    first, initial, second = match.groups()
    if first.endswith("-"):
        return first + initial + second
    # An acronym or a number keeps its shape behind a hyphen.
    if initial and (not initial.isalpha() or second.isupper()):
        return f"{first}-{initial}{second}"
    return first + initial.lower() + second


def glued(text: str) -> str:
    while GLUE in text:
        text = _JOINT.sub(_joined, text, count=1)
    return text


def capitalised(text: str) -> str:
    return re.sub(r"^\W*\w", lambda match: match[0].upper(), text)


class Speller:
    def __init__(self, grammar: Grammar) -> None:
        self._spellings = grammar.spellings
        self._contractions: dict[str, list[tuple[int, Contraction]]] = defaultdict(list)
        for rank, contraction in enumerate(grammar.contractions):
            if GENERATE in contraction.directions:
                self._contractions[contraction.long.split()[0]].append((rank, contraction))

    def spell(self, words: Sequence[str], most: int = 1) -> list[str]:
        """The text with all contractions made, then variants that leave out optional ones."""
        text = glued(" ".join(words))
        relevant = sorted(c for word in set(text.split()) for c in self._contractions.get(word, ()))
        variants = [text]
        for _, contraction in relevant:
            pattern = regex(
                rf"(?<!\S){re.escape(contraction.long)}(?!\S)(?={contraction.before or ''})"
            )
            contracted = [pattern.sub(contraction.short, variant) for variant in variants]
            variants = list(dict.fromkeys(contracted + variants * contraction.optional))[:most]
        return [self._respelt(variant) for variant in variants]

    def gap(self, before: str, space: str, after: str) -> str:
        """What parts two sentences: a space if this language keeps one there, or the source's
        own."""
        if space not in ("", " "):
            return space
        return " " if " " in self._respelt(f"{before[-1:]} {after[:1]}") else ""

    def _respelt(self, text: str) -> str:
        for substitution in self._spellings:
            text = regex(substitution.pattern).sub(substitution.replacement, text)
        return _NO_SPACE.sub("", text)

"""Words as the generator sees them: forms that differ in a single feature are one stem."""

from collections import defaultdict
from functools import lru_cache
from typing import NamedTuple

from mt.grammar.signs import Category, Meaning, Word
from mt.words.lexicon import Lexicon

_REMEMBERED_PREDICATES = 20_000


class Stem(NamedTuple):
    """`inflects` names the types of the features in which its forms differ."""

    category: Category
    features: int
    meaning: Meaning
    forms: tuple[Word, ...]
    inflects: frozenset[str]


class Stems:
    def __init__(self, lexicon: Lexicon) -> None:
        self._attributes = lexicon.grammar.inventory.attributes
        self._all = lru_cache(_REMEMBERED_PREDICATES)(lambda p: _merged(lexicon.saying(p)))
        self.saying = lru_cache(_REMEMBERED_PREDICATES)(self._saying)
        self.empty: dict[Category, list[Stem]] = defaultdict(list)
        for stem in self._all(""):
            self.empty[stem.category].append(stem)

    def _saying(self, predicate: str, attributes: int) -> list[Stem]:
        """The stems that can say `predicate` of a referent with these attributes."""
        free = self._attributes.full
        return [
            stem
            for stem in self._all(predicate)
            for own in [stem.meaning.conditions[0][1][0]]
            if self._attributes.compatible(dict(stem.meaning.attributes).get(own, free), attributes)
        ]


def _merged(words: tuple[Word, ...]) -> list[Stem]:
    groups: dict[tuple[Category, Meaning, int], list[Stem]] = defaultdict(list)
    for word in words:
        stems = groups[word.category, word.meaning, word.cost]
        new = Stem(word.category, word.features, word.meaning, (word,), frozenset())
        for i, stem in enumerate(stems):
            difference = stem.features ^ word.features
            types = [f.domain.name for f in word.category.fields.values() if f.bits & difference]
            if len(types) <= 1:
                features, forms = stem.features | word.features, (*stem.forms, word)
                stems[i] = Stem(
                    new.category, features, new.meaning, forms, stem.inflects.union(types)
                )
                break
        else:
            stems.append(new)
    return [stem for stems in groups.values() for stem in stems]

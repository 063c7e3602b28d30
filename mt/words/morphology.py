"""Spells out an entry's paradigm. Analysis is look-up in the table of all that is spelt here."""

from collections.abc import Iterable

from mt.errors import SourceError, suggestion
from mt.grammar.entries import Entry
from mt.grammar.texts import regex, spell
from mt.grammar.word_classes import SEPARABLE, Guard, Paradigm, split_lemma

# For each form of the class, its spellings; the first is the one to generate.
Spellings = tuple[tuple[str, ...], ...]


class _Inflection:
    def __init__(self, entry: Entry, paradigm: Paradigm) -> None:
        self.entry, self.paradigm = entry, paradigm
        base, particle = split_lemma(entry.lemma, paradigm.particle)
        lemma = entry.lemma.replace("|", " " if paradigm.particle == "last" else "")
        self.stems: dict[str, list[str] | None] = {}
        self.flags = {*entry.words, *([SEPARABLE] if particle else [])}
        for name, text in (("lemma", lemma), ("base", base), ("particle", particle)):
            self.stems[name] = [text.replace("_", " ")]
        self.adopt(entry, "")

    def adopt(self, entry: Entry, prefix: str) -> None:
        self.flags.update(entry.words)
        for name, variants in entry.stems:
            if name not in self.paradigm.stems:
                hint = suggestion(name, self.paradigm.stems)
                raise SourceError(entry.place, f"a {entry.word_class} has no stem {name}{hint}")
            if name not in self.flags:
                self.flags.add(name)
                self.stems[name] = [prefix + v.replace("_", " ") for v in variants.split("/") if v]

    def stem(self, name: str) -> list[str]:
        if name not in self.stems:
            self.stems[name] = None
            definitions = self.paradigm.stems[name]
            text = next((text for guard, text in definitions if self.holds(guard)), None)
            self.stems[name] = spell(text, self.stem) if text else []
        if (variants := self.stems[name]) is None:
            raise SourceError(self.entry.place, f"the stem {name} is defined in terms of itself")
        return variants

    def passes(self, test: tuple[str, str | None]) -> bool:
        name, pattern = test
        if pattern is None:
            return name in self.flags
        return any(map(regex(pattern).search, self.stem(name)[:1]))

    def holds(self, guard: Guard) -> bool:
        return all(map(self.passes, guard.required)) and not any(map(self.passes, guard.excluded))


class Morphology:
    def __init__(self, paradigms: dict[str, Paradigm], entries: Iterable[Entry]) -> None:
        self._paradigms = paradigms
        self._lenders = {(e.word_class, e.lemma): e for e in entries if e.lends_stems}

    def inflect(self, entry: Entry) -> tuple[Spellings, tuple[str, ...]]:
        """The spellings of an entry, and the flags that it inherits with its stems."""
        paradigm = self._paradigms[entry.word_class]
        inflection = _Inflection(entry, paradigm)
        lender, prefix = self._lender(entry, paradigm)
        if lender:
            inflection.adopt(lender, prefix)
        spellings = tuple(
            tuple(spell(text, inflection.stem)) if inflection.holds(guard) else ()
            for guard, text in paradigm.forms
        )
        return spellings, lender.words if lender else ()

    def _lender(self, entry: Entry, paradigm: Paradigm) -> tuple[Entry | None, str]:
        base = split_lemma(entry.lemma, paradigm.particle)[0]
        for lemma in (entry.lemma, base):
            if lender := self._lenders.get((entry.word_class, lemma)):
                return lender, ""
        for prefix, guard in paradigm.prefixes:
            lender = self._lenders.get((entry.word_class, base.removeprefix(prefix)))
            if lender and _Inflection(entry, paradigm).holds(guard):
                return lender, prefix
        return None, ""

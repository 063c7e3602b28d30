"""Holds a grammar to the examples of its rules and to its suites."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from mt.errors import Place, SourceError
from mt.files import read_lines
from mt.generation.generator import with_preferences
from mt.grammar.model import Example
from mt.grammar.signs import GENERATE, PARSE, Rule
from mt.language import Language
from mt.logic.form import Form
from mt.logic.qlf import write_qlf
from mt.parsing.forest import WrittenCosts
from mt.parsing.readings import Reading
from mt.ranking.ngrams import NgramModel
from mt.words.spelling import capitalised
from mt.words.tokenizer import normalised

_READINGS = 10
_REGENERATED_READINGS = 4
_STRINGS = 50
_SPELLINGS = 4
_FAVOUR = 1000
_STAR = "* "


class Item(NamedTuple):
    sentence: str
    is_grammatical: bool
    place: Place


class _Favouring(WrittenCosts):
    """Brings up the derivations with one rule, which cheaper ones of the same form would hide."""

    def __init__(self, name: str) -> None:
        self._name = name

    def rule_cost(self, rule: Rule) -> int:
        return rule.cost - _FAVOUR * (rule.name == self._name)


def read_suite(path: Path) -> list[Item]:
    lines = enumerate(map(str.strip, read_lines(path)), 1)
    return [
        Item(line.removeprefix(_STAR), not line.startswith(_STAR), Place(str(path), number))
        for number, line in lines
        if line and not line.startswith("#")
    ]


class Examiner:
    """Judges by the written costs alone, so that no trained model can change a verdict."""

    def __init__(self, language: Language) -> None:
        self._language = language
        grammar = language.grammar
        self._starts = list(dict.fromkeys((grammar.start, grammar.fragment)))
        self._compiled = {
            direction: {rule.name for rule in side.rules}
            for direction, side in grammar.sides.items()
        }

    def item_failure(self, item: Item) -> SourceError | None:
        lattice = self._language.lattice(normalised(item.sentence))
        chart = self._language.parser.spanning(lattice, WrittenCosts())
        reading = next(chart.readings(0, lattice.end, 1), None)
        if item.is_grammatical and not reading:
            return SourceError(item.place, f"does not parse: {item.sentence}")
        if reading and not item.is_grammatical:
            return SourceError(item.place, f"parses, but is starred: {item.sentence}")
        return None

    def example_failure(self, example: Example) -> SourceError | None:
        """An empty production leaves no node in a tree, so any reading counts as using it."""
        rule, sentence, place = example
        readings = list(self._readings(sentence, WrittenCosts()))
        if not readings:
            return SourceError(place, f"the example of {rule} does not parse: {sentence}")
        if rule in self._compiled[PARSE] and not any(_uses(r, rule) for r in readings):
            favoured = self._readings(sentence, _Favouring(rule))
            if not any(_uses(reading, rule) for reading in favoured):
                return SourceError(place, f"the example of {rule} parses without it: {sentence}")
        is_parse_only = rule in self._compiled[PARSE] - self._compiled[GENERATE]
        forms = [reading.form for reading in readings[:_REGENERATED_READINGS]]
        if is_parse_only or any(self._regenerates(form, sentence) for form in forms):
            return None
        message = f"the example of {rule} is not regenerated: {sentence}"
        return SourceError(place, f"{message} from {write_qlf(forms[0])}")

    def _readings(self, sentence: str, scorer: WrittenCosts) -> Iterator[Reading]:
        lattice = self._language.lattice(normalised(sentence))
        for start in self._starts:
            chart = self._language.parser.spanning(lattice, scorer, start)
            yield from chart.readings(0, lattice.end, _READINGS)

    def _regenerates(self, form: Form, sentence: str) -> bool:
        generator, speller = self._language.generator, self._language.speller
        settled, wanted = with_preferences(form), _bare(sentence)
        return any(
            _bare(text) == wanted
            for start in self._starts
            for said in generator.generate(settled, start, NgramModel({}), _STRINGS).realisations
            for text in speller.spell(said.words, _SPELLINGS)
        )


def _uses(reading: Reading, rule: str) -> bool:
    steps = (phrase.step for phrase in reading.derivation.walk())
    return any(isinstance(step, Rule) and step.name == rule for step in steps)


def _bare(text: str) -> str:
    return "".join(capitalised(normalised(text)).split())

"""Turns sentence pairs into choices to learn from. The reference says which options were right:
a transfer is if the reference has its words, and a reading if its words and links carry over."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mt.grammar.signs import Word
from mt.language import Language
from mt.logic.form import Form
from mt.parsing.forest import WrittenCosts
from mt.parsing.readings import Reading
from mt.ranking.features import form_features, match_features, word_features
from mt.route import READINGS
from mt.transfer.matcher import Match, Matcher
from mt.transfer.rulebook import Rulebook
from mt.words.tokenizer import normalised


class Option(NamedTuple):
    cost: int
    features: list[str]
    is_right: bool


Choice = list[Option]


def _lemma(predicate: str) -> str:
    return predicate.partition(".")[0]


def _heads(form: Form) -> list[str]:
    heads = map(form.head, range(len(form.attributes)))
    return ["" if head is None else _lemma(form.conditions[head].predicate) for head in heads]


class Analysis:
    """One side of a pair: its readings, and what it offers as evidence about the other side."""

    def __init__(self, language: Language, sentence: str) -> None:
        lattice = language.lattice(normalised(sentence))
        chart = language.parser.spanning(lattice, WrittenCosts())
        self.readings = list(chart.readings(0, lattice.end, READINGS))
        forms = [reading.form for reading in self.readings[:2]]
        said: list[Sequence[tuple[str, object]]] = [form.conditions for form in forms] or [
            word.meaning.conditions for _, _, word in lattice.edges
        ]
        self.lemmas = {_lemma(predicate) for conditions in said for predicate, _ in conditions}
        self.links: set[tuple[str, str]] = set()
        self.referents: list[tuple[str, str, int]] = []
        for form in forms[:1]:
            heads = _heads(form)
            for predicate, (own, *others) in form.conditions:
                self.links.update((heads[own], heads[other]) for other in others)
                self.referents.append((_lemma(predicate), heads[own], form.attributes[own]))


class _Evidence:
    """How far a reference bears out one reading of the source."""

    def __init__(self, form: Form, rulebook: Rulebook, reference: Analysis) -> None:
        self.form, self.reference = form, reference
        self.matches = list(Matcher(form).matches(rulebook))
        self.translations: dict[int, set[str]] = defaultdict(set)
        for referent, head in enumerate(_heads(form)):
            self.translations[referent].add(head)
        for match in self.matches:
            for predicate, variables in match.rule.made:
                if ":" in predicate and variables[0] in match.bindings:
                    self.translations[match.bindings[variables[0]]].add(_lemma(predicate))

    def supports(self, match: Match) -> bool:
        content = [_lemma(p) for p, _ in match.rule.made if self.form.inventory.language(p)]
        if content:
            return self.reference.lemmas.issuperset(content)
        settings = {variable: packed for variable, packed, _ in match.rule.settings}
        return bool(match.rule.made) and all(
            self.has(predicate, match.bindings.get(variables[0], -1), settings.get(variables[0]))
            for predicate, variables in match.rule.made
        )

    def has(self, predicate: str, referent: int, attributes: int | None = None) -> bool:
        """Whether the reference says a common predicate of this referent's translation."""
        layout = self.form.inventory.attributes
        return any(
            said == predicate
            and (head == predicate or head in self.translations[referent])
            and (attributes is None or layout.compatible(attributes, stated))
            for said, head, stated in self.reference.referents
        )

    def score(self) -> int:
        form, supported = self.form, 0
        for match in filter(self.supports, self.matches):
            supported |= match.consumed
        score = 0
        for i, (predicate, (own, *others)) in enumerate(form.conditions):
            if ":" in predicate:
                score += (
                    2 if supported >> i & 1 or _lemma(predicate) in self.reference.lemmas else -1
                )
            for other in others:
                pairs = ((a, b) for a in self.translations[own] for b in self.translations[other])
                score += not self.reference.links.isdisjoint(pairs)
        return score

    def transfer_choices(self) -> Iterator[Choice]:
        form = self.form
        options = [
            (m, Option(m.rule.cost, match_features(form, m), self.supports(m)))
            for m in self.matches
        ]
        for i, (predicate, arguments) in enumerate(form.conditions):
            is_content = form.inventory.language(predicate)
            choice = [
                option
                for m, option in options
                if (m.consumed >> i & 1 if is_content else m.anchor == i)
            ]
            if choice and not is_content and (kept := self.has(predicate, arguments[0])):
                choice.append(Option(0, [], kept))
            yield choice


def _reading_features(reading: Reading) -> list[str]:
    features = form_features(reading.form)
    for phrase in reading.derivation.walk():
        features += (
            word_features(phrase.step) if isinstance(phrase.step, Word) else [phrase.step.name]
        )
    return features


def choices(
    source: Analysis, rulebook: Rulebook, reference: Analysis
) -> tuple[list[Choice], list[Choice]]:
    """The choices of reading and of transfer in one pair that have a right and a wrong option."""
    if not source.readings:
        return [], []
    evidence = [_Evidence(reading.form, rulebook, reference) for reading in source.readings]
    scores = [one.score() for one in evidence]
    readings = []
    if reference.readings and max(scores) > max(min(scores), 0):
        readings = [
            [
                Option(reading.cost, _reading_features(reading), score == max(scores))
                for reading, score in zip(source.readings, scores, strict=True)
            ]
        ]
    transfers = evidence[scores.index(max(scores))].transfer_choices()
    return readings, [choice for choice in transfers if len({o.is_right for o in choice}) == 2]

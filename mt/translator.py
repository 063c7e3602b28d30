"""The way of a sentence, from words through parsing, transfer and generation to text."""

from itertools import islice

from mt.generation.strings import Words
from mt.logic.parts import detachments
from mt.parsing.parser import LONGEST_SENTENCE
from mt.parsing.readings import Reading
from mt.pieces import Cover, copied_words
from mt.results import Sentence, Stage, Status, Translation
from mt.route import READINGS, Budget, Candidate, Route, best_readings
from mt.words.lattice import Lattice
from mt.words.spelling import capitalised
from mt.words.tokenizer import Token, normalised

_MOST_DETACHMENTS = 5


def translate_line(route: Route, line: str, most: int = 1) -> Translation:
    text = normalised(line)
    outcomes, gaps, position = [], [], 0
    for sentence in route.source.sentences(text):
        for tokens in _manageable(sentence):
            start, end = tokens[0].start, tokens[-1].end
            lattice = route.source.lattices.build(tokens)
            outcome = _Attempt(route, text[start:end], lattice, most).outcome()
            if len(tokens) < len(sentence) and outcome.status == "complete":
                outcome.status, outcome.lost_at = "partial", "parsing"
            outcomes.append(outcome)
            gaps.append(text[position:start])
            position = end

    def joined(rank: int) -> str:
        said = ""
        for gap, outcome in zip(gaps, outcomes, strict=True):
            following = outcome.texts[min(rank, len(outcome.texts) - 1)]
            said += (route.target.speller.gap(said, gap, following) if said else gap) + following
        return said + text[position:]

    statuses = {outcome.status for outcome in outcomes} or {"complete"}
    status: Status = statuses.pop() if len(statuses) == 1 else "partial"
    ranks = range(max((len(outcome.texts) for outcome in outcomes), default=1))
    first, *others = [line] if status == "untranslated" else map(joined, ranks)
    unknown = list(dict.fromkeys(word for outcome in outcomes for word in outcome.unknown))
    warnings = [warning for outcome in outcomes for warning in outcome.warnings]
    return Translation(line, first, status, others, unknown, warnings, outcomes)


def _manageable(tokens: list[Token]) -> list[list[Token]]:
    """Cuts a sentence that is too long to parse, after punctuation if there is any."""
    parts, start = [], 0
    while len(tokens) - start > LONGEST_SENTENCE:
        ends = range(start + LONGEST_SENTENCE, start + LONGEST_SENTENCE // 3, -1)
        end = next((end for end in ends if not tokens[end - 1].text[0].isalnum()), ends[0])
        parts.append(tokens[start:end])
        start = end
    return [*parts, tokens[start:]]


class _Attempt:
    """One sentence on its way. Each method after `whole` is the fall-back of the one before."""

    def __init__(self, route: Route, source: str, lattice: Lattice, most: int) -> None:
        self.route, self.lattice, self.most = route, lattice, most
        self.start = route.target.grammar.start
        chart = route.source.parser.spanning(lattice, route.scorers.reading)
        self.readings: list[Reading] = best_readings(
            chart, 0, lattice.end, route.scorers.reading, READINGS
        )
        self.candidates = route.candidates(self.readings)
        self.sentence = Sentence(
            source, [], "partial", "vocabulary" if lattice.unknown else "parsing"
        )
        if self.readings:
            self.sentence.source_form, self.sentence.lost_at = self.readings[0].form, "transfer"
        if self.candidates:
            self.sentence.lost_at = "generation"
            self.record(self.candidates[0])

    def outcome(self) -> Sentence:
        sentence, most = self.sentence, self.most
        strings = self.whole() or self.relaxed() or self.detached() or self.pieces()
        spelt = [self.route.target.speller.spell(words, most) for words in strings]
        # Different wordings come before different contractions of one.
        texts = [variants[0] for variants in spelt[: most // 2 + 1]]
        texts += [text for variants in spelt for text in variants]
        if not next(filter(str.isalnum, sentence.source), "a").islower():
            texts = list(map(capitalised, texts))
        sentence.texts = list(dict.fromkeys(texts))[:most]
        # Function words alone may all be glossed by nothing.
        says_something = self.lattice.recognised and sentence.texts[0].strip()
        if not says_something and sentence.status != "complete":
            sentence.texts, sentence.status = [sentence.source], "untranslated"
        return sentence

    def record(self, candidate: Candidate) -> None:
        sentence, transferred = self.sentence, candidate.transferred
        sentence.source_form, sentence.target_form = candidate.reading.form, transferred.form
        sentence.unknown, sentence.missing = (
            copied_words(transferred.form),
            list(transferred.missing),
        )
        stage: Stage = "vocabulary" if copied_words(candidate.reading.form) else "transfer"
        sentence.lost_at = stage if sentence.unknown else sentence.lost_at

    def whole(self) -> list[Words]:
        if not (found := self.route.sayable(self.candidates, self.start, Budget())):
            return []
        candidate, realisation = found
        self.record(candidate)
        if not self.sentence.unknown:
            self.sentence.status, self.sentence.lost_at = "complete", None
        return [realisation.words, *(self.alternatives() if self.most > 1 else ())]

    def alternatives(self) -> list[Words]:
        """Other wordings, words and readings, none of which copies more than the first string."""
        route, most, budget = self.route, self.most, Budget()
        found = []
        for cost, _, transferred in route.candidates(self.readings, most, synonyms=True)[
            : 2 * most
        ]:
            if len(copied_words(transferred.form)) <= len(self.sentence.unknown):
                strings = route.say(transferred.form, self.start, budget, most)
                found += [(cost + string.cost, string.words) for string in strings]
        return [words for _, words in sorted(found)]

    def relaxed(self) -> list[Words]:
        """Gives up one kind of attribute."""
        if (form := self.sentence.target_form) is None:
            return []
        inventory, budget = form.inventory, Budget()
        unmarked = form.opened(inventory.marks)
        for name in inventory.relaxable:
            opened = unmarked.opened(inventory.attributes.fields[name].bits)
            if opened != unmarked and (realisations := self.route.say(opened, self.start, budget)):
                self.sentence.warnings.append(f"the attribute {name} could not be kept")
                return [realisations[0].words]
        return []

    def detached(self) -> list[Words]:
        """Says the sentence without one modifier, and that modifier at its end."""
        if (form := self.sentence.target_form) is None:
            return []
        route, budget = self.route, Budget()
        for rest, modifier in islice(detachments(form), _MOST_DETACHMENTS):
            alone = modifier.opened(form.inventory.marks)
            if (tail := route.say(alone, route.target.grammar.fragment, budget)) and (
                head := route.say(rest, self.start, budget)
            ):
                words = head[0].words
                end = len(words) - (not words[-1][0].isalnum())
                return [(*words[:end], *tail[0].words, *words[end:])]
        return []

    def pieces(self) -> list[Words]:
        sentence = self.sentence
        if self.readings and not self.candidates:
            sentence.missing = self.route.untransferable(self.readings[0].form)
        pieces = Cover(self.route, self.lattice).pieces()
        sentence.unknown = [word for piece in pieces for word in piece.copied]
        return [tuple(word for piece in pieces for word in piece.words)]

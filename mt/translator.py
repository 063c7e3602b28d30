"""The way of a sentence, from words through parsing, transfer and generation to text."""

from itertools import islice

from mt.generation.strings import Realisation
from mt.parsing.readings import Reading
from mt.pieces import Cover, copied_words
from mt.results import Sentence, Stage, Status, Translation
from mt.route import READINGS, Budget, Candidate, Route, best_readings
from mt.words.lattice import Lattice
from mt.words.spelling import capitalised
from mt.words.tokenizer import normalised, sentences


def translate_line(route: Route, line: str, most: int = 1) -> Translation:
    text = normalised(line)
    outcomes, gaps, position = [], [], 0
    for tokens in sentences(route.source.tokens(text)):
        start, end = tokens[0].start, tokens[-1].end
        outcomes.append(
            _translate_sentence(route, text[start:end], route.source.lattices.build(tokens), most)
        )
        gaps.append(text[position:start])
        position = end

    def joined(rank: int) -> str:
        chosen = (outcome.texts[min(rank, len(outcome.texts) - 1)] for outcome in outcomes)
        return "".join(gap + one for gap, one in zip(gaps, chosen, strict=True)) + text[position:]

    statuses = {outcome.status for outcome in outcomes} or {"complete"}
    status: Status = statuses.pop() if len(statuses) == 1 else "partial"
    ranks = range(max((len(outcome.texts) for outcome in outcomes), default=1))
    first, *others = [line] if status == "untranslated" else map(joined, ranks)
    unknown = list(dict.fromkeys(word for outcome in outcomes for word in outcome.unknown))
    warnings = [warning for outcome in outcomes for warning in outcome.warnings]
    return Translation(line, first, status, others, unknown, warnings, outcomes)


def _translate_sentence(route: Route, source: str, lattice: Lattice, most: int) -> Sentence:
    scorer = route.scorers.reading
    readings = best_readings(
        route.source.parser.spanning(lattice, scorer), 0, lattice.end, scorer, READINGS
    )
    candidates = route.candidates(readings)
    outcome = Sentence(source, [], "partial", "parsing")
    if readings:
        outcome.source_form = readings[0].form
        outcome.lost_at = "generation" if candidates else "transfer"
        outcome.target_form = candidates[0].transferred.form if candidates else None
    strings = _whole(route, outcome, readings, candidates, most) or _relaxed(
        route, outcome, candidates
    )
    if not strings:
        if outcome.lost_at == "transfer":
            outcome.missing = route.untransferable(readings[0].form)
        pieces = Cover(route, lattice).pieces()
        outcome.unknown = [word for piece in pieces for word in piece.copied]
        strings = [tuple(word for piece in pieces for word in piece.words)]
        if outcome.lost_at == "parsing" and lattice.unknown:
            outcome.lost_at = "vocabulary"
    spelt = [route.target.speller.spell(words, most) for words in strings]
    # The variants of contraction come after the different wordings.
    texts = [variants[0] for variants in spelt[: most // 2 + 1]] + [
        t for variants in spelt for t in variants
    ]
    if next((letter for letter in source if letter.isalnum()), "").isupper():
        texts = list(map(capitalised, texts))
    outcome.texts = list(dict.fromkeys(texts))[:most]
    if not lattice.recognised and outcome.status != "complete":
        outcome.texts, outcome.status = [source], "untranslated"
    return outcome


def _whole(
    route: Route, outcome: Sentence, readings: list[Reading], candidates: list[Candidate], most: int
) -> list[tuple[str, ...]]:
    start = route.target.grammar.start
    for candidate, realisations in route.sayable(candidates, start, Budget(), most):
        _record(outcome, candidate)
        if not outcome.unknown:
            outcome.status, outcome.lost_at = "complete", None
        if most > 1:
            realisations = realisations[:1] + _alternatives(route, readings, outcome, most)
        return [realisation.words for realisation in realisations]
    return []


def _alternatives(
    route: Route, readings: list[Reading], outcome: Sentence, most: int
) -> list[Realisation]:
    """Other wordings, words and readings, none of which copies more than the first translation."""
    candidates = [
        candidate
        for candidate in route.candidates(readings, most, synonyms=True)
        if len(copied_words(candidate.transferred.form)) <= len(outcome.unknown)
    ]
    said = islice(
        route.sayable(candidates, route.target.grammar.start, Budget(), most, 2 * most), most
    )
    found = [
        r._replace(cost=r.cost + candidate.cost) for candidate, strings in said for r in strings
    ]
    return sorted(found, key=lambda realisation: realisation.cost)


def _relaxed(route: Route, outcome: Sentence, candidates: list[Candidate]) -> list[tuple[str, ...]]:
    """Gives up one kind of attribute, which breaks the promise of a complete translation."""
    budget = Budget()
    for candidate in candidates[:1]:
        form = candidate.transferred.form
        inventory = form.inventory
        for name in inventory.relaxable:
            opened = form.opened(inventory.attributes.fields[name].bits | inventory.marks)
            if opened.attributes == form.opened(inventory.marks).attributes:
                continue
            if realisations := route.say(opened, route.target.grammar.start, budget):
                _record(outcome, candidate)
                outcome.warnings.append(f"the attribute {name} could not be kept")
                return [realisations[0].words]
    return []


def _record(outcome: Sentence, candidate: Candidate) -> None:
    outcome.source_form, outcome.target_form = candidate.reading.form, candidate.transferred.form
    outcome.unknown = copied_words(candidate.transferred.form)
    outcome.missing = list(candidate.transferred.missing)
    stage: Stage = "vocabulary" if copied_words(candidate.reading.form) else "transfer"
    outcome.lost_at = stage if outcome.unknown else outcome.lost_at

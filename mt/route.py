"""The way from readings to strings: through transfer to generation, with the fall-backs between."""

import heapq
from collections.abc import Sequence
from typing import NamedTuple, Protocol

from mt.generation.generator import GENERATION_STEPS, with_preferences
from mt.generation.strings import Realisation, StringScorer
from mt.grammar.signs import Category
from mt.language import Language
from mt.logic.form import Form
from mt.parsing.forest import ParseScorer
from mt.parsing.parser import Chart
from mt.parsing.readings import Reading
from mt.transfer.rulebook import Rulebook
from mt.transfer.transfer import Transferred, TransferScorer, transfer, untransferable

READINGS = 5
TRANSFERS = 4
ATTEMPTS = 6
# Readings and transfers that cost this much more than the best are more likely wrong than sayable.
WIDEST_MARGIN = 120
WITHOUT_MARKS_COST = 20
RIVALS = 3
RIVAL_MARGIN = 12
# Rivals multiply the work, so they are not tried for a sentence that has already taken this much.
RIVAL_STEPS = 700
SENTENCE_STEPS = GENERATION_STEPS


class ReadingScorer(ParseScorer, Protocol):
    def form_cost(self, form: Form) -> int: ...


class Scorers(NamedTuple):
    reading: ReadingScorer
    string: StringScorer


class Candidate(NamedTuple):
    cost: int
    reading: Reading
    transferred: Transferred


class Budget:
    """The generation steps that are left for one sentence."""

    def __init__(self, steps: int = SENTENCE_STEPS) -> None:
        self.steps = steps


def best_readings(
    chart: Chart, start: int, end: int, scorer: ReadingScorer, most: int
) -> list[Reading]:
    """The first reading is the same for every `most` up to READINGS."""
    found = chart.readings(start, end, max(most, READINGS))
    rescored = [
        reading._replace(cost=reading.cost + scorer.form_cost(reading.form)) for reading in found
    ]
    return sorted(rescored, key=lambda reading: reading.cost)[:most]


class Leg(NamedTuple):
    rulebook: Rulebook
    scorer: TransferScorer


class Route:
    """With no legs a form is said as it is; with two it passes through a pivot language's form."""

    def __init__(
        self, source: Language, target: Language, legs: Sequence[Leg], scorers: Scorers
    ) -> None:
        self.source, self.target, self.legs, self.scorers = source, target, legs, scorers
        # Attributes that the user settles wherever the source leaves them open.
        self.chosen = target.grammar.inventory.attributes.full

    def transfers(
        self, form: Form, most: int = TRANSFERS, synonyms: bool = False
    ) -> list[Transferred]:
        found = [Transferred(0, form, (), ())]
        for rulebook, scorer in self.legs:
            found = [
                leg._replace(
                    cost=cost + leg.cost,
                    matches=matches + leg.matches,
                    missing=missing + leg.missing,
                )
                for cost, pivot, matches, missing, senses in found
                for leg in transfer(pivot, rulebook, scorer, most, synonyms, senses)
            ]
            found = sorted(found, key=lambda transferred: transferred.cost)[:most]
        return found

    def untransferable(self, form: Form) -> list[str]:
        """The content predicates to which no rule applies, on the first leg that has any."""
        for rulebook, scorer in self.legs:
            if (transferred := next(transfer(form, rulebook, scorer, 1), None)) is None:
                return untransferable(form, rulebook)
            form = transferred.form
        return []

    def gloss(self, word: str) -> str | None:
        glossed: str | None = word
        for rulebook, _ in self.legs:
            glossed = rulebook.glosses.get(glossed.lower()) if glossed else glossed
        return glossed

    def candidates(
        self, readings: list[Reading], most: int = TRANSFERS, synonyms: bool = False
    ) -> list[Candidate]:
        """Reading and transfer are ranked together, so that an idiom can lift its reading."""
        found = [
            Candidate(reading.cost + transferred.cost, reading, transferred)
            for reading in readings
            if reading.cost <= readings[0].cost + WIDEST_MARGIN
            for transferred in self.transfers(reading.form, most, synonyms)
        ]
        return sorted(found, key=lambda candidate: candidate.cost)

    def say(self, form: Form, start: Category, budget: Budget, most: int = 1) -> list[Realisation]:
        if budget.steps <= 0:
            return []
        steps = min(budget.steps, GENERATION_STEPS)
        settled = with_preferences(form, self.chosen)
        generated = self.target.generator.generate(settled, start, self.scorers.string, most, steps)
        budget.steps -= generated.steps
        return generated.realisations

    def sayable(
        self, candidates: list[Candidate], start: Category, budget: Budget, attempts: int = ATTEMPTS
    ) -> tuple[Candidate, Realisation] | None:
        """Tries the next transfer, the next reading, and each without its marks of topic and voice.

        Once one is said, only close rivals are tried, and the cost of the strings decides with
        theirs: what the target says awkwardly is often a wrong reading.
        """
        queue = [(c.cost, i, c.transferred.form, True) for i, c in enumerate(candidates)]
        limit = candidates[0].cost + WIDEST_MARGIN if candidates else 0
        steps_before = budget.steps
        tried: set[Form] = set()
        said: list[tuple[int, Candidate, Realisation]] = []
        while queue and queue[0][0] <= limit and len(tried) < attempts and len(said) < RIVALS:
            cost, i, form, has_marks = heapq.heappop(queue)
            if form in tried:
                continue
            tried.add(form)
            if realisations := self.say(form, start, budget):
                said.append((cost + realisations[0].cost, candidates[i], realisations[0]))
                limit = min(limit, cost + RIVAL_MARGIN)
                if steps_before - budget.steps > RIVAL_STEPS:
                    break
            elif has_marks:
                unmarked = form.opened(form.inventory.marks)
                heapq.heappush(queue, (cost + WITHOUT_MARKS_COST, i, unmarked, False))
        return min(said, key=lambda found: found[0])[1:] if said else None

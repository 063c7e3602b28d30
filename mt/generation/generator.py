"""The generation stage: the best strings that say exactly a form."""

from typing import NamedTuple

from mt.errors import OutOfSteps
from mt.generation.head_corner import HeadCornerSearch
from mt.generation.links import Tables
from mt.generation.stems import Stems
from mt.generation.strings import Realisation, Realiser, StringScorer, best
from mt.grammar.signs import Category
from mt.logic.form import Form
from mt.logic.inventory import TOP
from mt.words.lexicon import Lexicon

GENERATION_STEPS = 40_000
BEAM = 4


class Generated(NamedTuple):
    realisations: list[Realisation]
    steps: int


class Generator:
    def __init__(self, lexicon: Lexicon) -> None:
        self._stems = Stems(lexicon)
        self._tables = Tables(lexicon.grammar, self._stems.empty)

    def generate(
        self,
        form: Form,
        start: Category,
        scorer: StringScorer,
        most: int = 1,
        budget: int = GENERATION_STEPS,
    ) -> Generated:
        """The first string is the same whatever `most` is."""
        self._tables.trim()
        search = HeadCornerSearch(_with_shared_attributes(form), self._tables, self._stems, budget)
        try:
            edges = search.generate(self._tables.sign(start, start.full), form.top)
        except OutOfSteps:
            return Generated([], budget)
        whole = [edge for edge in edges if edge.said == search.everything]

        def strings(beam: int) -> list[Realisation]:
            realiser = Realiser(scorer, beam, search.inflected)
            found = (r for edge in whole for r in realiser.realise(edge, edge.sign.features))
            return best((r._replace(cost=r.cost + scorer.whole_cost(r.words)) for r in found), beam)

        realisations = strings(BEAM)[:1]
        if most > 1 and realisations:
            first = realisations[0].words
            realisations += [r for r in strings(max(most, BEAM)) if r.words != first][: most - 1]
        return Generated(realisations, budget - search.steps_left)


def with_preferences(form: Form, chosen: int | None = None) -> Form:
    """Settles what the source left open and a sentence must say consistently, such as du or Sie.

    `chosen` are attributes that the user prefers to the inventory's.
    """
    layout = form.inventory.attributes
    attributes = list(form.attributes)
    for predicate, (referent, *_) in [*form.conditions, (TOP, (form.top,))]:
        for preference in form.inventory.preferences:
            if predicate != preference.predicate or attributes[referent] & ~preference.given:
                continue
            for assumed in (chosen or layout.full, preference.assumed):
                for feature in layout.fields.values():
                    if attributes[referent] & assumed & feature.bits:
                        attributes[referent] &= assumed | layout.full ^ feature.bits
    return form.with_attributes(attributes)


def _with_shared_attributes(form: Form) -> Form:
    """Gives a coordination the distributive attributes that all its members have."""
    if "coordination" not in form.kinds:
        return form
    inventory, attributes = form.inventory, list(form.attributes)
    others = inventory.attributes.full ^ inventory.distributive
    coordinations = [referent for referent in form.introductions if form.conjuncts(referent)]
    for referent in coordinations * len(coordinations):
        for conjunct in form.conjuncts(referent):
            attributes[referent] &= attributes[conjunct] | others
    return form.with_attributes(attributes)

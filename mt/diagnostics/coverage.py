"""Ranks what keeps the sentences of a corpus from being translated completely."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple, get_args

from mt.diagnostics.mining import Suspect, Trial, suspects
from mt.logic.qlf import write_qlf
from mt.results import Sentence, Stage
from mt.route import Route
from mt.translator import translate_line

_LONGEST_SEQUENCE = 4
_START, _END = "<s>", "</s>"


class Gap(NamedTuple):
    """A word or predicate, the number of sentences that it holds up, and the shortest of them."""

    name: str
    sentences: int
    example: str


class Unsaid(NamedTuple):
    source: str
    qlf: str


class Coverage(NamedTuple):
    sentences: int
    lost: dict[Stage, int]
    unknown_words: list[Gap]
    unparsed_sequences: list[Suspect]
    untransferred_predicates: list[Gap]
    ungenerated_predicates: list[Suspect]
    ungenerated_forms: list[Unsaid]


def coverage(route: Route, lines: Iterable[str], most: int) -> Coverage:
    """Each ranking has at most `most` entries, the most urgent first."""
    sentences = [sentence for line in lines for sentence in translate_line(route, line).sentences]
    unknown: list[tuple[str, str]] = []
    parses = []
    for sentence in sentences:
        lattice = route.source.lattice(sentence.source)
        unknown += [(word, sentence.source) for word in set(lattice.unknown)]
        # An unknown word explains a failure well enough, and would put the blame on its neighbours.
        if not lattice.unknown:
            words = [_START, *(token.text.lower() for token in lattice.tokens), _END]
            parses.append(Trial(words, sentence.source_form is None, sentence.source))
    missing = [(predicate, each.source) for each in sentences for predicate in set(each.missing)]
    return Coverage(
        len(sentences),
        {stage: sum(each.lost_at == stage for each in sentences) for stage in get_args(Stage)},
        _ranked(unknown)[:most],
        suspects(parses, _LONGEST_SEQUENCE)[:most],
        _ranked(missing)[:most],
        suspects(_generations(sentences), 1)[:most],
        _unsaid(sentences)[:most],
    )


def _ranked(occurrences: list[tuple[str, str]]) -> list[Gap]:
    places = defaultdict(list)
    for name, sentence in occurrences:
        places[name].append(sentence)
    gaps = [Gap(name, len(found), min(found, key=len)) for name, found in places.items()]
    return sorted(gaps, key=lambda gap: (-gap.sentences, gap.name))


def _generations(sentences: list[Sentence]) -> list[Trial]:
    return [
        Trial([p for p, _ in form.conditions], each.lost_at == "generation", each.source)
        for each in sentences
        if (form := each.target_form)
    ]


def _unsaid(sentences: list[Sentence]) -> list[Unsaid]:
    """The smallest forms first, since they show a fault most plainly."""
    forms = {s.source: s.target_form for s in sentences if s.lost_at == "generation"}
    sized = [(len(f.conditions), Unsaid(source, write_qlf(f))) for source, f in forms.items() if f]
    return [unsaid for _, unsaid in sorted(sized)]

"""Builds the models of a language pair from parallel text."""

import logging
import random
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from mt.errors import MtError
from mt.files import read_lines
from mt.language import Language
from mt.ranking.examples import Analysis, Choice, choices
from mt.ranking.fitting import fit
from mt.ranking.models import model_path
from mt.ranking.ngrams import estimate
from mt.ranking.weights import write_weights
from mt.transfer.rulebook import Rulebook
from mt.words.tokenizer import normalised

_log = logging.getLogger("mt")
READING_RATE = 0.12
TRANSFER_RATE = 0.35
_PAIRS_BETWEEN_REPORTS = 2000

Pair = tuple[str, str]


def read_pairs(path: Path) -> list[Pair]:
    pairs = []
    for number, line in enumerate(read_lines(path), 1):
        cells = line.split("\t")
        if len(cells) >= 2:
            pairs.append((cells[0], cells[1]))
        elif line.strip():
            raise MtError(f"{path}:{number}: expected a sentence, a tab and its translation")
    return [pair for pair in pairs if all(map(str.strip, pair))]


def plain_sentences(language: Language, lines: Iterable[str]) -> Iterator[list[str]]:
    """Sentences in the words of the generator, the first in the case that it has elsewhere."""
    found = [
        language.lattices.plain_words(tokens)
        for line in dict.fromkeys(lines)
        for tokens in language.sentences(normalised(line))
    ]
    inside = Counter(word for words in found for word in words[1:])
    for first, *rest in found:
        lowered = first[0].lower() + first[1:]
        yield [lowered if inside[lowered] >= inside[first] else first, *rest]


def train_strings(language: Language, lines: Iterable[str], folder: Path) -> None:
    _log.info("counting the n-grams of %s", language.grammar.name)
    write_weights(
        model_path("strings", language.code, folder), estimate(plain_sentences(language, lines))
    )


def train_choices(
    languages: Sequence[Language], rulebooks: dict[str, Rulebook], pairs: list[Pair], folder: Path
) -> None:
    """The models that choose readings and transfers, for both directions."""
    readings: list[list[Choice]] = [[], []]
    transfers: list[list[Choice]] = [[], []]
    for done, pair in enumerate(pairs):
        if done % _PAIRS_BETWEEN_REPORTS == 0:
            _log.info("parsed %d of %d pairs", done, len(pairs))
        analyses = list(map(Analysis, languages, pair))
        for side, language in enumerate(languages):
            found = choices(analyses[side], rulebooks[language.code], analyses[1 - side])
            readings[side] += found[0]
            transfers[side] += found[1]
    for side, language in enumerate(languages):
        direction = f"{language.code}-{languages[1 - side].code}"
        _log.info(
            "%s: %d choices of reading, %d of transfer",
            direction,
            len(readings[side]),
            len(transfers[side]),
        )
        write_weights(
            model_path("readings", language.code, folder), fit(readings[side], READING_RATE)
        )
        write_weights(
            model_path("transfer", direction, folder), fit(transfers[side], TRANSFER_RATE)
        )


def sample(pairs: list[Pair], most: int, seed: int = 0) -> list[Pair]:
    return random.Random(seed).sample(pairs, min(most, len(pairs)))

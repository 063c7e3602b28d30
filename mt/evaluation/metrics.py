"""BLEU and chrF, by sacreBLEU, with the signatures that make them comparable."""

import unicodedata
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from sacrebleu.metrics.bleu import BLEU
from sacrebleu.metrics.chrf import CHRF

_SCRIPTS_WITHOUT_SPACES = ("CJK", "HIRAGANA", "KATAKANA", "THAI", "LAO", "KHMER", "MYANMAR")
# Such text is full of Latin names, each of which has many letters.
_LEAST_SHARE_WITHOUT_SPACES = 0.25


class Score(NamedTuple):
    score: float
    signature: str


def bleu_tokenizer(references: Sequence[str]) -> str:
    """Characters where the script does not show where words end."""
    letters = Counter(filter(str.isalpha, "".join(references)))
    unspaced = sum(
        count
        for letter, count in letters.items()
        if unicodedata.name(letter, "").startswith(_SCRIPTS_WITHOUT_SPACES)
    )
    return "char" if unspaced > _LEAST_SHARE_WITHOUT_SPACES * letters.total() else "13a"


def scores(hypotheses: Sequence[str], references: Sequence[Sequence[str]]) -> dict[str, Score]:
    """`references` holds one list of lines for each reference translation."""
    metrics = {"BLEU": BLEU(tokenize=bleu_tokenizer(references[0])), "chrF": CHRF()}
    found = {}
    for name, metric in metrics.items():
        score = metric.corpus_score(hypotheses, references).score
        found[name] = Score(round(score, 1), str(metric.get_signature()))
    return found

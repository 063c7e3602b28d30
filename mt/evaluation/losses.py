"""The share of lines that each stage kept from being complete."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple, get_args

from mt.results import Stage, Translation

STAGES: tuple[Stage, ...] = get_args(Stage)


class Losses(NamedTuple):
    """Percentages of the lines that have text. Together they make 100, but for rounding."""

    complete: float
    lost: dict[Stage, float]


def lost_at(translation: Translation) -> Stage | None:
    """The earliest stage at which a sentence of the line was lost."""
    stages = {sentence.lost_at for sentence in translation.sentences}
    return next((stage for stage in STAGES if stage in stages), None)


def losses(translations: Iterable[Translation]) -> Losses:
    counts = Counter(lost_at(each) for each in translations if each.sentences)

    def share(stage: Stage | None) -> float:
        return round(100 * counts[stage] / max(counts.total(), 1), 1)

    return Losses(share(None), {stage: share(stage) for stage in STAGES})

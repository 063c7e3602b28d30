"""Error mining (van Noord 2004): the sequences whose presence predicts a failure."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

Gram = tuple[str, ...]
_LEAST_FAILURES = 2


class Trial(NamedTuple):
    items: Sequence[str]
    failed: bool
    text: str


class Suspect(NamedTuple):
    """Of the `seen` trials that hold the sequence, `failed` failed; `example` is the shortest."""

    sequence: str
    failed: int
    seen: int
    example: str


def suspects(trials: Sequence[Trial], longest: int) -> list[Suspect]:
    """Ranked by the failures beyond those that the overall rate would explain.

    A sequence counts only if it fails more often than each of the shorter ones within it.
    """
    seen: Counter[Gram] = Counter()
    failed: Counter[Gram] = Counter()
    examples: dict[Gram, str] = {}
    for trial in sorted(trials, key=lambda trial: (len(trial.text), trial.text)):
        grams = _grams(trial.items, longest)
        seen.update(grams)
        for gram in grams if trial.failed else ():
            failed[gram] += 1
            examples.setdefault(gram, trial.text)
    overall = sum(trial.failed for trial in trials) / max(len(trials), 1)

    def rate(gram: Gram) -> float:
        return failed[gram] / seen[gram]

    def excess(gram: Gram) -> float:
        # Weighted by the rate, lest a common and mostly harmless word come first.
        return failed[gram] * (rate(gram) - overall) * rate(gram)

    telling = [
        gram
        for gram, count in failed.items()
        if count >= _LEAST_FAILURES
        and rate(gram) > max([overall, *map(rate, _grams(gram, len(gram) - 1))])
    ]
    ranked = sorted(telling, key=lambda gram: (-excess(gram), gram))
    return [Suspect(" ".join(gram), failed[gram], seen[gram], examples[gram]) for gram in ranked]


def _grams(items: Sequence[str], longest: int) -> set[Gram]:
    return {
        tuple(items[start : start + length])
        for length in range(1, longest + 1)
        for start in range(len(items) - length + 1)
    }

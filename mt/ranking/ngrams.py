"""A word trigram model that scores strings as they are joined, and its estimation from text.

A word costs its unigram cost. A stored bigram or trigram holds how much better or worse than the
shorter context it predicts its last word, and "w _" what it costs to follow w by an unseen word.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from math import log

from mt.grammar.signs import Rule, Word
from mt.ranking.weights import Weights

Words = tuple[str, ...]
START, END, UNSEEN = "<s>", "</s>", "_"
_DISCOUNT = 0.8
_LEAST_BIGRAMS, _LEAST_TRIGRAMS = 2, 3
# The model only chooses among strings that say the same, so it counts for less than its
# probabilities would, and each word earns something back lest the shortest always win.
_COST_OF_A_NAT = 4
_WORD_BONUS = 4
# A grammar's costs mark what is rare in ways that three words of context cannot see.
_WRITTEN_WEIGHT_IN_TENTHS = 16


class NgramModel:
    def __init__(self, weights: Weights) -> None:
        self._weights = weights
        self._unseen = weights.get(UNSEEN, _WORD_BONUS)

    def rule_cost(self, rule: Rule) -> int:
        return rule.cost * _WRITTEN_WEIGHT_IN_TENTHS // 10

    def word_cost(self, word: Word) -> int:
        cost = word.cost * _WRITTEN_WEIGHT_IN_TENTHS // 10
        said: Words = ()
        for text in word.text.split():
            cost += self._weights.get(text, self._unseen) - _WORD_BONUS
            cost += self.join_cost(said, (text,)) if said else 0
            said += (text,)
        return cost

    def join_cost(self, left: Words, right: Words) -> int:
        get, last = self._weights.get, left[-1]
        pair = f"{last} {right[0]}"
        cost = get(pair)
        if cost is None:
            return get(f"{last} {UNSEEN}", 0)
        if len(left) > 1:
            cost += get(f"{left[-2]} {pair}", 0)
        if len(right) > 1:
            cost += get(f"{pair} {right[1]}", 0)
        return cost

    def whole_cost(self, words: Words) -> int:
        return self.join_cost((START,), words) + self.join_cost(words, (END,)) if words else 0


def estimate(sentences: Iterable[Sequence[str]]) -> Weights:
    """Absolute discounting, interpolated; rare n-grams are left out, so no sentence is stored."""
    counts: list[Counter[Words]] = [Counter(), Counter(), Counter()]
    for sentence in sentences:
        padded = (START, *sentence, END)
        for order, counter in enumerate(counts, 1):
            counter.update(padded[i : i + order] for i in range(len(padded) - order + 1))
    total = sum(counts[0].values()) + 1
    probability = {gram: count / total for gram, count in counts[0].items()}

    def cost(ratio: float) -> int:
        return round(-_COST_OF_A_NAT * log(ratio))

    weights = {gram[0]: cost(p) for gram, p in probability.items() if counts[0][gram] > 1}
    weights[UNSEEN] = cost(1 / total)
    for order, least in ((1, _LEAST_BIGRAMS), (2, _LEAST_TRIGRAMS)):
        kept = {gram: count for gram, count in counts[order].items() if count >= least}
        spent: dict[Words, float] = {}
        for gram, count in kept.items():
            spent[gram[:-1]] = spent.get(gram[:-1], 0) + count - _DISCOUNT
        left = {context: 1 - mass / counts[order - 1][context] for context, mass in spent.items()}
        for gram, count in kept.items():
            context, shorter = gram[:-1], probability[gram[1:]]
            probability[gram] = (count - _DISCOUNT) / counts[order - 1][context] + left[
                context
            ] * shorter
            # Unseen trigrams cost nothing, so a seen one is measured against the share left to
            # them.
            baseline = shorter * left[context] ** 0.5 if order == 2 else shorter
            if (change := cost(probability[gram] / baseline)) or order == 1:
                weights[" ".join(gram)] = change
        if order == 1:
            weights |= {
                f"{word} {UNSEEN}": c for (word,), share in left.items() if (c := cost(share))
            }
    return weights

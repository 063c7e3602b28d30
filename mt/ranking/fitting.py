"""Fits a log-linear model to choices by AdaGrad, on top of the written costs."""

import random
from collections import Counter, defaultdict
from math import exp, sqrt

from mt.ranking.examples import Choice
from mt.ranking.weights import Weights

COST_OF_A_NAT = 10
_EPOCHS = 4
_SMALLEST_COST_KEPT = 2
_LEAST_OCCURRENCES = 2


def fit(choices: list[Choice], rate: float, seed: int = 0) -> Weights:
    """Maximises the probability of the right options. Features seen once are left out."""
    occurrences = Counter(f for choice in choices for f in {f for o in choice for f in o.features})
    weights = {
        feature: 0.0 for feature, count in occurrences.items() if count >= _LEAST_OCCURRENCES
    }
    squares = dict.fromkeys(weights, 1.0)
    order, shuffler = list(choices), random.Random(seed)
    for _ in range(_EPOCHS):
        shuffler.shuffle(order)
        for choice in order:
            costs = [
                o.cost / COST_OF_A_NAT + sum([weights.get(f, 0) for f in o.features])
                for o in choice
            ]
            masses = [exp(max(min(costs) - cost, -30)) for cost in costs]
            total = sum(masses)
            right = sum(
                mass for mass, option in zip(masses, choice, strict=True) if option.is_right
            )
            gradient: dict[str, float] = defaultdict(float)
            for mass, option in zip(masses, choice, strict=True):
                excess = mass / total - option.is_right * mass / right
                for feature in option.features:
                    gradient[feature] += excess
            for feature, slope in gradient.items():
                if feature in weights:
                    squares[feature] += slope * slope
                    weights[feature] += rate * slope / sqrt(squares[feature])
    costs_by_feature = {
        feature: round(weight * COST_OF_A_NAT) for feature, weight in weights.items()
    }
    return {f: cost for f, cost in costs_by_feature.items() if abs(cost) >= _SMALLEST_COST_KEPT}

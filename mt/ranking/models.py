"""The scorers: linear models for readings and transfers, and an n-gram model for strings.

All scores are integer costs, 10 for a factor of e, added to the costs written in grammars and
rules.
"""

from functools import cache
from pathlib import Path

from mt.files import shipped
from mt.grammar.cache import cached, fingerprint
from mt.grammar.signs import Rule, Word
from mt.logic.form import Form
from mt.ranking.features import form_features, match_features, word_features
from mt.ranking.ngrams import NgramModel
from mt.ranking.weights import Weights, read_weights
from mt.route import Scorers
from mt.transfer.matcher import Match


class ReadingModel:
    def __init__(self, weights: Weights) -> None:
        self.weights = weights

    def word_cost(self, word: Word) -> int:
        return word.cost + sum([self.weights.get(feature, 0) for feature in word_features(word)])

    def rule_cost(self, rule: Rule) -> int:
        return rule.cost + self.weights.get(rule.name, 0)

    def form_cost(self, form: Form) -> int:
        return sum([self.weights.get(feature, 0) for feature in form_features(form)])


class TransferModel:
    def __init__(self, weights: Weights) -> None:
        self.weights = weights

    def match_cost(self, form: Form, match: Match) -> int:
        features = match_features(form, match)
        return match.rule.cost + sum([self.weights.get(feature, 0) for feature in features])


def model_path(kind: str, name: str, folder: Path | None = None) -> Path:
    return (folder or shipped("models")) / f"{name}.{kind}.tsv.gz"


@cache
def _weights(path: Path) -> Weights:
    """A model that does not exist has no weights, and leaves the written costs to decide."""
    if not path.exists():
        return {}
    name = path.name.removesuffix(".tsv.gz").replace(".", "-")
    return cached(name, path, fingerprint([path], "ranking"), lambda: read_weights(path))


def reading_model(language: str, folder: Path | None = None) -> ReadingModel:
    return ReadingModel(_weights(model_path("readings", language, folder)))


def transfer_model(source: str, target: str, folder: Path | None = None) -> TransferModel:
    return TransferModel(_weights(model_path("transfer", f"{source}-{target}", folder)))


def load_scorers(source: str, target: str, folder: Path | None = None) -> Scorers:
    strings = NgramModel(_weights(model_path("strings", target, folder)))
    return Scorers(reading_model(source, folder), strings)

"""The translator as programs use it: the shipped grammars, rules and models put together."""

import logging
from functools import cache
from itertools import pairwise

from mt.errors import MtError
from mt.language import load_rules, shipped_language
from mt.ranking.models import load_scorers, transfer_model
from mt.results import Translation
from mt.route import Leg, Route
from mt.transfer.rulebook import Pair, stations
from mt.translator import translate_line

_log = logging.getLogger("mt")


@cache
def shipped_rules(one: str, other: str) -> Pair:
    pair = load_rules(shipped_language(one), shipped_language(other))
    if pair.problems:
        first = pair.problems[0]
        message = "%d transfer rules do not compile and are left out; the first is %s: %s"
        _log.warning(message, len(pair.problems), first.place, first.message)
    return pair


def shipped_route(source: str, target: str) -> Route:
    languages = shipped_language(source), shipped_language(target)
    legs = [
        Leg(shipped_rules(*sorted((one, other))).rulebooks[one], transfer_model(one, other))
        for one, other in pairwise(stations(source, target))
    ]
    return Route(*languages, legs, load_scorers(source, target))


class Translator:
    """Translates lines from one language to another, or paraphrases if the two are the same.

    `formality`, "formal" or "informal", decides the form of address where the source leaves it
    open.
    """

    def __init__(self, source: str, target: str, *, formality: str | None = None) -> None:
        self._route = shipped_route(source, target)
        if formality is not None:
            self._route.chosen = self._route.target.grammar.inventory.statement(
                "politeness", [formality]
            )

    def translate(self, text: str, *, n_best: int = 1) -> Translation:
        """Never raises on any text. `n_best` - 1 further strings are returned as alternatives."""
        if n_best < 1:
            raise MtError(f"n_best must be at least 1, not {n_best}")
        return translate_line(self._route, text, n_best)

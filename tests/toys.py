"""Small grammars for tests, compiled by the real compiler and with a cache of their own."""

import os
from functools import cache
from itertools import permutations
from pathlib import Path
from tempfile import TemporaryDirectory
from textwrap import dedent
from typing import NamedTuple
from unittest import mock

from mt.errors import SourceError
from mt.language import Language, load_rules
from mt.logic.form import Form
from mt.logic.qlf import read_qlf
from mt.parsing.forest import WrittenCosts
from mt.ranking.models import TransferModel, load_scorers
from mt.ranking.ngrams import NgramModel
from mt.route import Leg, Route

GRAMMARS = Path(__file__).parent / "grammars"
MANIFEST = 'name = "Toy"\ntokenizer = "xx"\nstart = "s"\nfragment = "s"\n'
_ALL = 200


class Toy(Language):
    def __init__(self, code: str, root: Path) -> None:
        with TemporaryDirectory() as folder, mock.patch.dict(os.environ, MT_CACHE_DIR=folder):
            super().__init__(code, root)

    def form(self, qlf: str) -> Form:
        return read_qlf(qlf, self.grammar.inventory)

    def read(self, sentence: str) -> list[Form]:
        lattice = self.lattice(sentence)
        chart = self.parser.spanning(lattice, WrittenCosts())
        return [reading.form for reading in chart.readings(0, lattice.end, _ALL)]

    def say(self, form: Form) -> list[str]:
        generated = self.generator.generate(form, self.grammar.start, NgramModel({}), _ALL)
        return [self.speller.spell(each.words)[0] for each in generated.realisations]

    def paraphrases(self, sentence: str) -> set[str]:
        (form,) = self.read(sentence)
        return set(self.say(form))

    def accepted_orders(self, sentence: str) -> set[str]:
        orders = {" ".join(words) for words in permutations(sentence.split())}
        return {order for order in orders if self.read(order)}


def write_toy(root: Path, grammar: str, lexicon: str = "") -> Path:
    folder = root / "toy"
    (folder / "lexicon").mkdir(parents=True, exist_ok=True)
    (folder / "grammar.toml").write_text(MANIFEST, encoding="utf-8")
    (folder / "toy.tug").write_text(dedent(grammar), encoding="utf-8")
    (folder / "lexicon" / "toy.lex").write_text(dedent(lexicon), encoding="utf-8")
    return folder


def load_toy(root: Path, grammar: str, lexicon: str = "") -> Toy:
    write_toy(root, grammar, lexicon)
    return Toy("toy", root)


@cache
def stored_toy(name: str) -> Toy:
    """One of the grammars in tests/grammars."""
    return Toy(name, GRAMMARS)


class ToyPair(NamedTuple):
    forward: Route
    backward: Route
    problems: list[SourceError]


def load_pair(root: Path, rules: str) -> ToyPair:
    """No model is loaded, so the written costs decide."""
    english, german = stored_toy("english"), stored_toy("german")
    (root / "english-german").mkdir(exist_ok=True)
    (root / "english-german" / "toy.rules").write_text(dedent(rules), encoding="utf-8")
    with mock.patch.dict(os.environ, MT_CACHE_DIR=str(root / "cache")):
        rulebooks, problems = load_rules(english, german, root)
    scorers, written = load_scorers("english", "german", root), TransferModel({})
    return ToyPair(
        Route(english, german, [Leg(rulebooks["english"], written)], scorers),
        Route(german, english, [Leg(rulebooks["german"], written)], scorers),
        problems,
    )


WORD_RULES = """
    adj red <> rot
    noun bucket <> Eimer
    noun dog <> Hund
    noun man <> Mann
    noun mistake <> Fehler
    noun woman <> Frau
    verb eat <> essen
    verb kick np <> treten acc
    verb love np <> lieben acc
    verb sleep <> schlafen
"""

import gzip

import pytest

from mt.errors import MtError
from mt.ranking.models import transfer_model
from mt.ranking.ngrams import NgramModel, estimate
from mt.ranking.training import read_pairs, train_choices
from mt.ranking.weights import read_weights, write_weights
from mt.route import Leg, Route
from mt.translator import translate_line
from tests.toys import WORD_RULES

PAIRS = [("The dog eats.", "Der Hund frisst."), ("The man eats.", "Der Mann isst.")] * 20


def trained(pair, folder):
    forward, backward, _ = pair(WORD_RULES + "    verb eat <> fressen")
    rulebooks = {route.source.code: route.legs[0].rulebook for route in (forward, backward)}
    train_choices([forward.source, forward.target], rulebooks, PAIRS, folder)
    leg = Leg(rulebooks["english"], transfer_model("english", "german", folder))
    return forward, Route(forward.source, forward.target, [leg], forward.scorers)


def test_training_learns_a_translation_from_its_subject(pair, tmp_path):
    before, after = trained(pair, tmp_path / "models")
    assert translate_line(before, "The red dog ate.").text == "Der rote Hund aß."
    assert translate_line(after, "The red dog ate.").text == "Der rote Hund fraß."
    assert translate_line(after, "The red man ate.").text == "Der rote Mann aß."


def test_training_is_repeatable_to_the_byte(pair, tmp_path):
    files = []
    for name in ("once", "again"):
        trained(pair, tmp_path / name)
        files.append({path.name: path.read_bytes() for path in (tmp_path / name).iterdir()})
    assert len(files[0]) == 4
    assert files[0] == files[1]


def test_the_ngram_model_prefers_what_it_has_seen_and_keeps_nothing_seen_once():
    weights = estimate([["strong", "tea"]] * 5 + [["powerful", "engine"]] * 5 + [["rare", "tea"]])
    model = NgramModel(weights)
    assert model.join_cost(("strong",), ("tea",)) < model.join_cost(("powerful",), ("tea",))
    assert not [gram for gram in weights if "rare" in gram]


def test_weights_come_back_as_written(tmp_path):
    weights = {"a b": -3, "犬 を": 12}
    write_weights(tmp_path / "model.tsv.gz", weights)
    assert read_weights(tmp_path / "model.tsv.gz") == weights


@pytest.mark.parametrize(
    ("text", "message"),
    [("mt model 2\n", "expected the line"), ("mt model 1\na\tb\n", "a tab and an integer")],
)
def test_a_broken_model_is_refused(tmp_path, text, message):
    (tmp_path / "model.tsv.gz").write_bytes(gzip.compress(text.encode()))
    with pytest.raises(MtError, match=message):
        read_weights(tmp_path / "model.tsv.gz")


def test_a_training_line_without_a_tab_is_named(tmp_path):
    (tmp_path / "pairs.tsv").write_text("one\teins\n\ntwo zwei\n", encoding="utf-8")
    with pytest.raises(MtError, match=r"pairs\.tsv:3: expected a sentence, a tab"):
        read_pairs(tmp_path / "pairs.tsv")

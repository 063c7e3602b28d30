"""Routes through a pivot, on the toy grammars: German to the English form and on to German."""

import pytest

from mt.errors import MtError
from mt.route import Route
from mt.transfer.rulebook import stations
from mt.translator import translate_line
from tests.toys import WORD_RULES, load_pair

UNTAGGED = WORD_RULES + "    verb eat <> fressen\n"
TAGGED = WORD_RULES.replace("eat <>", "eat~dine <>") + "    verb eat~feed <> fressen\n"


def through_english(folder, first_rules, second_rules, sentence):
    pairs = []
    for name, rules in (("first", first_rules), ("second", second_rules)):
        (folder / name).mkdir()
        (folder / name / "senses.txt").write_text("verb eat: dine feed\n", encoding="utf-8")
        pairs.append(load_pair(folder / name, rules))
    into, out_of = pairs[0].backward, pairs[1].forward
    route = Route(into.source, out_of.target, [*into.legs, *out_of.legs], out_of.scorers)
    return translate_line(route, sentence).text


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        (TAGGED, TAGGED, "Der Hund frisst."),
        (UNTAGGED, TAGGED, "Der Hund isst."),
        (TAGGED, WORD_RULES, "Der Hund isst."),
    ],
    ids=["the tag is obeyed", "no tag", "no rule for the tag"],
)
def test_a_sense_survives_the_pivot(tmp_path, first, second, expected):
    assert through_english(tmp_path, first, second, "Der Hund frisst.") == expected


def test_a_sense_must_be_declared(pair):
    (problem,) = pair(WORD_RULES + "    verb eat~graze <> fressen").problems
    assert "no sense graze of eat" in problem.message


def test_a_pair_without_rules_goes_through_a_pivot(tmp_path):
    for name in ("en-de", "en-fr", "zh-ko"):
        (tmp_path / name).mkdir()
    assert stations("de", "en", tmp_path) == ["de", "en"]
    assert stations("de", "fr", tmp_path) == ["de", "en", "fr"]
    assert stations("de", "de", tmp_path) == ["de"]
    with pytest.raises(MtError, match="no transfer rules between de and ko"):
        stations("de", "ko", tmp_path)

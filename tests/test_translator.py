"""The three statuses and the fall-backs, on the toy grammars."""

import pytest

from mt.translator import translate_line
from tests.toys import WORD_RULES, load_pair


@pytest.fixture(scope="module")
def translate(tmp_path_factory):
    route = load_pair(tmp_path_factory.mktemp("rules"), WORD_RULES).forward
    return lambda line: translate_line(route, line)


def stages(result):
    return [sentence.lost_at for sentence in result.sentences]


def test_a_name_is_carried_over_in_a_complete_translation(translate):
    result = translate("Zelda loves a man.")
    assert (result.text, result.status) == ("Zelda liebt einen Mann.", "complete")
    assert (result.unknown, stages(result)) == ([], [None])


def test_an_unknown_word_is_copied_and_listed(translate):
    result = translate("The wug sleeps.")
    assert (result.text, result.status) == ("Der wug schläft.", "partial")
    assert (result.unknown, stages(result)) == (["wug"], ["vocabulary"])


def test_a_predicate_without_a_rule_is_lost_at_transfer(translate):
    result = translate("The dog oversleeps.")
    assert (result.status, stages(result)) == ("partial", ["transfer"])
    assert result.sentences[0].missing == ["english:oversleep.v"]
    assert result.text.startswith("Der Hund")


def test_without_a_spanning_reading_the_phrases_are_translated(translate):
    result = translate("The red dog the woman")
    assert (result.text, result.status) == ("Der rote Hund die Frau", "partial")
    assert stages(result) == ["parsing"]


def test_a_form_that_the_target_cannot_say_is_lost_at_generation(translate):
    result = translate("Every man sleeps.")
    assert (result.status, stages(result)) == ("partial", ["generation"])
    assert "Mann" in result.text


def test_text_with_nothing_recognised_comes_back_as_it_came(translate):
    result = translate("  qwx  zzk’v ")
    assert (result.text, result.status) == ("  qwx  zzk’v ", "untranslated")


def test_a_line_is_complete_only_if_each_sentence_is(translate):
    assert translate("The dog sleeps. The man eats.").status == "complete"
    assert translate("The dog sleeps. The wug eats.").status == "partial"


def test_space_around_and_between_sentences_is_kept(translate):
    assert (
        translate(" The dog sleeps.\tThe man eats. ").text == " Der Hund schläft.\tDer Mann isst. "
    )


@pytest.mark.parametrize("line", ["", "  "])
def test_a_blank_line_is_complete(translate, line):
    assert (translate(line).text, translate(line).status) == (line, "complete")


def test_a_sentence_too_long_to_parse_is_translated_in_pieces(translate):
    result = translate("the dog " * 200)
    assert result.status == "partial"
    assert result.text.count("Hund") == 200


def test_a_line_whose_words_are_all_glossed_by_nothing_does_not_vanish(pair):
    result = translate_line(pair('gloss "to" > ""').forward, "to")
    assert (result.text, result.status) == ("to", "untranslated")


def test_a_sentence_in_quotation_marks_is_whole(translate):
    result = translate('"The dog sleeps."')
    assert (result.text, result.status) == ('"Der Hund schläft."', "complete")


def test_brackets_in_a_partial_line_are_spaced_as_in_the_source(translate):
    assert translate("The dog (the woman) the man").text == "Der Hund (die Frau) der Mann"

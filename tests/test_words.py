"""Morphology, numerals, spelling and the cutting of sentences."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mt.words.numerals import Numerals
from mt.words.tokenizer import sentences, tokenize
from tests.toys import stored_toy

NOUN_PHRASES = r"""
    category s
    category n
    category first_member
    rule phrase s -> "zu" "dem" *n[ref=X] where the(X)
    rule compound n -> first_member[ref=Y] *n[ref=X] where compound(X, Y)
    class noun
      predicate n(ref)
      stem joining = lemma
      form whole = lemma: n
      form joining = joining + glue: first_member
    contraction "zum" = "zu dem"
"""
NOUNS = "noun Arbeit joining=Arbeits\nnoun Haus\nnoun Zimmer"
SMALL = "zero one two three four five six seven eight nine"
NUMERALS = Numerals(
    [
        *((value, (word,)) for value, word in enumerate(SMALL.split())),
        (10, ("{count}ty[-{rest}]",)),
        (100, ("{count} hundred[ {rest}]", "a hundred[ and {rest}]")),
    ]
)


def spellings(predicate):
    return {word.text for word in stored_toy("english").lexicon.saying(predicate)}


def test_a_rewrite_applies_its_first_matching_pattern():
    assert spellings("english:love.v.np") == {"love", "loves", "loved"}
    assert spellings("english:kick.v.np") == {"kick", "kicks", "kicked"}


def test_a_prefixed_verb_inherits_irregular_stems():
    assert spellings("english:oversleep.v") == {"oversleep", "oversleeps", "overslept"}
    assert not stored_toy("english").lexicon.look_up("oversleeped").words


def test_a_contraction_is_split_in_parsing_and_made_in_generation(toy):
    german = toy(NOUN_PHRASES, NOUNS)
    assert german.read("zum Haus") == german.read("zu dem Haus")
    assert german.paraphrases("zu dem Haus") == {"zum Haus"}


def test_compounds_are_productive(toy):
    german = toy(NOUN_PHRASES, NOUNS)
    study = german.form("<the x: toy:Zimmer.n(x) & compound(x, <y: toy:Arbeit.n(y)>)>")
    assert german.read("zum Arbeitszimmer") == [study]
    assert german.say(study) == ["zum Arbeitszimmer"]
    assert not german.read("zum Arbeitzimmer")


@given(st.integers(0, 9999))
def test_a_numeral_reads_back(number):
    assert NUMERALS.read(NUMERALS.write(number)) == number


def test_a_variant_numeral_is_only_read():
    assert NUMERALS.read("a hundred and two") == 102
    assert NUMERALS.write(102) == "one hundred two"
    assert NUMERALS.read("two one") is None


@pytest.mark.parametrize(
    ("line", "count"),
    [("", 0), ("One. Two! Three?", 3), ('"One." Two.', 2), ("It is 3.5 m. long.", 1)],
)
def test_sentences(line, count):
    assert len(sentences(tokenize(line, "xx"))) == count

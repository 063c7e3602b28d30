"""The guarantees, on the shipped grammars."""

import random
from functools import cache

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import mt
from mt import MtError, Translator
from mt.diagnostics.lint import shipped_pairs
from mt.files import read_lines, shipped
from mt.language import shipped_language
from mt.logic.udrs import label
from mt.parsing.forest import WrittenCosts
from tests import processes

DIRECTIONS = [direction for pair in shipped_pairs() for direction in (pair, pair[::-1])]
translator = cache(Translator)


def examples(code):
    return [each.sentence for each in shipped_language(code).grammar.examples]


@cache
def known_words(code):
    tokens = shipped_language(code).tokens
    return sorted({token.text for sentence in examples(code) for token in tokens(sentence)})


def test_the_public_names():
    assert sorted(mt.__all__) == ["MtError", "Translation", "Translator"]


def test_every_woman_loves_a_man_has_one_form_and_stays_unscoped():
    english, sentence = shipped_language("en"), "Every woman loves a man."
    lattice = english.lattice(sentence)
    (reading,) = english.parser.spanning(lattice, WrittenCosts()).readings(0, lattice.end, 10)
    result = translator("en", "de").translate(sentence)
    assert (result.text, result.status) == ("Jede Frau liebt einen Mann.", "complete")
    for form in (reading.form, result.sentences[0].target_form):
        udrs = label(form)
        quantifiers = {udrs.labels[i] for i in udrs.scopes}
        assert len(quantifiers) == 2
        assert {upper for lower, upper in udrs.subordinations if lower in quantifiers} == {0}


def test_must_not_is_not_need_not():
    translate = translator("en", "de").translate
    assert translate("The dog must not sleep.").text == "Der Hund darf nicht schlafen."
    assert "darf" not in translate("The dog need not sleep.").text


@pytest.mark.parametrize(
    ("formality", "text"), [("formal", "Sie sind müde."), ("informal", "Du bist müde.")]
)
def test_formality_settles_what_the_source_leaves_open(formality, text):
    assert Translator("en", "de", formality=formality).translate("You are tired.").text == text
    assert (
        Translator("de", "de", formality=formality).translate("Du bist alt.").text == "Du bist alt."
    )


def test_bad_arguments_raise_the_one_error():
    with pytest.raises(MtError, match="there is no grammar for 'xy'"):
        Translator("en", "xy")
    with pytest.raises(MtError, match="rude is not a value"):
        Translator("en", "en", formality="rude")
    with pytest.raises(MtError, match="n_best must be at least 1"):
        translator("en", "en").translate("Hello!", n_best=0)


@pytest.mark.parametrize(("source", "target"), DIRECTIONS)
def test_the_first_translation_does_not_depend_on_n_best(source, target):
    translate = translator(source, target).translate
    for sentence in examples(source)[::20]:
        several = translate(sentence, n_best=4)
        assert several.text == translate(sentence).text
        assert len({several.text, *several.alternatives}) == 1 + len(several.alternatives) <= 4


@pytest.mark.parametrize(("source", "target"), DIRECTIONS)
def test_output_depends_on_neither_line_order_nor_hash_seed_nor_entry_point(source, target):
    lines = examples(source)[::8]
    lines += [" ".join(reversed(line.split())) for line in lines[:10]]
    results = [translator(source, target).translate(line, n_best=2) for line in lines]
    expected = {r.source: (r.text, r.status, r.alternatives) for r in results}
    for seed in (1, 2):
        random.Random(seed).shuffle(lines)
        command = f"translate --from {source} --to {target} --json --n-best 2"
        rows = processes.mt(command, stdin="\n".join(lines), PYTHONHASHSEED=str(seed)).rows
        found = {r["source"]: (r["translation"], r["status"], r["alternatives"]) for r in rows}
        assert found == expected


def assert_answered(result):
    assert result.status in ("complete", "partial", "untranslated")
    assert result.status != "untranslated" or result.text == result.source
    assert result.status != "complete" or not result.unknown
    assert bool(result.text.strip()) == bool(result.source.strip())
    assert result.text.count("\n") <= result.source.count("\n")


@pytest.mark.parametrize(("source", "target"), DIRECTIONS)
@given(text=st.text(max_size=40))
@example(text="\ud800 \0 \ufdd0")
@example(text="a" * 60_000)
@example(text="9" * 5_000)
@example(text='" ( ' * 60)
def test_any_string_gets_an_answer(source, target, text):
    assert_answered(translator(source, target).translate(text))


@pytest.mark.parametrize(("source", "target"), DIRECTIONS)
@settings(max_examples=50)
@given(data=st.data())
def test_any_salad_of_known_words_gets_an_answer(source, target, data):
    salad = data.draw(st.lists(st.sampled_from(known_words(source)), max_size=12))
    assert_answered(translator(source, target).translate(" ".join(salad)))


@pytest.mark.parametrize(("source", "target"), [("en", "de"), ("de", "en")])
def test_most_of_the_parallel_sample_is_complete(source, target):
    lines = read_lines(shipped("corpora") / "parallel" / f"sample.en-de.{source}")
    statuses = [translator(source, target).translate(line).status for line in lines]
    assert statuses.count("complete") >= 75


@pytest.mark.parametrize("pair", shipped_pairs(), ids="-".join)
def test_real_text_gets_answers(public_data, pair):
    paths = sorted(public_data.glob(f"corpora/practice/*.{'-'.join(pair)}.tsv"))
    if not paths:
        pytest.skip("there is no practice text for this pair")
    for row in (row for path in paths for row in read_lines(path)[:5]):
        for direction, text in zip((pair, pair[::-1]), row.split("\t"), strict=False):
            assert_answered(translator(*direction).translate(text))


@pytest.mark.parametrize(
    ("source", "target", "sentence", "wanted"),
    [
        ("de", "fr", "Kennen Sie den Gärtner?", ("onnaissez", "ous")),
        ("de", "fr", "Das Ufer ist schmal.", ("riv",)),
        ("fr", "de", "La chanteuse dort.", ("Die Sängerin schläft.",)),
        ("ja", "de", "犬がパンを食べた。", ("Hund", "Brot")),
        ("fr", "ja", "Le chat boit du lait.", ("猫", "飲")),
    ],
)
def test_sense_politeness_and_gender_survive_the_english_form(source, target, sentence, wanted):
    result = translator(source, target).translate(sentence)
    assert result.status == "complete"
    assert [part for part in wanted if part not in result.text] == []

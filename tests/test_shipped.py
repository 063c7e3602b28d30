"""Every shipped grammar, lexicon, suite and transfer rule."""

from collections import defaultdict

import pytest

from mt.api import shipped_rules
from mt.diagnostics.examples import Examiner, read_suite
from mt.diagnostics.lint import barren_entries, shipped_pairs
from mt.files import shipped
from mt.grammar.sources import languages
from mt.language import shipped_language

SUITES = [path for code in languages() for path in sorted(shipped("corpora").glob(f"{code}/*.txt"))]


@pytest.fixture(params=languages())
def language(request):
    return shipped_language(request.param)


def assert_none(findings):
    failures = [f"{finding.place}: {finding.message}" for finding in findings if finding]
    assert not failures, "\n".join(failures)


def test_every_example_parses_with_its_rule_and_regenerates(language):
    assert language.grammar.examples
    assert_none(map(Examiner(language).example_failure, language.grammar.examples))


@pytest.mark.parametrize("path", SUITES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_suite(path):
    assert_none(map(Examiner(shipped_language(path.parent.name)).item_failure, read_suite(path)))


def test_every_entry_yields_a_sign(language):
    assert_none(barren_entries(language.lexicon))


def test_every_entry_inflects_and_analyses_back(language):
    """Signs depend on the class and the flags alone, so one entry of each kind has them built."""
    lexicon, kinds = language.lexicon, {}
    spelt = defaultdict(set)
    for lexeme in lexicon.index:
        kinds.setdefault((lexeme.word_class, lexeme.words), lexeme)
        for variants in lexeme.spellings:
            for text in variants:
                spelt[text].add(lexeme.place)
    for text, places in spelt.items():
        assert {lexeme.place for lexeme in lexicon.index.spelt(text)[0]} == places, text
    for lexeme in kinds.values():
        said = {
            word.text for word in lexicon.saying(lexeme.predicate) if word.place == lexeme.place
        }
        for text in said:
            analyses = {word.place for word, _ in lexicon.look_up(text).words}
            assert lexeme.place in analyses, f"{lexeme.place}: {text}"


@pytest.mark.parametrize("pair", shipped_pairs(), ids="-".join)
def test_every_transfer_rule_compiles_against_both_lexicons(pair):
    rulebooks, problems = shipped_rules(*sorted(pair))
    assert_none(problems)
    assert all(any(rulebook) for rulebook in rulebooks.values())

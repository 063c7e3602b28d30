from mt.diagnostics.coverage import coverage
from mt.diagnostics.examples import Examiner, read_suite
from mt.diagnostics.lint import barren_entries, doubtful_rules, without_transfer
from mt.diagnostics.mining import Trial, suspects
from tests.toys import WORD_RULES, stored_toy

GRAMMAR = """
    category s
    category np
    category vp = subj: hook, active: bool
    category orphan
    word "it": np[pro(ref)]
    class verb
      predicate v(ref, subj)
      form only = lemma: vp[+active]
      flag deponent: -active
    rule clause "it rains"
      s -> np[ref=X] *vp[subj=X]
"""


def example_failures(language):
    failures = map(Examiner(language).example_failure, language.grammar.examples)
    return [failure.message for failure in failures if failure]


def test_an_entry_without_a_sign_is_found(toy):
    (error,) = barren_entries(toy(GRAMMAR, "verb rains\nverb hails deponent").lexicon)
    assert error.place.line == 2
    assert "hails yields no word" in error.message


def test_rules_without_example_and_out_of_reach_are_found(toy, tmp_path):
    rules = """
    rule untested s -> np
    rule unreached "it" orphan -> np
    rule dropped "rains" np[pro(ref)] -> nothing
    """
    assert [warning.message for warning in doubtful_rules(toy(GRAMMAR + rules), tmp_path)] == [
        "the rule untested has no example",
        "no sentence or fragment can use the rule unreached",
    ]


def test_predicates_without_transfer_are_found(pair):
    (leg,) = pair(WORD_RULES).forward.legs
    lacking = without_transfer(stored_toy("english").lexicon, leg.rulebook)
    assert "english:oversleep.v" in lacking
    assert "english:sleep.v" not in lacking


def test_sound_examples_pass():
    assert example_failures(stored_toy("english")) == example_failures(stored_toy("german")) == []


def test_an_example_must_parse_and_use_its_rule(toy):
    rules = """
    rule inversion "it rains" "it it" "rains it"
      s -> *vp[subj=X] np[ref=X]
    """
    assert example_failures(toy(GRAMMAR + rules, "verb rains")) == [
        "the example of inversion parses without it: it rains",
        "the example of inversion does not parse: it it",
    ]


def test_a_rule_counts_as_used_even_if_a_cheaper_one_gives_the_same_form(toy):
    rule = '    rule dear "it rains" s -> np[ref=X] *vp[subj=X] where cost 50'
    assert example_failures(toy(GRAMMAR + rule, "verb rains")) == []


def test_an_example_must_regenerate_unless_its_rule_is_parse_only(toy):
    rules = """
    word "'t": np[pro(ref), parse-only]
    rule inversion "rains 't" s -> *vp[subj=X] np[ref=X]
    rule doubling "rains rains" s -> *vp[subj=X] "rains" where pro(X), parse-only
    """
    (failure,) = example_failures(toy(GRAMMAR + rules, "verb rains"))
    assert failure.startswith("the example of inversion is not regenerated: rains 't")


def test_a_suite_fails_on_what_is_missed_and_on_what_is_let_through(tmp_path):
    suite = tmp_path / "suite.txt"
    suite.write_text("# Order.\nAnn sleeps.\n* Sleeps Ann.\n\nEats Ann.\n* Ann eats.\n")
    failures = map(Examiner(stored_toy("english")).item_failure, read_suite(suite))
    assert [(failure.place.line, failure.message) for failure in failures if failure] == [
        (5, "does not parse: Eats Ann."),
        (6, "parses, but is starred: Ann eats."),
    ]


def test_mining_blames_the_shortest_sequence_that_explains_the_failures():
    failed = ["as well as a", "b as well as", "x a", "x a b"]
    parsed = ["as a", "well b", "a b", "as well", "well as"]
    trials = [Trial(text.split(), text in failed, text) for text in failed + parsed]
    assert [suspect[:3] for suspect in suspects(trials, 4)[:2]] == [
        ("as well as", 2, 2),
        ("x", 2, 2),
    ]
    assert "x a" not in [suspect.sequence for suspect in suspects(trials, 4)]


def test_coverage_ranks_the_faults_of_each_stage(pair):
    lines = [
        "The blick eats. The wug eats. The wug sleeps.",
        "The dog dog sleeps. The dog dog eats.",
        "The dog oversleeps.",
        "Every red man sleeps. Every dog eats.",
        "The dog sleeps. The dog eats. The man eats.",
    ]
    found = coverage(pair(WORD_RULES).forward, lines, 5)
    assert found.sentences == 11
    assert found.lost == {"vocabulary": 3, "parsing": 2, "transfer": 1, "generation": 2}
    assert [gap[:2] for gap in found.unknown_words] == [("wug", 2), ("blick", 1)]
    assert found.unparsed_sequences[0].sequence == "dog dog"
    assert [gap.name for gap in found.untransferred_predicates] == ["english:oversleep.v"]
    assert found.ungenerated_predicates[0].sequence == "every"
    assert found.ungenerated_forms[0].source == "Every dog eats."

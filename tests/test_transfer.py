import pytest

from mt.logic.udrs import label
from mt.translator import translate_line
from tests.toys import WORD_RULES, stored_toy


@pytest.fixture
def both_ways(pair):
    """Asserts that two sentences translate into each other, with the word rules and `rules`."""

    def check(rules, english, german):
        forward, backward, problems = pair(f"{WORD_RULES}    {rules}")
        assert not problems
        for route, source, target in ((forward, english, german), (backward, german, english)):
            result = translate_line(route, source)
            assert (result.text, result.status) == (target, "complete")

    return check


def translated(route, sentence):
    return translate_line(route, sentence).text


def test_word_rules_run_both_ways(both_ways):
    both_ways("", "The woman kicked the red dog.", "Die Frau trat den roten Hund.")


def test_a_word_rule_can_swap_arguments(both_ways):
    rule = "verb like subj np <> gefallen dat subj"
    both_ways(rule, "The man likes the dog.", "Der Hund gefällt dem Mann.")


def test_a_structural_rule_can_swap_arguments(both_ways):
    rule = "like.v.np(e, x, y) <> gefallen.v.dat(e, y, x)"
    both_ways(rule, "The man liked the dog.", "Der Hund gefiel dem Mann.")


def test_a_rule_that_asks_more_wins(pair):
    forward = pair(WORD_RULES + "    eat.v(e, x), ?dog.n(x) > fressen.v(e, x)").forward
    assert translated(forward, "The dog eats.") == "Der Hund frisst."
    assert translated(forward, "The man eats.") == "Der Mann isst."


def test_a_rule_can_test_an_attribute_and_forbid_a_condition(pair):
    rule = "    eat.v(e, x), x{sort=thing}, !red.adj(_, x) > fressen.v(e, x)"
    forward = pair(WORD_RULES + rule).forward
    assert translated(forward, "The dog eats.") == "Der Hund frisst."
    assert translated(forward, "The man eats.") == "Der Mann isst."
    assert translated(forward, "The red dog eats.") == "Der rote Hund isst."


def test_a_one_way_rule_runs_one_way(pair):
    forward, backward, _ = pair(WORD_RULES + "    noun dog < Köter")
    assert translated(backward, "Der Köter schläft.") == "The dog sleeps."
    assert translate_line(forward, "The dog sleeps.", 5).alternatives == []


def test_among_equal_rules_the_first_wins_and_the_next_is_an_alternative(pair):
    forward = pair(WORD_RULES + "    noun dog <> Köter").forward
    result = translate_line(forward, "The dog sleeps.", 5)
    assert (result.text, result.alternatives) == ("Der Hund schläft.", ["Der Köter schläft."])


@pytest.mark.parametrize(
    ("english", "german"),
    [("Ann is hungry.", "Ann hat Hunger."), ("The dog was hungry.", "Der Hund hatte Hunger.")],
)
def test_one_phrase_rule_serves_all_tenses(both_ways, english, german):
    both_ways('"X is hungry." <> "X hat Hunger."', english, german)


@pytest.mark.parametrize(
    ("english", "german"),
    [
        ("Ann likes to sleep.", "Ann schläft gern."),
        ("Ann liked to kick a bucket.", "Ann trat einen Eimer gern."),
    ],
)
def test_a_head_switch_works_both_ways_and_keeps_tense(both_ways, english, german):
    both_ways('"X likes to V." <> "X V gern."', english, german)


def test_an_idiom_does_not_delete_a_referent_that_is_modified(pair):
    forward = pair(WORD_RULES + '    "X kicks the bucket." > "X stirbt."').forward
    assert translated(forward, "Ann kicked the bucket.") == "Ann starb."
    assert translated(forward, "Ann kicked the red bucket.") == "Ann trat den roten Eimer."
    assert translated(forward, "Ann kicked a bucket.") == "Ann trat einen Eimer."


def test_a_noun_that_is_translated_word_for_word_may_be_modified_in_a_phrase(both_ways):
    rule = '"X makes a mistake." <> "X macht einen Fehler."'
    both_ways(rule, "Ann made the red mistake.", "Ann machte den roten Fehler.")


def test_scope_stays_open(pair):
    (form,) = stored_toy("english").read("Every woman loves a man.")
    (transferred,) = pair(WORD_RULES).forward.transfers(form)
    assert transferred.form.opened(form.inventory.descriptive) == stored_toy("german").form(
        "<e{tense=present}: german:lieben.v.acc(e,"
        " <every x: german:Frau.n(x)>, <a y: german:Mann.n(y)>)>"
    )
    assert len(label(transferred.form).subordinations) == len(label(form).subordinations)


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ("noun dog = Hund", "a rule is two sides with <>, > or < between spaces"),
        ("noun dog <> Hnud", "Hnud.n is not in the Toy German lexicon"),
        ("nuon dog <> Hund", "expected a word class"),
        ("verb love np <> schlafen", "the left side has 3 arguments and the right side 2"),
        ("dog.n(x, y) <> Hund.n(x)", "dog.n takes 1 arguments, not 2"),
        ("dog.n(x), x{numbr=sg} > Hund.n(x)", "there is no attribute numbr; did you mean number?"),
        ("dog.n(x), y{number=sg} > Hund.n(x)", "y has attributes but is in no condition"),
        ('"X sleeps." <> schlafen', "expected one quoted phrase"),
        ('"sleeps X." <> "X schläft."', '"sleeps X." does not parse'),
        ('"X kicks the can." <> "X stirbt."', "has the unknown word can"),
        ('"X loves Y." <> "X schläft."', "the variable Y stands on one side only"),
    ],
)
def test_a_broken_rule_is_reported_with_its_line_and_the_others_work(pair, rule, message):
    forward, _, (problem,) = pair(f"verb sleep <> schlafen\n{rule}\n")
    assert message in problem.message
    heading, line, caret = str(problem).split("\n")
    assert "toy.rules:2:" in heading
    assert (line.strip(), caret.strip()) == (rule, "^")
    assert translated(forward, "Ann sleeps.") == "Ann schläft."


def test_a_rule_that_consumes_nothing_adjusts_attributes(pair):
    forward = pair(WORD_RULES + "    ?sleep.v|eat.v(e), e{tense=past} > e{tense=present}").forward
    assert translated(forward, "The dog slept.") == "Der Hund schläft."
    assert translated(forward, "The man kicked the dog.") == "Der Mann trat den Hund."

"""Features, lists, macros and empty productions, each in parsing and in generation."""

import pytest

PRODUCTS = """
    type case = nom | acc | dat
    type count = sg | pl
    type nominal = case * count
    category s
    category np = agr: nominal
    category det = agr: nominal
    category n = agr: nominal
    category v = count: count, governs: case, subj: hook, obj: hook

    rule clause
      s -> np[agr=nom, agr.count=N, ref=X] *v[count=N, governs=C, subj=X, obj=Y]
        np[agr.case=C, ref=Y]
    rule noun_phrase
      np -> det[agr=A, ref=X] *n[agr=A, ref=X]

    word "der": det[agr=nom & sg, the(ref)]
    word "die": det[agr=(nom | acc) & pl, the(ref)]
    word "den": det[agr=acc & sg | dat & pl, the(ref)]
    word "dem": det[agr=dat & sg, the(ref)]
    word "Hund": n[agr=sg, Hund.n(ref), ref{number=sg}]
    word "Hunde": n[agr=~dat & pl, Hund.n(ref), ref{number=pl}]
    word "Hunden": n[agr=dat & pl, Hund.n(ref), ref{number=pl}]
    word "sieht": v[count=sg, governs=acc, sehen.v(ref, subj, obj)]
    word "sehen": v[count=pl, governs=acc, sehen.v(ref, subj, obj)]
    word "hilft": v[count=sg, governs=dat, helfen.v(ref, subj, obj)]
"""

CLITICS = """
    type case = acc | dat
    type roles = list(case, 2)
    type column = me | le | lui | verb
    category s
    category np
    category clitic = case: case, column: column
    category v = subcat: roles, column: column, subj: hook, obj: hook, iobj: hook

    macro Precede(First, Second) = First[column=me|le|lui], Second[column=verb]
    macro Precede(First, Second) = First[column=me], Second[column=le]
    macro Precede(First, Second) = First[column=le], Second[column=lui]

    rule clause
      s -> np[ref=X] *v[subcat=<>, subj=X]
    rule proclitic
      v[subcat=L -- C, column=K] -> clitic:pronoun[case=C, column=K, ref=X] *v[subcat=L]
      where @Precede(pronoun, head), (C=acc, head[obj=X] ; C=dat, head[iobj=X])

    word "Paul": np[Paul.name(ref)]
    word "me": clitic[column=me, pro(ref), ref{person=first}]
    word "le": clitic[column=le, case=acc, pro(ref), ref{person=third, gender=m}]
    word "lui": clitic[column=lui, case=dat, pro(ref), ref{person=third}]
    word "donne": v[subcat=<acc, dat>, column=verb, donner.v(ref, subj, obj, iobj)]
    word "voit": v[subcat=<acc>, column=verb, voir.v(ref, subj, obj)]
"""

PARTICLES = """
    type case = ga | o | ni
    type roles = list(case, 3)
    category s
    category np
    category particle = case: case
    category pp = case: case
    category vp = subcat: roles, subj: hook, obj: hook, iobj: hook

    rule clause
      s -> vp[subcat=<>]
    rule marked_noun
      pp[case=C] -> *np particle[case=C]
    rule argument
      vp[subcat=L -- C] -> pp[case=C, ref=X] *vp[subcat=L]
      where (C=ga, head[subj=X] ; C=o, head[obj=X] ; C=ni, head[iobj=X])

    word $ for case: particle[case=$]
    word "Ken": np[Ken.name(ref)]
    word "Mari": np[Mari.name(ref)]
    word "hon": np[hon.n(ref), bare(ref)]
    word "ageta": vp[subcat=<ga, ni, o>, ageru.v(ref, subj, obj, iobj)]
"""

INTRANSITIVES = """
    category s
    category np
    category vp = subj: hook
    rule clause
      s -> np[ref=X] *vp[subj=X]
    word "Ann": np[Ann.name(ref)]
    word "sings": vp[sing.v(ref, subj)]
"""

EMPTY_DETERMINER = """
    type count = sg | pl
    category det = count: count
    category n = count: count
    rule noun_phrase
      np -> det[count=N, ref=X] *n[count=N, ref=X]
    rule bare_plural
      det[count=pl, bare(ref)] -> nothing
    word "the": det[the(ref)]
    word "bird": n[count=sg, bird.n(ref), ref{number=sg}]
    word "birds": n[count=pl, bird.n(ref), ref{number=pl}]
"""


@pytest.mark.parametrize(
    "sentence",
    ["der Hund sieht den Hund", "die Hunde sehen die Hunde", "der Hund hilft den Hunden"],
)
def test_a_product_type_inflects_for_agreement_and_government(toy, sentence):
    assert toy(PRODUCTS).paraphrases(sentence) == {sentence}


@pytest.mark.parametrize(
    "sentence", ["der Hund sieht den Hunde", "der Hund hilft den Hund", "die Hunde sieht den Hund"]
)
def test_a_product_type_keeps_its_components_correlated(toy, sentence):
    assert not toy(PRODUCTS).read(sentence)


@pytest.mark.parametrize("sentence", ["Paul me le donne", "Paul le lui donne", "Paul me voit"])
def test_a_relational_abstraction_orders_clitics(toy, sentence):
    french = toy(CLITICS)
    assert french.accepted_orders(sentence) == {sentence}
    assert french.paraphrases(sentence) == {sentence}


@pytest.mark.parametrize(
    "sentence", ["Paul me lui donne", "Paul le donne", "Paul lui voit", "Paul me le voit"]
)
def test_each_element_of_a_list_is_extracted_exactly_once(toy, sentence):
    assert not toy(CLITICS).read(sentence)


def test_extraction_gives_a_clitic_the_role_that_is_left(toy):
    french = toy(CLITICS)
    assert french.read("Paul me le donne") == [
        french.form(
            "<e: toy:donner.v(e, <x: toy:Paul.name(x)>, <y{person=third, gender=m}: pro(y)>,"
            " <z{person=first}: pro(z)>)>"
        )
    ]


def test_a_cluster_that_no_definition_allows_is_not_generated(toy):
    french = toy(CLITICS)
    me_to_him = french.form(
        "<e: toy:donner.v(e, <x: toy:Paul.name(x)>, <y{person=first}: pro(y)>,"
        " <z{person=third}: pro(z)>)>"
    )
    assert french.say(me_to_him) == []


def test_scrambled_orders_share_one_form(toy):
    japanese = toy(PARTICLES)
    orders = japanese.paraphrases("Ken ga Mari ni hon o ageta")
    assert len(orders) == 6
    assert "hon o Mari ni Ken ga ageta" in orders
    assert len({form for order in orders for form in japanese.read(order)}) == 1


def test_particles_and_not_order_give_the_roles(toy):
    japanese = toy(PARTICLES)
    assert japanese.read("Ken ga Mari ni hon o ageta") != japanese.read(
        "Ken ni Mari ga hon o ageta"
    )
    assert not japanese.read("Ken ga Mari ga hon o ageta")
    assert not japanese.read("Ken ga Mari ni ageta hon o")


def test_an_empty_production_leaves_its_condition_and_its_features(toy):
    english = toy(INTRANSITIVES + EMPTY_DETERMINER)
    bare = english.form("<e: toy:sing.v(e, <bare x{number=pl}: toy:bird.n(x)>)>")
    assert english.read("birds sings") == [bare]
    assert english.say(bare) == ["birds sings"]
    assert not english.read("bird sings")
    assert english.paraphrases("the birds sings") == {"the birds sings"}


def test_a_dropped_pronoun_is_an_empty_realisation(toy):
    language = toy(INTRANSITIVES + "    rule dropped\n      np[pro(ref)] -> nothing")
    dropped = language.form("<e: toy:sing.v(e, <x: pro(x)>)>")
    assert language.read("sings") == [dropped]
    assert language.say(dropped) == ["sings"]


def test_unary_cycles_terminate(toy):
    cycle = """
    category other = subj: hook
    rule there
      other -> vp
    rule back
      vp -> other
    rule itself
      np -> np
    """
    assert toy(INTRANSITIVES + cycle).paraphrases("Ann sings") == {"Ann sings"}


def test_left_recursion_terminates(toy):
    possessors = """
    category n
    rule possessor
      np -> np[ref=Y] "s" *n[ref=X] where the(X), of(X, Y)
    word "aunt": n[aunt.n(ref)]
    word "bird": n[bird.n(ref)]
    """
    sentence = "Ann s aunt s aunt s bird sings"
    assert toy(INTRANSITIVES + possessors).paraphrases(sentence) == {sentence}


def test_recursion_that_says_nothing_terminates(toy):
    language = toy(INTRANSITIVES + '    rule filler\n      vp -> *vp "um" where cost 1')
    (form,) = language.read("Ann sings um um um")
    assert language.say(form)[0] == "Ann sings"


def test_a_parse_only_rule_is_read_and_never_said(toy):
    inversion = "    rule inversion\n      s -> *vp[subj=X] np[ref=X] where parse-only"
    assert toy(INTRANSITIVES + inversion).paraphrases("sings Ann") == {"Ann sings"}


def test_a_generate_only_rule_is_said_and_never_read(toy):
    inversion = "    rule inversion\n      s -> *vp[subj=X] np[ref=X] where generate-only, cost -5"
    language = toy(INTRANSITIVES + inversion)
    assert not language.read("sings Ann")
    assert language.say(*language.read("Ann sings")) == ["sings Ann", "Ann sings"]


def test_a_strict_constraint_binds_generation_only(toy):
    strict = PARTICLES.replace("where (C=ga,", "where (C=ga, strict(mother[subcat=<>]),")
    orders = toy(strict).paraphrases("hon o Mari ni Ken ga ageta")
    assert orders == {"Ken ga Mari ni hon o ageta", "Ken ga hon o Mari ni ageta"}


def test_a_form_is_said_in_full_or_not_at_all(toy):
    language = toy(INTRANSITIVES)
    assert language.say(language.form("<e: toy:sing.v(e, <x: toy:Ann.name(x)>) & not(e)>")) == []

"""Declared movement, in parsing and in generation."""

VERB_SECOND = """
    type case = nom | acc
    category s
    category clause
    category np = case: case
    category v = transitive: bool, subj: hook, obj: hook
    category vp = subj: hook
    category field
    trace np

    rule statement
      s -> np[case=C, ref=X] *clause/np[case=C, ref=X]
    rule subordinate
      s -> "dass" *field
    rule verb_first
      clause -> *v + field
    rule subject
      field -> np[case=nom, ref=X] *vp[subj=X]
    rule object
      vp -> np[case=acc, ref=X] *v[+transitive, obj=X]
    rule intransitive
      vp -> v[-transitive]

    word "er": np[case=nom, pro(ref), ref{person=third}]
    word "mich": np[case=acc, pro(ref), ref{person=first}]
    word "sieht": v[+transitive, sehen.v(ref, subj, obj)]
    word "lacht": v[-transitive, lachen.v(ref, subj)]
"""

CLAUSES = """
    category s
    category clause = tensed: bool
    category np
    category vp = subj: hook
    category v = subj: hook, obj: hook
    category bridge = tensed: bool, subj: hook, obj: hook
    trace np

    rule plain
      s -> clause[+tensed]
    rule subject
      clause[tensed=_] -> np[overt, ref=X] *vp[subj=X]
    rule object
      vp -> *v[obj=X] np[ref=X]
    rule complement
      vp -> *bridge[tensed=T, obj=E] clause[tensed=T, ref=E]

    word "Ann": np[Ann.name(ref)]
    word "Bob": np[Bob.name(ref)]
    word "Cy": np[Cy.name(ref)]
    word "Di": np[Di.name(ref)]
    word "sees": v[see.v(ref, subj, obj)]
    word "says": bridge[+tensed, say.v(ref, subj, obj)]
    word "lets": bridge[-tensed, let.v(ref, subj, obj)]
"""
LEFTWARD = """
    rule fronting
      s -> np[ref=X] "," *clause[+tensed]/np[ref=X]
"""
RIGHTWARD = """
    rule postposing
      s -> *clause[+tensed]/np[ref=X] "," np[ref=X]
"""
BOUNDING = """
    bounding clause[+tensed]
"""

TWO_GAPS = """
    type case = acc | dat | obl
    category s
    category clause
    category np
    category pp = case: case
    category v = subj: hook, obj: hook, iobj: hook, price: hook
    trace pp

    rule plain
      s -> clause
    rule fronting
      s -> pp[case=C, ref=X] *s[transparent]/pp[case=C, ref=X]
    rule arguments
      clause -> np[ref=S] *v[subj=S, obj=X, iobj=Y, price=Z]
        pp[case=acc, ref=X] pp[case=dat, ref=Y] pp[case=obl, ref=Z]

    word "Ann": np[Ann.name(ref)]
    word "it": pp[case=acc, thing(ref)]
    word "him": pp[case=dat, person(ref)]
    word "cheaply": pp[case=obl, one(ref)]
    word "sells": v[sell.v(ref, subj, obj, iobj, price)]
"""


def test_a_moved_head_stands_second_and_governs_from_its_trace(toy):
    german = toy(VERB_SECOND)
    assert german.accepted_orders("er sieht mich") == {"er sieht mich", "mich sieht er"}
    assert german.paraphrases("mich sieht er") == {
        "er sieht mich",
        "mich sieht er",
        "dass er mich sieht",
    }


def test_a_head_trace_has_the_valence_of_its_own_verb(toy):
    german = toy(VERB_SECOND)
    assert german.paraphrases("er lacht") == {"er lacht", "dass er lacht"}
    assert not german.read("er lacht mich")
    assert not german.read("er sieht")
    assert not german.read("er sieht mich sieht")


def test_leftward_movement_is_unbounded(toy):
    orders = {"Ann says Bob says Cy sees Di", "Di , Ann says Bob says Cy sees"}
    language = toy(CLAUSES + LEFTWARD)
    for order in orders:
        assert language.paraphrases(order) == orders


def test_rightward_movement(toy):
    orders = {"Ann says Bob sees Cy", "Ann says Bob sees , Cy"}
    assert toy(CLAUSES + RIGHTWARD).paraphrases("Ann says Bob sees , Cy") == orders


def test_an_antecedent_and_a_trace_need_each_other(toy):
    language = toy(CLAUSES + LEFTWARD)
    assert not language.read("Cy , Ann sees Bob")
    assert not language.read("Ann sees")


def test_an_overt_daughter_is_no_trace(toy):
    assert not toy(CLAUSES + LEFTWARD).read("Ann , sees Bob")
    assert toy(CLAUSES.replace("overt, ", "") + LEFTWARD).read("Ann , sees Bob")


def test_nothing_leaves_an_island(toy):
    language = toy(CLAUSES.replace("clause[tensed=T,", "clause[island, tensed=T,") + LEFTWARD)
    assert not language.read("Cy , Ann says Bob sees")
    assert language.paraphrases("Ann says Bob sees Cy") == {"Ann says Bob sees Cy"}
    assert language.read("Bob , Ann sees")


def test_a_variable_trace_crosses_one_bounding_node(toy):
    language = toy(CLAUSES + LEFTWARD + BOUNDING)
    assert language.paraphrases("Bob , Ann sees") == {"Bob , Ann sees", "Ann sees Bob"}
    assert not language.read("Cy , Ann says Bob sees")
    assert language.paraphrases("Ann says Bob sees Cy") == {"Ann says Bob sees Cy"}


def test_a_node_without_the_bounding_features_does_not_count(toy):
    orders = {"Di , Ann lets Bob lets Cy sees", "Ann lets Bob lets Cy sees Di"}
    assert (
        toy(CLAUSES + LEFTWARD + BOUNDING).paraphrases("Di , Ann lets Bob lets Cy sees") == orders
    )


def test_an_anaphoric_trace_crosses_no_bounding_node(toy):
    local = """
    rule raising
      vp -> np[ref=X] "," *vp/ana np[ref=X]
    """
    language = toy(CLAUSES + local + BOUNDING)
    assert "Ann Cy , lets Bob sees" in language.paraphrases("Ann lets Bob sees Cy")
    assert language.read("Ann Cy , lets Bob sees") == language.read("Ann lets Bob sees Cy")
    assert "Ann Cy , says Bob sees" not in language.paraphrases("Ann says Bob sees Cy")
    assert not language.read("Ann Cy , says Bob sees")
    assert toy(CLAUSES + local.replace("/ana ", "/") + BOUNDING).read("Ann Cy , says Bob sees")


def test_two_gaps_may_nest_or_cross(toy):
    language = toy(TWO_GAPS)
    (form,) = language.read("Ann sells it him cheaply")
    said = language.say(form)
    for order in ("him it Ann sells cheaply", "it him Ann sells cheaply"):
        assert language.read(order) == [form]
        assert order in said


def test_a_phrase_holds_at_most_two_gaps(toy):
    language = toy(TWO_GAPS)
    assert not language.read("it him cheaply Ann sells")
    assert len(language.paraphrases("Ann sells it him cheaply")) == 1 + 3 + 6


def test_a_gap_does_not_leave_a_phrase_that_binds_another_unless_transparent(toy):
    language = toy(TWO_GAPS.replace("[transparent]", ""))
    assert not language.read("it him Ann sells cheaply")
    assert len(language.paraphrases("Ann sells it him cheaply")) == 1 + 3


def test_extraction_from_parallel_daughters_is_across_the_board(toy):
    coordination = """
    rule coordination
      clause[+tensed] -> clause[parallel, +tensed, ref=A] "and" clause[parallel, +tensed, ref=B]
      where and(ref, A, B)
    """
    language = toy(CLAUSES + LEFTWARD + coordination)
    assert "Cy , Ann sees and Bob sees" in language.paraphrases("Cy , Ann sees and Bob sees")
    assert not language.read("Cy , Ann sees Di and Bob sees")

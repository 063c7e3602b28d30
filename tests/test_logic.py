"""Logical forms: equality, and the two notations."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mt.errors import MtError
from mt.logic.form import Condition, Form, make_form
from mt.logic.qlf import read_qlf, write_qlf
from mt.logic.udrs import read_udrs, write_udrs
from tests.toys import stored_toy

LOVE = "<e: en:love.v(e, <every x: en:woman.n(x)>, <a y: en:man.n(y)>)>"
LOVE_UDRS = """\
top l0 e1
l1: en:love.v(e1, x1, x2)
l2: every(x1, l3, l4)
l3: en:woman.n(x1)
l5: a(x2, l6, l7)
l6: en:man.n(x2)
l1 <= l0  l1 <= l4  l1 <= l7  l2 <= l0  l5 <= l0"""


def inventory():
    return stored_toy("english").grammar.inventory


class Sketch:
    """Draws a clause with the kinds of structure that grammars build."""

    def __init__(self, draw):
        self.draw, self.conditions, self.attributes, self.individuals = draw, [], {}, []

    def pick(self, *choices):
        return self.draw(st.sampled_from(choices))

    def referent(self, attribute, *values):
        chosen = sorted(self.draw(st.sets(st.sampled_from(values), min_size=1)))
        self.attributes[len(self.attributes)] = inventory().statement(attribute, chosen)
        return len(self.attributes) - 1

    def add(self, predicate, *arguments):
        self.conditions.append((predicate, arguments))

    def individual(self, depth):
        kind = self.pick("noun", "name", *["again"] * bool(self.individuals), *["and"] * depth)
        if kind == "again":
            return self.pick(*self.individuals)
        own = self.referent("number", "sg", "pl")
        if kind == "and":
            self.add("and", own, self.individual(0), self.individual(0))
            return own
        self.individuals.append(own)
        if kind == "name":
            self.add(f"name:{self.draw(st.text(min_size=1, max_size=4))}", own)
            return own
        self.add(self.pick("every", "a", "the"), own)
        self.add(self.pick("en:dog.n", "de:Straße.n"), own)
        if self.pick(False, True):
            self.add("en:old.adj", self.referent("degree", "positive", "comparative"), own)
        if depth and self.pick(False, True):
            self.add("relative", own, self.event(depth - 1))
        return own

    def event(self, depth):
        own = self.referent("tense", "past", "infinitive")
        arguments = [self.individual(depth) for _ in range(self.pick(1, 2))]
        if depth and self.pick(False, True):
            arguments.append(self.event(depth - 1))
        self.add(self.pick("en:see.v", "de:an|rufen.v.auf+acc"), own, *arguments)
        if self.pick(False, True):
            self.add("not", own)
        if self.pick(False, True):
            self.add("en:often.adv", self.referent("scopal", "yes", "no"), own)
        return own


@st.composite
def forms(draw):
    sketch = Sketch(draw)
    return make_form(sketch.event(2), sketch.conditions, sketch.attributes, inventory())


@given(forms())
def test_qlf_round_trip(form):
    assert read_qlf(write_qlf(form), inventory()) == form


@given(forms())
def test_udrs_round_trip(form):
    assert read_udrs(write_udrs(form), inventory()) == form


@given(forms(), st.data())
def test_equality_ignores_names_and_order(form, data):
    new = data.draw(st.permutations(range(len(form.attributes))))
    conditions = [
        Condition(p, tuple(new[r] for r in arguments)) for p, arguments in form.conditions
    ]
    attributes = tuple(form.attributes[new.index(r)] for r in range(len(new)))
    shuffled = tuple(data.draw(st.permutations(conditions)))
    renamed = Form(new[form.top], shuffled, attributes, inventory())
    assert renamed == form
    assert hash(renamed) == hash(form)


@pytest.mark.parametrize(
    "other",
    [
        "<e: en:love.v(e, <a y: en:man.n(y)>, <every x: en:woman.n(x)>)>",
        "<e: en:love.v(e, <a x: en:woman.n(x)>, <every y: en:man.n(y)>)>",
        LOVE.replace("<e:", "<e{tense=past}:"),
        LOVE.replace(")>)>", ")>) & not(e)>"),
    ],
)
def test_forms_that_differ_are_unequal(other):
    assert read_qlf(other, inventory()) != read_qlf(LOVE, inventory())


def test_a_udrs_leaves_the_order_of_quantifiers_open():
    assert write_udrs(read_qlf(LOVE, inventory())) == LOVE_UDRS


def test_a_further_constraint_fixes_scope_and_survives_both_notations():
    fixed = read_udrs(f"{LOVE_UDRS}  l5 <= l4", inventory())
    assert fixed != read_qlf(LOVE, inventory())
    assert fixed != read_udrs(f"{LOVE_UDRS}  l2 <= l7", inventory())
    assert "l5 <= l4" in write_udrs(read_qlf(write_qlf(fixed), inventory()))


@pytest.mark.parametrize(
    ("read", "text", "message"),
    [
        (read_qlf, "<e: en:rain.v(e)", "form:1:16: the logical form ends too early"),
        (read_qlf, "<x: evry(x)>", "evry is not in the semantic inventory; did you mean every?"),
        (read_qlf, "<e{tense=pats}: en:rain.v(e)>", "form:1:10: pats is not a value of tense"),
        (read_qlf, "<e: en:rain(e)>", "rain needs a suffix"),
        (read_qlf, "<x: of(x, " * 1000, "nested more than"),
        (read_udrs, "top l0 e\nl1: en:rain.v(e)\nl1 <= l9", "form:3:7: .* names no label l9"),
        (read_udrs, "top l0 e\nl1: pro(x)", "no condition is about the top referent"),
    ],
    ids=range(7),
)
def test_a_malformed_form_is_reported_with_its_place(read, text, message):
    with pytest.raises(MtError, match=message):
        read(text, inventory())


@given(forms(), st.data())
def test_a_damaged_form_is_read_or_refused_cleanly(form, data):
    read, write = data.draw(st.sampled_from([(read_qlf, write_qlf), (read_udrs, write_udrs)]))
    text = write(form)
    start = data.draw(st.integers(0, len(text)))
    damaged = text[:start] + data.draw(st.text('<>(){}:,"x1l ', max_size=2))
    damaged += text[start + data.draw(st.integers(0, 30)) :]
    try:
        accepted = read(damaged, inventory())
    except MtError:
        return
    assert write_udrs(accepted)
    assert write_qlf(accepted)

"""Packed features and specialised rules, against plain sets."""

from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mt.grammar.declarations import sequence_name
from mt.logic.fields import Domain, Layout
from tests.toys import load_toy

DOMAINS = {"a": Domain("a", ("x",)), "b": Domain("b", ("x", "y")), "c": Domain("c", tuple("xyzuv"))}
LAYOUT = Layout(DOMAINS.items())

GRAMMAR = """
    type case = nom | acc | dat
    type count = sg | pl
    type nominal = case * count
    type roles = list(case, 2)
    category s = count: count, subcat: roles
    category np = wh: bool, agr: nominal
    category v = subcat: roles, count: count
    rule argument
      s[subcat=L -- C] -> np[-wh, agr.case=C, agr.count=N] *v[subcat=L, count=N]
"""


def value_sets(layout, least=0):
    return st.fixed_dictionaries(
        {
            name: st.sets(st.sampled_from(field.domain.values), min_size=least)
            for name, field in layout.fields.items()
        }
    )


def packed(layout, sets):
    return sum(
        1 << field.offset + field.domain.values.index(value)
        for name, field in layout.fields.items()
        for value in sets[name]
    )


@given(value_sets(LAYOUT), value_sets(LAYOUT))
def test_unification_is_intersection_and_fails_if_a_feature_is_left_empty(one, other):
    common = {name: one[name] & other[name] for name in DOMAINS}
    unified = packed(LAYOUT, one) & packed(LAYOUT, other)
    assert unified == packed(LAYOUT, common)
    assert LAYOUT.consistent(unified) == all(common.values())


@pytest.fixture(scope="module")
def rule(tmp_path_factory):
    (only,) = load_toy(tmp_path_factory.mktemp("toy"), GRAMMAR).grammar.sides["parse"].rules
    return only


@pytest.fixture(scope="module")
def instances(rule):
    """Every way to give each feature of the three nodes one value that obeys the rule."""
    mother, np, v = rule.mother, *rule.daughters
    agr, lists = np.fields["agr"].domain, v.fields["subcat"].domain
    cases = ("nom", "acc", "dat")
    found = []
    for case, count, rest in product(cases, ("sg", "pl"), [(), *zip(cases)]):
        for subcat in {(case, *rest), (*rest, case)}:
            before, after = (lists.masks[sequence_name(items)] for items in (subcat, rest))
            number = v.fields["count"].domain.masks[count]
            found.append(
                (
                    mother.only("subcat", after) & mother.only("count", number),
                    np.only("agr", agr.masks[case] & agr.masks[count])
                    & np.only("wh", np.fields["wh"].domain.masks["no"]),
                    v.only("subcat", before) & v.only("count", number),
                )
            )
    return found


@given(data=st.data())
def test_a_specialised_rule_keeps_exactly_the_values_of_its_instances(rule, instances, data):
    categories = (rule.mother, *rule.daughters)
    # Starting from an instance, most draws succeed; starting from nothing, most fail.
    seed = data.draw(st.sampled_from(instances) | st.just((0, 0, 0)))
    nodes = [
        bits | packed(category, data.draw(value_sets(category, 1)))
        for bits, category in zip(seed, categories, strict=True)
    ]
    expected = None
    for instance in instances:
        if all(bits & node == bits for bits, node in zip(instance, nodes, strict=True)):
            expected = tuple(a | b for a, b in zip(expected or instance, instance, strict=True))
    assert rule.unify(*nodes) == expected

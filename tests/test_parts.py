from mt.logic.parts import detachments
from tests.toys import stored_toy


def test_each_modifier_comes_off_alone_and_nothing_is_lost():
    english = stored_toy("english")
    (form,) = english.read("The red man loves the red dog.")
    parts = list(detachments(form))
    assert [rest for rest, _ in parts] == [
        *english.read("The man loves the red dog."),
        *english.read("The red man loves the dog."),
    ]
    for rest, modifier in parts:
        assert [predicate for predicate, _ in modifier.conditions] == ["english:red.adj"]
        assert len(rest.conditions) == len(form.conditions) - 1

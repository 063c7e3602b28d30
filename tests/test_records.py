"""The stream of logical forms between commands."""

import pytest

from mt.cli.records import Notation, read_records, write_record
from mt.errors import MtError
from tests.toys import stored_toy


def read(text):
    inventory = stored_toy("english").grammar.inventory
    return [r.readings for r in read_records(text.split("\n"), inventory, "in", "english")]


@pytest.mark.parametrize("notation", list(Notation))
def test_records_round_trip(notation):
    english = stored_toy("english")
    (sleeps,), awkward = english.read("Ann sleeps."), english.form('<x: "name:> or <"(x)>')
    records = [[], [[sleeps, awkward], [awkward, awkward]], [], [], [[sleeps]]]
    assert read("\n".join(write_record(readings, notation) for readings in records)) == records


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("\n<x: pro(x)> <y: pro(y)", "in:2:22: the logical form ends too early"),
        ("<x: pro(x)>>", "in:1:12: expected a referent"),
        ("top l0 x\nl1: pro(x)\nor\ntop l0 x\nl1: por(x)", "in:5:.*por is not in the semantic"),
    ],
)
def test_a_mistake_is_placed_within_the_whole_input(text, message):
    with pytest.raises(MtError, match=message):
        read(text)

"""A transfer rule, compiled for one direction."""

from typing import NamedTuple

from mt.errors import Place

Conditions = tuple[tuple[str, tuple[int, ...]], ...]
Statements = tuple[tuple[int, int], ...]
Pairs = tuple[tuple[int, int], ...]

# A rule gains this for each thing that it asks of the source, so the more specific one wins.
SPECIFICITY = 30


class TransferRule(NamedTuple):
    """Conditions and statements are over variables numbered below `size`.

    In `required` and `forbidden`, a predicate is a list of choices with spaces between. One that
    ends in . or : stands for all that begin so, and a condition may leave out its last arguments.
    A rule that consumes nothing only adjusts attributes, and applies wherever it can.
    """

    place: Place
    size: int
    consumed: Conditions
    made: Conditions
    cost: int = 0
    required: Conditions = ()
    forbidden: Conditions = ()
    # Attributes that must be stated so; that may also be open; that are set (with the bits of
    # their features); and that are set where they were open.
    tests: Statements = ()
    fits: Statements = ()
    settings: tuple[tuple[int, int, int], ...] = ()
    defaults: Statements = ()
    deleted: tuple[int, ...] = ()
    # A verb phrase that the rule does not consume, and its subject.
    subjects: Pairs = ()
    # A pronoun and its antecedent.
    anaphors: Pairs = ()
    # Likewise, for a referent that becomes a pronoun.
    pronouns: Pairs = ()
    # A head switch: (outer, inner) events become one, or (new outer, inner) are made from one.
    merges: Pairs = ()
    splits: Pairs = ()
    is_word_rule: bool = False
    # The sense with which a word rule tags its pivot word, when that is its source or its target.
    source_sense: str = ""
    target_sense: str = ""
    # The gain for context and attributes. It puts the rule before its rivals, but says nothing for
    # the reading.
    precedence: int = 0

    @property
    def name(self) -> str:
        """Identifies the rule to a trained model, whatever line it stands on."""
        source, target = (",".join(p for p, _ in side) for side in (self.consumed, self.made))
        tested = "".join(f"?{predicate}" for predicate, _ in self.required)
        return f"{source}{tested}{'?' * len(self.tests)}>{target}"

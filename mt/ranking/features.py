"""What the linear models look at. A feature is a string; the same code serves training and use."""

import re
from functools import lru_cache

from mt.grammar.signs import Word
from mt.logic.form import Form
from mt.transfer.matcher import Match

# Languages and frames, without which the rules for one pair of lemmas share what is learnt.
_FRAMES = re.compile(r"\b\w\w:|\.[^,>?]*")


def word_features(word: Word) -> tuple[str, ...]:
    conditions = word.meaning.conditions
    cell = f"{word.category.name}:{word.form}"
    if not conditions:
        return (f"w {word.text} {cell}",)
    predicate = conditions[0][0]
    if word.form and predicate.startswith(f"{word.form}:"):
        return (f"c {cell}",)
    return f"w {word.text} {cell}", f"p {predicate}", f"c {cell} {predicate.partition('.')[2]}"


@lru_cache(maxsize=16)
def _described(identity: int, form: Form) -> list[tuple[str, str]]:
    """For each referent, its own word and its coarse class."""
    inventory = form.inventory
    layout = inventory.attributes
    described = []
    for referent, packed in enumerate(form.attributes):
        head = form.head(referent)
        word = "" if head is None else form.conditions[head].predicate
        if word.partition(":")[0] in inventory.carried:
            word = word.partition(":")[0]
        coarse = form.kind(referent)
        for name in ("sort", "gender", "person", "tense"):
            feature = layout.fields.get(name)
            if feature and (values := feature.read(packed)) != feature.domain.full:
                coarse = "|".join(feature.domain.names(values))
                break
        described.append((word, coarse))
    return described


def form_features(form: Form) -> list[str]:
    """Each condition with the word and the class of each further argument."""
    described = _described(id(form), form)
    features = []
    for (predicate, (own, *others)), kind in zip(form.conditions, form.kinds, strict=True):
        name = described[own][0] if ":" in predicate else predicate
        if kind == "link":
            features.append(f"a {name} 0 {described[own][1]}")
        for position, referent in enumerate(others, 1):
            word, coarse = described[referent]
            features += (f"a {name} {position} {word}", f"a {name} {position} {coarse}")
            features.append(f"a {kind} {position} {coarse}")
    return features


def match_features(form: Form, match: Match) -> list[str]:
    """The rule, alone and with each word that is one step away from what it translates."""
    described = _described(id(form), form)
    full_name = match.rule.name
    name = _FRAMES.sub("", full_name)
    own, *others = form.conditions[match.anchor].arguments
    features = [full_name, f"{name} *", f"{name} 0 {described[own][1]}"]
    for position, referent in enumerate(others, 1):
        features += [f"{name} {position} {text}" for text in described[referent]]
    for i, (predicate, arguments) in enumerate(form.conditions):
        if i != match.anchor and own in arguments:
            neighbour = described[arguments[0]][0] if ":" in predicate else predicate
            features.append(f"{name} ^ {neighbour}")
            if form.kinds[i] == "link":
                features += [f"{name} {predicate} {described[r][0]}" for r in arguments if r != own]
    return features

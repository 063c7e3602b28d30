"""The transfer stage: the cheapest ways to consume each content predicate by exactly one rule."""

from collections import defaultdict
from collections.abc import Iterator
from operator import itemgetter
from typing import NamedTuple, Protocol

from mt.errors import Place
from mt.logic.form import Form
from mt.transfer.matcher import Match, Matcher
from mt.transfer.rewriting import rewrite
from mt.transfer.rulebook import Rulebook
from mt.transfer.rules import TransferRule

COPY_COST = 300
_MOST_PARTIAL_COVERS = 40


class TransferScorer(Protocol):
    def match_cost(self, form: Form, match: Match) -> int: ...


class Transferred(NamedTuple):
    """`missing` lists the predicates that no rule took, whose lemmas were copied."""

    cost: int
    form: Form
    matches: tuple[Match, ...]
    missing: tuple[str, ...]


class Option(NamedTuple):
    cost: int
    consumed: int
    match: Match | None


def untransferable(form: Form, rulebook: Rulebook) -> list[str]:
    """The content predicates that no rule applies to."""
    consumed = 0
    for match in Matcher(form).matches(rulebook):
        consumed |= match.consumed
    return [
        predicate
        for i, (predicate, _) in enumerate(form.conditions)
        if form.inventory.language(predicate) and not consumed >> i & 1
    ]


def transfer(
    form: Form, rulebook: Rulebook, scorer: TransferScorer, most: int, synonyms: bool = False
) -> Iterator[Transferred]:
    """Without `synonyms`, the results differ in structure and not in the choice of words alone,
    so that one may be sayable where another is not."""
    matcher = Matcher(form)
    adjustments = tuple(matcher.adjustments(rulebook))
    covers: dict[int, list[tuple[int, tuple[Match, ...]]]] = {0: [(0, adjustments)]}
    for i, options in enumerate(_options(form, matcher.matches(rulebook), scorer, synonyms)):
        extended: dict[int, list[tuple[int, tuple[Match, ...]]]] = defaultdict(list)
        for consumed, partials in covers.items():
            if consumed >> i & 1:
                extended[consumed] += partials
                continue
            for cost, bits, match in options:
                if not bits & consumed:
                    added = (match,) if match else ()
                    extended[consumed | bits] += [(c + cost, ms + added) for c, ms in partials]
        ranked = [(bits, sorted(partials, key=itemgetter(0))[:most]) for bits, partials in extended.items()]
        covers = dict(sorted(ranked, key=lambda pair: pair[1][0][0])[:_MOST_PARTIAL_COVERS])
    complete = [partial for partials in covers.values() for partial in partials]
    refund = sum(match.rule.precedence for _, best in complete[:1] for match in best if match.consumed)
    for cost, matches in complete:
        if (target := rewrite(form, matches)) is not None:
            missing = tuple(m.rule.consumed[0][0] for m in matches if not m.rule.place.path)
            yield Transferred(cost + refund, target, matches, missing)


def _options(form: Form, matches: Iterator[Match], scorer: TransferScorer, synonyms: bool) -> list[list[Option]]:
    """For each condition, the ways to consume it together with later ones only."""
    options: list[dict[object, Option]] = [{} for _ in form.conditions]
    for match in matches:
        rule, consumed = match.rule, match.consumed
        option = Option(scorer.match_cost(form, match), consumed, match)
        shape: object = (rule.place, consumed)
        if rule.is_word_rule and not synonyms:
            predicate, variables = rule.made[0]
            shape = (predicate.partition(".")[2], variables, rule.settings)
        rivals = options[(consumed & -consumed).bit_length() - 1]
        if shape not in rivals or option.cost < rivals[shape].cost:
            rivals[shape] = option
    for i, (predicate, _) in enumerate(form.conditions):
        if not form.inventory.language(predicate):
            options[i][None] = Option(0, 1 << i, None)
        elif all(option.consumed != 1 << i for option in options[i].values()):
            if copy := _copy(form, i):
                options[i][None] = Option(COPY_COST, 1 << i, copy)
    return [list(own.values()) for own in options]


def _copy(form: Form, i: int) -> Match | None:
    predicate, arguments = form.conditions[i]
    lemma, suffix = form.inventory.lemma_and_suffix(predicate)
    variables = tuple(range(len(arguments)))
    for kind, declared in form.inventory.carried.items():
        if suffix in declared.copies and declared.arity == len(arguments):
            copied = f"{kind}:{lemma.replace('_', ' ').replace('|', '')}"
            rule = TransferRule(Place("", 0), len(arguments), ((predicate, variables),), ((copied, variables),))
            return Match(rule, dict(enumerate(arguments)), 1 << i, i)
    return None

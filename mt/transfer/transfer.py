"""The transfer stage: the cheapest ways to consume each content predicate by exactly one rule."""

from collections import defaultdict
from collections.abc import Iterator
from operator import itemgetter
from typing import NamedTuple, Protocol

from mt.errors import Place
from mt.logic.form import Form
from mt.transfer.matcher import Match, Matcher
from mt.transfer.rewriting import Senses, rewrite
from mt.transfer.rulebook import Rulebook
from mt.transfer.rules import TransferRule

COPY_COST = 300
SENSE_COST = 100
_MOST_PARTIAL_COVERS = 40


class TransferScorer(Protocol):
    def match_cost(self, form: Form, match: Match) -> int: ...


class Transferred(NamedTuple):
    """`missing` lists the predicates that no rule took, whose lemmas were copied.

    `senses` tells the next leg of a route which sense of a pivot word was meant.
    """

    cost: int
    form: Form
    matches: tuple[Match, ...]
    missing: tuple[str, ...]
    senses: Senses | None = None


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
    form: Form,
    rulebook: Rulebook,
    scorer: TransferScorer,
    most: int,
    synonyms: bool = False,
    senses: Senses | None = None,
) -> Iterator[Transferred]:
    """Without `synonyms`, the results differ in structure and not in the choice of words alone,
    so that one may be sayable where another is not."""
    matcher = Matcher(form)
    adjustments = tuple(matcher.adjustments(rulebook))
    all_options = _options(form, matcher.matches(rulebook), scorer, synonyms, senses or {})
    covers: dict[int, list[tuple[int, tuple[Match, ...]]]] = {
        0: [(-_baseline(all_options), adjustments)]
    }
    for i, options in enumerate(all_options):
        extended: dict[int, list[tuple[int, tuple[Match, ...]]]] = defaultdict(list)
        for consumed, partials in covers.items():
            if consumed >> i & 1:
                extended[consumed] += partials
                continue
            for cost, bits, match in options:
                if not bits & consumed:
                    added = (match,) if match else ()
                    extended[consumed | bits] += [(c + cost, ms + added) for c, ms in partials]
        ranked = [
            (bits, sorted(partials, key=itemgetter(0))[:most])
            for bits, partials in extended.items()
        ]
        covers = dict(sorted(ranked, key=lambda pair: pair[1][0][0])[:_MOST_PARTIAL_COVERS])
    complete = [partial for partials in covers.values() for partial in partials]
    refund = sum(
        match.rule.precedence for _, best in complete[:1] for match in best if match.consumed
    )
    for cost, matches in complete:
        target, tagged = rewrite(form, matches)
        if target is not None:
            missing = tuple(m.rule.consumed[0][0] for m in matches if not m.rule.place.path)
            yield Transferred(cost + refund, target, matches, missing, tagged)


def _baseline(all_options: list[list[Option]]) -> int:
    """What the scorer adds for the best word-for-word transfer. It only ranks the rules of one
    form, and left in, it would favour readings for having words with many translations."""
    baseline = 0
    for i, options in enumerate(all_options):
        single = [
            (o.cost, o.match.rule.cost if o.match else 0) for o in options if o.consumed == 1 << i
        ]
        if single and min(single)[0] != COPY_COST:
            baseline += min(cost for cost, _ in single) - min(written for _, written in single)
    return baseline


def _options(
    form: Form, matches: Iterator[Match], scorer: TransferScorer, synonyms: bool, senses: Senses
) -> list[list[Option]]:
    """For each condition, the ways to consume it together with later ones only."""
    options: list[dict[object, Option]] = [{} for _ in form.conditions]
    for match in matches:
        rule, consumed = match.rule, match.consumed
        cost = scorer.match_cost(form, match)
        if rule.source_sense and (sense := senses.get(match.bindings[0])):
            cost += -SENSE_COST if sense == rule.source_sense else SENSE_COST
        option = Option(cost, consumed, match)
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
        elif all(o.consumed != 1 << i for o in options[i].values()) and (copy := _copy(form, i)):
            options[i][None] = Option(COPY_COST, 1 << i, copy)
    return [list(own.values()) for own in options]


def _copy(form: Form, i: int) -> Match | None:
    predicate, arguments = form.conditions[i]
    lemma, suffix = form.inventory.lemma_and_suffix(predicate)
    variables = tuple(range(len(arguments)))
    for kind, declared in form.inventory.carried.items():
        if suffix in declared.copies and declared.arity == len(arguments):
            copied = f"{kind}:{lemma.replace('_', ' ').replace('|', '')}"
            rule = TransferRule(
                Place("", 0), len(arguments), ((predicate, variables),), ((copied, variables),)
            )
            return Match(rule, dict(enumerate(arguments)), 1 << i, i)
    return None

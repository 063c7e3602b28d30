"""Syntactic-head-driven generation (König 1994: Figure 3 with link (7), and Figure 7's slashes).

For a goal, (lex) chooses pivots that link to it through syntactic heads and pass the substructure
test: words, rules that have no head to climb from, or the trace in the goal's slash. (hc-complete)
then takes a linked phrase as the head of a rule and generates its sisters, the most instantiated
first. (local-success) accepts a phrase of the goal's category. A moved head is the head of its
landing site, so it is known before its trace is wanted.

The guide (Martinović 1994) is the set of conditions said so far, with a count of the steps since
it last grew. A repeated state fails at once, so the count is only a backstop.
"""

from collections import defaultdict
from collections.abc import Sequence

from mt.errors import OutOfSteps
from mt.generation.links import (
    Bindings,
    Hooks,
    Link,
    Plan,
    Sign,
    Step,
    Tables,
    bound,
    open_positions,
)
from mt.generation.stems import Stem, Stems
from mt.grammar.signs import Category, Rule, head_trace
from mt.logic.form import Form
from mt.logic.inventory import SCOPE_CONSTRAINT

MOST_IDLE_STEPS = 12
DEEPEST_GOAL = 60

Conditions = Sequence[tuple[str, tuple[int, ...]]]


class Edge:
    """All phrases with one sign and hooks that say the same conditions, the bits of `said`."""

    __slots__ = ("hooks", "idle", "phrases", "said", "sign", "stems", "unfinished")

    def __init__(self, sign: Sign, hooks: Hooks, said: int, idle: int) -> None:
        self.sign, self.hooks, self.said, self.idle = sign, hooks, said, idle
        self.stems: list[Stem] = []
        self.phrases: list[tuple[Rule, tuple[Edge, ...]]] = []
        self.unfinished: list[int] = []


Chart = dict[tuple[Sign, Hooks, int], Edge]


class HeadCornerSearch:
    """The search for one form."""

    def __init__(self, form: Form, tables: Tables, stems: Stems, budget: int) -> None:
        self._form, self._tables, self._stems = form, tables, stems
        self.steps_left = budget
        self.inflected: set[str] = set()
        inventory = form.inventory
        self._compatible = inventory.attributes.compatible
        self._attributes = [packed | inventory.descriptive for packed in form.attributes]
        for referent in form.introductions:
            if form.kind(referent) in ("individual", "property"):
                self._attributes[referent] &= ~inventory.eventive
        self._signatures = {
            referent: tables.signature(
                packed, [form.conditions[i].predicate for i in about], form.kind(referent)
            )
            for referent, (packed, about) in enumerate(
                zip(self._attributes, form.about, strict=True)
            )
        }
        self._by_predicate: dict[str, list[tuple[int, tuple[int, ...]]]] = defaultdict(list)
        self.everything = 0
        for i, (predicate, arguments) in enumerate(form.conditions):
            if predicate != SCOPE_CONSTRAINT:
                self._by_predicate[predicate].append((1 << i, arguments))
                self.everything |= 1 << i
        self._predicates = frozenset(self._by_predicate)
        self._own = [sum(1 << i for i in about) for about in form.about]
        self._modifying = [sum(self._own[m] for m in modifiers) for modifiers in form.modifiers]
        self._all_about = [own | more for own, more in zip(self._own, self._modifying, strict=True)]
        self._any_modifier = sum(self._modifying)
        self._results: dict[tuple[Sign, int | None, Hooks], list[Edge]] = {}
        self._active: list[int | None] = []
        self._words: dict[int | None, list[tuple[Stem, Bindings, int]]] = defaultdict(list)
        self._look_up()

    def _look_up(self) -> None:
        """The substructure test: keeps the words whose conditions are all in the form."""
        for i, (predicate, arguments) in enumerate(self._form.conditions):
            for stem in self._stems.saying(predicate, self._attributes[arguments[0]]):
                (_, variables), *others = stem.meaning.conditions
                first = bound([None] * stem.meaning.size, variables, arguments)
                if first is None or len(variables) != len(arguments):
                    continue
                for bindings, said in self._matches(others, first, 1 << i):
                    self._words[bindings[stem.meaning.hooks[0][0]]].append((stem, bindings, said))

    def _matches(
        self, conditions: Conditions, bindings: Bindings, said: int
    ) -> list[tuple[Bindings, int]]:
        matches = [(bindings, said)]
        for predicate, variables in conditions:
            matches = [
                (extended, covered | bit)
                for partial, covered in matches
                for bit, arguments in self._by_predicate.get(predicate, ())
                if not covered & bit
                and len(arguments) == len(variables)
                and (extended := bound(partial, variables, arguments)) is not None
            ]
        return matches

    def _agree(self, statements: Sequence[tuple[int, int]], bindings: Bindings) -> bool:
        for variable, packed in statements:
            referent = bindings[variable]
            if referent is not None and not self._compatible(packed, self._attributes[referent]):
                return False
        return True

    def generate(self, goal: Sign, referent: int | None, slash: Hooks = ()) -> list[Edge]:
        """The phrases for a goal. `slash` has the hooks of the head whose trace they must hold."""
        key = (goal, referent, slash)
        if key in self._results:
            return self._results[key]
        category = goal.category
        # A dependent is generated once, in all its shapes, however many rules ask for one of them.
        if (
            goal.features != category.full
            and category.base is category
            and referent not in self._active
        ):
            shapes = self.generate(self._tables.sign(category, category.full), referent)
            fitting = [e for e in shapes if category.consistent(e.sign.features & goal.features)]
            self._results[key] = fitting
            return fitting
        # A phrase is not found within its own dependent, and that says nothing of other places.
        if (
            referent is not None
            and referent in self._active
            and referent != self._active[-1]
            and self._results.get((self._tables.sign(category, category.full), referent, ())) == []
        ):
            return []
        if len(self._active) >= DEEPEST_GOAL:
            raise OutOfSteps
        self._results[key] = []
        self._active.append(referent)
        unknown = (self._form.inventory.attributes.full, frozenset[str](), 0)
        link = self._tables.link(goal, unknown if referent is None else self._signatures[referent])
        chart: Chart = {}
        agenda: list[Edge] = []
        self._choose_pivots(goal, referent, slash, link, chart, agenda)
        results = []
        for edge in agenda:
            sign = edge.sign
            if sign.category is category and category.consistent(sign.features & goal.features):
                edge.unfinished = self._unfinished(edge)
                results.append(edge)
            if edge.idle < MOST_IDLE_STEPS:
                self._complete(edge, link, chart, agenda)
        self._active.pop()
        self._results[key] = results
        return results

    def _choose_pivots(
        self,
        goal: Sign,
        referent: int | None,
        slash: Hooks,
        link: Link,
        chart: Chart,
        agenda: list[Edge],
    ) -> None:
        """(lex): Figure 7's step 1a for words, and 1b for the trace."""
        words = (
            self._words[referent] + self._words[None] if referent is not None else self._words[None]
        )
        for stem, bindings, said in words:
            if stem.category in link.masks:
                self._add_word(stem, bindings, said, referent, link, chart, agenda)
        for stem in link.empty_words:
            self._add_word(stem, [None] * stem.meaning.size, 0, referent, link, chart, agenda)
        for category in link.traces if slash else ():
            moved = goal.features >> goal.category.base.guards.bit_length() & category.base.full
            trace = head_trace(category, moved)
            stem = Stem(category, trace.features, trace.meaning, (trace,), frozenset())
            self._add_word(stem, list(slash), 0, referent, link, chart, agenda)
        for step in link.pivots if referent is not None else ():
            bindings = [None] * step.plan.size
            bindings[step.plan.mother_hooks[0]] = referent
            self._apply(step, None, bindings, link, chart, agenda)

    def _add_word(
        self,
        stem: Stem,
        bindings: Bindings,
        said: int,
        referent: int | None,
        link: Link,
        chart: Chart,
        agenda: list[Edge],
    ) -> None:
        if not link.admits(stem.category, stem.features):
            return
        variables, statements = stem.meaning.hooks[0], stem.meaning.attributes
        choices = [bindings.copy()]
        choices[0][variables[0]] = referent
        # A statement about a hook that is still free could not be checked later on.
        for variable, _ in statements:
            if choices[0][variable] is None and variable in variables and variable != variables[0]:
                referents = range(len(self._attributes))
                choices = [
                    [*c[:variable], r, *c[variable + 1 :]] for c in choices for r in referents
                ]
        for choice in choices:
            if self._agree(statements, choice):
                sign = self._tables.sign(stem.category, stem.features)
                key = (sign, tuple([choice[v] for v in variables]), said)
                if key not in chart:
                    chart[key] = Edge(*key, 0)
                    agenda.append(chart[key])
                chart[key].stems.append(stem)
                self.inflected |= stem.inflects

    def _complete(self, head: Edge, link: Link, chart: Chart, agenda: list[Edge]) -> None:
        """(hc-complete)"""
        steps = (
            link.steps[head.sign]
            if head.sign in link.steps
            else self._tables.steps(link, head.sign)
        )
        hooks, results, predicates = (*head.hooks, None), self._results, self._predicates
        modifiers: list[int | None] = [None]
        if self._any_modifier & ~head.said:
            targets = dict.fromkeys(hook for hook in hooks if hook is not None)
            free = (m for target in targets for m in self._form.modifiers[target])
            modifiers += [m for m in free if not self._own[m] & head.said]
        for step in steps:
            plan = step.plan
            if plan.probe is not None:
                # Most rules fail because a sister is already known to have no phrase.
                goal, referent = step.goals[plan.sisters[0]], hooks[plan.probe]
                for candidate in modifiers if referent is None else (referent,):
                    if results.get((goal, candidate, ()), True):
                        break
                else:
                    continue
            elif not plan.needs <= predicates:
                continue
            if (bindings := plan.from_head(head.hooks)) is not None:
                self._apply(step, head, bindings, link, chart, agenda)

    def _apply(
        self,
        step: Step,
        head: Edge | None,
        bindings: Bindings,
        link: Link,
        chart: Chart,
        agenda: list[Edge],
    ) -> None:
        self.steps_left -= 1
        if self.steps_left < 0:
            raise OutOfSteps
        plan = step.plan
        said = head.said if head else 0
        matches = (
            self._matches(plan.conditions, bindings, said)
            if plan.conditions
            else [(bindings, said)]
        )
        for matched, covered in matches:
            if plan.attributes and not self._agree(plan.attributes, matched):
                continue
            daughters: list[Edge] = [head] * len(step.goals)  # type: ignore[list-item]
            for final, all_said, edges in self._sisters(
                step, plan.sisters, matched, covered, daughters
            ):
                if plan.attributes and not self._agree(plan.attributes, final):
                    continue
                if self._closes_too_early(plan, final, all_said, edges):
                    continue
                signs = tuple([edge.sign for edge in edges])
                mother = (
                    plan.mothers[signs]
                    if signs in plan.mothers
                    else self._tables.mother(plan, signs)
                )
                if mother is None:
                    continue
                key = (mother, plan.to_mother(final), all_said)
                edge = chart.get(key)
                if edge is None:
                    edge = chart[key] = Edge(
                        *key, head.idle + 1 if head and all_said == said else 0
                    )
                    agenda.append(edge)
                edge.phrases.append((plan.rule, edges))

    def _closes_too_early(
        self, plan: Plan, bindings: Bindings, said: int, edges: tuple[Edge, ...]
    ) -> bool:
        for sister in plan.sisters:
            for referent in edges[sister].unfinished:
                if self._all_about[referent] & ~said and referent not in [
                    bindings[v] for v in plan.kept
                ]:
                    return True
        return False

    def _sisters(
        self, step: Step, wanted: tuple[int, ...], bindings: Bindings, said: int, edges: list[Edge]
    ) -> list[tuple[Bindings, int, tuple[Edge, ...]]]:
        if not wanted:
            return [(bindings, said, tuple(edges))]
        hooks = step.plan.hooks
        sister, rest = wanted[0], wanted[1:]
        if rest and bindings[hooks[sister][0]] is None:
            sister = next((i for i in wanted if bindings[hooks[i][0]] is not None), sister)
            rest = tuple(i for i in wanted if i != sister)
        variables = hooks[sister]
        found = []
        for edge in self._candidates(step.goals[sister], variables, bindings, said):
            self.steps_left -= 1
            if (
                not edge.said & said
                and (extended := bound(bindings, variables, edge.hooks)) is not None
            ):
                edges[sister] = edge
                if rest:
                    found += self._sisters(step, rest, extended, said | edge.said, edges)
                else:
                    found.append((extended, said | edge.said, tuple(edges)))
        return found

    def _candidates(
        self, goal: Sign, variables: tuple[int, ...], bindings: Bindings, said: int
    ) -> list[Edge]:
        category, referent = goal.category, bindings[variables[0]]
        if referent is not None and not category.moved_head:
            known = self._results.get((goal, referent, ()))
            return self.generate(goal, referent) if known is None else known
        own_hooks = len(category.base.hooks)
        slash: Hooks = ()
        if category.moved_head:
            slash = tuple(
                [bindings[v] for v in variables[own_hooks:][: len(category.moved_head.hooks)]]
            )
        if referent is not None:
            return self.generate(goal, referent, slash)
        edges = self.generate(goal, None, slash)
        if self._any_modifier & ~said:
            for target in dict.fromkeys([bindings[v] for v in variables[1:own_hooks]]):
                for modifier in () if target is None else self._form.modifiers[target]:
                    if not self._own[modifier] & said:
                        edges = edges + self.generate(goal, modifier, slash)
        return edges

    def _unfinished(self, edge: Edge) -> list[int]:
        """The referents of which a phrase says something, but not all; none may be closed off."""
        category: Category = edge.sign.category
        in_gaps = edge.hooks[
            len(category.base.hooks) + len(getattr(category.moved_head, "hooks", ())) :
        ]
        return [
            referent
            for i in open_positions(category)
            if (referent := edge.hooks[i]) is not None
            and referent not in in_gaps
            and edge.said & self._own[referent]
            and self._all_about[referent] & ~edge.said
        ]

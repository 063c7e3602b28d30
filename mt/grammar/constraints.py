"""Type-checks constraints and unfolds macros and disjunctions into flat alternatives."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from mt.errors import MtError, Place, SourceError, suggestion
from mt.grammar.declarations import Declarations, Expression
from mt.grammar.signs import GENERATE, Category
from mt.grammar.trees import Branch, Leaf, Statements

# A feature or hook of a numbered node, or a variable, whose node is VARIABLES.
Term = tuple[int, str]
VARIABLES = -1
_MOST_ALTERNATIVES = 5000


class Atom(NamedTuple):
    """One of: same, values (a mask), expression (values whose type is not yet known), component,
    extraction, condition, attributes, placeholder, mention, cost, mark."""

    kind: str
    terms: tuple[Term, ...]
    value: Any
    place: Place


Alternative = tuple[Atom, ...]


@dataclass(frozen=True)
class Scope:
    """Where a constraint stands. `lenient` names features that the node's category may lack."""

    categories: list[Category]
    direction: str
    node: int = 0
    labels: dict[str, int] = field(default_factory=dict)
    arguments: dict[str, tuple[Expression, "Scope"]] = field(default_factory=dict)
    macros: tuple[str, ...] = ()
    call: int = 0
    lenient: frozenset[str] = frozenset()

    @property
    def category(self) -> Category:
        return self.categories[self.node]

    def resolve(self, name: Expression) -> tuple[Expression, "Scope"]:
        """Follows a macro's parameter to the argument, and the scope, of the call."""
        if isinstance(name, Leaf) and name in self.arguments:
            argument, caller = self.arguments[name]
            return caller.resolve(argument)
        return name, self

    def substitute(self, expression: Expression) -> Expression:
        expression, scope = self.resolve(expression)
        if isinstance(expression, Leaf):
            return expression
        parts = [scope.substitute(part) for part in expression.parts if part is not None]
        return Branch(expression.kind, parts, expression.place)

    def variable(self, name: str) -> Term:
        return VARIABLES, f"{name}#{self.call}"


def conjoin(choices: Iterable[list[Alternative]], place: Place) -> list[Alternative]:
    alternatives: list[Alternative] = [()]
    for choice in choices:
        alternatives = [a + b for a in alternatives for b in choice]
        if len(choice) > 1:
            alternatives = [a for a in alternatives if not _plainly_impossible(a)]
        if len(alternatives) > _MOST_ALTERNATIVES:
            message = f"this has over {_MOST_ALTERNATIVES} alternatives; use a product type"
            raise SourceError(place, message)
    return alternatives


def _plainly_impossible(alternative: Alternative) -> bool:
    masks: dict[Term, int] = {}
    for kind, terms, value, _ in alternative:
        if kind == "values":
            masks[terms[0]] = masks.get(terms[0], value) & value
    return not all(masks.values())


class Unfolder:
    def __init__(self, statements: Statements, declarations: Declarations, language: str) -> None:
        self.declarations = declarations
        self._language = language
        self._macros: dict[str, list[Branch]] = defaultdict(list)
        for macro in statements["macro"]:
            self._macros[macro.parts[0]].append(macro)
        self._calls = 0
        self._handlers: dict[str, Callable[..., list[Alternative]]] = {
            "equation": self._equation,
            "extraction": self._extraction,
            "boolean": self._boolean,
            "condition": self._condition,
            "statement_of": self._statement_of,
            "on_node": self._on_node,
            "macro_call": self._macro_call,
            "disjunction": self._disjunction,
            "strict": self._strict,
            "cost": self._cost,
            "direction": self._direction,
            "mark": self._mark,
        }

    def unfold(self, items: Branch | None, scope: Scope) -> list[Alternative]:
        if items is None:
            return [()]
        choices = (self._handlers[item.kind](scope, *item.parts) for item in items.parts)
        return conjoin(choices, items.place)

    def _equation(self, scope: Scope, left: Leaf, right: Expression) -> list[Alternative]:
        place = left.place
        path, left_scope = self._name(scope, left)
        if path.kind == "VARIABLE":
            variable, _, component = path.partition(".")
            targets = {"": left_scope.variable(variable)}
        else:
            targets, component = self._path(scope, path)
        if not targets:
            return [()]
        value, value_scope = scope.resolve(right)
        kind = value.kind if isinstance(value, Leaf) else ""
        terms = tuple(targets.values())
        if kind in ("FREE", "DOLLAR"):
            return [(Atom("mention" if kind == "FREE" else "placeholder", terms, None, place),)]
        is_hook = terms[0][0] != VARIABLES and terms[0][1] in scope.category.hooks
        if kind == "VARIABLE" or (kind == "NAME" and is_hook):
            other = self._term(value_scope, value)
            if component:
                return [(Atom("component", (terms[0], other), component, place),)]
            pairs = [(term, (other[0], other[1] + suffix)) for suffix, term in targets.items()]
            return [tuple(Atom("same", pair, None, place) for pair in pairs)]
        expression = value_scope.substitute(value)
        if terms[0][0] == VARIABLES:
            return [(Atom("expression", terms, expression, place),)]
        if is_hook or "" not in targets:
            raise SourceError(place, f"{path} can only be shared with a variable")
        domain = scope.category.fields[terms[0][1]].domain
        return [(Atom("values", terms, self.declarations.values(expression, domain), place),)]

    def _name(self, scope: Scope, name: Leaf) -> tuple[Leaf, Scope]:
        """Resolves the first step of a path, which may be a macro's parameter."""
        first, dot, rest = name.partition(".")
        found, found_scope = scope.resolve(Leaf.at(first, name.kind, name.place))
        if not isinstance(found, Leaf):
            raise SourceError(found.place, "expected a name here, not a set of values")
        return Leaf.at(found + dot + rest, found.kind, found.place), found_scope

    def _path(self, scope: Scope, path: Leaf) -> tuple[dict[str, Term], str]:
        """The terms that a path names, by their suffix within a record, and a product's
        component."""
        category = scope.category
        names = [*category.fields, *category.hooks]
        if path in names:
            return {"": (scope.node, str(path))}, ""
        inside = {n[len(path) :]: (scope.node, n) for n in names if n.startswith(f"{path}.")}
        whole, _, component = path.rpartition(".")
        if whole in category.fields:
            components = category.fields[whole].domain.components
            if component not in components:
                hint = suggestion(component, components)
                raise SourceError(path.place, f"{whole} has no component {component}{hint}")
            return {"": (scope.node, whole)}, component
        if inside or path.partition(".")[0] in scope.lenient:
            return inside, ""
        raise SourceError(path.place, f"{category} has no feature {path}{suggestion(path, names)}")

    def _term(self, scope: Scope, argument: Expression) -> Term:
        name, scope = scope.resolve(argument)
        if isinstance(name, Leaf) and name.kind == "VARIABLE":
            if "." in name:
                raise SourceError(name.place, f"write {name} to the left of =")
            return scope.variable(name)
        if not isinstance(name, Leaf):
            raise SourceError(name.place, "expected a variable or a hook")
        if name in scope.category.hooks:
            return scope.node, str(name)
        if name in scope.lenient:
            return scope.variable(name)
        hint = suggestion(name, scope.category.hooks)
        raise SourceError(name.place, f"{scope.category} has no hook {name}{hint}")

    def _extraction(
        self, scope: Scope, rest: Leaf, whole: Expression, element: Expression
    ) -> list[Alternative]:
        terms = [self._path(scope, rest)[0][""]]
        atoms = []
        for operand in (whole, element):
            value, value_scope = scope.resolve(operand)
            if isinstance(value, Leaf) and value.kind == "VARIABLE":
                terms.append(value_scope.variable(value))
            else:
                self._calls += 1
                terms.append((VARIABLES, f"#{self._calls}"))
                expression = value_scope.substitute(value)
                atoms.append(Atom("expression", (terms[-1],), expression, rest.place))
        return [(Atom("extraction", tuple(terms), None, rest.place), *atoms)]

    def _boolean(self, scope: Scope, sign: Leaf, name: Leaf) -> list[Alternative]:
        value = Leaf.at("yes" if sign == "+" else "no", "NAME", sign.place)
        return self._equation(scope, name, value)

    def _condition(self, scope: Scope, name: Leaf, *arguments: Expression) -> list[Alternative]:
        predicate = str(self._name(scope, name)[0])
        if "." in predicate:
            predicate = f"{self._language}:{predicate}"
        if predicate != "$":
            try:
                self.declarations.inventory.check(predicate, len(arguments))
            except MtError as error:
                raise SourceError(name.place, str(error)) from None
        terms = tuple(self._term(scope, argument) for argument in arguments)
        return [(Atom("condition", terms, predicate, name.place),)]

    def _statement_of(self, scope: Scope, name: Leaf, attributes: Branch) -> list[Alternative]:
        pairs = [
            Branch(pair.kind, [pair.parts[0], scope.substitute(pair.parts[1])], pair.place)
            for pair in attributes.parts
            if pair
        ]
        layout = self.declarations.inventory.attributes
        packed = self.declarations.attributes(pairs, layout)
        return [(Atom("attributes", (self._term(scope, name),), packed, name.place),)]

    def _on_node(self, scope: Scope, name: Leaf, items: Branch) -> list[Alternative]:
        label = self._name(scope, name)[0]
        if label not in scope.labels:
            hint = suggestion(label, scope.labels)
            raise SourceError(label.place, f"no node is labelled {label}{hint}")
        return self.unfold(items, replace(scope, node=scope.labels[label]))

    def _macro_call(self, scope: Scope, call: Leaf, *arguments: Expression) -> list[Alternative]:
        name = call[1:]
        if name not in self._macros:
            raise SourceError(
                call.place, f"there is no macro {name}{suggestion(name, self._macros)}"
            )
        if name in scope.macros:
            raise SourceError(call.place, f"the macro {name} calls itself")
        alternatives = []
        for _, declared, body in (macro.parts for macro in self._macros[name]):
            parameters = declared.parts if declared else []
            if len(parameters) != len(arguments):
                message = f"{name} takes {len(parameters)} arguments, not {len(arguments)}"
                raise SourceError(call.place, message)
            self._calls += 1
            bound = {p: (a, scope) for p, a in zip(parameters, arguments, strict=True)}
            inner = replace(scope, arguments=bound, macros=(*scope.macros, name), call=self._calls)
            try:
                alternatives += self.unfold(body, inner)
            except SourceError as error:
                message = f"{error.message} (in @{name} at {call.place})"
                raise SourceError(error.place, message) from None
        return alternatives

    def _disjunction(self, scope: Scope, *choices: Branch) -> list[Alternative]:
        return [alternative for items in choices for alternative in self.unfold(items, scope)]

    def _strict(self, scope: Scope, *choices: Branch) -> list[Alternative]:
        alternatives = self._disjunction(scope, *choices)
        if scope.direction == GENERATE:
            return alternatives
        terms = tuple(term for atoms in alternatives for atom in atoms for term in atom.terms)
        features = tuple(t for t in terms if t[0] >= 0 and t[1] in scope.categories[t[0]].fields)
        return [(Atom("mention", features, None, choices[0].place),)]

    def _cost(self, scope: Scope, cost: Leaf) -> list[Alternative]:
        return [(Atom("cost", (), int(cost), cost.place),)]

    def _direction(self, scope: Scope, word: Leaf) -> list[Alternative]:
        return [()] if word.startswith(scope.direction) else []

    def _mark(self, scope: Scope, word: Leaf) -> list[Alternative]:
        return [(Atom("mark", (), (scope.node, str(word)), word.place),)]

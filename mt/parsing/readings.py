"""Builds the logical form of a derivation. Only the best few derivations ever get one."""

from typing import NamedTuple

from mt.grammar.signs import Rule
from mt.logic.form import Form, distributed, make_form
from mt.logic.inventory import Inventory
from mt.parsing.forest import Derivation


class Reading(NamedTuple):
    cost: int
    form: Form
    derivation: Derivation


def compose(derivation: Derivation, inventory: Inventory) -> Form | None:
    """None if attributes clash, or if nothing is said of the phrase's referent."""
    parents: list[int] = []
    conditions: list[tuple[str, int, tuple[int, ...]]] = []
    statements: list[tuple[int, int]] = []

    def root(variable: int) -> int:
        while parents[variable] != variable:
            variable = parents[variable]
        return variable

    def visit(phrase: Derivation) -> list[int]:
        meaning, base = phrase.step.meaning, len(parents)
        parents.extend(range(base, base + meaning.size))
        for daughter, hooks in zip(phrase.daughters, meaning.hooks[1:], strict=True):
            for inner, outer in zip(visit(daughter), hooks, strict=True):
                parents[root(inner)] = root(base + outer)
        for predicate, variables in meaning.conditions:
            conditions.append((predicate, base, variables))
        for variable, packed in meaning.attributes:
            statements.append((base + variable, packed))
        return [base + variable for variable in meaning.hooks[0]]

    top = root(visit(derivation)[0])
    attributes: dict[int, int] = {}
    for variable, packed in statements:
        attributes[root(variable)] = attributes.get(root(variable), packed) & packed
    resolved = [(p, [root(base + v) for v in variables]) for p, base, variables in conditions]
    if not any(arguments[0] == top for _, arguments in resolved):
        return None
    return distributed(make_form(top, resolved, attributes, inventory))


def write_tree(derivation: Derivation, depth: int = 0) -> str:
    step, indent = derivation.step, "  " * depth
    if not isinstance(step, Rule):
        said = "".join(f"  {predicate}" for predicate, _ in step.meaning.conditions)
        return (
            indent
            + step.category.name
            + ("" if step.category.is_literal else f' "{step.text}"{said}')
        )
    lines = [write_tree(daughter, depth + 1) for daughter in derivation.daughters]
    return "\n".join([f"{indent}{step.mother}  ({step.name})", *lines])

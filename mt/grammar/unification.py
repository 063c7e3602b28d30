"""Turns the feature equations of a rule into a function specialised for that rule.

Features that two nodes share at the same distance are copied by one shift and one mask. Values
flow first to one member of each class of equal features and then back to the others.
"""

from collections.abc import Callable
from typing import Any, NamedTuple


class Slot(NamedTuple):
    node: int
    offset: int
    full: int


class Copy(NamedTuple):
    """The bits `mask` of node `keeper` equal those that lie `shift` higher in node `other`."""

    keeper: int
    other: int
    shift: int
    mask: int


class Relation(NamedTuple):
    """The slots must fit one of the rows. Projections and list extraction compile to this."""

    slots: tuple[Slot, ...]
    rows: tuple[tuple[int, ...], ...]


class Equations(NamedTuple):
    """`nodes` holds (constant, full, guards) for the mother, each daughter, and last for the
    variables that belong to no node. `agreement` lists what sisters share, by its type's name."""

    nodes: tuple[tuple[int, int, int], ...]
    copies: tuple[Copy, ...]
    relations: tuple[Relation, ...]
    agreement: tuple[tuple[str, Slot], ...]


class _Table(dict[tuple[int, ...], tuple[int, ...]]):
    """Narrows sets of values to those that some row of a relation supports."""

    def __init__(self, rows: tuple[tuple[int, ...], ...]) -> None:
        self.rows = rows

    def __missing__(self, values: tuple[int, ...]) -> tuple[int, ...]:
        narrowed = [0] * len(values)
        for row in self.rows:
            common = [value & cell for value, cell in zip(values, row, strict=True)]
            if all(common):
                narrowed = [a | b for a, b in zip(narrowed, common, strict=True)]
        self[values] = tuple(narrowed)
        return self[values]


def _shifted(node: int, down: int) -> str:
    return f"n{node}" if not down else f"n{node} >> {down}" if down > 0 else f"n{node} << {-down}"


def source(equations: Equations) -> str:
    nodes = equations.nodes
    names = ", ".join(f"n{i}" for i in range(len(nodes) - 1))
    lines = [f"n{i} &= {c:#x}" for i, (c, full, _) in enumerate(nodes[:-1]) if c != full]
    if nodes[-1][1]:
        lines.append(f"n{len(nodes) - 1} = {nodes[-1][0]:#x}")
    for keeper, other, shift, mask in equations.copies:
        lines.append(f"n{keeper} &= {_shifted(other, shift)} | {nodes[keeper][1] ^ mask:#x}")
    numbered = list(enumerate(equations.relations))
    for number, (slots, _) in numbered + numbered[-2::-1] + numbered[1:]:
        values = ", ".join(f"n{s.node} >> {s.offset} & {s.full:#x}" for s in slots)
        lines.append(f"row = table{number}[{values}]")
        for i, (node, offset, full) in enumerate(slots):
            lines.append(f"n{node} &= row[{i}] << {offset} | {nodes[node][1] ^ full << offset:#x}")
    for keeper, other, shift, mask in equations.copies:
        there = mask << shift if shift >= 0 else mask >> -shift
        lines.append(f"n{other} &= {_shifted(keeper, -shift)} | {nodes[other][1] ^ there:#x}")
    for i, (_, full, guards) in enumerate(nodes):
        if full:
            lines.append(f"if n{i} + {full:#x} & {guards:#x} != {guards:#x}: return None")
    return "\n    ".join([f"def unify({names}):", *lines, f"return ({names},)"])


_tables: dict[tuple[tuple[int, ...], ...], _Table] = {}


def specialise(equations: Equations) -> Callable[..., tuple[int, ...] | None]:
    names: dict[str, Any] = {
        f"table{number}": _tables.setdefault(rows, _Table(rows))
        for number, (_, rows) in enumerate(equations.relations)
    }
    exec(source(equations), names)
    function: Callable[..., tuple[int, ...] | None] = names["unify"]
    return function

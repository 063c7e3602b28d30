"""From written rules to productions: one for each alternative, with none of them empty."""

from dataclasses import dataclass, field, replace
from itertools import product

from mt.errors import Place, SourceError
from mt.grammar.constraints import VARIABLES, Alternative, Atom, Scope, Unfolder, conjoin
from mt.grammar.signs import Category
from mt.grammar.solver import Solution
from mt.grammar.trees import Branch, Leaf

VARIABLE_TRACE, ANAPHORIC_TRACE, HEAD_TRACE = "var", "ana", "head"
_DEEPEST_EMPTY_PHRASE = 3


@dataclass(frozen=True)
class Production:
    """Nodes are numbered: 0 is the mother, and `categories` also has the traces that are bound.

    `binds` gives, for a daughter, the kind of trace bound in it and the node that describes it.
    """

    name: str
    place: Place
    categories: tuple[Category, ...]
    daughters: tuple[int, ...]
    head: int | None
    atoms: Alternative = ()
    binds: dict[int, tuple[str, int]] = field(default_factory=dict)
    marks: frozenset[tuple[int, str]] = frozenset()


def sharing(one: int, other: int, names: list[str], place: Place) -> Alternative:
    return tuple(Atom("same", ((one, name), (other, name)), None, place) for name in names)


def moved(atoms: Alternative, first_node: int) -> Alternative:
    """The same constraints with nodes numbered from `first_node`, and variables of their own."""
    return tuple(
        atom._replace(
            terms=tuple(
                (node, f"{name}@{first_node}") if node == VARIABLES else (node + first_node, name)
                for node, name in atom.terms
            )
        )
        for atom in atoms
    )


class RuleReader:
    def __init__(self, unfolder: Unfolder) -> None:
        self._unfolder = unfolder
        self.literals: dict[str, tuple[Category, Place]] = {}

    def _category(self, node: Branch | Leaf) -> Category:
        if isinstance(node, Branch):
            return self._unfolder.declarations.category(node.parts[0])
        literal = Category(f'"{node}"', [], ("ref",))
        return self.literals.setdefault(str(node), (literal, node.place))[0]

    def productions(self, statement: Branch, direction: str) -> list[Production]:
        name, _, mother, body, where = statement.parts
        daughters = [part for part in body.parts if isinstance(part, Branch)]
        moves_head = len(daughters) < len(body.parts)
        if [getattr(d.parts[1], "parts", [""])[0] for d in daughters] == ["nothing"]:
            daughters = []
        nodes = [mother, *(daughter.parts[1] for daughter in daughters)]
        heads = [i for i, daughter in enumerate(daughters, 1) if daughter.parts[0]]
        if len(heads) > 1:
            raise SourceError(daughters[heads[1] - 1].place, "a rule has only one head")
        head = heads[0] if heads else 1 if len(daughters) == 1 or moves_head else None
        binds = {}
        for i, daughter in enumerate(daughters, 1):
            if gap := daughter.parts[2]:
                binds[i] = (ANAPHORIC_TRACE if gap.parts[0] else VARIABLE_TRACE, len(nodes))
                nodes.append(gap.parts[1])
        donor = head
        implied: Alternative = ()
        if moves_head and head:
            if head != 1:
                raise SourceError(name.place, "a moved head stands first: *v + vp")
            donor = 2
            if donor in binds:
                raise SourceError(name.place, "bind the head's trace and this one in two rules")
            binds[donor] = (HEAD_TRACE, head)
            implied = sharing(head, donor, ["ref"], name.place)

        categories = [self._category(node) for node in nodes]
        labels = {"mother": 0} | ({"head": head} if head else {})
        written = [(i, node) for i, node in enumerate(nodes) if isinstance(node, Branch)]
        labels |= {node.parts[1]: i for i, node in written if node.parts[1]}
        scope = Scope(categories, direction, labels=labels)
        choices = [self._unfolder.unfold(n.parts[2], replace(scope, node=i)) for i, n in written]
        choices.append(self._unfolder.unfold(where, scope))
        numbers = tuple(range(1, len(daughters) + 1))
        skeleton = Production(str(name), name.place, tuple(categories), numbers, head, (), binds)
        productions = []
        for atoms in conjoin(choices, name.place):
            atoms += implied + (_inheritance(atoms, categories, donor, name.place) if donor else ())
            if Solution(atoms, categories, self._unfolder.declarations).possible:
                marks = frozenset(atom.value for atom in atoms if atom.kind == "mark")
                productions.append(replace(skeleton, atoms=atoms, marks=marks))
        return productions


def _inheritance(
    atoms: Alternative, categories: list[Category], donor: int, place: Place
) -> Alternative:
    mother, head = categories[0], categories[donor]
    mentioned = {
        name
        for atom in atoms
        # Using a hook of the mother in a condition or statement does not set it.
        if atom.kind not in ("condition", "attributes")
        for node, name in atom.terms
        if node == 0
    }
    features = [
        name
        for name, feature in mother.fields.items()
        if name in head.fields and head.fields[name].domain is feature.domain
    ]
    hooks = [hook for hook in mother.hooks if hook in head.hooks]
    return sharing(0, donor, [name for name in features + hooks if name not in mentioned], place)


def without_empty(productions: list[Production]) -> list[Production]:
    """Block's empty production eliminator: an empty daughter leaves its constraints to the
    mother."""
    full = [production for production in productions if production.daughters]
    written = empty = [production for production in productions if not production.daughters]
    variants = full
    for _ in range(_DEEPEST_EMPTY_PHRASE if written else 0):
        variants = [variant for production in full for variant in _omissions(production, empty)]
        empty = written + [variant for variant in variants if not variant.daughters]
    return [variant for variant in variants if variant.daughters]


def _omissions(production: Production, empty: list[Production]) -> list[Production]:
    choices: list[list[Production | None]] = [
        [None, *(e for e in empty if e.categories[0] is production.categories[daughter])]
        if daughter not in production.binds
        else [None]
        for daughter in production.daughters
    ]
    variants = []
    for choice in product(*choices):
        variant = production
        for daughter, filler in zip(production.daughters, choice, strict=True):
            if filler:
                category, first = filler.categories[0], len(variant.categories)
                same = sharing(daughter, first, [*category.fields, *category.hooks], filler.place)
                variant = replace(
                    variant,
                    categories=variant.categories + filler.categories,
                    daughters=tuple(d for d in variant.daughters if d != daughter),
                    head=None if variant.head == daughter else variant.head,
                    atoms=variant.atoms + moved(filler.atoms, first) + same,
                )
        variants.append(variant)
    return variants

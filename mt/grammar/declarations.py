"""Types, categories and the semantic inventory, from their declarations."""

from collections.abc import Iterable
from functools import reduce
from itertools import product
from operator import and_, or_

from mt.errors import SourceError, suggestion
from mt.grammar.signs import Category
from mt.grammar.trees import Branch, Leaf, Statements
from mt.logic.fields import Domain, Layout
from mt.logic.inventory import Declaration, Inventory, Preference

Expression = Branch | Leaf
_LARGEST_TYPE = 4096


def sequence_name(elements: Iterable[str]) -> str:
    return f"<{','.join(elements)}>"


class Declarations:
    def __init__(self, statements: Statements, lexical_values: dict[str, set[str]]) -> None:
        """`lexical_values` gives the values that the lexicon uses, by feature, for open types."""
        self._statements = statements
        self._lexical_values = lexical_values
        self._types = statements.named("enumeration", "product", "list_type")
        self._records = statements.named("record")
        self._named_values = statements.named("named_values")
        self._domains = {"bool": Domain("bool", ("yes", "no"))}
        self._open: set[str] = set()
        for statement in self._types.values():
            self.domain(statement.parts[0])
        self.categories = {
            name: self._category(statement)
            for name, statement in statements.named("category").items()
        }
        self.inventory = self._inventory()

    def category(self, name: Leaf) -> Category:
        if name not in self.categories:
            hint = suggestion(name, self.categories)
            raise SourceError(name.place, f"there is no category {name}{hint}")
        return self.categories[name]

    def domain(self, name: Leaf) -> Domain:
        if name not in self._domains:
            if name not in self._types:
                hint = suggestion(name, [*self._types, *self._records, "bool", "hook"])
                raise SourceError(name.place, f"there is no type {name}{hint}")
            self._enter(name)
            statement = self._types[name]
            build = {"enumeration": self._enumeration, "product": self._product}
            self._domains[name] = build.get(statement.kind, self._list)(*statement.parts)
            self._open.remove(name)
        return self._domains[name]

    def _enter(self, name: Leaf) -> None:
        if name in self._open:
            raise SourceError(name.place, f"{name} is defined in terms of itself")
        self._open.add(name)

    def _enumeration(self, name: Leaf, *values: Leaf) -> Domain:
        listed = [str(value) for value in values if value.kind != "ELLIPSIS"]
        if len(listed) < len(values):
            listed += sorted(self._values_in_use(name))
        return Domain(str(name), tuple(dict.fromkeys(listed)))

    def _values_in_use(self, type_name: str) -> set[str]:
        branches = [branch for statement in self._statements.all for branch in statement.walk()]
        features = {
            b.parts[0] for b in branches if b.kind == "feature" and type_name in b.parts[1:]
        }
        used = {value for name in features for value in self._lexical_values.get(name, ())}
        for branch in branches:
            if branch.kind == "equation" and branch.parts[0] in features:
                leaves = [part for inner in branch.walk() for part in inner.parts][1:]
                used |= {str(leaf) for leaf in leaves if getattr(leaf, "kind", "") == "NAME"}
        return used - set(self._named_values)

    def _product(self, name: Leaf, *names: Leaf) -> Domain:
        components = {str(component): self.domain(component) for component in names}
        owners: dict[str, str] = {}
        for component in names:
            for value in components[component].values:
                if owners.setdefault(value, component) != component:
                    message = f"{value} is a value of both {owners[value]} and {component}"
                    raise SourceError(component.place, message)
        rows = list(product(*(domain.values for domain in components.values())))
        self._check_size(name, len(rows))
        masks: dict[str, int] = {}
        for position, domain in enumerate(components.values()):
            for value, mask in domain.masks.items():
                selected = set(domain.names(mask))
                masks[value] = sum(
                    1 << i for i, row in enumerate(rows) if row[position] in selected
                )
            components = components | domain.components
        for position, component in enumerate(names):
            for value in components[component].values:
                masks[value] = sum(1 << i for i, row in enumerate(rows) if row[position] == value)
        return Domain(str(name), tuple("&".join(row) for row in rows), masks, components)

    def _list(self, name: Leaf, element_name: Leaf, longest: Leaf) -> Domain:
        element = self.domain(element_name)
        lengths = range(min(int(longest), _LARGEST_TYPE) + 1)
        self._check_size(name, sum(len(element.values) ** n for n in lengths))
        rows = [row for n in lengths for row in product(element.values, repeat=n)]
        return Domain(str(name), tuple(map(sequence_name, rows)), element=element)

    def _check_size(self, name: Leaf, size: int) -> None:
        if size > _LARGEST_TYPE:
            raise SourceError(name.place, f"{name} has more than {_LARGEST_TYPE} values; split it")

    def values(self, expression: Expression, domain: Domain) -> int:
        """The set that an expression names within a type."""
        if isinstance(expression, Leaf):
            return self._value(expression, domain)
        if expression.kind == "sequence":
            return self._sequence(expression, domain)
        masks = [self.values(part, domain) for part in expression.parts]
        if expression.kind == "complement":
            return domain.full ^ masks[0]
        return reduce(or_ if expression.kind == "union" else and_, masks)

    def _value(self, name: Leaf, domain: Domain) -> int:
        if name in domain.masks:
            return domain.masks[name]
        if name.kind == "FREE":
            return domain.full
        if name.kind == "VARIABLE":
            raise SourceError(name.place, f"the variable {name} must stand alone after =")
        if name not in self._named_values:
            hint = suggestion(name, domain.masks)
            raise SourceError(name.place, f"{name} is not a value of {domain.name}{hint}")
        self._enter(name)
        mask = self.values(self._named_values[name].parts[1], domain)
        self._open.remove(name)
        return mask

    def _sequence(self, expression: Branch, domain: Domain) -> int:
        if not (element := domain.element):
            raise SourceError(expression.place, f"{domain.name} is not a list type")
        choices = [
            element.names(self.values(p, element)) for p in expression.parts if p is not None
        ]
        names = [sequence_name(row) for row in product(*choices)]
        if any(name not in domain.masks for name in names):
            raise SourceError(expression.place, f"this list is too long for {domain.name}")
        return sum(domain.masks[name] for name in names)

    def _category(self, statement: Branch) -> Category:
        name, features = statement.parts
        flat = self._flatten(features, "") if features else {}
        hooks = [path for path, kind in flat.items() if isinstance(kind, str) and path != "ref"]
        return Category(
            str(name),
            [(path, kind) for path, kind in flat.items() if isinstance(kind, Domain)],
            ("ref", *hooks),
            tuple(hook for hook in hooks if flat[hook] == "open hook"),
        )

    def _flatten(self, features: Branch, prefix: str) -> dict[str, Domain | str]:
        flat: dict[str, Domain | str] = {}
        for feature in features.parts:
            name, *type_names = (part for part in feature.parts if part is not None)
            if " ".join(type_names) in ("hook", "open hook"):
                flat[prefix + name] = " ".join(type_names)
            elif type_names and type_names[0] not in self._records:
                flat[prefix + name] = self.domain(type_names[0])
            elif (record := type_names[0] if type_names else name) in self._records:
                self._enter(record)
                inner = f"{prefix}{name}." if type_names else prefix
                flat |= self._flatten(self._records[record].parts[1], inner)
                self._open.remove(record)
            else:
                raise SourceError(name.place, f"{name} is no record; write {name}: its_type")
        return flat

    def attributes(self, pairs: Iterable[Branch | None], layout: Layout) -> int:
        """The packed attributes that `name=values` pairs state."""
        packed = layout.full
        for name, expression in (pair.parts for pair in pairs if pair):
            if name not in layout.fields:
                hint = suggestion(name, layout.fields)
                raise SourceError(name.place, f"there is no attribute {name}{hint}")
            packed &= layout.only(name, self.values(expression, layout.fields[name].domain))
        return packed

    def _inventory(self) -> Inventory:
        declared = self._statements.named("attribute")
        layout = Layout(
            (name, Domain(name, tuple(map(str, statement.parts[2:]))))
            for name, statement in declared.items()
        )
        bits = {"distributive": 0, "descriptive": 0, "mark": 0, "eventive": 0, "relaxable": 0}
        for name, statement in declared.items():
            for word in statement.parts[1].parts:
                if word not in bits:
                    raise SourceError(word.place, f"unexpected {word}{suggestion(word, bits)}")
                bits[word] |= layout.fields[name].bits
        inventory = Inventory(layout)
        (
            inventory.distributive,
            inventory.descriptive,
            inventory.marks,
            inventory.eventive,
            relaxable,
        ) = bits.values()
        inventory.relaxable = [name for name, f in layout.fields.items() if f.bits & relaxable]
        for kind, suffix in (statement.parts for statement in self._statements["content"]):
            inventory.content[str(suffix)] = str(kind)
        for statement in self._statements["common"] + self._statements["carried"]:
            kind, name, arguments, *rest = statement.parts
            copies = tuple(map(str, rest[0].parts)) if rest and rest[0] else ()
            table = inventory.common if statement.kind == "common" else inventory.carried
            table[str(name)] = Declaration(str(kind.parts[0]), len(arguments.parts), copies)
        for name, given, *assumed in (statement.parts for statement in self._statements["prefer"]):
            masks = self.attributes(given.parts, layout), self.attributes(assumed, layout)
            inventory.preferences.append(Preference(str(name), *masks))
        return inventory

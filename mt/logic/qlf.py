"""Quasi Logical Form (Alshawi 1990): the same form, with quantified terms in argument position.

<e1: en:love.v.np(e1, <every x1: en:woman.n(x1)>, <a x2: en:man.n(x2)>)>
"""

from mt.logic.form import Form
from mt.logic.inventory import Inventory
from mt.logic.notation import FormReader, referent_names, write_attributes, write_predicate

_DEEPEST_NESTING = 200


class _Writer:
    def __init__(self, form: Form) -> None:
        self.form = form
        self.names = referent_names(form)
        self.unwritten = set(range(len(form.conditions)))
        self.mentioned: set[int] = set()

    def mention(self, referent: int) -> str:
        attributes = "" if referent in self.mentioned else write_attributes(self.form, referent)
        self.mentioned.add(referent)
        return self.names[referent] + attributes

    def term(self, referent: int) -> str:
        form = self.form
        own = [i for i in form.about[referent] if i in self.unwritten]
        if referent in self.mentioned or not own:
            return self.mention(referent)
        opening = self.mention(referent)
        determiners = [i for i in own if form.kinds[i] in ("quantifier", "determiner")]
        if determiners and len(own) > 1:
            self.unwritten.remove(determiners[0])
            opening = f"{form.conditions[determiners[0]].predicate} {opening}"
        body = self.description(referent)
        while referent == form.top and self.unwritten:
            body.append(self.condition(min(self.unwritten)))
        return f"<{opening}: {' & '.join(body)}>"

    def description(self, referent: int) -> list[str]:
        body = [self.condition(i) for i in self.form.about[referent] if i in self.unwritten]
        for modifier in self.form.modifiers[referent]:
            if modifier not in self.mentioned:
                body += self.description(modifier)
        return body

    def condition(self, i: int) -> str:
        self.unwritten.remove(i)
        predicate, (own, *others) = self.form.conditions[i]
        arguments = [self.mention(own), *map(self.term, others)]
        return f"{write_predicate(predicate)}({', '.join(arguments)})"


def write_qlf(form: Form) -> str:
    return _Writer(form).term(form.top)


def read_qlf(text: str, inventory: Inventory, source: str = "form", line: int = 1) -> Form:
    reader = FormReader(text, inventory, source, line)
    top = _read_term(reader, 0)
    if reader.peek():
        raise reader.error(f"unexpected {reader.take()} after the logical form")
    return reader.form(top)


def _read_term(reader: FormReader, depth: int) -> int:
    if not reader.accept("<"):
        return reader.referent(reader.take())
    if depth > _DEEPEST_NESTING:
        raise reader.error(f"terms are nested more than {_DEEPEST_NESTING} deep")
    bare = reader.peek().endswith(":") or reader.peek(1) in ("{", ":")
    determiner = None if bare else reader.take()
    name = reader.take()
    referent = reader.referent(name.removesuffix(":"))
    if not name.endswith(":"):
        reader.expect(":")
    if determiner:
        reader.add(determiner, [referent])
    while not reader.accept(">"):
        predicate = reader.predicate()
        reader.expect("(")
        arguments = []
        while not reader.accept(")"):
            arguments.append(_read_term(reader, depth + 1))
            reader.accept(",")
        reader.add(predicate, arguments)
        reader.accept("&")
    return referent

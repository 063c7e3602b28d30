"""What the UDRS and QLF notations share: tokens, names of referents, and attributes."""

import json
import re
from collections import Counter

from mt.errors import MtError
from mt.logic.form import Form, make_form
from mt.logic.inventory import Inventory

_BARE = r"""[^\s(){}<>,&="]+"""
_TOKEN = re.compile(rf'"(?:[^"\\\n]|\\.)*"|<=|{_BARE}|\S')
_REFERENT = re.compile(r"(?!l\d+$)[a-z]\w*")
_LETTERS = {"event": "e", "property": "s"}


def referent_names(form: Form) -> list[str]:
    counts: Counter[str] = Counter()
    names = []
    for referent in range(len(form.attributes)):
        letter = _LETTERS.get(form.kind(referent), "x")
        counts[letter] += 1
        names.append(f"{letter}{counts[letter]}")
    return names


def write_predicate(predicate: str) -> str:
    bare = re.fullmatch(_BARE, predicate) and not predicate.endswith(":")
    return predicate if bare else json.dumps(predicate, ensure_ascii=False)


def write_attributes(form: Form, referent: int) -> str:
    text = form.inventory.attributes.describe(form.attributes[referent])
    return f"{{{text}}}" if text else ""


class FormReader:
    """A cursor over the tokens of one logical form, which gathers the form's parts."""

    def __init__(self, text: str, inventory: Inventory, source: str, first_line: int) -> None:
        self.inventory = inventory
        self.referents: dict[str, int] = {}
        self.conditions: list[tuple[str, list[int]]] = []
        self.attributes: dict[int, int] = {}
        self._text, self._source, self._first_line = text, source, first_line
        self._tokens = list(_TOKEN.finditer(text))
        self._next = 0

    def error(self, message: str) -> MtError:
        offset = self._tokens[max(self._next - 1, 0)].start() if self._tokens else 0
        line = self._first_line + self._text.count("\n", 0, offset)
        column = offset - self._text.rfind("\n", 0, offset)
        return MtError(f"{self._source}:{line}:{column}: {message}")

    def peek(self, ahead: int = 0) -> str:
        position = self._next + ahead
        return self._tokens[position][0] if position < len(self._tokens) else ""

    def take(self) -> str:
        if not (token := self.peek()):
            raise self.error("the logical form ends too early")
        self._next += 1
        return token

    def accept(self, token: str) -> bool:
        return self.peek() == token and bool(self.take())

    def expect(self, token: str) -> None:
        if (found := self.take()) != token:
            raise self.error(f"expected {token}, found {found}")

    def predicate(self) -> str:
        token = self.take()
        try:
            return str(json.loads(token)) if token.startswith('"') else token
        except ValueError:
            raise self.error(f"{token} is not a well-formed string") from None

    def referent(self, name: str) -> int:
        """The referent called `name`, with any attributes that follow."""
        if not _REFERENT.fullmatch(name):
            raise self.error(f"expected a referent such as x1, found {name}")
        referent = self.referents.setdefault(name, len(self.referents))
        if self.accept("{"):
            while not self.accept("}"):
                self._attribute(referent)
                self.accept(",")
        return referent

    def _attribute(self, referent: int) -> None:
        name = self.take()
        self.expect("=")
        values = self.take().split("|")
        try:
            stated = self.inventory.statement(name, values)
        except MtError as error:
            raise self.error(str(error)) from None
        self.attributes[referent] = self.attributes.get(referent, stated) & stated
        if not self.inventory.attributes.consistent(self.attributes[referent]):
            raise self.error(f"{name} already has another value")

    def add(self, predicate: str, arguments: list[int]) -> None:
        try:
            self.inventory.check(predicate, len(arguments))
        except MtError as error:
            raise self.error(str(error)) from None
        if not arguments:
            raise self.error(f"{predicate} needs a referent")
        self.conditions.append((predicate, arguments))

    def form(self, top: int) -> Form:
        if not any(arguments[0] == top for _, arguments in self.conditions):
            raise self.error("no condition is about the top referent")
        return make_form(top, self.conditions, self.attributes, self.inventory)

"""Reads .tug files into trees whose every leaf knows its place."""

from functools import cache
from pathlib import Path
from typing import Any

from lark import Lark, Token, Tree, UnexpectedInput, UnexpectedToken

from mt.errors import Place, SourceError, suggestion
from mt.files import read_lines
from mt.grammar.trees import Branch, Leaf


@cache
def _parser() -> Lark:
    notation = Path(__file__).with_name("notation.lark").read_text(encoding="utf-8")
    return Lark(notation, parser="lalr", start=["statement", "member"], maybe_placeholders=True)


def read_statements(path: Path) -> list[Branch]:
    statements = []
    for block in _blocks(list(enumerate(read_lines(path), 1))):
        if block[0][1].startswith("class "):
            statement = _parse(block[:1], "statement", path)
            statement.parts += [_parse(member, "member", path) for member in _blocks(block[1:])]
        else:
            statement = _parse(block, "statement", path)
        statements.append(statement)
    return statements


def _blocks(lines: list[tuple[int, str]]) -> list[list[tuple[int, str]]]:
    """Groups lines: one that is indented deeper than the first goes on with the block above."""
    blocks: list[list[tuple[int, str]]] = []
    margin = 0
    for number, line in lines:
        text = line.lstrip()
        if not text or text.startswith("#"):
            continue
        indent = len(line) - len(text)
        if blocks and indent > margin:
            blocks[-1].append((number, line))
        else:
            margin = indent
            blocks.append([(number, line)])
    return blocks


def _parse(block: list[tuple[int, str]], start: str, path: Path) -> Branch:
    def place(line: int | None, column: int | None) -> Place:
        return Place(str(path), block[max(line or 1, 1) - 1][0], max(column or 1, 1))

    def convert(part: Tree[Token] | Token | None, outer: Place) -> Any:
        if isinstance(part, Token):
            text = part[1:-1].replace('\\"', '"') if part.type == "STRING" else str(part)
            return Leaf.at(text, part.type, place(part.line, part.column))
        if part is None:
            return None
        parts = [convert(child, outer) for child in part.children]
        return Branch(str(part.data), parts, next((p.place for p in parts if p is not None), outer))

    try:
        tree = _parser().parse("\n".join(line for _, line in block), start=start)
    except UnexpectedInput as error:
        raise SourceError(place(error.line, error.column), _explain(error)) from None
    branch: Branch = convert(tree, place(1, 1))
    return branch


def _explain(error: UnexpectedInput) -> str:
    if not isinstance(error, UnexpectedToken):
        return "this character cannot stand here"
    patterns = {terminal.name: terminal.pattern for terminal in _parser().terminals}
    expected = sorted(
        patterns[name].value if patterns[name].type == "str" else f"a {name.strip('_').lower()}"
        for name in error.accepts or error.expected
        if name in patterns
    )
    if error.token.type == "$END":
        return f"the statement ends too early; expected {' or '.join(expected)}"
    return f"unexpected {error.token}{suggestion(error.token, expected)}"

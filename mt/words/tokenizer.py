"""Cuts a line into sentences of tokens, with spaCy's rule-based tokeniser."""

import re
import unicodedata
from functools import cache
from typing import Any, NamedTuple

_PLAIN = str.maketrans({"’": "'", "ʼ": "'", "\ufdd0": "\ufffd"})
_SURROGATE = re.compile("[\ud800-\udfff]")
# spaCy takes quadratic time over a long run without spaces, and no word is this long.
_CHUNK = re.compile(r"\S{200,}")
_ENDS_SENTENCE = re.compile(r"[.!?…]+")
_CLOSING = frozenset("\"'”“»«)]")


class Token(NamedTuple):
    """`start` and `end` index the normalised line."""

    text: str
    start: int
    end: int


def normalised(line: str) -> str:
    return unicodedata.normalize("NFC", _SURROGATE.sub("\ufffd", line)).translate(_PLAIN)


@cache
def _spacy_tokenizer(language: str) -> Any:
    import spacy

    return spacy.blank(language).tokenizer


def tokenize(line: str, language: str) -> list[Token]:
    tokens: list[Token] = []
    position = 0
    for start, end in [*(run.span() for run in _CHUNK.finditer(line)), (len(line), len(line))]:
        for token in _spacy_tokenizer(language)(line[position:start]):
            if not (text := token.text).isspace():
                tokens.append(Token(text, position + token.idx, position + token.idx + len(text)))
        if start < end:
            tokens.append(Token(line[start:end], start, end))
        position = end
    return tokens


def sentences(tokens: list[Token]) -> list[list[Token]]:
    """A sentence ends at closing punctuation that a space and no small letter follow."""
    found: list[list[Token]] = []
    closed = True
    for i, token in enumerate(tokens):
        spaced = i == 0 or tokens[i - 1].end < token.start
        opening = token.text[0]
        if closed and spaced and not opening.islower() and opening not in ",;:.!?…" or not found:
            found.append([])
        found[-1].append(token)
        closed = bool(_ENDS_SENTENCE.fullmatch(token.text)) or (
            closed and not spaced and token.text in _CLOSING
        )
    return found

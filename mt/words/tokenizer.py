"""Cuts a line into sentences of tokens, with spaCy's rule-based tokeniser."""

import re
import unicodedata
from functools import cache
from itertools import pairwise, takewhile
from operator import eq
from typing import Any, NamedTuple

_PLAIN = str.maketrans({"’": "'", "ʼ": "'", "\ufdd0": "\ufffd", "\ufdd1": "\ufffd"})
_OTHER_WIDTH = re.compile("[\u3000\uff01-\uff9f]+")
_SURROGATE = re.compile("[\ud800-\udfff]")
# spaCy takes quadratic time over a long run without spaces, and no word is this long.
_CHUNK = re.compile(r"\S{200,}")
_ENDS_SENTENCE = re.compile(r"[.!?…。]+")
_QUOTES = frozenset('"„“”«»「」')
_AROUND_SPEECH = _QUOTES | frozenset("-–—")
_CLOSING = frozenset("\"'”“»«)]」』")
_OPENING_BRACKETS, _CLOSING_BRACKETS = "「『(", "」』)"
# From katakana, in which readings are given, to hiragana.
_AS_WRITTEN = {code: code - 0x60 for code in range(0x30A1, 0x30F7)}


class Token(NamedTuple):
    """`start` and `end` index the normalised line. `variants` are other spellings of the word."""

    text: str
    start: int
    end: int
    variants: tuple[str, ...] = ()


def normalised(line: str) -> str:
    line = _OTHER_WIDTH.sub(lambda run: unicodedata.normalize("NFKC", run[0]), line)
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
                first = position + token.idx
                variants = _variants(token) if token.lemma else ()
                tokens.append(Token(text, first, first + len(text), variants))
        if start < end:
            tokens.append(Token(line[start:end], start, end))
        position = end
    return tokens


def _variants(token: Any) -> tuple[str, ...]:
    """The standard spelling and the phonetic one, from a tokeniser that has a dictionary."""
    text, lemma, standard = token.text, token.lemma_, token.norm_
    variants = []
    if token.morph.get("Inflection"):
        shared = sum(takewhile(bool, map(eq, text, lemma)))
        # A standard form that is the stem of the lemma is another word, from which this one
        # derives.
        if (
            standard.endswith(lemma[shared:])
            and standard[-1] == lemma[-1]
            and not lemma.startswith(standard[:-1])
        ):
            variants.append(standard.removesuffix(lemma[shared:]) + text[shared:])
    elif len(text) > 1 or standard.isdigit():
        variants.append(standard)
    readings = [reading.translate(_AS_WRITTEN) for reading in token.morph.get("Reading")]
    variants += [reading for reading in readings if len(reading) > 1 and not text.isascii()]
    return tuple(
        variant for variant in dict.fromkeys(variants) if variant != text and text.isalnum()
    )


def unspaced_sentences(tokens: list[Token]) -> list[list[Token]]:
    """A sentence ends at closing punctuation outside brackets, or with the brackets around it."""
    found: list[list[Token]] = []
    depth, closed = 0, True
    for i, token in enumerate(tokens):
        text = token.text
        stops = bool(_ENDS_SENTENCE.fullmatch(text))
        if not found or (closed and not stops and text not in _CLOSING):
            found.append([])
        found[-1].append(token)
        depth = max(0, depth + (text in _OPENING_BRACKETS) - (text in _CLOSING_BRACKETS))
        following = tokens[i + 1].text if i + 1 < len(tokens) else " "
        is_quoted_whole = found[-1][0].text in _OPENING_BRACKETS and following in _OPENING_BRACKETS
        closed = not depth and ((stops and "." not in text and "…" not in text) or is_quoted_whole)
    return found


def cut(tokens: list[Token], points: str) -> list[Token]:
    """Cuts tokens further wherever the pattern `points` matches."""
    pieces = []
    for token in tokens:
        inner = {match.start() for match in re.finditer(points, token.text)}
        for i, j in pairwise(sorted({0, *inner, len(token.text)})):
            pieces.append(Token(token.text[i:j], token.start + i, token.start + j))
    return pieces


def sentences(tokens: list[Token]) -> list[list[Token]]:
    """A sentence ends at closing punctuation that a space and no small letter follow."""
    found: list[list[Token]] = []
    closed = True
    for i, token in enumerate(tokens):
        spaced = i == 0 or tokens[i - 1].end < token.start
        opening = token.text[0]
        if (closed and spaced and not opening.islower() and opening not in ",;:.!?…") or not found:
            found.append([])
        found[-1].append(token)
        closed = bool(_ENDS_SENTENCE.fullmatch(token.text)) or (
            closed and not spaced and token.text in _CLOSING
        )
    return found


def unquoted(tokens: list[Token]) -> list[Token]:
    """A sentence without the quotation marks and dashes around it, unless it has more inside."""
    inner = [i for i, token in enumerate(tokens) if token.text not in _AROUND_SPEECH]
    kept = tokens[inner[0] : inner[-1] + 1] if inner else tokens
    return tokens if any(token.text in _QUOTES for token in kept) else kept

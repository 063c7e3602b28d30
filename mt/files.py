"""Where the shipped data lies, and the one place where bytes become lines of text."""

import codecs
import gzip
import re
import unicodedata
import zlib
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path

from mt.errors import MtError

_PACKAGE = Path(__file__).resolve().parent
_LINE_END = re.compile(r"\r\n|\r|\n")
_ENCODED_LINE_END = re.compile(_LINE_END.pattern.encode())
_UTF16_MARKS = (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)


def shipped(name: str) -> Path:
    """A folder of shipped data: inside the package when installed, beside it in a checkout."""
    installed = _PACKAGE / "data" / name
    return installed if installed.is_dir() else _PACKAGE.parent / name


def read_bytes(path: Path) -> bytes:
    try:
        data = path.read_bytes()
        return gzip.decompress(data) if path.suffix == ".gz" else data
    except (OSError, EOFError, zlib.error) as error:
        raise MtError(f"{path}: {getattr(error, 'strerror', None) or error}") from None


def decode(data: bytes, name: str, first_line: int = 1) -> str:
    """UTF-8, or UTF-16 with a byte-order mark. Other encodings cannot be told apart safely."""
    encoding = "utf-16" if data.startswith(_UTF16_MARKS) else "utf-8-sig"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        sound = error.object[: error.start].decode(encoding, "replace")
        line = first_line + len(_LINE_END.findall(sound))
        raise MtError(f"{name}:{line}: this is not UTF-8 text; save it as UTF-8") from None
    if "\0" in text:
        line = first_line + len(_LINE_END.findall(text, 0, text.index("\0")))
        raise MtError(f"{name}:{line}: a NUL byte: this is binary or UTF-16; save it as UTF-8")
    return text


def split_lines(text: str) -> list[str]:
    """Unlike `str.splitlines`, a form feed or U+2028 ends no line, so files stay aligned."""
    lines = _LINE_END.split(text)
    return lines[:-1] if lines[-1] == "" else lines


def read_lines(path: Path) -> list[str]:
    return split_lines(unicodedata.normalize("NFC", decode(read_bytes(path), str(path))))


def stream_lines(chunks: Iterable[bytes], name: str) -> Iterator[str]:
    """Yields each line as soon as its end has come, so that a pipe can be answered line by line."""
    chunks = iter(chunks)
    first = next(chunks, b"")
    if first in (b"\xff", b"\xfe"):
        first += next(chunks, b"")
    if first.startswith(_UTF16_MARKS):
        yield from split_lines(decode(first + b"".join(chunks), name))
        return
    unended, number, after_return = b"", 1, False
    for chunk in chain([first], chunks):
        fresh = chunk.removeprefix(b"\n") if after_return else chunk
        after_return = chunk.endswith(b"\r")
        *lines, unended = _ENCODED_LINE_END.split(unended + fresh)
        for line in lines:
            yield decode(line, name, number)
            number += 1
    if last := decode(unended, name, number):
        yield last

"""Where the shipped data lies, and the one place where bytes become lines of text."""

import codecs
import gzip
import re
import unicodedata
import zlib
from pathlib import Path

from mt.errors import MtError

_PACKAGE = Path(__file__).resolve().parent
_LINE_END = re.compile(r"\r\n|\r|\n")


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
    marked = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = data.decode("utf-16" if marked else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = first_line + data.count(b"\n", 0, error.start)
        raise MtError(f"{name}:{line}: this is not UTF-8 text; save it as UTF-8") from None
    if "\0" in text:
        line = first_line + text.count("\n", 0, text.index("\0"))
        raise MtError(f"{name}:{line}: a NUL byte: this is binary or UTF-16; save it as UTF-8")
    return text


def split_lines(text: str) -> list[str]:
    """Unlike `str.splitlines`, a form feed or U+2028 ends no line, so files stay aligned."""
    lines = _LINE_END.split(text)
    return lines[:-1] if lines[-1] == "" else lines


def read_lines(path: Path) -> list[str]:
    return split_lines(unicodedata.normalize("NFC", decode(read_bytes(path), str(path))))

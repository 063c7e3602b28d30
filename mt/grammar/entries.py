"""Reads lexicon files: one line an entry."""

from pathlib import Path
from typing import NamedTuple

from mt.errors import Place, SourceError
from mt.files import read_lines


class Entry(NamedTuple):
    """`words` are its flags and slots. A `stems` line is no word, but lends its stems."""

    word_class: str
    lemma: str
    words: tuple[str, ...]
    stems: tuple[tuple[str, str], ...]
    place: Place
    lends_stems: bool = False


def read_entries(path: Path) -> list[Entry]:
    entries = []
    for number, line in enumerate(read_lines(path), 1):
        parts = line.partition("#")[0].split()
        if not parts:
            continue
        place = Place(str(path), number)
        lends_stems = parts[0] == "stems"
        if len(parts) < 2 + lends_stems:
            raise SourceError(place, "an entry needs a class and a lemma, as in: noun dog")
        word_class, lemma, *rest = parts[lends_stems:]
        words = tuple(word for word in rest if "=" not in word)
        stems = tuple((k, value) for k, equals, value in (w.partition("=") for w in rest) if equals)
        entries.append(Entry(word_class, lemma, words, stems, place, lends_stems))
    return entries

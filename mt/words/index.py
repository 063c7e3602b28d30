"""The open-class lexicon as an SQLite index, so that start-up does not parse it."""

import marshal
import sqlite3
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from mt.errors import MtError, Place, SourceError, suggestion
from mt.grammar.cache import cached, fingerprint
from mt.grammar.entries import read_entries
from mt.grammar.model import Grammar
from mt.words.morphology import Morphology, Spellings

_SCHEMA = """
    CREATE TABLE entries (id INTEGER PRIMARY KEY, predicate TEXT, record BLOB);
    CREATE INDEX by_predicate ON entries (predicate);
    CREATE TABLE spellings (text TEXT, entry INTEGER, PRIMARY KEY (text, entry)) WITHOUT ROWID;
"""
# Stands in for an entry where the text is only the beginning of a spelling of several words.
_GOES_ON = -1


class Lexeme(NamedTuple):
    predicate: str
    word_class: str
    lemma: str
    words: tuple[str, ...]
    spellings: Spellings
    place: Place


class Index:
    def __init__(self, grammar: Grammar) -> None:
        self._files = [str(path) for path in grammar.lexicon_files]
        described = [
            (
                name,
                c.paradigm,
                c.suffix,
                sorted(c.flags),
                [(*s[:3], sorted(s.values)) for s in c.slots],
            )
            for name, c in grammar.classes.items()
        ]
        key = fingerprint(grammar.lexicon_files, "grammar", "words", also=repr(described))
        origin = Path(*self._files[:1])
        image = cached(f"{grammar.language}-lexicon", origin, key, lambda: _build(grammar))
        self._database = sqlite3.connect(":memory:", check_same_thread=False)
        self._database.deserialize(image)

    def _lexeme(self, record: bytes) -> Lexeme:
        predicate, word_class, lemma, words, spellings, file, line = marshal.loads(record)
        return Lexeme(
            predicate, word_class, lemma, words, spellings, Place(self._files[file], line)
        )

    def spelt(self, text: str) -> tuple[list[Lexeme], bool]:
        """The lexemes with this spelling, and whether a longer spelling starts with these words."""
        query = """SELECT record FROM spellings LEFT JOIN entries ON id = entry
            WHERE text = ? ORDER BY entry"""
        records = [record for (record,) in self._database.execute(query, (text,))]
        return [self._lexeme(record) for record in records if record], None in records

    def has_beginning(self, text: str) -> bool:
        query = "SELECT text FROM spellings WHERE text >= ? ORDER BY text LIMIT 1"
        return any(found.startswith(text) for (found,) in self._database.execute(query, (text,)))

    def meaning(self, predicate: str) -> list[Lexeme]:
        query = "SELECT record FROM entries WHERE predicate = ? ORDER BY id"
        return [self._lexeme(record) for (record,) in self._database.execute(query, (predicate,))]

    def has_frame_of(self, predicate: str) -> bool:
        """Whether an entry has this predicate, perhaps with further slots."""
        query = """SELECT 1 FROM entries
            WHERE predicate = ?1 OR predicate BETWEEN ?1 || '.' AND ?1 || '/'
        """
        return bool(self._database.execute(query, (predicate,)).fetchone())

    def __iter__(self) -> Iterator[Lexeme]:
        rows = self._database.execute("SELECT record FROM entries ORDER BY id").fetchall()
        return (self._lexeme(record) for (record,) in rows)


def beginnings(text: str) -> list[str]:
    words = text.split(" ")
    return [" ".join(words[:n]) for n in range(1, len(words))]


def _build(grammar: Grammar) -> bytes:
    files = {str(path): i for i, path in enumerate(grammar.lexicon_files)}
    entries = [entry for path in grammar.lexicon_files for entry in read_entries(path)]
    morphology = Morphology({name: c.paradigm for name, c in grammar.classes.items()}, entries)
    records, spelt = [], set()
    for number, entry in enumerate(entries):
        if not (word_class := grammar.classes.get(entry.word_class)):
            hint = suggestion(entry.word_class, grammar.classes)
            raise SourceError(entry.place, f"there is no word class {entry.word_class}{hint}")
        spellings, inherited = morphology.inflect(entry)
        words = tuple(dict.fromkeys(entry.words + inherited))
        try:
            frame = word_class.frame(entry.lemma, words)
        except MtError as error:
            raise SourceError(entry.place, str(error)) from None
        if entry.lends_stems:
            continue
        predicate = word_class.predicate(grammar.language, entry.lemma, frame)
        place = files[entry.place.path], entry.place.line
        record = (predicate, entry.word_class, entry.lemma, words, spellings, *place)
        records.append((number, predicate, marshal.dumps(record)))
        for text in {text for variants in spellings for text in variants}:
            spelt.add((text, number))
            if " " in text:
                spelt.update((beginning, _GOES_ON) for beginning in beginnings(text))
    database = sqlite3.connect(":memory:")
    database.executescript(_SCHEMA)
    database.executemany("INSERT INTO entries VALUES (?, ?, ?)", records)
    database.executemany("INSERT INTO spellings VALUES (?, ?)", sorted(spelt))
    database.commit()
    image = database.serialize()
    database.close()
    return image

"""Finds a language's files, and loads its grammar through the cache."""

from pathlib import Path
from typing import NamedTuple

from mt.errors import MtError
from mt.files import shipped
from mt.grammar.cache import cached, fingerprint
from mt.grammar.model import Grammar

MANIFEST = "grammar.toml"


class Sources(NamedTuple):
    language: str
    manifest: Path
    grammar: list[Path]
    lexicon: list[Path]


def languages(root: Path | None = None) -> list[str]:
    return sorted(path.parent.name for path in (root or shipped("grammars")).glob(f"*/{MANIFEST}"))


def find_sources(language: str, root: Path | None = None) -> Sources:
    """`root` holds a folder for each language, and `common` unless the shipped one is to serve."""
    if language not in (known := languages(root)):
        raise MtError(f"there is no grammar for {language!r}; there are: {', '.join(known)}")
    root = root or shipped("grammars")
    common = root / "common" if (root / "common").is_dir() else shipped("grammars") / "common"
    folder = root / language
    grammar = sorted(common.glob("*.tug")) + sorted(folder.glob("*.tug"))
    return Sources(language, folder / MANIFEST, grammar, sorted(folder.glob("lexicon/*.lex")))


def load_grammar(language: str, root: Path | None = None) -> Grammar:
    sources = find_sources(language, root)
    key = fingerprint([sources.manifest, *sources.grammar, *sources.lexicon], "logic", "grammar")

    def build() -> Grammar:
        # The compiler and Lark are not even imported when the cache is warm.
        from mt.grammar.compiler import compile_grammar

        return compile_grammar(sources, key)

    return cached(f"{language}-grammar", sources.manifest.parent, key, build)

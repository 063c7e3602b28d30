"""Finds what compiles but cannot work, or that nothing tests."""

from collections.abc import Iterator
from pathlib import Path

from mt.errors import SourceError
from mt.files import shipped
from mt.grammar.signs import DIRECTIONS
from mt.grammar.sources import find_sources, languages
from mt.grammar.trees import Branch, Statements
from mt.language import Language
from mt.transfer.rulebook import Rulebook
from mt.words.index import Lexeme
from mt.words.lexicon import Lexicon


def barren_entries(lexicon: Lexicon) -> Iterator[SourceError]:
    """The entries none of whose forms is a word in either direction."""
    for lexeme in lexicon.index:
        try:
            if not _yields_a_sign(lexicon, lexeme):
                message = f"{lexeme.lemma} yields no word: its flags and slots exclude every form"
                yield SourceError(lexeme.place, message)
        except SourceError as error:
            yield error


def _yields_a_sign(lexicon: Lexicon, lexeme: Lexeme) -> bool:
    return any(
        lexicon.words(lexeme, form, variants[0], direction)
        for direction in DIRECTIONS
        for form, variants in enumerate(lexeme.spellings)
        if variants
    )


def doubtful_rules(language: Language, root: Path | None = None) -> Iterator[SourceError]:
    """The rules that have no example, and those that no start category reaches."""
    # Lark is imported only by the commands that need it.
    from mt.grammar.reader import read_statements

    grammar, paths = language.grammar, find_sources(language.code, root).grammar
    written = Statements(each for path in paths for each in read_statements(path)).named("rule")
    exemplified = {example.rule for example in grammar.examples}
    compiled = {rule.name for side in grammar.sides.values() for rule in side.rules}
    for name, statement in written.items():
        if name not in exemplified:
            yield SourceError(statement.place, f"the rule {name} has no example")
        if name not in compiled and not _is_empty_production(statement):
            yield SourceError(statement.place, f"no sentence or fragment can use the rule {name}")


def _is_empty_production(rule: Branch) -> bool:
    first_daughter = rule.parts[3].parts[0].parts[1]
    return isinstance(first_daughter, Branch) and first_daughter.parts[0] == "nothing"


def without_transfer(lexicon: Lexicon, rulebook: Rulebook) -> list[str]:
    """The predicates of the lexicon that no rule consumes."""
    consumed = {predicate for rule in rulebook for predicate, _ in rule.consumed}
    return sorted({lexeme.predicate for lexeme in lexicon.index} - consumed)


def shipped_pairs() -> list[tuple[str, str]]:
    """The pairs of languages that have a folder of transfer rules."""
    codes, folder = languages(), shipped("transfer_rules")
    return [
        (one, other) for one in codes for other in codes if (folder / f"{one}-{other}").is_dir()
    ]

"""All rules of a language pair, compiled ahead and indexed by predicate."""

import pickle
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from mt.errors import MtError, SourceError
from mt.files import shipped
from mt.grammar.cache import cached, fingerprint
from mt.transfer.phrases import PhraseParser, PhraseRules
from mt.transfer.reader import GLOSS, PHRASE, SENSES, WORD, Line, read_rule_lines, read_senses
from mt.transfer.rules import TransferRule
from mt.transfer.written import WrittenRules
from mt.words.lexicon import Lexicon

# What a word rule costs more than the one before it for the same word.
LATER_RULE_COST = 6


class Rulebook:
    """The rules of one direction. Each is filed under its rarest predicate, and unpacked when
    met."""

    def __init__(self, rules: list[TransferRule], glosses: dict[str, str]) -> None:
        self.glosses = glosses
        self.adjustments = [rule for rule in rules if not rule.consumed]
        rules = [rule for rule in rules if rule.consumed]
        uses = Counter(predicate for rule in rules for predicate, _ in rule.consumed)
        filed: dict[str, list[TransferRule]] = defaultdict(list)
        rivals: Counter[object] = Counter()
        for rule in rules:
            consumed = sorted(rule.consumed, key=lambda c: (":" not in c[0], uses[c[0]]))
            source = (tuple(p for p, _ in consumed), rule.required, rule.tests)
            cost = rule.cost + LATER_RULE_COST * min(rivals[source], 3)
            rivals[source] += 1
            filed[consumed[0][0]].append(rule._replace(consumed=tuple(consumed), cost=cost))
        self._packed = {predicate: pickle.dumps(own) for predicate, own in filed.items()}
        self._unpacked: dict[str, list[TransferRule]] = {}

    def starting_with(self, predicate: str) -> list[TransferRule]:
        if predicate not in self._packed:
            return []
        if predicate not in self._unpacked:
            self._unpacked[predicate] = pickle.loads(self._packed[predicate])
        return self._unpacked[predicate]

    def __iter__(self) -> Iterator[TransferRule]:
        return (rule for predicate in self._packed for rule in self.starting_with(predicate))


class Pair(NamedTuple):
    """`rulebooks` is by source language. A rule that does not compile is left out, and listed."""

    rulebooks: dict[str, Rulebook]
    problems: list[SourceError]


def pair_folder(one: str, other: str, root: Path | None = None) -> Path:
    for name in (f"{one}-{other}", f"{other}-{one}"):
        if (folder := (root or shipped("transfer_rules")) / name).is_dir():
            return folder
    raise MtError(f"there are no transfer rules between {one} and {other}")


def stations(source: str, target: str, root: Path | None = None) -> list[str]:
    """The languages that a form passes through: a pair without rules of its own needs a pivot."""
    folders = (root or shipped("transfer_rules")).glob("*-*")
    pairs = {frozenset(folder.name.split("-")) for folder in folders}
    if source == target or {source, target} in pairs:
        return list(dict.fromkeys((source, target)))
    for pivot in sorted({language for pair in pairs for language in pair}):
        if {source, pivot} in pairs and {pivot, target} in pairs:
            return [source, pivot, target]
    raise MtError(f"there are no transfer rules between {source} and {target}")


def load_pair(folder: Path, lexicons: Sequence[Lexicon], parsers: Sequence[PhraseParser]) -> Pair:
    """Lexicons and parsers are in the order of the folder's name."""
    files = sorted(folder.glob("*.rules"))
    grammars = " ".join(lexicon.grammar.fingerprint for lexicon in lexicons)
    senses = read_senses(folder.parent / SENSES)
    key = fingerprint(files, "words", "parsing", "transfer", also=f"{grammars} {senses}")
    return cached(
        f"{folder.name}-rules",
        folder,
        key,
        lambda: _compile(files, WrittenRules(lexicons, senses), lexicons, parsers),
    )


def _compile(
    files: list[Path],
    written: WrittenRules,
    lexicons: Sequence[Lexicon],
    parsers: Sequence[PhraseParser],
) -> Pair:
    read = [line for path in files for line in read_rule_lines(path)]
    problems = [problem for problem in read if isinstance(problem, SourceError)]
    lines = [line for line in read if isinstance(line, Line)]
    rules: list[list[TransferRule]] = [[], []]
    glosses: list[dict[str, str]] = [{}, {}]
    translations: set[tuple[str, str]] = set()
    phrases = PhraseRules(parsers, translations)
    for line in sorted(lines, key=lambda line: line.kind == PHRASE):
        try:
            if line.kind == GLOSS:
                for side in line.sources:
                    glosses[side].setdefault(line.sides[side].lower(), line.sides[1 - side])
                continue
            if line.kind == PHRASE:
                compiled = list(phrases.rules(line))
            else:
                compile_line = written.word_rules if line.kind == WORD else written.structural_rules
                compiled = list(compile_line(line).items())
        except MtError as error:
            problems.append(SourceError(line.place, str(error)))
            continue
        for side, rule in compiled:
            rules[side].append(rule)
            if rule.is_word_rule:
                words = rule.consumed[0][0], rule.made[0][0]
                translations.update((words, words[::-1]))
    languages = [lexicon.grammar.language for lexicon in lexicons]
    rulebooks = {language: Rulebook(rules[i], glosses[i]) for i, language in enumerate(languages)}
    return Pair(rulebooks, sorted(problems, key=lambda problem: problem.place))

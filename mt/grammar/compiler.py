"""Compiles a language's files, once, for parsing and for generation (Block 1991, section 3)."""

import re
import tomllib
from pathlib import Path
from typing import Any

from mt.errors import MtError, Place, SourceError, suggestion
from mt.files import read_lines
from mt.grammar.constraints import Alternative, Scope, Unfolder
from mt.grammar.declarations import Declarations
from mt.grammar.entries import read_entries
from mt.grammar.lexical import LexicalCompiler, lexical_values
from mt.grammar.model import Contraction, Example, Grammar, Side
from mt.grammar.movement import Expander, Movement, SlashedCategories
from mt.grammar.productions import RuleReader, without_empty
from mt.grammar.reader import read_statements
from mt.grammar.signs import DIRECTIONS, Meaning, Word
from mt.grammar.sources import Sources
from mt.grammar.texts import read_pattern, read_substitution
from mt.grammar.trees import Branch, Statements

_SAYS_NOTHING = Meaning(1, ((0,),), (), ())


def compile_grammar(sources: Sources, fingerprint: str) -> Grammar:
    manifest = _read_manifest(sources.manifest)
    statements = Statements(s for path in sources.grammar for s in read_statements(path))
    entries = [entry for path in sources.lexicon for entry in read_entries(path)]
    declarations = Declarations(statements, lexical_values(statements, entries))
    for key in ("start", "fragment"):
        if manifest[key] not in declarations.categories:
            hint = suggestion(manifest[key], declarations.categories)
            raise MtError(f"{sources.manifest}: {key} names no category{hint}")
    starts = [declarations.categories[manifest[key]] for key in ("start", "fragment")]

    unfolder = Unfolder(statements, declarations, sources.language)
    lexical = LexicalCompiler(statements, unfolder)
    reader = RuleReader(unfolder)
    slashed = SlashedCategories(declarations)
    written = statements.named("rule")
    productions = {
        direction: [p for rule in written.values() for p in reader.productions(rule, direction)]
        for direction in DIRECTIONS
    }
    possible = {production.name for side in productions.values() for production in side}
    for name in (name for name in written if name not in possible):
        raise SourceError(written[name].place, f"the constraints of {name} can never hold")
    literals = [
        Word(text, category, 0, _SAYS_NOTHING, 0, place)
        for text, (category, place) in reader.literals.items()
    ]
    sides = {}
    for direction in DIRECTIONS:
        expander = Expander(declarations, _movement(statements, unfolder, direction), slashed)
        rules = expander.rules(without_empty(productions[direction]), starts)
        sides[direction] = Side(
            rules, lexical.words(direction) + literals, lexical.tokens(direction)
        )

    used = (c for side in sides.values() for rule in side.rules for c in rule.daughters)
    listed = (*declarations.categories.values(), *(word.category for word in literals), *used)
    categories = list(dict.fromkeys(listed))
    for i, category in enumerate(categories):
        category.bit = 1 << i
    return Grammar(
        language=sources.language,
        name=manifest["name"],
        tokenizer=manifest["tokenizer"],
        spaced=bool(manifest.get("spaced", True)),
        cuts=manifest.get("cuts"),
        read_as=manifest.get("read_as", {}),
        fingerprint=fingerprint,
        lexicon_files=sources.lexicon,
        inventory=declarations.inventory,
        categories=categories,
        start=starts[0],
        fragment=starts[1],
        sides=sides,
        classes=lexical.classes(),
        variables=lexical.variables(),
        numerals=sorted(
            (int(numeral.parts[0]), tuple(map(str, numeral.parts[1:])))
            for statement in statements["numerals"]
            for numeral in statement.parts
        ),
        contractions=[_contraction(statement) for statement in statements["contraction"]],
        spellings=[read_substitution(statement.parts[0]) for statement in statements["spelling"]],
        examples=[
            Example(name, str(sentence), sentence.place)
            for name, rule in written.items()
            for sentence in rule.parts[1].parts
        ],
    )


def _read_manifest(path: Path) -> dict[str, Any]:
    try:
        manifest = tomllib.loads("\n".join(read_lines(path)))
    except tomllib.TOMLDecodeError as error:
        raise MtError(f"{path}: {error}") from None
    for key in ("name", "tokenizer", "start", "fragment"):
        if not isinstance(manifest.get(key), str):
            raise SourceError(Place(str(path), 1), f'the manifest needs a line {key} = "..."')
    try:
        re.compile(manifest.get("cuts", ""))
    except (re.error, TypeError) as error:
        raise MtError(f"{path}: cuts is no regular expression: {error}") from None
    read_as = manifest.get("read_as", {})
    if not isinstance(read_as, dict) or not all(isinstance(text, str) for text in read_as.values()):
        raise MtError(f"{path}: read_as must be a table of strings")
    return manifest


def _movement(statements: Statements, unfolder: Unfolder, direction: str) -> Movement:
    def unfold(node: Branch) -> list[Alternative]:
        category = unfolder.declarations.category(node.parts[0])
        return unfolder.unfold(node.parts[2], Scope([category], direction))

    movement = Movement({}, set(), {})
    for (node,) in (statement.parts for statement in statements["trace"]):
        movement.traces.setdefault(str(node.parts[0]), []).extend(unfold(node))
    for name in (name for statement in statements["island"] for name in statement.parts[0].parts):
        movement.islands.add(unfolder.declarations.category(name).name)
    for node in (node for statement in statements["bounding"] for node in statement.parts):
        alternatives = unfold(node)
        if len(alternatives) != 1 or any(atom.kind != "values" for atom in alternatives[0]):
            raise SourceError(node.place, "a bounding node is described by plain values only")
        movement.bounding[str(node.parts[0])] = alternatives[0]
    return movement


def _contraction(statement: Branch) -> Contraction:
    short, long, before, usage = statement.parts
    only = tuple(d for d in DIRECTIONS if f"{d}-only" in usage.parts)
    pattern = before and read_pattern(before)
    return Contraction(
        str(short), str(long), pattern, "optional" in usage.parts, only or DIRECTIONS
    )

"""`mt parse`."""

from enum import StrEnum
from typing import Annotated

from typer import Option

from mt.cli.console import Tally, emit, emit_json, input_lines
from mt.cli.options import Json, Lang, NBest, Strict, Text
from mt.cli.records import Notation, by_rank, record_json, write_blocks, write_record
from mt.language import Language, shipped_language
from mt.parsing.readings import Reading, write_tree
from mt.ranking.models import reading_model
from mt.route import ReadingScorer, best_readings
from mt.words.tokenizer import normalised


class Format(StrEnum):
    UDRS = "udrs"
    QLF = "qlf"
    TREE = "tree"


def parse(
    lang: Lang,
    text: Text = None,
    shown_as: Annotated[Format, Option("--format", help="How to show a reading.")] = Format.UDRS,
    n_best: NBest = 1,
    as_json: Json = False,
    strict: Strict = False,
) -> None:
    """Show the readings of each line.

    A line of several sentences has a reading when each has. A line without one gives an empty line.
    """
    language, scorer = shipped_language(lang), reading_model(lang)
    tally = Tally("without a reading")
    for line in input_lines(text):
        readings = _readings(language, scorer, line, n_best)
        tally.count(bool(readings) or not line.strip())
        forms = [[reading.form for reading in parts] for parts in readings]
        if as_json:
            described = record_json(forms)
            if shown_as is Format.TREE:
                for description, parts in zip(described, readings, strict=True):
                    description["tree"] = _trees(parts)
            emit_json({"source": line, "readings": described})
        elif shown_as is Format.TREE:
            emit(write_blocks(list(map(_trees, readings))))
        else:
            emit(write_record(forms, Notation(shown_as)))
    tally.finish(strict)


def _readings(
    language: Language, scorer: ReadingScorer, line: str, most: int
) -> list[list[Reading]]:
    found = []
    for tokens in language.sentences(normalised(line)):
        lattice = language.lattices.build(tokens)
        chart = language.parser.spanning(lattice, scorer)
        found.append(best_readings(chart, 0, lattice.end, scorer, most))
    return by_rank(found)


def _trees(parts: list[Reading]) -> str:
    return "\n".join(write_tree(reading.derivation) for reading in parts)

"""`mt train`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from mt.api import shipped_rules
from mt.cli.options import Source, Target
from mt.errors import MtError
from mt.language import shipped_language


def train(
    files: Annotated[list[Path], Argument(help="Lines of a sentence, a tab and its translation.")],
    source: Source,
    target: Target,
    output: Annotated[Path, Option("--output", "-o", help="The folder to write the models to.")],
    parsed: Annotated[int, Option(min=1, metavar="N", help="Parse a sample of N pairs.")] = 30_000,
) -> None:
    """Build the ranking models of a language pair, for both directions, from parallel text."""
    from mt.ranking.training import read_pairs, sample, train_choices, train_strings

    languages = [shipped_language(source), shipped_language(target)]
    rulebooks = shipped_rules(*sorted((source, target))).rulebooks
    pairs = [pair for path in files for pair in read_pairs(path)]
    if not pairs:
        raise MtError(f"{files[0]}: there are no sentence pairs to train on")
    try:
        for side, language in enumerate(languages):
            train_strings(language, (pair[side] for pair in pairs), output)
        train_choices(languages, rulebooks, sample(pairs, parsed), output)
    except OSError as error:
        raise MtError(f"cannot write to {output}: {error.strerror}") from None

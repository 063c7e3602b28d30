"""`mt evaluate`."""

from pathlib import Path
from typing import Annotated

from typer import BadParameter, Option

from mt.api import Translator
from mt.cli.console import emit, emit_json, with_progress
from mt.cli.options import Formality, Json
from mt.evaluation.aligned import read_aligned
from mt.evaluation.losses import Losses, losses


def evaluate(
    reference: Annotated[
        list[Path], Option(metavar="FILE", help="The right translations; may be repeated.")
    ],
    source: Annotated[Path | None, Option(metavar="FILE", help="The text to translate.")] = None,
    source_language: Annotated[
        str | None, Option("--from", "-f", metavar="LANG", help="The source language.")
    ] = None,
    target_language: Annotated[
        str | None, Option("--to", "-t", metavar="LANG", help="The target language.")
    ] = None,
    hypothesis: Annotated[
        Path | None, Option(metavar="FILE", help="Score this output instead of translating.")
    ] = None,
    formality: Formality = None,
    as_json: Json = False,
) -> None:
    """Translate a file and score it with BLEU and chrF. All files have one segment a line."""
    lost = None
    if hypothesis:
        files = read_aligned([*reference, hypothesis, *filter(None, [source])])
        outputs = files[len(reference)]
    elif source and source_language and target_language:
        files = read_aligned([*reference, source])
        translator = Translator(source_language, target_language, formality=formality)
        results = [translator.translate(line) for line in with_progress(files[-1])]
        outputs, lost = [result.text for result in results], losses(results)
    else:
        raise BadParameter("give --source, --from and --to, or else --hypothesis")
    _report(outputs, files[: len(reference)], lost, as_json)


def _report(
    outputs: list[str], references: list[list[str]], lost: Losses | None, as_json: bool
) -> None:
    # Only this command pays for importing sacreBLEU.
    from mt.evaluation.metrics import scores

    scored = scores(outputs, references)
    if as_json:
        figures = {name.lower(): score._asdict() for name, score in scored.items()}
        emit_json({"lines": len(outputs), **figures, **(lost._asdict() if lost else {})})
        return
    emit(f"{'lines':20}{len(outputs):5}")
    for name, (score, signature) in scored.items():
        emit(f"{name:20}{score:5.1f}  {signature}")
    if lost:
        emit(f"{'complete':20}{lost.complete:5.1f}%")
        for stage, share in lost.lost.items():
            emit(f"lost at {stage:12}{share:5.1f}%")

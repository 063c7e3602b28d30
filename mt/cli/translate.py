"""`mt translate`."""

from mt.api import Translator
from mt.cli.console import Tally, emit, emit_json, input_lines, tell
from mt.cli.options import Formality, Json, NBest, Source, Strict, Target, Text
from mt.results import Translation


def translate(
    source: Source,
    target: Target,
    text: Text = None,
    as_json: Json = False,
    n_best: NBest = 1,
    formality: Formality = None,
    strict: Strict = False,
) -> None:
    """Translate text, one line out for each line in.

    The same language on both sides paraphrases. Without --json, the strings of --n-best are
    separated by tabs.
    """
    translator = Translator(source, target, formality=formality)
    tally = Tally("not complete")
    for line in input_lines(text):
        result = translator.translate(line, n_best=n_best)
        tally.count(result.status == "complete")
        if as_json:
            emit_json(_record(result))
        else:
            emit("\t".join([result.text, *result.alternatives]))
        for warning in result.warnings:
            tell(f"line {tally.lines}: {warning}")
    tally.finish(strict)


def _record(result: Translation) -> dict[str, object]:
    return {
        "source": result.source,
        "translation": result.text,
        "status": result.status,
        "alternatives": result.alternatives,
        "unknown": result.unknown,
        "warnings": result.warnings,
    }

"""`mt grammar check`, `mt grammar test` and `mt grammar coverage`."""

import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

from typer import Argument, Option, Typer

from mt.api import shipped_route
from mt.cli.console import BAD_INPUT, emit, emit_json, with_progress
from mt.cli.options import Json, Source, Target
from mt.diagnostics.coverage import Coverage, coverage
from mt.diagnostics.examples import Examiner, read_suite
from mt.diagnostics.lint import barren_entries, doubtful_rules, shipped_pairs, without_transfer
from mt.errors import MtError, SourceError
from mt.files import read_lines, shipped
from mt.grammar.sources import find_sources, languages
from mt.language import load_rules, shipped_language

app = Typer(help="Check and test the grammars, and find what they lack.", no_args_is_help=True)

Languages = Annotated[
    list[str] | None, Argument(metavar="LANG", help="By default, all.", show_default=False)
]


def _chosen(codes: list[str] | None) -> list[str]:
    return [find_sources(code).language for code in dict.fromkeys(codes or languages())]


def _show(findings: Iterable[SourceError | None], label: str) -> int:
    found = [finding for finding in findings if finding]
    for finding in found:
        emit(f"{finding.place}:{finding.place.column}: {label}: {finding.message}")
    return len(found)


@app.command()
def check(codes: Languages = None) -> None:
    """Compile and lint grammars, their lexicons, and the transfer rules from and to them."""
    chosen, errors = _chosen(codes), 0
    pairs = [pair for pair in shipped_pairs() if set(pair) & set(chosen)]
    partners = [code for pair in pairs for code in pair]
    for code in dict.fromkeys(chosen + partners):
        try:
            shipped_language(code)
        except MtError as error:
            emit(str(error))
            errors += 1
            pairs = [pair for pair in pairs if code not in pair]
        else:
            errors += _check_language(code) if code in chosen else 0
    errors += sum(_check_pair(*pair) for pair in pairs)
    if errors:
        sys.exit(BAD_INPUT)


def _check_language(code: str) -> int:
    language = shipped_language(code)
    errors = _show(barren_entries(language.lexicon), "error")
    warnings = _show(doubtful_rules(language), "warning")
    entries = sum(1 for _ in language.lexicon.index)
    emit(f"{code}: entries {entries}, errors {errors}, warnings {warnings}")
    return errors


def _check_pair(one: str, other: str) -> int:
    pair = load_rules(shipped_language(one), shipped_language(other))
    errors = _show(pair.problems, "error")
    lacking = ", ".join(
        f"{code} {len(without_transfer(shipped_language(code).lexicon, rulebook))}"
        for code, rulebook in pair.rulebooks.items()
    )
    emit(f"{one}-{other}: errors {errors}; predicates with no transfer rule: {lacking}")
    return errors


@app.command("test")
def run_examples(
    codes: Languages = None,
    corpora: Annotated[
        Path | None,
        Option(metavar="DIR", help="Holds the suites, as LANG/*.txt; by default, the checkout's."),
    ] = None,
) -> None:
    """Parse and regenerate the example of each rule, and run the suites."""
    if corpora and not corpora.is_dir():
        raise MtError(f"{corpora}: there is no such folder")
    failures = 0
    for code in _chosen(codes):
        language = shipped_language(code)
        examiner, examples = Examiner(language), language.grammar.examples
        suites = sorted(((corpora or shipped("corpora")) / code).glob("*.txt"))
        items = [item for path in suites for item in read_suite(path)]
        failed = _show(map(examiner.example_failure, examples), "failed")
        failed += _show(map(examiner.item_failure, items), "failed")
        emit(f"{code}: examples {len(examples)}, suite items {len(items)}, failed {failed}")
        failures += failed
    if failures:
        sys.exit(BAD_INPUT)


@app.command("coverage")
def rank_failures(
    file: Annotated[Path, Argument(metavar="FILE", help="Plain text.", show_default=False)],
    source: Source,
    target: Target,
    top: Annotated[int, Option(min=1, metavar="N", help="The length of each ranking.")] = 20,
    as_json: Json = False,
) -> None:
    """Rank what fails in a corpus, stage by stage."""
    lines = read_lines(file)
    if not any(map(str.strip, lines)):
        raise MtError(f"{file}: there is no text to translate")
    found = coverage(shipped_route(source, target), with_progress(lines), top)
    if as_json:
        emit_json(
            {
                key: [row._asdict() for row in value] if isinstance(value, list) else value
                for key, value in found._asdict().items()
            }
        )
    else:
        _show_coverage(found)


def _show_coverage(found: Coverage) -> None:
    complete = found.sentences - sum(found.lost.values())
    counts = {"complete": complete} | {f"lost at {stage}": n for stage, n in found.lost.items()}
    emit(f"{'sentences':20}{found.sentences:6}")
    for name, count in counts.items():
        emit(f"{name:20}{count:6}{count / found.sentences:8.1%}")
    sections = {
        "Unknown words": [_row(str(n), word, text) for word, n, text in found.unknown_words],
        "Word sequences that predict a failed parse (failed/seen)": [
            _row(f"{failed}/{seen}", words, text)
            for words, failed, seen, text in found.unparsed_sequences
        ],
        "Predicates with no transfer": [
            _row(str(n), predicate, text) for predicate, n, text in found.untransferred_predicates
        ],
        "Predicates that predict a failed generation (failed/seen)": [
            _row(f"{failed}/{seen}", predicate, text)
            for predicate, failed, seen, text in found.ungenerated_predicates
        ],
        "Forms that would not generate, smallest first": [
            f"  {text}\n    {qlf}" for text, qlf in found.ungenerated_forms
        ],
    }
    for heading, rows in sections.items():
        if rows:
            emit("\n".join(["", heading, *rows]))


def _row(count: str, name: str, example: str) -> str:
    return f"{count:>9}  {name:28}  {example}"

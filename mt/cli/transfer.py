"""`mt transfer`."""

from typing import Annotated

from typer import Option

from mt.api import shipped_route
from mt.cli.console import Tally, emit, emit_json, input_lines, input_name, tell
from mt.cli.options import Forms, Json, NBest, Source, Strict, Target
from mt.cli.records import Notation, by_rank, read_records, record_json, write_record
from mt.logic.form import Form
from mt.route import TRANSFERS, Route
from mt.transfer.transfer import Transferred


def transfer(
    source: Source,
    target: Target,
    forms: Forms = None,
    notation: Annotated[
        Notation | None, Option("--format", help="By default, the notation of the input.")
    ] = None,
    n_best: NBest = 1,
    as_json: Json = False,
    strict: Strict = False,
) -> None:
    """Transfer logical forms from one language to another, leaving scope open."""
    route, name = shipped_route(source, target), input_name(forms)
    tally = Tally("not transferred in full")
    for record in read_records(input_lines(forms), route.source.grammar.inventory, name, source):
        results = [
            result
            for reading in record.readings
            for result in by_rank([route.transfers(f, max(n_best, TRANSFERS)) for f in reading])
        ]
        results = sorted(results, key=lambda parts: any(part.missing for part in parts))[:n_best]
        missing = _missing(route, record.readings, results)
        tally.count(not record.readings or (bool(results) and not missing))
        readings = [[part.form for part in parts] for parts in results]
        if as_json:
            emit_json({"readings": record_json(readings), "missing": missing})
        else:
            emit(write_record(readings, notation or record.notation or Notation.QLF))
        if missing:
            tell(f"{name}:{record.line}: no transfer rule for {', '.join(missing)}")
    tally.finish(strict)


def _missing(
    route: Route, readings: list[list[Form]], results: list[list[Transferred]]
) -> list[str]:
    if results:
        return [predicate for part in results[0] for predicate in part.missing]
    if not readings:
        return []
    return [predicate for form in readings[0] for predicate in route.untransferable(form)]

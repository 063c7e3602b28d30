"""Puts the commands together, and turns errors into one line and an exit status."""

import gc
import io
import logging
import sys

import typer

from mt.cli import evaluate, generate, grammar, parse, train, transfer, translate
from mt.cli.console import BAD_INPUT, INTERRUPTED, tell
from mt.errors import MtError

# Charts are made of many small objects without cycles, which the default would scan all the time.
_OBJECTS_BETWEEN_COLLECTIONS = 100_000

app = typer.Typer(
    help="Translate through logical forms, with grammars that account for every word.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
app.command()(translate.translate)
app.command()(parse.parse)
app.command()(transfer.transfer)
app.command()(generate.generate)
app.command()(train.train)
app.command()(evaluate.evaluate)
app.add_typer(grammar.app, name="grammar")


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    _show_log()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    try:
        app(prog_name="mt")
    except MtError as error:
        tell(str(error))
        sys.exit(BAD_INPUT)
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    finally:
        # Python would otherwise search all the tables for cycles on its way out.
        gc.freeze()


def _show_log() -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(logging.Formatter("mt: %(message)s"))
    log = logging.getLogger("mt")
    log.addHandler(handler)
    log.setLevel(logging.INFO)

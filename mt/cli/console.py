"""Lines in, results on standard output, and everything else on standard error."""

import gc
import json
import os
import sys
from collections.abc import Iterator

from mt.errors import MtError
from mt.files import stream_lines

BAD_INPUT = 1
INCOMPLETE = 3
# What a shell reports for a command that SIGINT or SIGPIPE ended.
INTERRUPTED = 130
PIPE_CLOSED = 141

_CHUNK_BYTES = 1 << 16


def input_name(words: list[str] | None) -> str:
    return "<argument>" if words else "<stdin>"


def input_lines(words: list[str] | None) -> Iterator[str]:
    """The lines of the arguments, or else of standard input."""
    argument = f"{' '.join(words or ())}\n".encode("utf-8", "surrogateescape")
    lines = stream_lines([argument] if words else _standard_input(), input_name(words))
    for number, line in enumerate(lines):
        yield line
        if number == 0:
            # Answering the first line has loaded all that lasts.
            gc.freeze()


def _standard_input() -> Iterator[bytes]:
    try:
        while chunk := os.read(0, _CHUNK_BYTES):
            yield chunk
    except OSError as error:
        raise MtError(f"cannot read standard input: {error.strerror}") from None


def emit(text: str) -> None:
    try:
        print(text, flush=True)
    except OSError as error:
        # Otherwise Python flushes again on the way out, and reports that failure too.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            sys.exit(PIPE_CLOSED)
        raise MtError(f"cannot write standard output: {error.strerror}") from None


def emit_json(value: object) -> None:
    emit(json.dumps(value, ensure_ascii=False))


def tell(message: str) -> None:
    print(f"mt: {message}", file=sys.stderr)


def with_progress(lines: list[str]) -> Iterator[str]:
    """Shows how far a long run has come, if someone is watching."""
    watched = sys.stderr.isatty()
    for done, line in enumerate(lines, 1):
        yield line
        if done == 1:
            gc.freeze()
        if watched:
            progress = f"{done} of {len(lines)} lines"
            shown = progress if done < len(lines) else " " * len(progress)
            print(shown, end="\r", file=sys.stderr, flush=True)


class Tally:
    """Counts the lines that a command could not do in full."""

    def __init__(self, shortfall: str) -> None:
        self._shortfall = shortfall
        self.lines = self.failed = 0

    def count(self, succeeded: bool) -> None:
        self.lines += 1
        self.failed += not succeeded

    def finish(self, strict: bool) -> None:
        if self.failed:
            tell(f"{self.failed} of {self.lines} line{'s' * (self.lines > 1)} {self._shortfall}")
            if strict:
                sys.exit(INCOMPLETE)

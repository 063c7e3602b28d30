"""Runs `mt` as a user would."""

import json
import os
import signal
import subprocess
import sys
from functools import partial
from pathlib import Path
from typing import NamedTuple

CHECKOUT = Path(__file__).resolve().parent.parent
COMMAND = [sys.executable, "-m", "mt"]


class Run(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def rows(self) -> list[dict]:
        return [json.loads(line) for line in self.out.split("\n")[:-1]]

    @property
    def complaints(self) -> list[str]:
        """Standard error, less the notices of a cold cache."""
        return [line for line in self.err.splitlines() if not line.startswith("mt: compiling")]


def mt(words: str, *arguments: object, stdin: str | bytes = "", cwd=CHECKOUT, **variables) -> Run:
    """`words` are split at spaces, and `arguments` passed as they are."""
    done = subprocess.run(
        [*COMMAND, *words.split(), *map(str, arguments)],
        input=stdin.encode() if isinstance(stdin, str) else stdin,
        capture_output=True,
        cwd=cwd,
        env=os.environ | variables,
        check=False,
    )
    return Run(done.returncode, done.stdout.decode(), done.stderr.decode())


def start_mt(words: str) -> subprocess.Popen:
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    # Tests that run as a background job would pass on that SIGINT is ignored.
    heed = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    return subprocess.Popen([*COMMAND, *words.split()], cwd=CHECKOUT, preexec_fn=heed, **pipes)

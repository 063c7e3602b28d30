"""Times the command on one core, start-up included, from a warm cache.

python benchmarks/speed.py en de SENTENCES.txt
"""

import os
import resource
import statistics
import subprocess
import sys
import time
from pathlib import Path


def seconds(source: str, target: str, text: bytes) -> float:
    command = [sys.executable, "-m", "mt", "translate", "--from", source, "--to", target]
    started = time.perf_counter()
    subprocess.run(command, input=text, capture_output=True, check=True)
    return time.perf_counter() - started


def main(source: str, target: str, path: Path) -> None:
    """Compile beforehand, by `mt grammar check`, or the compiler's memory is counted too."""
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    lines = path.read_bytes().splitlines(keepends=True)
    single = statistics.median(seconds(source, target, lines[0]) for _ in range(3))
    rate = len(lines) / seconds(source, target, b"".join(lines))
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss // 1024
    print(f"{source}-{target}: {rate:.1f} a second, {peak} MB, one sentence in {single:.2f} s")


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], Path(sys.argv[3]))

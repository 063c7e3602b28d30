"""Keeps compiled things on disk, by the hash of what they were made from.

A file appears by an atomic rename and carries a checksum, so a killed process, a second process or
a damaged disk can cost a recompilation but never a wrong result. If nothing can be written, all
still works, slowly. The installation itself is never written to.
"""

import gc
import hashlib
import logging
import os
import pickle
import sys
import tempfile
import time
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import TypeVar, cast

from mt.files import read_bytes

T = TypeVar("T")
_log = logging.getLogger("mt")
_ABANDONED_AFTER_SECONDS = 3600


def cache_folder() -> Path:
    if chosen := os.environ.get("MT_CACHE_DIR"):
        return Path(chosen)
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "mt-transfer"


@cache
def _code(package: str) -> bytes:
    folder = Path(__file__).parent.parent / package
    files = sorted([*folder.glob("*.py"), *folder.glob("*.lark")])
    return hashlib.sha256(b"".join(path.read_bytes() for path in files)).digest()


def fingerprint(files: Iterable[Path], *packages: str, also: str = "") -> str:
    """A hash of files, of the code of the packages of `mt` that compile them, and of `also`."""
    digest = hashlib.sha256(f"{sys.version_info[:2]} {also}".encode())
    for package in packages:
        digest.update(_code(package))
    for path in files:
        data = read_bytes(path)
        digest.update(os.fsencode(path) + f" {len(data)} ".encode() + data)
    return digest.hexdigest()


@contextmanager
def no_garbage_collection() -> Iterator[None]:
    """Building many lasting objects triggers collections that find nothing."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


def cached(name: str, origin: Path, key: str, build: Callable[[], T]) -> T:
    """One file is kept for each name and origin, so edits do not pile up old versions."""
    path = cache_folder() / f"{name}-{zlib.crc32(os.fsencode(origin)):08x}.bin"
    with no_garbage_collection():
        with suppress(OSError):
            data = memoryview(path.read_bytes())
            body = data[len(_header(key, b"")) :]
            if data[: len(data) - len(body)] == _header(key, body):
                return cast(T, pickle.loads(body))
        _log.info("compiling %s; later runs start faster", name.replace("-", " "))
        value = build()
        _store(path, key, pickle.dumps(value, pickle.HIGHEST_PROTOCOL))
        return value


def _header(key: str, body: bytes | memoryview) -> bytes:
    return f"{key} {zlib.crc32(body):08x}\n".encode()


def _store(path: Path, key: str, body: bytes) -> None:
    temporary = None
    try:
        path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        descriptor, temporary = tempfile.mkstemp(".part", path.name, path.parent)
        with os.fdopen(descriptor, "wb") as file:
            file.write(_header(key, body) + body)
        os.replace(temporary, path)
    except OSError as error:
        _log.warning(
            "cannot keep %s (%s); set MT_CACHE_DIR to a writable folder", path, error.strerror
        )
    with suppress(OSError):
        for part in path.parent.glob("*.part"):
            if (
                str(part) == temporary
                or time.time() - part.stat().st_mtime > _ABANDONED_AFTER_SECONDS
            ):
                part.unlink()

import os
import subprocess
import sys
from pathlib import Path

import pytest

from mt.grammar.cache import cached
from mt.language import Language
from tests.processes import CHECKOUT
from tests.toys import write_toy

ORIGIN = Path("origin")
# Says when it has missed the cache, and then waits to be told to go on.
BUILDER = """
import sys
from pathlib import Path
from mt.grammar.cache import cached

def build():
    print("building", flush=True)
    sys.stdin.readline()
    return list(range(100_000))

print(sum(cached("thing", Path("origin"), "key", build)))
"""
KILLED_BEFORE_RENAMING = "import os; os.replace = lambda *paths: os._exit(9)\n" + BUILDER


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("MT_CACHE_DIR", str(tmp_path / "cache"))
    return tmp_path / "cache"


def fetch(value, key="key"):
    """What the cache holds, or else `value`."""
    return cached("thing", ORIGIN, key, lambda: value)


def start(program):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    return subprocess.Popen([sys.executable, "-c", program], text=True, cwd=CHECKOUT, **pipes)


def test_a_value_is_built_once_for_a_key_and_replaces_the_one_before(folder):
    assert [fetch("first"), fetch("second"), fetch("third", "new key")] == ["first"] * 2 + ["third"]
    assert len(list(folder.iterdir())) == 1


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"",
        lambda data: data[:-3],
        lambda data: data.replace(b"first", b"fyrst"),
        lambda data: bytes(len(data)),
    ],
    ids=["empty", "truncated", "altered", "zeroed"],
)
def test_a_corrupt_file_is_rebuilt(folder, damage):
    fetch("first")
    (path,) = folder.iterdir()
    path.write_bytes(damage(path.read_bytes()))
    assert [fetch("second"), fetch("third")] == ["second", "second"]


def test_what_a_killed_process_leaves_is_ignored_and_later_removed(folder):
    with start(KILLED_BEFORE_RENAMING) as process:
        process.communicate("\n")
    (part,) = folder.iterdir()
    assert (process.returncode, part.suffix) == (9, ".part")
    assert fetch("fresh") == "fresh"
    assert part.exists(), "a recent part may belong to a process that is still writing"
    os.utime(part, (0, 0))
    fetch("fresher", "new key")
    assert not part.exists()


def test_two_processes_may_build_at_once(folder):
    with start(BUILDER) as one, start(BUILDER) as other:
        assert [one.stdout.readline(), other.stdout.readline()] == ["building\n"] * 2
        for process in (one, other):
            process.stdin.close()
        assert one.stdout.read() == other.stdout.read() == f"{sum(range(100_000))}\n"
    assert len(list(folder.iterdir())) == 1
    assert fetch(None) == list(range(100_000))


def test_an_unwritable_folder_costs_only_a_warning(folder, caplog):
    # Permissions do not stop the superuser; a file in the folder's place stops everyone.
    folder.write_text("")
    assert [fetch("first"), fetch("second")] == ["first", "second"]
    assert "set MT_CACHE_DIR to a writable folder" in caplog.text


def test_an_edit_to_the_lexicon_is_seen_and_the_sources_are_not_written_to(tmp_path):
    grammar = """
        category s
        category n
        rule word s -> n
        class noun
          predicate n(ref)
          form only = lemma: n
    """
    root = tmp_path / "grammars"
    write_toy(root, grammar, "noun cat")
    files = set(root.rglob("*"))
    assert not Language("toy", root).lexicon.look_up("dog").words
    write_toy(root, grammar, "noun dog")
    assert Language("toy", root).lexicon.look_up("dog").words
    assert set(root.rglob("*")) == files

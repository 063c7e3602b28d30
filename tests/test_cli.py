"""The commands, run as processes on the shipped grammars."""

import signal

import pytest

from tests.processes import mt, start_mt

EN_DE = "--from en --to de"
SLEEPS, SLEEPS_DE = "The dog sleeps.", "Der Hund schläft."


def test_translate_an_argument():
    assert mt(f"translate {EN_DE} --strict", SLEEPS)[:2] == (0, f"{SLEEPS_DE}\n")


def test_translate_gives_a_line_for_each_line_and_counts_the_incomplete():
    run = mt("translate -f en -t de", stdin=f"{SLEEPS}\n\nqwxz zzkv\n{SLEEPS}")
    assert run[:2] == (0, f"{SLEEPS_DE}\n\nqwxz zzkv\n{SLEEPS_DE}\n")
    assert run.complaints[-1] == "mt: 1 of 4 lines not complete"


def test_json_and_strict():
    run = mt(f"translate {EN_DE} --json --strict", stdin=f"{SLEEPS}\nThe wug sleeps.\n")
    assert run.status == 3
    assert run.rows[0] == {
        "source": SLEEPS,
        "translation": SLEEPS_DE,
        "status": "complete",
        "alternatives": [],
        "unknown": [],
        "warnings": [],
    }
    assert (run.rows[1]["status"], run.rows[1]["unknown"]) == ("partial", ["wug"])


def test_the_same_language_paraphrases():
    (row,) = mt("translate -f en -t en --json --n-best 5", "The dog does not sleep.").rows
    assert {"The dog does not sleep.", "The dog doesn't sleep."} <= {
        row["translation"],
        *row["alternatives"],
    }


def test_formality_and_utf8_output_from_utf16_input_in_any_locale():
    stdin = f"You are tired.\r\n{SLEEPS}\r\n".encode("utf-16")
    locale = {"LC_ALL": "C", "PYTHONIOENCODING": "ascii"}
    run = mt(f"translate {EN_DE} --formality formal", stdin=stdin, **locale)
    assert run.out == f"Sie sind müde.\n{SLEEPS_DE}\n"


def test_bad_bytes_stop_the_run_at_their_line():
    run = mt("translate -f en -t en", stdin=SLEEPS.encode() + b"\ncaf\xe9\n")
    assert run[:2] == (1, f"{SLEEPS}\n")
    assert run.complaints == ["mt: <stdin>:2: this is not UTF-8 text; save it as UTF-8"]


@pytest.mark.parametrize(
    ("command", "stdin", "message"),
    [
        ("translate -f en -t xy", "", "there is no grammar for 'xy'; there are: de, en"),
        ("grammar check xy", "", "there is no grammar for 'xy'"),
        ("grammar test en --corpora absent", "", "absent: there is no such folder"),
        (f"grammar coverage {EN_DE} absent.txt", "", "absent.txt: No such file"),
        ("evaluate --hypothesis mt --reference LICENSE", "", "mt: Is a directory"),
        ("generate -l en", "\nThe dog sleeps.", "<stdin>:2: expected a logical form"),
        ("generate -l en", "<x: de:Hund.n(x)>", "de:Hund.n is not a predicate of en"),
    ],
)
def test_bad_input_gets_one_line(command, stdin, message):
    run = mt(command, stdin=stdin)
    (complaint,) = run.complaints
    assert run.status == 1
    assert message in complaint


@pytest.mark.parametrize(
    "command",
    [
        "translate --from en",
        f"translate {EN_DE} --n-best 0",
        f"translate {EN_DE} --formality rude",
        "parse --lang en --format xml",
        "evaluate --reference LICENSE",
    ],
)
def test_bad_usage(command):
    run = mt(command)
    assert run[:2] == (2, "")
    assert run.err.startswith("Usage: mt")


@pytest.fixture
def answering():
    """A translator that has answered one line while its input is still open."""
    with start_mt("translate -f en -t en") as process:
        process.stdin.write(f"{SLEEPS}\n".encode())
        process.stdin.flush()
        assert process.stdout.readline().decode() == f"{SLEEPS}\n"
        yield process


def complaints(process):
    return [line for line in process.stderr if not line.startswith(b"mt: compiling")]


def test_a_closed_pipe_ends_quietly(answering):
    answering.stdout.close()
    answering.stdin.write(f"{SLEEPS}\n".encode())
    answering.stdin.close()
    assert (complaints(answering), answering.wait()) == ([], 141)


def test_an_interrupt_ends_quietly(answering):
    answering.send_signal(signal.SIGINT)
    assert (complaints(answering), answering.wait()) == ([], 130)


def test_a_line_has_a_reading_when_each_of_its_sentences_has():
    lines = f"{SLEEPS}\n{SLEEPS} {SLEEPS}\n{SLEEPS} Of of the.\n"
    run = mt("parse --lang en --json", stdin=lines)
    one, two, none = (row["readings"] for row in run.rows)
    assert one[0]["udrs"].startswith("top l0 e1\n")
    assert two[0]["qlf"] == f"{one[0]['qlf']} {one[0]['qlf']}"
    assert none == []
    assert run.complaints == ["mt: 1 of 3 lines without a reading"]


def test_parse_shows_trees_of_several_readings():
    run = mt("parse --lang en --format tree --n-best 2", "She sees the man with the dog.")
    first, second = run.out.split("\nor\n")
    assert first != second
    assert '"dog"  en:dog.n' in first


@pytest.mark.parametrize("notation", ["udrs", "qlf"])
def test_the_stages_pipe_and_stay_aligned(notation):
    lines = f"Of of the.\n{SLEEPS} {SLEEPS}\n\n{SLEEPS}\nOf of the.\n"
    parsed = mt(f"parse --lang en --n-best 2 --format {notation}", stdin=lines)
    transferred = mt(f"transfer {EN_DE} --strict", stdin=parsed.out)
    generated = mt("generate --lang de --strict", stdin=transferred.out)
    assert (transferred.status, generated.status) == (0, 0)
    assert ("top l0" in transferred.out) == (notation == "udrs")
    assert generated.out == f"\n{SLEEPS_DE} {SLEEPS_DE}\n\n{SLEEPS_DE}\n\n"


def test_transfer_and_generate_say_when_they_fail():
    unknown = "<the x: en:wug.n(x)>"
    transferred = mt(f"transfer {EN_DE} --json --strict", unknown)
    assert (transferred.status, transferred.rows[0]["missing"]) == (3, ["en:wug.n"])
    assert mt("generate --lang en --strict", unknown)[:2] == (3, "\n")


def test_evaluate_translates_and_scores(tmp_path):
    (tmp_path / "source").write_text(f"{SLEEPS}\nqwxz zzkv\n", encoding="utf-8")
    (tmp_path / "reference").write_text(f"{SLEEPS_DE}\nqwxz zzkv\n", encoding="utf-8")
    files = ["--source", tmp_path / "source", "--reference", tmp_path / "reference"]
    (report,) = mt(f"evaluate {EN_DE} --json", *files).rows
    assert (report["lines"], report["bleu"]["score"], report["chrf"]["score"]) == (2, 100, 100)
    assert (report["complete"], report["lost"]["vocabulary"]) == (50, 50)


def test_evaluate_scores_given_output():
    sample = "corpora/parallel/sample.en-de.de"
    lines = mt(f"evaluate --hypothesis {sample} --reference {sample}").out.splitlines()
    assert [line.split()[:2] for line in lines] == [
        ["lines", "100"],
        ["BLEU", "100.0"],
        ["chrF", "100.0"],
    ]


def test_grammar_test_fails_on_a_suite_item(tmp_path):
    (tmp_path / "en").mkdir()
    (tmp_path / "en" / "mine.txt").write_text(f"{SLEEPS}\n* {SLEEPS}\n")
    run = mt("grammar test en --corpora", tmp_path)
    assert run.status == 1
    assert f"mine.txt:2:1: failed: parses, but is starred: {SLEEPS}" in run.out


def test_grammar_check():
    run = mt("grammar check de")
    assert run.status == 0, run.out
    assert "en-de: errors 0; predicates with no transfer rule: en " in run.out


def test_grammar_coverage(tmp_path):
    (tmp_path / "text").write_text(f"{SLEEPS}\nThe wug sleeps.\n")
    shown = mt(f"grammar coverage {EN_DE}", tmp_path / "text").out
    assert shown.split("Unknown words\n")[1].split()[:2] == ["1", "wug"]
    (report,) = mt(f"grammar coverage {EN_DE} --json", tmp_path / "text").rows
    assert report["unknown_words"] == [
        {"name": "wug", "sentences": 1, "example": "The wug sleeps."}
    ]

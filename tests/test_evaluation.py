import pytest

from mt.errors import MtError
from mt.evaluation.aligned import read_aligned
from mt.evaluation.losses import losses
from mt.evaluation.metrics import bleu_tokenizer, scores
from mt.translator import translate_line
from tests.toys import WORD_RULES


@pytest.fixture
def files(tmp_path):
    def write(**texts):
        for name, text in texts.items():
            (tmp_path / name).write_text(text, encoding="utf-8")
        return [tmp_path / name for name in texts]

    return write


def test_scores_against_a_count_by_hand():
    found = scores(["a b c d e"], [["a b c d x"]])
    assert found["BLEU"].score == round(100 * (4 / 5 * 3 / 4 * 2 / 3 * 1 / 2) ** (1 / 4), 1)
    assert found["chrF"].score == round(100 * (4 / 5 + 3 / 4 + 2 / 3 + 1 / 2 + 0) / 5, 1)
    assert "tok:13a" in found["BLEU"].signature


def test_any_reference_may_match():
    found = scores(["a b c d"], [["w x y z"], ["a b c d"]])
    assert found["BLEU"].score == 100
    assert "nrefs:2" in found["BLEU"].signature


@pytest.mark.parametrize(
    ("reference", "tokenizer"),
    [
        ("Firefox で新しいタブを開きます。", "char"),
        ("Das Wort 猫 heißt Katze.", "13a"),
        ("1", "13a"),
    ],
)
def test_bleu_counts_characters_in_a_script_without_spaces(reference, tokenizer):
    assert bleu_tokenizer([reference]) == tokenizer


def test_unequal_files_are_refused_with_both_counts(files):
    with pytest.raises(MtError, match=r"long has 3 lines but .*short has 2"):
        read_aligned(files(short="a\nb\n", long="a\nb\nc\n"))


def test_empty_lines_count_except_at_the_end(files):
    assert read_aligned(files(one="a\n\nc\n\n\n", other="a\nb\nc")) == [["a", "", "c"], list("abc")]


def test_an_empty_file_is_refused(files):
    with pytest.raises(MtError, match="empty: there is no text"):
        read_aligned(files(full="a", empty="\n"))


def test_a_line_is_counted_once_at_its_earliest_loss(pair):
    route = pair(WORD_RULES).forward
    lines = ["Ann sleeps.", "", "Ann oversleeps.", "Ann oversleeps. The wug eats.", "Sleeps the."]
    found = losses(translate_line(route, line) for line in lines)
    assert found.complete == 25
    assert found.lost == {"vocabulary": 25, "parsing": 25, "transfer": 25, "generation": 0}

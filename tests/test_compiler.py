"""A mistake in a grammar or lexicon gets file, line, caret and the likely mend."""

import pytest

from mt.errors import MtError, SourceError
from tests.toys import Toy, write_toy

SOUND = """\
type case = nom | acc
type count = sg | pl
category s
category np = case: case, count: count
category vp = subj: hook
macro Subject = case=nom
rule clause s -> np[@Subject, ref=X] *vp[subj=X]
word "it": np[pro(ref)]
class verb
  predicate v(ref, subj)
  stem past = base + "ed"
  form past = past: vp
  flag regular
"""

# A statement, the text that the caret points at, and the message.
MISTAKES = [
    ("rule r s -> npp", "npp", "there is no category npp; did you mean np?"),
    ("rule r s -> np[cas=nom]", "cas", "np has no feature cas; did you mean case?"),
    ("rule r s -> np[case=nomm]", "nomm", "nomm is not a value of case; did you mean nom?"),
    ("rule r s -> np[@Subjetc]", "@", "there is no macro Subjetc; did you mean Subject?"),
    ("rule r s -> np[ref=X] where evry(X)", "evry", "not in the semantic inventory; did you mean"),
    ("rule r s -> np[ref=X] where every(X, X)", "every", "every takes 1 arguments, not 2"),
    ("rule r s -> np[ref{nmber=sg}]", "nmber", "there is no attribute nmber; did you mean number?"),
    ("rule r s -> np[case=A, count=A]", "count", "this equates a count with a case"),
    ("rule r s -> np[case=L -- nom]", "case", "-- needs a list"),
    ("rule r s -> np where other[case=nom]", "other", "no node is labelled other"),
    ("rule r s -> *np *vp", "*vp", "a rule has only one head"),
    ("rule odd s -> np[case=nom, case=acc]", "odd", "the constraints of odd can never hold"),
    ("rule gap s -> np *vp/np", "gap", "np cannot be a trace; add: trace np"),
    ("rule clause s -> np", "clause", "clause is already defined at"),
    ("rule r s np", "np", "unexpected np"),
    ("rule r s -> np[case=nom", "nom", "the statement ends too early"),
    ("rule r s -> np ! vp", "!", "unexpected !; expected one of"),
    ("category pp = case: kase", "kase", "there is no type kase; did you mean case?"),
    ("type loop = case * loop", "loop", "loop is defined in terms of itself"),
    ('spelling "(" -> "x"', '"("', "bad regular expression"),
    ('token nonsense "x": np[$(ref)]', "nonsense", "nonsense is not a carried predicate"),
]


def failure(toy, grammar, lexicon=""):
    with pytest.raises(SourceError) as raised:
        toy(grammar, lexicon)
    return str(raised.value).split("\n")


def test_the_sound_grammar_compiles(toy):
    assert toy(SOUND, "verb rain").paraphrases("it rained") == {"it rained"}


@pytest.mark.parametrize(("statement", "culprit", "message"), MISTAKES)
def test_a_mistake_in_a_grammar(toy, statement, culprit, message):
    heading, line, caret = failure(toy, f"{SOUND}\n# A comment.\n{statement}\n")
    assert f"toy.tug:{SOUND.count(chr(10)) + 3}:" in heading
    assert message in heading
    assert line.strip() == statement
    assert line[caret.index("^") :].startswith(culprit)


def test_a_mistake_on_a_continued_line_is_shown_there(toy):
    _, line, caret = failure(toy, SOUND + "rule r\n  s -> np\n\n  # Why.\n  where cost 1, @Gone\n")
    assert line[caret.index("^") :] == "@Gone"


def test_a_recursive_macro_is_refused(toy):
    heading, _, _ = failure(toy, SOUND + "macro Again = @Again\nrule r s -> np[@Again]")
    assert "the macro Again calls itself" in heading


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("verb", "an entry needs a class and a lemma"),
        ("vreb snow", "there is no word class vreb; did you mean verb?"),
        ("verb snow regulr", "regulr is no flag or slot of the class verb; did you mean regular?"),
        ("verb snow pats=snew", "a verb has no stem pats; did you mean past?"),
    ],
)
def test_a_mistake_in_a_lexicon(toy, entry, message):
    heading, line, caret = failure(toy, SOUND, f"verb rain\n{entry}\n")
    assert "toy.lex:2:" in heading
    assert message in heading
    assert (line.strip(), caret.strip()) == (entry, "^")


@pytest.mark.parametrize(
    ("manifest", "message"),
    [
        ('name = "Toy"', "the manifest needs a line tokenizer"),
        ("name = Toy", "line 1"),
        ('name = "T"\ntokenizer = "xx"\nstart = "ss"\nfragment = "s"', "start names no category"),
    ],
)
def test_a_mistake_in_a_manifest(tmp_path, manifest, message):
    (write_toy(tmp_path, SOUND) / "grammar.toml").write_text(manifest)
    with pytest.raises(MtError, match=f"grammar.toml.*{message}"):
        Toy("toy", tmp_path)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_files_saved_on_windows_compile(tmp_path, encoding):
    for path in write_toy(tmp_path, SOUND, "verb rain\n").rglob("*.*"):
        path.write_text(path.read_text(), encoding=encoding, newline="\r\n")
    assert Toy("toy", tmp_path).read("it rained")

"""How far the paradigms agree with independent analyses of running text.

    python benchmarks/inflection.py TREEBANK.conllu.gz en      # lemmas by Universal Dependencies
    python benchmarks/inflection.py PAIRS.tsv.gz ja            # lemmas by Sudachi, second column

A distinct pair of lemma and form counts if the lexicon has the lemma in that class. It agrees if
the paradigm has the form, whatever its case. Typos and tagging errors in the text count against us.
"""

import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

from mt.files import read_lines
from mt.language import Language

CLASSES = {"NOUN": "noun", "VERB": "verb", "ADJ": "adj", "動詞": "verb", "形容詞": "adj"}
Analysis = tuple[str, str, str]


def treebank(path: Path) -> Iterator[Analysis]:
    for cells in (line.split("\t") for line in read_lines(path)):
        if len(cells) > 5 and cells[3] in CLASSES and "Typo=Yes" not in cells[5]:
            yield CLASSES[cells[3]], cells[2].lower(), cells[1].lower()


def sudachi(path: Path) -> Iterator[Analysis]:
    from sudachipy import Dictionary

    tokenizer = Dictionary().tokenizer()
    for line in read_lines(path):
        for word in tokenizer.tokenize(line.split("\t")[1]):
            if (tag := word.part_of_speech()[0]) in CLASSES:
                yield CLASSES[tag], word.dictionary_form(), word.surface()


def main(path: Path, code: str) -> None:
    forms: dict[tuple[str, str], set[str]] = defaultdict(set)
    for lexeme in Language(code).lexicon.index:
        spellings = {text.lower() for variants in lexeme.spellings for text in variants}
        forms[lexeme.word_class, lexeme.lemma.replace("|", "").lower()] |= spellings
    analyses = Counter(treebank(path) if "conllu" in path.name else sudachi(path))
    known = [a for a, _ in analyses.most_common() if a[:2] in forms and a[2].isalpha()]
    missed = [(kind, lemma, form) for kind, lemma, form in known if form not in forms[kind, lemma]]
    print(f"{code}: {100 - 100 * len(missed) / len(known):.1f}% of {len(known)} forms agree")
    print("commonest disagreements:", *(f"{lemma}:{form}" for _, lemma, form in missed[:60]))


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2])

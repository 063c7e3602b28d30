"""`mt generate`."""

from mt.api import shipped_route
from mt.cli.console import Tally, emit, emit_json, input_lines, input_name
from mt.cli.options import Formality, Forms, Json, Lang, NBest, Strict
from mt.cli.records import by_rank, read_records
from mt.logic.form import Form
from mt.route import Budget, Route
from mt.words.spelling import Speller, capitalised


def generate(
    lang: Lang,
    forms: Forms = None,
    n_best: NBest = 1,
    formality: Formality = None,
    as_json: Json = False,
    strict: Strict = False,
) -> None:
    """Say logical forms, one line for each record.

    A record that cannot be said gives an empty line. Without --json, the strings of --n-best are
    separated by tabs.
    """
    route = shipped_route(lang, lang)
    inventory = route.target.grammar.inventory
    if formality:
        route.chosen = inventory.statement("politeness", [formality])
    tally = Tally("not generated")
    for record in read_records(input_lines(forms), inventory, input_name(forms), lang):
        texts: list[str] = []
        for reading in record.readings:
            if len(texts) < n_best:
                said = by_rank([_texts(route, form, n_best) for form in reading])
                joined = (_joined(route.target.speller, sentences) for sentences in said)
                texts = list(dict.fromkeys([*texts, *joined]))[:n_best]
        tally.count(bool(texts) or not record.readings)
        if as_json:
            emit_json({"texts": texts})
        else:
            emit("\t".join(texts))
    tally.finish(strict)


def _joined(speller: Speller, sentences: list[str]) -> str:
    text, *others = sentences
    for following in others:
        text += speller.gap(text, " ", following) + following
    return text


def _texts(route: Route, form: Form, most: int) -> list[str]:
    """As in translation, marks of topic and voice are given up if they cannot be expressed."""
    start, budget = route.target.grammar.start, Budget()
    unmarked = form.opened(form.inventory.marks)
    found = route.say(form, start, budget, most) or route.say(unmarked, start, budget, most)
    return [capitalised(route.target.speller.spell(each.words)[0]) for each in found]

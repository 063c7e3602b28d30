"""Takes a form apart into a modifier and the rest."""

from collections.abc import Iterator

from mt.logic.form import Form, make_form


def _reached(form: Form, start: int, barred: set[int]) -> set[int]:
    """The referents that depend on `start`, without going through any of `barred`."""
    reached, agenda = {start}, [start]
    for referent in agenda:
        dependents = [r for i in form.about[referent] for r in form.dependents(i)]
        new = set(dependents + form.modifiers[referent]) - reached - barred
        reached |= new
        agenda += new
    return reached


def _about(form: Form, top: int, referents: set[int]) -> Form:
    conditions = [c for c in form.conditions if c.arguments[0] in referents]
    return make_form(top, conditions, dict(enumerate(form.attributes)), form.inventory)


def detachments(form: Form) -> Iterator[tuple[Form, Form]]:
    """For each modifier, the form without it and the modifier alone; together they say all."""
    everything = set(range(len(form.attributes)))
    for modifier in (modifier for modifiers in form.modifiers for modifier in modifiers):
        rest = _reached(form, form.top, {modifier})
        yield _about(form, form.top, rest), _about(form, modifier, everything - rest)

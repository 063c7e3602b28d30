"""Compiles a rule that is given as two phrases, from the forms that the grammars give them."""

import re
from collections.abc import Callable, Iterator, Sequence

from mt.errors import MtError
from mt.logic.form import Condition, Form
from mt.logic.inventory import VARIABLE
from mt.logic.qlf import write_qlf
from mt.transfer.reader import Line, read_attributes
from mt.transfer.rules import SPECIFICITY, TransferRule

# Gives a phrase's readings with their written costs, cheapest first.
PhraseParser = Callable[[str], list[tuple[int, Form]]]
PRONOUN = "pro"
UNSPECIFIED = "unspecified"
_NEAR_READING = 12
_MOST_SOURCE_READINGS = 3
_UNMARKED = {"force": "statement", "degree": "positive"}
_DETERMINING = ("determiner", "quantifier")
# Only Latin letters continue a word: Japanese puts no space after a variable.
_VARIABLE_NAME = re.compile(r"(?<![A-Za-zÀ-ſ])([XYZVWSAN])(?:s|ing|ed)?(?![A-Za-zÀ-ſ])")


class _Phrase:
    """A reading, with its variables told apart from the conditions that it stands for."""

    def __init__(self, form: Form) -> None:
        self.form = form
        self.is_modifier = form.kind(form.top) == "property"
        self.variables: dict[str, int] = {}
        self.subjects: dict[int, int] = {}
        self.anaphors: dict[int, int] = {}
        marked = [
            c for c, kind in zip(form.conditions, form.kinds, strict=True) if kind == VARIABLE
        ]
        possessors = {c.arguments[1] for c in form.conditions if c.predicate == "of"}
        for predicate, (own, *others) in sorted(marked, key=lambda c: c.arguments[0] in possessors):
            name = predicate.partition(":")[2]
            if name in self.variables:
                self.anaphors[own] = self.variables[name]
                name += "'"
            self.variables[name] = own
            if others:
                self.subjects[own] = others[0]
        if self.is_modifier and (head := self.head(form.top)):
            # A modifier parsed alone is said of a placeholder; in a sentence it is said of
            # anything.
            marked.append(Condition(UNSPECIFIED, head.arguments[1:2]))
        self.conditions = [condition for condition in form.conditions if condition not in marked]

    def roles(self) -> list[int]:
        """The argument position of each variable, by name: smaller when X is the subject."""
        return [
            min((c.arguments.index(r) for c in self.conditions if r in c.arguments), default=0)
            for _, r in sorted(self.variables.items())
        ]

    def head(self, referent: int) -> Condition | None:
        i = self.form.introductions.get(referent)
        return None if i is None else self.form.conditions[i]


class PhraseRules:
    def __init__(self, parsers: Sequence[PhraseParser], translations: set[tuple[str, str]]) -> None:
        """`translations` holds the predicates that word rules pair, in both orders."""
        self._parsers = parsers
        self._translations = translations

    def rules(self, line: Line) -> Iterator[tuple[int, TransferRule]]:
        found = [parse(text) for parse, text in zip(self._parsers, line.sides, strict=True)]
        modifiers = [[r for r in side if _Phrase(r[1]).is_modifier] for side in found]
        # A phrase that can also pass for a clause (電車で) is a modifier if its partner is one.
        if all(modifiers) and sum(m[0] is f[0] for m, f in zip(modifiers, found, strict=True)) == 1:
            found = modifiers
        readings = [self._readings(found[side], side, line) for side in (0, 1)]
        for side in line.sources:
            best = readings[side][0]
            for source in readings[side][:_MOST_SOURCE_READINGS]:
                if (
                    source.variables.keys() == best.variables.keys()
                    and source.is_modifier == best.is_modifier
                ):
                    yield (
                        side,
                        _Derivation(source, readings[1 - side][0], self._translations).rule(line),
                    )

    def _readings(self, found: list[tuple[int, Form]], side: int, line: Line) -> list[_Phrase]:
        text = line.sides[side]
        unknown = [
            word
            for _, form in found[:1]
            for predicate, _ in form.conditions
            if (word := form.inventory.unknown_word(predicate))
        ]
        if not found or unknown:
            raise MtError(
                f'"{text}" '
                + (f"has the unknown word {unknown[0]}" if unknown else "does not parse")
            )
        near = [
            (cost, _Phrase(form)) for cost, form in found if cost <= found[0][0] + _NEAR_READING
        ]
        ranked = sorted(
            (((cost, len(p.conditions), p.roles(), _attachments(p.form)), p) for cost, p in near),
            key=lambda pair: pair[0],
        )
        best = ranked[0][1]
        for convention, rival in ranked[1:] if 1 - side in line.sources else ():
            if convention == ranked[0][0] and _plain(rival.form) != _plain(best.form):
                forms = " and ".join(write_qlf(_plain(phrase.form)) for phrase in (best, rival))
                raise MtError(f'"{text}" is ambiguous between {forms}')
        names = [set(_VARIABLE_NAME.findall(t)) for t in line.sides]
        if odd := sorted(names[0] ^ names[1]):
            raise MtError(f"the variable {odd[0]} stands on one side only")
        distinct = {_plain(phrase.form): phrase for _, phrase in reversed(ranked)}
        return [phrase for _, phrase in ranked if distinct[_plain(phrase.form)] is phrase]


def _plain(form: Form) -> Form:
    return form.opened(form.inventory.attributes.full)


def _attachments(form: Form) -> int:
    """By convention a modifier belongs to the verb rather than to a noun."""
    return sum(len(m) for r, m in enumerate(form.modifiers) if form.kind(r) != "event")


class _Derivation:
    """Aligns the referents of two phrases. Rule variables are the source's referents, then new
    ones."""

    def __init__(
        self, source: _Phrase, target: _Phrase, translations: set[tuple[str, str]]
    ) -> None:
        self.source, self.target, self.translations = source, target, translations
        self.inventory = source.form.inventory
        self.size = len(source.form.attributes)
        self.aligned: dict[int, int] = {}
        self.consumed, self.made = list(source.conditions), list(target.conditions)
        self.tests: list[tuple[int, int]] = []
        self.fits: list[tuple[int, int]] = []
        self.settings: list[tuple[int, int, int]] = []
        self.defaults: list[tuple[int, int]] = []
        self.anaphors: list[tuple[int, int]] = []
        self.merges: list[tuple[int, int]] = []
        self.splits: list[tuple[int, int]] = []

    def variable(self, target_referent: int) -> int:
        if target_referent not in self.aligned:
            self.aligned[target_referent] = self.size
            self.size += 1
        return self.aligned[target_referent]

    def rule(self, line: Line) -> TransferRule:
        source = self.source
        self.align_variables()
        self.align_tops()
        self.align_words()
        shared = dict(self.aligned)
        for theirs, ours in shared.items():
            self.drop_shared_determiner(ours, theirs)
        self.add_anaphors()
        made = tuple((p, tuple(map(self.variable, arguments))) for p, arguments in self.made)
        if not self.consumed:
            raise MtError("a phrase of variables alone matches nothing")
        mentioned = {r for _, arguments in self.consumed for r in arguments}
        subjects = {v: x for v, x in source.subjects.items() if x not in mentioned}
        if loose := [
            n for n, r in source.variables.items() if r not in {*mentioned, *subjects.values()}
        ]:
            raise MtError(f"nothing in the phrase is said of {loose[0]}")
        kept = {*shared.values(), source.form.top}
        deleted = [r for r in sorted(mentioned) if r not in kept and source.form.about[r]]
        self.state_attributes(shared, deleted)
        for name, text in re.findall(r"(\w+)\{([^{}]*)\}", line.guard):
            if name not in source.variables:
                raise MtError(f"the phrases have no variable {name}")
            self.tests.append((source.variables[name], read_attributes(text, self.inventory)[0]))
        return TransferRule(
            line.place,
            self.size,
            tuple((predicate, arguments) for predicate, arguments in self.consumed),
            made,
            line.cost
            - SPECIFICITY * (len(self.consumed) - 1 + bool(line.guard))
            - SPECIFICITY // 2,
            tests=tuple(self.tests),
            fits=tuple(self.fits),
            settings=tuple(self.settings),
            defaults=tuple(self.defaults),
            deleted=tuple(deleted),
            subjects=tuple(subjects.items()),
            anaphors=tuple(self.anaphors),
            merges=tuple(self.merges),
            splits=tuple(self.splits),
        )

    def align_variables(self) -> None:
        for name, theirs in self.target.variables.items():
            if name in self.source.variables:
                self.aligned[theirs] = self.source.variables[name]
            elif not name.endswith("'"):
                raise MtError(f"{name} was not read as a variable on both sides")

    def align_tops(self) -> None:
        ours, theirs = self.source.form.top, self.target.form.top
        is_variable = ours in self.source.variables.values()
        if theirs in self.aligned and self.aligned[theirs] != ours:
            if is_variable:
                raise MtError("the two phrases are headed by different variables")
            self.merges.append((ours, self.aligned[theirs]))
        elif is_variable and theirs not in self.aligned:
            self.splits.append((self.variable(theirs), ours))
        else:
            self.aligned[theirs] = ours
        # What two modifiers are said of, outside the phrases, is the same thing.
        heads = [p.form.head(p.form.top) for p in (self.source, self.target)]
        if self.source.form.kind(ours) == self.target.form.kind(theirs) == "property":
            one, other = (
                p.form.conditions[i or 0].arguments[1:2]
                for p, i in zip((self.source, self.target), heads, strict=True)
            )
            self.aligned.update(zip(other, one, strict=False))
        elif "property" in (self.source.form.kind(ours), self.target.form.kind(theirs)):
            raise MtError("only one of the two phrases is a modifier")

    def align_words(self) -> None:
        layout = self.inventory.attributes
        for theirs in self.target.form.introductions:
            for ours in self.source.form.introductions:
                one, other = self.source.head(ours), self.target.head(theirs)
                if theirs in self.aligned or ours in self.aligned.values() or not one or not other:
                    continue
                both = self.source.form.attributes[ours] & self.target.form.attributes[theirs]
                same = one.predicate == other.predicate and layout.consistent(
                    both | self.inventory.marks
                )
                if same or (one.predicate, other.predicate) in self.translations:
                    self.aligned[theirs] = ours

    def drop_shared_determiner(self, ours: int, theirs: int) -> None:
        for predicate, arguments in list(self.consumed):
            determines = arguments == (ours,) and self.inventory.kind(predicate) in _DETERMINING
            if determines and Condition(predicate, (theirs,)) in self.made and self.is_object(ours):
                self.consumed.remove(Condition(predicate, arguments))
                self.made.remove(Condition(predicate, (theirs,)))

    def is_object(self, referent: int) -> bool:
        """Under a preposition the determiner is part of the idiom: "in the end", not "in an
        end"."""
        form = self.source.form
        return not any(
            referent in form.dependents(i)
            for i, kind in enumerate(form.kinds)
            if kind == "property"
        )

    def add_anaphors(self) -> None:
        for pronoun, antecedent in self.source.anaphors.items():
            if pronoun not in self.aligned.values():
                self.consumed.append(Condition(PRONOUN, (pronoun,)))
                self.anaphors.append((pronoun, antecedent))
        for pronoun, antecedent in self.target.anaphors.items():
            if pronoun not in self.aligned:
                self.made.append(Condition(PRONOUN, (pronoun,)))
                self.anaphors.append((self.variable(pronoun), self.variable(antecedent)))

    def state_attributes(self, shared: dict[int, int], deleted: list[int]) -> None:
        layout, inventory = self.inventory.attributes, self.inventory
        ours, theirs = self.source.form.attributes, self.target.form.attributes
        incidental = inventory.descriptive | sum(
            feature.bits
            for name, feature in layout.fields.items()
            if name in ("topic", "focus", "stop")
        )
        for referent in deleted:
            self.fits.append((referent, ours[referent] | incidental))
        for referent, variable in self.aligned.items():
            switched = [pair for pair in self.merges + self.splits if variable in pair]
            if switched:
                self.state_switch(referent, variable, incidental)
            elif referent not in shared:
                packed = theirs[referent] | incidental ^ inventory.descriptive
                if referent not in self.target.anaphors:
                    self.settings.append((variable, packed, layout.full))
            else:
                self.state_differences(variable, referent, incidental)
        if self.merges or self.splits:
            self.state_switched_tense()

    def state_switch(self, referent: int, variable: int, incidental: int) -> None:
        layout = self.inventory.attributes
        if self.merges:
            self.fits.append((variable, self.source.form.attributes[variable] | incidental))
        elif variable == self.splits[0][1]:
            packed = self.target.form.attributes[referent]
            self.settings.append((variable, packed, layout.full ^ self.inventory.descriptive))
            self.fits.append(
                (
                    variable,
                    self.source.form.attributes[variable]
                    | layout.full ^ self.inventory.marks
                    | incidental,
                )
            )
        else:
            self.defaults.append((variable, self.target.form.attributes[referent] | incidental))

    def state_switched_tense(self) -> None:
        """Switched heads share their tense, unless the phrases differ in it."""
        layout = self.inventory.attributes
        bits = layout.fields["tense"].bits
        one, other = (p.form.attributes[p.form.top] for p in (self.source, self.target))
        if not one & other & bits:
            self.tests.append((self.source.form.top, one | layout.full ^ bits))
            self.settings.append(((self.merges + self.splits)[0][0], other, bits))

    def state_differences(self, variable: int, referent: int, incidental: int) -> None:
        """What both sides share is a variable; what differs is tested and set."""
        layout = self.inventory.attributes
        one, other = self.source.form.attributes[variable], self.target.form.attributes[referent]
        is_variable = variable in self.source.variables.values()
        unlike = self.source.form.kind(variable) != self.target.form.kind(referent)
        is_pronoun = self.source.head(variable) == Condition(PRONOUN, (variable,))
        for name, feature in layout.fields.items():
            ours, theirs, full = feature.read(one), feature.read(other), feature.domain.full
            if feature.bits & incidental or ours == theirs == full:
                continue
            if (
                is_variable
                and variable not in self.source.subjects
                and name not in ("tense", "force")
            ):
                continue
            marked = name in _UNMARKED and not ours & feature.domain.masks.get(_UNMARKED[name], 0)
            if not ours & theirs or marked or unlike or (is_pronoun and name == "person"):
                self.fits.append((variable, layout.only(name, ours)))
            if not ours & theirs:
                self.settings.append((variable, layout.only(name, theirs), feature.bits))
            elif ours == full:
                self.defaults.append((variable, layout.only(name, theirs)))

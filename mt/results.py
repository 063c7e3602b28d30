"""What a translation returns."""

from dataclasses import dataclass, field
from typing import Literal

from mt.logic.form import Form

Status = Literal["complete", "partial", "untranslated"]
Stage = Literal["vocabulary", "parsing", "transfer", "generation"]


@dataclass
class Sentence:
    """The outcome for one sentence. `lost_at` is the first stage that kept it from being complete,
    `missing` the predicates without a transfer rule, and the forms are the best that were
    reached."""

    source: str
    texts: list[str]
    status: Status
    lost_at: Stage | None = None
    unknown: list[str] = field(default_factory=list)
    missing: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    source_form: Form | None = None
    target_form: Form | None = None


@dataclass(frozen=True)
class Translation:
    """The translation of one line. `unknown` lists the words that were copied."""

    source: str
    text: str
    status: Status
    alternatives: list[str] = field(default_factory=list)
    unknown: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    sentences: list[Sentence] = field(default_factory=list, repr=False, compare=False)

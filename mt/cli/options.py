"""The arguments and options that several commands share."""

from enum import StrEnum
from typing import Annotated

from typer import Argument, Option


class Address(StrEnum):
    FORMAL = "formal"
    INFORMAL = "informal"


Text = Annotated[
    list[str] | None,
    Argument(metavar="TEXT", help="Without it, standard input is read.", show_default=False),
]
Forms = Annotated[
    list[str] | None,
    Argument(metavar="FORM", help="UDRS or QLF; without it, standard input.", show_default=False),
]
Source = Annotated[str, Option("--from", "-f", metavar="LANG", help="The source language.")]
Target = Annotated[str, Option("--to", "-t", metavar="LANG", help="The target language.")]
Lang = Annotated[str, Option("--lang", "-l", metavar="LANG", help="The language.")]
Json = Annotated[bool, Option("--json", help="Print JSON, one object a line.")]
NBest = Annotated[int, Option("--n-best", min=1, metavar="N", help="Give up to N results a line.")]
Strict = Annotated[bool, Option("--strict", help="Exit with status 3 if a line is not complete.")]
Formality = Annotated[
    Address | None, Option(help="The form of address, where the source leaves it open.")
]

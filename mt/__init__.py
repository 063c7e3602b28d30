"""A grammar-based translator that goes through logical forms, and says when it failed."""

from mt.api import Translator
from mt.errors import MtError
from mt.results import Translation

__all__ = ["MtError", "Translation", "Translator"]

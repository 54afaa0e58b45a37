"""Codes to specs and back. Nothing here knows a database."""

from borecode.designation.reading import Decoded, decode, read
from borecode.designation.spec import Segment, Spec
from borecode.designation.writing import rewrite, translate

__all__ = ["Decoded", "Segment", "Spec", "decode", "read", "rewrite", "translate"]

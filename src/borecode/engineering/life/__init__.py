"""Equivalent load, life and static safety of a bearing or a set."""

from borecode.engineering.life.bearing import why_not_rated
from borecode.engineering.life.duty import calculate
from borecode.engineering.life.models import Life, Options, Step

__all__ = ["Life", "Options", "Step", "calculate", "why_not_rated"]

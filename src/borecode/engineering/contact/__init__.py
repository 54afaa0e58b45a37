"""Hertzian contact, clearance in service, and the load on each roller or ball."""

from borecode.engineering.contact.analysis import calculate
from borecode.engineering.contact.options import Contact, Options

__all__ = ["Contact", "Options", "calculate"]

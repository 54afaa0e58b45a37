"""Spec to part: the join of a code with the catalogue."""

from borecode.catalogue.part import Part
from borecode.catalogue.spindle import spindle_part
from borecode.catalogue.store import Store
from borecode.designation import Spec
from borecode.designation.spec import reading_notes


def find_part(store: Store, spec: Spec) -> Part:
    part = spindle_part(store, spec)
    part.notes[:0] = reading_notes(spec)
    return part

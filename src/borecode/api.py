"""The library's front: an open catalogue, and functions that use the default one."""

import os
from functools import lru_cache
from typing import Any, Self

from pydantic import ValidationError

from borecode.answers import Conversion, Equivalents, Lookup
from borecode.database.engines import ENVIRONMENT_VARIABLE
from borecode.database.schema.provenance import Source
from borecode.database.store import Store
from borecode.designation import Spec, read
from borecode.designation.makers import MAKERS, maker_named
from borecode.designation.reading import MAX_CODE_LENGTH
from borecode.designation.writing import WRITTEN_MAKERS
from borecode.errors import DesignationError, InputError, explain
from borecode.interchange import snfa_succession
from borecode.interchange.alternatives import Alternative
from borecode.interchange.comparison import side_by_side
from borecode.interchange.equivalents import find_offers
from borecode.parts import searching
from borecode.parts.imported import reread_spec, settle
from borecode.parts.joining import find_part
from borecode.parts.part import Part, texts
from borecode.parts.searching import Filters, Match
from borecode.parts.tolerances import tolerances_of


class Catalogue:
    """An open catalogue. Threads may share it; `with` closes it.

    Methods that take a code raise `DesignationError` if it cannot be read.
    """

    def __init__(self, store: Store) -> None:
        self._store = store

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._store.close()

    def lookup(self, code: str) -> Lookup:
        """What a part is, its figures and its equivalents."""
        part = self._part(code)
        offers = find_offers(self._store, part)
        part.notes += offers.notes
        part.sources += offers.sources
        return Lookup(
            input=code,
            status=part.status,
            spec=part.spec,
            figures=part.figures or None,
            set=part.set,
            tolerances=tolerances_of(self._store, part),
            accessories=part.accessories,
            candidates=part.candidates,
            equivalents=offers.equivalents,
            sources=self._citations(part),
            notes=texts(part.notes),
        )

    def convert(self, code: str, *, to: str = "skf") -> Conversion:
        """An SNFA code's SKF successor, or with `to="snfa"` the way back."""
        if to.upper() not in snfa_succession.PARTNERS:
            raise InputError(f"codes convert to skf or snfa, not to {to}")
        part = self._part(code)
        successor = snfa_succession.convert(self._store, part, to.upper())
        if successor.part:
            part.sources += successor.part.sources
        is_to_be_had = successor.part and successor.part.offered
        if not (maker_named(part.spec.maker).still_sold or is_to_be_had):
            offers = find_offers(self._store, part)
            part.sources += offers.sources
            successor.alternatives += [
                Alternative(
                    designation=each.designation,
                    note="; ".join([f"{each.maker}, fits the same seat", *each.differences]),
                )
                for each in offers.equivalents
                if not each.successor
            ]
        return Conversion(
            input=code,
            designation=successor.part.spec.designation if successor.part else None,
            exact=successor.exact,
            notes=texts(successor.notes),
            alternatives=successor.alternatives,
            differences=side_by_side(part, successor.part) if successor.part else [],
            sources=self._citations(part),
        )

    def equivalents(self, code: str) -> Equivalents:
        """Other makers' parts, with the differences."""
        answer = self.lookup(code)
        return Equivalents(designation=answer.spec.designation, **dict(answer))

    def search(self, size: str | None = None, **filters: Any) -> list[Match]:
        """Rated parts, smallest first. The filters are those of `borecode search`, as keywords.

        With a size such as `25x52x15`, basic bearings come before their variants.
        """
        self._store.refresh()
        try:
            wanted = Filters(**filters)
        except ValidationError as error:
            raise InputError(explain(error)) from None
        if size is None:
            return searching.search(self._store, wanted)
        matches = searching.search(self._store, searching.with_size(wanted, size))
        return searching.basic_first(matches)

    def _part(self, code: str) -> Part:
        self._store.refresh()
        try:
            return find_part(self._store, self._read(code))
        except DesignationError as error:
            error.nearest = self._nearest(code[:MAX_CODE_LENGTH])
            raise

    def _nearest(self, text: str) -> tuple[str, ...]:
        """The code that stands among the text's words, or else real ones that look like it."""
        # Only a failure needs these, and they are slow to import.
        from borecode.finding.choosing import find_code
        from borecode.parts.suggestions import nearest_codes

        found = find_code(text)
        if (
            found
            and found.spec.maker in (None, *WRITTEN_MAKERS)
            and not (found.spec.unrecognised or found.spec.missing)
        ):
            return (found.spec.designation,)
        return tuple(nearest_codes(self._store, text))

    def _read(self, code: str) -> Spec:
        """Also knows the makers that only an import has brought."""
        if spec := reread_spec(self._store, code):
            return spec
        for source in self._store.rows(Source, imported=True):
            maker = source.publisher
            if maker.upper() not in MAKERS and code.upper().startswith(f"{maker.upper()} "):
                return read(code[len(maker) :], maker)
        return read(code)

    def _citations(self, part: Part) -> list[str]:
        return [self._store.citation(name) for name in dict.fromkeys(part.sources)]


def open_catalogue(database: str | os.PathLike[str] | None = None) -> Catalogue:
    """Open a path or an SQLAlchemy URL, creating or upgrading the database as needed.

    The default is BORECODE_DB, or else an SQLite file in the user's data folder.
    """
    return Catalogue(Store(database, settle))


@lru_cache(maxsize=1)
def _opened(database: str | None) -> Catalogue:
    return open_catalogue(database)


def default_catalogue() -> Catalogue:
    return _opened(os.environ.get(ENVIRONMENT_VARIABLE))


def lookup(code: str) -> Lookup:
    """What a part is, its figures and its equivalents."""
    return default_catalogue().lookup(code)


def convert(code: str, *, to: str = "skf") -> Conversion:
    """An SNFA code's SKF successor, or with `to="snfa"` the way back."""
    return default_catalogue().convert(code, to=to)


def equivalents(code: str) -> Equivalents:
    """Other makers' parts, with the differences."""
    return default_catalogue().equivalents(code)


def search(size: str | None = None, **filters: Any) -> list[Match]:
    """Rated parts, smallest first. The filters are those of `borecode search`, as keywords."""
    return default_catalogue().search(size, **filters)

"""The library's front: an open catalogue, and functions that use the default one."""

import os
from functools import lru_cache
from typing import Any, Self

from pydantic import ValidationError

from borecode.answers import Conversion, Equivalents, Identification, Lookup
from borecode.database.engines import ENVIRONMENT_VARIABLE
from borecode.database.schema.provenance import Source
from borecode.database.store import Store
from borecode.designation import Spec, read
from borecode.designation.makers import MAKERS, maker_named
from borecode.designation.reading import MAX_CODE_LENGTH
from borecode.designation.writing import WRITTEN_MAKERS
from borecode.errors import DesignationError, InputError, explain
from borecode.interchange.conversion import conversion_target, find_replacement
from borecode.interchange.equivalents import find_offers
from borecode.parts import searching
from borecode.parts.imported import reindex_imports, reread_spec
from borecode.parts.joining import find_part
from borecode.parts.part import Part, texts
from borecode.parts.precision.tolerances import tolerances_of
from borecode.parts.searching import Filters, Match
from borecode.parts.size_groups import basic_first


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
        own_sources = self._citations(part)
        part.sources += offers.sources
        sources = self._citations(part)
        return Lookup(
            input=code,
            status=part.status,
            spec=part.spec,
            figures=part.figures or None,
            set=part.set,
            tolerances=tolerances_of(self._store, part),
            accessories=[*part.accessories],
            candidates=[*part.candidates],
            equivalents=offers.equivalents,
            sources=sources,
            notes=texts(part.notes),
            offer_sources=[each for each in sources if each not in own_sources],
        )

    def convert(self, code: str, *, to: str = "skf") -> Conversion:
        """The code to order from the maker `to`: a successor, or else a close equivalent."""
        maker = conversion_target(to)
        part = self._part(code)
        found = find_replacement(self._store, part, maker)
        part.sources += found.sources
        return Conversion(
            input=code,
            designation=found.designation,
            exact=found.grade == "same",
            grade=found.grade,
            notes=texts(found.notes),
            alternatives=found.alternatives,
            differences=found.differences,
            sources=self._citations(part),
        )

    def equivalents(self, code: str) -> Equivalents:
        """Other makers' parts, with the differences."""
        answer = self.lookup(code)
        return Equivalents(designation=answer.spec.designation, **dict(answer))

    def identify(self, text: object) -> Identification:
        """What `batch` appends for a cell: a description, a number, or nothing."""
        # Finding a code in a text is slow to import, and a lookup does without.
        from borecode.stock.identifying import identify_cell

        self._store.refresh()
        return Identification.model_validate(identify_cell(self._store, text))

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
        return basic_first(matches)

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
            and (not found.spec.maker or maker_named(found.spec.maker) in WRITTEN_MAKERS)
            and not (found.spec.unrecognised or found.spec.missing)
        ):
            return (found.spec.designation,)
        return tuple(nearest_codes(self._store, text))

    def _read(self, code: str) -> Spec:
        """Read a code, also one that begins with a maker whom only an import has brought."""
        if spec := reread_spec(self._store, code):
            return spec
        for source in self._store.rows(Source, imported=True):
            maker = source.publisher
            if maker.upper() not in MAKERS and code.upper().startswith(f"{maker.upper()} "):
                return read(code[len(maker) :], maker_named(maker))
        return read(code)

    def _citations(self, part: Part) -> list[str]:
        return [self._store.citation(name) for name in dict.fromkeys(part.sources)]


def open_catalogue(database: str | os.PathLike[str] | None = None) -> Catalogue:
    """Open a path or an SQLAlchemy URL, creating or upgrading the database as needed.

    The default is BORECODE_DB, or else an SQLite file in the user's data folder.
    """
    return Catalogue(Store(database, reindex_imports))


@lru_cache(maxsize=1)
def _opened(database: str | None, process_id: int) -> Catalogue:
    """A forked worker must not use its parent's connections."""
    return open_catalogue(database)


def default_catalogue() -> Catalogue:
    return _opened(os.environ.get(ENVIRONMENT_VARIABLE), os.getpid())


def lookup(code: str) -> Lookup:
    """What a part is, its figures and its equivalents."""
    return default_catalogue().lookup(code)


def convert(code: str, *, to: str = "skf") -> Conversion:
    """The code to order from the maker `to`: a successor, or else a close equivalent."""
    return default_catalogue().convert(code, to=to)


def equivalents(code: str) -> Equivalents:
    """Other makers' parts, with the differences."""
    return default_catalogue().equivalents(code)


def identify(text: object) -> Identification:
    """What `batch` appends for a cell: a description, a number, or nothing."""
    return default_catalogue().identify(text)


def search(size: str | None = None, **filters: Any) -> list[Match]:
    """Rated parts, smallest first. The filters are those of `borecode search`, as keywords."""
    return default_catalogue().search(size, **filters)

"""Reading the parts of a zipped workbook."""

import io
import posixpath
import shutil
from collections.abc import Iterable, Iterator
from typing import IO, BinaryIO, NamedTuple
from xml.etree.ElementTree import Element, iterparse
from xml.parsers import expat
from zipfile import ZIP_DEFLATED, ZipFile

from python_calamine import CalamineWorkbook

from borecode.errors import InputError
from borecode.tables.workbook_limits import check_size


class Link(NamedTuple):
    kind: str
    part: str


class Archive:
    """A workbook's zip file, whose parts may be named in any case and with either slash."""

    def __init__(self, file: BinaryIO) -> None:
        self._zip = ZipFile(file)
        check_size(sum(part.file_size for part in self._zip.infolist()))
        self._parts = {_key(part.filename): part for part in self._zip.infolist()}

    def __contains__(self, part: str) -> bool:
        return _key(part) in self._parts

    def open(self, part: str) -> IO[bytes]:
        return self._zip.open(self._parts[_key(part)])

    def elements(self, part: str, *names: str) -> Iterator[Element]:
        """Yield a part's XML elements of these names. Each is emptied once it has been seen."""
        self._refuse_entities(part)
        endings = tuple(f"}}{name}" for name in names)
        with self.open(part) as xml:
            for _, element in iterparse(xml):
                if element.tag.endswith(endings) or element.tag in names:
                    yield element
                    element.clear()

    def _refuse_entities(self, part: str) -> None:
        def refuse(*_: object) -> None:
            raise InputError("the workbook declares XML entities: open it and save it as xlsx")

        begun: list[str] = []
        parser = expat.ParserCreate()
        parser.EntityDeclHandler = refuse
        parser.StartElementHandler = lambda name, _: begun.append(name)
        with self.open(part) as xml:
            while not begun and (piece := xml.read(16_384)):
                parser.Parse(piece)

    def links(self, part: str) -> dict[str, Link]:
        """The parts that `part` refers to, by their ids. Links out of the file are left out."""
        if links_part(part) not in self:
            return {}
        links = {}
        for link in self.elements(links_part(part), "Relationship"):
            target = link.get("Target", "").replace("\\", "/")
            path = posixpath.normpath(posixpath.join("/", posixpath.dirname(part), target))[1:]
            if path in self:
                links[link.get("Id", "")] = Link(posixpath.basename(link.get("Type", "")), path)
        return links

    def load(self, parts: Iterable[str]) -> CalamineWorkbook:
        """Open a copy with just these parts in calamine, so that it reads no unchecked part."""
        with ZipFile(packed := io.BytesIO(), "w", ZIP_DEFLATED, compresslevel=1) as copy:
            for part in filter(self.__contains__, dict.fromkeys(parts)):
                with self.open(part) as source, copy.open(part, "w") as target:
                    shutil.copyfileobj(source, target)
        packed.seek(0)
        return CalamineWorkbook.from_filelike(packed)


def links_part(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def _key(part: str) -> str:
    return part.replace("\\", "/").lstrip("/").lower()

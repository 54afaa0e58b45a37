"""Which row of a stock list holds the headings, and what a heading says of its column."""

import re
import unicodedata
from typing import Literal

from borecode.designation.writing import WRITTEN_MAKERS
from borecode.finding.choosing import find_code

Role = Literal["bearing", "amount", "description", "item_number", "other"]

# Without accents. Where a heading has words of two roles, the earlier role holds.
_WORDS: dict[Role, str] = {
    "amount": "qty quantity price cost value menge anzahl preis quantita qta prezzo giacenza "
    "quantite qte prix cantidad precio quantidade qtd preco ilosc cena количество цена 数量",
    "bearing": "bearing bearings designation kurzzeichen lager walzlager kugellager cuscinetto "
    "cuscinetti sigla roulement roulements rodamiento rodamientos rolamento rolamentos lozysko "
    "lozisko rulman подшипник обозначение 轴承 型号 mpn " + " ".join(WRITTEN_MAKERS).lower(),
    "description": "description desc text name bezeichnung artikelbezeichnung beschreibung "
    "kurztext materialkurztext benennung descrizione libelle descripcion descricao omschrijving "
    "opis nazwa popis nazev наименование описание название 名称",
    "item_number": "item id sku pos position line row article material artikel artikelnummer "
    "artikelnr materialnummer articolo articulo artigo indeks артикул bin location lagerort",
    "other": "code codes part parts number numbers no nr n ref reference type model maker brand "
    "manufacturer stock unit notes input product nummer typ hersteller codice codigo marca numero "
    "referencia kod код номер de du del di",
}
_ROLES = {word: role for role, words in _WORDS.items() for word in words.split()}
_NUMBER = re.compile(r"[-+0-9][-0-9.,/: ]*")


def _words(heading: str) -> list[str]:
    spaced = re.sub("(?<=[a-z])(?=[A-Z])", " ", heading).casefold().replace("ł", "l")
    letters = unicodedata.normalize("NFKD", spaced)
    return re.findall(r"[^\W_]+", "".join(c for c in letters if not unicodedata.combining(c)))


def role_of(heading: str) -> Role:
    """
    >>> [role_of(each) for each in ("Item no.", "ItemDescription", "Désignation")]
    ['item_number', 'description', 'bearing']
    """
    roles = {_ROLES.get(word) for word in _words(heading)}
    return next((role for role in _WORDS if role in roles), "other")


def _is_usual(heading: str) -> bool:
    words = _words(heading)
    return bool(words) and all(word in _ROLES for word in words)


def find_header(top: list[list[str]]) -> int | None:
    """The header's index among a list's first rows, or None if there is none."""
    rows = [[cell.strip() for cell in row if cell.strip()] for row in top]
    widths = sorted(len(cells) for cells in rows if cells)
    one_column = not widths or widths[-1] == 1
    ranks: dict[int, tuple[int, ...]] = {}
    data_has_begun = False
    for index, cells in enumerate(rows):
        usual = sum(map(_is_usual, cells))
        if usual < 2 and data_has_begun:
            continue
        if found := next(filter(None, map(find_code, cells)), None):
            # A title may name a bearing too.
            data_has_begun |= found.alone or len(cells) > 1
            if usual < 2:
                continue
        with_digits = sum(any(map(str.isdigit, cell)) for cell in cells)
        numbers = sum(bool(_NUMBER.fullmatch(cell)) for cell in cells)
        if one_column:
            if usual:
                ranks[index] = (index,)
        elif usual > max(numbers, len(cells) == 1) or (
            len(cells) > 1
            and len(cells) * 2 > widths[len(widths) // 2]
            and not numbers
            and (usual or with_digits * 2 < len(cells))
            and not _follows_data(rows[:index], len(cells))
        ):
            ranks[index] = (usual, len(cells), -index)
        elif usual and len(cells) == 1 and not any(rows[:index]) and widths[len(widths) // 2] == 1:
            ranks[index] = (0,)
    return max(ranks, key=lambda index: ranks[index], default=None)


def _follows_data(above: list[list[str]], width: int) -> bool:
    """Whether a row as wide stands right above, with a number in it."""
    last = above[-1] if above else []
    is_label = bool(last) and last[0].endswith(":")
    return len(last) >= width and not is_label and any(map(_NUMBER.fullmatch, last))

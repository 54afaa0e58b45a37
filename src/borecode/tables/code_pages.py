"""Guessing which code page a text is in.

A stock list has too few words for statistics, so each language's letters are tried on it.
"""

import re
from collections.abc import Collection

from borecode.resources import SEEDS, read_seed

# Each language's letters beyond ASCII. The likeliest code page comes first, and wins a tie.
_ALPHABETS = read_seed(SEEDS / "codes" / "alphabets.csv")
# Other scripts give themselves away by their word for a bearing, or are left to statistics.
_WORDS_FOR_BEARING = {
    "gb18030": ("轴承",),
    "cp932": ("軸受", "ベアリング", "ﾍﾞｱﾘﾝｸﾞ"),
    "cp949": ("베어링",),
    "cp950": ("軸承",),
    "cp874": ("ลูกปืน",),
    "cp1255": ("מיסב",),
    "cp1256": ("محمل",),
}
_SIGNS = "\N{NO-BREAK SPACE}°ºª±×µØø€£§²³¼½¾®©™«»„“”‘’–—…·•№"
_MISPLACED_SIGN = re.compile("[²³¼½¾±£][A-Za-z]")
_CONVINCING_SHARE = 0.8

# Cyrillic letters that pass for Latin ones, as Windows-1251 stores them.
_LOOK_ALIKE_BYTES = frozenset("АВЕКМНОРСТУХаекорсух".encode("cp1251"))
_WORD = re.compile(rb"[0-9A-Za-z\x80-\xff]+")
_PIECE_OF_A_CODE = re.compile(rb".*[0-9].*|[A-Z\xc0-\xdf]{2,3}")
_FOREIGN_RUN = re.compile(rb"(?<![A-Za-z\x80-\xff])[\x80-\xff]{3,}(?![A-Za-z\x80-\xff])")


def guess_code_page(phrases: Collection[bytes]) -> str:
    """The code page in which these non-ASCII phrases are likeliest to be written.

    >>> [guess_code_page([text.encode(page)])
    ...  for text, page in [("łożysko", "cp1250"), ("6205 С3", "cp1251"), ("Größe", "cp1252")]]
    ['cp1250', 'cp1251', 'cp1252']
    """
    text = b"\n".join(phrases)
    for page, names in _WORDS_FOR_BEARING.items():
        if any(name.encode(page) in text for name in names):
            return page
    words = [word for word in _WORD.findall(text) if not word.isascii()]
    shares: dict[str, float] = {}
    for alphabet in _ALPHABETS:
        page = alphabet["code_page"]
        if "\N{REPLACEMENT CHARACTER}" not in text.decode(page, errors="replace"):
            shares[page] = max(shares.get(page, 0), _share_explained(words, alphabet))
    best = max(shares, key=lambda page: shares[page])
    if shares[best] < _CONVINCING_SHARE and _FOREIGN_RUN.search(text):
        from charset_normalizer import from_bytes

        if match := from_bytes(text, cp_isolation=list(_WORDS_FOR_BEARING)).best():
            return match.encoding
    return best if shares[best] or "cp1252" not in shares else "cp1252"


def _share_explained(words: list[bytes], alphabet: dict[str, str]) -> float:
    """The share of the words' non-ASCII bytes that make sense in this alphabet."""
    page, letters = alphabet["code_page"], alphabet["letters"] + alphabet["letters"].upper()
    verdicts = []
    for word in words:
        text = word.decode(page)
        signs = "" if _MISPLACED_SIGN.search(text) else _SIGNS
        in_code = _PIECE_OF_A_CODE.fullmatch(word)
        if alphabet["script"] == "latin":
            right_script = not _FOREIGN_RUN.search(word)
        else:
            right_script = not re.search(rb"[A-Za-z]", word)
        for byte, before, character in zip(word, f" {text}", text, strict=False):
            if in_code and byte in _LOOK_ALIKE_BYTES:
                verdicts.append(page == "cp1251")
            elif byte >= 0x80:
                right_case = not (before.islower() and character.isupper() and before != "ß")
                is_letter = character in letters and right_script and right_case
                verdicts.append(is_letter or character in signs)
    return sum(verdicts) / len(verdicts)

"""Everyday bearings in the spelling that NSK, NTN, Koyo and Nachi share.

>>> from borecode.designation import read
>>> spec = read("6205 zz cm")
>>> spec.maker, spec.designation
(None, '6205ZZCM')
"""

from borecode.designation.everyday import EverydaySystem
from borecode.designation.spec import Features


class JapaneseGeneral(EverydaySystem):
    def recognises(self, features: Features) -> bool:
        is_bare_and_whole = not (features["named_maker"] or features["unrecognised"])
        return is_bare_and_whole and super().recognises(features)

    def evident_maker(self, features: Features) -> str | None:
        return None

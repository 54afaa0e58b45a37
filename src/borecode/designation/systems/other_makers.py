"""The standard size in a code that names another maker.

>>> from borecode.designation import read
>>> read("FAG 6205-2RSR").unrecognised
['2RSR']
"""

from borecode.designation.everyday import EverydaySystem
from borecode.designation.spec import Features


class OtherMakers(EverydaySystem):
    maker = None
    precedence = 71
    layout = (("", ["type"]), (" ", ["series", "bore"]), (" ", ["seals"]), (" ", ["clearance"]))

    def claims(self, features: Features) -> bool:
        return features["named_maker"] not in (None, "SKF", "SNFA", "SNR") and super().claims(
            features
        )


SYSTEM = OtherMakers

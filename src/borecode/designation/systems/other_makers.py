"""The standard size in a code that names another maker.

>>> from borecode.designation import read
>>> read("ZKL 6205-2RSR").unrecognised
['2RSR']
"""

from borecode.designation.everyday import EverydaySystem
from borecode.designation.spec import Features


class OtherMakers(EverydaySystem):
    def recognises(self, features: Features) -> bool:
        # Not at the top: the written makers are known only once every system is loaded.
        from borecode.designation.respelling import EVERYDAY_SYSTEMS

        is_other = features["named_maker"] not in (None, *(each.name for each in EVERYDAY_SYSTEMS))
        return is_other and super().recognises(features)

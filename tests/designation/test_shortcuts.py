"""What spares a parse or a spelling must not change a reading."""

from contextlib import suppress
from copy import copy
from itertools import product

import pytest

from borecode.designation.respelling import EVERYDAY_SYSTEMS
from borecode.designation.system import Unreadable
from borecode.memo import Memo

NUMBERS = ("608", "6205", "62/22", "7205", "3205", "22220", "NU 310", "32005")


def readings(system):
    prefixes = ["", *system.vocabulary.spellings("PREFIX")]
    suffixes = system.vocabulary.spellings("SUFFIX")
    texts = [
        *(f"{prefix}{gap}{number}" for prefix, gap, number in product(prefixes, " -", NUMBERS)),
        *(f"{number}{suffix}" for number, suffix in product(NUMBERS, suffixes)),
        *(f"{number} {suffix}/C3" for number, suffix in product(NUMBERS, suffixes)),
    ]
    for text in texts:
        with suppress(Unreadable):
            yield text, system.read(text, system.maker)


@pytest.mark.parametrize("maker", EVERYDAY_SYSTEMS)
def test_no_system_is_put_off_a_code_that_it_knows(maker):
    system = EVERYDAY_SYSTEMS[maker]
    known = [text for text, reading in readings(system) if not reading.unknown]
    assert len(known) > 100
    assert [text for text in known if not system.opening.match(text)] == []
    assert [text for text in known if not system.may_know_all(text)] == []
    assert not system.may_know_all("6205 GREY QUAY")


@pytest.mark.parametrize("maker", EVERYDAY_SYSTEMS)
def test_cached_suffixes_are_those_that_would_be_spelled(maker):
    system = EVERYDAY_SYSTEMS[maker]
    for text, reading in list(readings(system)):
        forgetful = copy(system)
        forgetful._listed_codes = Memo(1)
        assert reading.spec() == forgetful.read(text, maker.name).spec()

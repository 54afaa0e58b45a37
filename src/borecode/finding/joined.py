"""Two codes that were written as one word: 6312C3/7312BDB, NU228+6228."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from borecode.finding.spans import read_as
from borecode.finding.words import Word, Words

_JOINT = re.compile(r"[/+](?=[0-9]{4}|[A-Z]{1,3}-?[0-9]{3})")
# Above this, two plain numbers are more likely the cone and cup of an inch bearing: 6461/6420.
_LARGEST_BORE_OF_A_PAIR_MM = 120
_MOST_WORDS = 60


def part_codes(words: Words) -> Words:
    """The words, with those cut in two whose second half is a code of its own."""
    if len(words) > _MOST_WORDS or not any(_JOINT.search(word.text) for word in words):
        return words
    leads = (index == 0 or words[index - 1].is_prose for index in range(len(words)))
    return tuple(chain.from_iterable(map(_parts, words, leads)))


def _parts(word: Word, leads: bool) -> Iterator[Word]:
    start, before = 0, word.before
    joints = [joint.start() for joint in _JOINT.finditer(word.text[:100])]
    for joint, end in zip(joints, [*joints[1:], len(word.text)], strict=False):
        if _are_two(word.text[start:joint], word.text[joint + 1 : end], leads):
            yield Word(word.text[start:joint], word.typed[start:joint], before)
            start, before = joint + 1, word.text[joint]
    yield replace(word, text=word.text[start:], typed=word.typed[start:], before=before)


def _are_two(left: str, right: str, leads: bool) -> bool:
    if any(map(str.isalpha, left + right[0])):
        return _bore_mm(right) is not None and _bore_mm(f"{left}/{right}") is None
    if len(left) < 4 or not (leads and left.isdigit()):
        return False  # 618/1200 is one bearing, and the 1200/1300 of a screw its lengths.
    return all(0 < (_bore_mm(each) or 0) <= _LARGEST_BORE_OF_A_PAIR_MM for each in (left, right))


def _bore_mm(text: str) -> float | None:
    spec = read_as(None, text)
    return spec.bore_mm if spec and spec.family == "everyday" and not spec.unrecognised else None

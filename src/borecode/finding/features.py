"""The features that words name, such as seals or stainless steel, and whether a code has them.

seeds/codes/feature_words.csv lists the words of each feature. Case and accents do not count, `*`
stands for any letters, and `_` joins a phrase, in which letters and digits are separate words.
The longest phrase wins, so a harmless "plastic bag" hides "plastic".

seeds/codes/features.csv says how a code shows a feature. Under `traits`, one condition must hold:
`name` or `name=pattern` of `traits_of`, with `!` for "not" and `&` for "and". Or else one of the
`meanings` must occur in the meaning of one of the code's parts.
"""

import re
from collections import defaultdict
from fnmatch import fnmatchcase
from functools import cache, lru_cache
from typing import NamedTuple

from borecode.designation import Spec
from borecode.designation.traits import Traits, traits_of
from borecode.finding.words import Words, stem_of, unaccented
from borecode.resources import SEEDS, read_seed

_TOKEN = re.compile(r"[^\W\d_]+|[0-9]+")
# Traits in which two ways to write one bearing may differ.
_SPELLING = {"options", "system", "suffixes", "other_suffixes"}
_SPELLING |= {"design", "own_design", "high_capacity"}


class Said(NamedTuple):
    """A feature, the words that name it as they were typed, and their places."""

    feature: str
    typed: str
    places: range


def said_in(words: Words) -> list[Said]:
    """The features that the words name.

    >>> from borecode.finding.words import split_words
    >>> [each[:2] for each in said_in(split_words("High-temp, in a plastic bag"))]
    [('heat', 'High-temp'), ('harmless', 'plastic bag')]
    """
    if not any(_may_open_a_phrase(word.text) for word in words):
        return []
    tokens = [(at, terms) for at, word in enumerate(words) for terms in _terms_in(word.text)]
    phrases = _phrases()
    said: list[Said] = []
    end = 0
    for start, (place, terms) in enumerate(tokens):
        if start < end or not terms:
            continue
        matches = [
            (len(phrase), feature)
            for term in terms
            for phrase, feature in phrases.get(term, ())
            if start + len(phrase) <= len(tokens)
            and all(not each or each in tokens[at][1] for at, each in enumerate(phrase, start))
        ]
        if matches:
            end = start + max(matches)[0]
            places = range(place, tokens[end - 1][0] + 1)
            typed = " ".join(words[at].typed for at in places)
            longest = {feature for length, feature in matches if start + length == end}
            features = longest & {"harmless"} or longest
            said += [Said(feature, typed, places) for feature in sorted(features)]
    return said


def has_feature(spec: Spec, feature: str) -> bool:
    """Whether a code shows a feature of seeds/codes/features.csv."""
    row, traits = _features()[feature], traits_of(spec)
    conditions = (each.split("&") for each in row["traits"].split())
    return any(all(_holds(test, traits) for test in tests) for tests in conditions) or any(
        fnmatchcase(segment.meaning or "", f"*{meaning}*")
        for meaning in row["meanings"].split()
        for segment in spec.segments
    )


def says_more(other: Spec, spec: Spec, plain: Spec | None = None) -> bool:
    """Whether another code has a trait that this one lacks, besides those of a `plain` code."""
    own, common = traits_of(spec), traits_of(plain) if plain else {}
    return any(
        name not in _SPELLING and value not in (own.get(name), common.get(name))
        for name, value in traits_of(other).items()
    )


def _holds(test: str, traits: Traits) -> bool:
    name, _, pattern = test.lstrip("!").partition("=")
    value = getattr(traits.get(name), "value", traits.get(name))
    return (name in traits and fnmatchcase(str(value), pattern or "*")) != test.startswith("!")


@lru_cache(maxsize=8192)
def _may_open_a_phrase(text: str) -> bool:
    return not all(map(_phrases().keys().isdisjoint, _terms_in(text)))


def _terms_in(text: str) -> tuple[frozenset[str], ...]:
    """For each run of letters or of digits in a word, the listed words and stems that it fits."""
    return tuple(map(_terms_of, _TOKEN.findall(unaccented(text))))


@lru_cache(maxsize=8192)
def _terms_of(token: str) -> frozenset[str]:
    whole, stems = _terms()
    marked = f"<{token}>"
    fitting = [] if token.isdigit() else [stem for stem in stems if stem in marked]
    return frozenset(fitting + [marked] * (marked in whole))


@cache
def _terms() -> tuple[set[str], list[str]]:
    """The whole words and the stems of all phrases."""
    terms = {term for each in _phrases().values() for phrase, _ in each for term in phrase if term}
    whole = {term for term in terms if term[0] == "<" and term[-1] == ">"}
    return whole, list(terms - whole)


@cache
def _phrases() -> dict[str, list[tuple[tuple[str, ...], str]]]:
    """Each phrase with its feature, under its first word."""
    phrases = defaultdict(list)
    for row in read_seed(SEEDS / "codes" / "feature_words.csv"):
        for listed in row["words"].split():
            phrase = tuple(map(stem_of, listed.split("_")))
            phrases[phrase[0]].append((phrase, row["feature"]))
    return dict(phrases)


@cache
def _features() -> dict[str, dict[str, str]]:
    return {row["feature"]: row for row in read_seed(SEEDS / "codes" / "features.csv")}

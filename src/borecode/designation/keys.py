"""The texts that are equal for codes of one bearing: at any maker, and within one maker's range."""

from collections.abc import Mapping
from functools import lru_cache

from borecode.designation.comparing import Attribute, attributes_of
from borecode.designation.everyday import DOUBLE_DIRECTION_SERIES
from borecode.designation.numbers import iso_bore_text
from borecode.designation.spec import Spec
from borecode.designation.traits import Labelled, Traits, traits_of
from borecode.designation.writing import system_of
from borecode.resources import SEEDS, read_seed

# How a key spells a value, or else any value of an attribute. By default it is a word of its own.
_SPELLINGS = {row["name"]: row["text"] for row in read_seed(SEEDS / "codes" / "key_spellings.csv")}


def interchange_key(spec: Spec) -> str | None:
    """One readable key for the codes that are the same bearing in different makers' words.

    What only its maker defines has its own code as its key. A code that leaves anything open has
    no key.

    >>> from borecode.designation import read
    >>> [interchange_key(read(code)) for code in ("6308DDUC3", "630/8-2RS1", "6205 XYZ")]
    ['6308-2RS/C3', '630/8-2RS', None]
    """
    traits = {**traits_of(spec), "number": basic_number(spec)}
    attributes = attributes_of(spec).values()
    given = [each for each in attributes if each.key and traits.get(each.name)]
    rules = {each.key for each in given}
    if spec.missing or spec.unrecognised or "none" in rules:
        return None
    if spec.size_name:
        return f"{spec.size_name} {spec.suffixes}".strip()
    has_open_angle = spec.kind == "angular_contact" and not spec.contact_angle_deg
    if "own" in rules or "1" not in rules or (has_open_angle and spec.maker):
        return f"{spec.maker or ''} {spec.designation}".strip()
    # Of an unknown maker, the D of 6005 D may as well be a seal.
    has_open_letter = has_open_angle or (spec.kind == "deep_groove" and spec.design)
    if not spec.maker and (has_open_letter or system_of(spec).cautions(spec)):
        return None
    in_order = sorted(given, key=lambda each: int(each.key))
    return "".join(_spelled(each.name, traits[each.name]) for each in in_order).strip()


def basic_number(spec: Spec) -> str | None:
    """The type, series and bore of an ISO bearing as most makers write them: NU 205, 6202/16."""
    coded_mm = spec.standard_bore_mm or spec.bore_mm
    if not (spec.series and coded_mm):
        return None
    number = spec.series + iso_bore_text(spec.series, coded_mm)
    if spec.standard_bore_mm and spec.bore_mm and spec.series not in DOUBLE_DIRECTION_SERIES:
        number += f"/{spec.bore_mm:g}"
    return f"{spec.type_code} {number}" if (spec.type_code or "").isalpha() else number


def _spelled(name: str, value: object) -> str:
    value = value.value if isinstance(value, Labelled) else value
    spelling = _SPELLINGS.get(name) or (name != "lubrication" and _SPELLINGS.get(str(value)))
    return (spelling or " {}").format(name if value is True else value).replace("_", " ")


def identity(spec: Spec) -> str:
    """A text that is equal for two codes whose single bearings are one row of a table."""
    return f"{spec.family};{variant_of(spec)};{_identifying(traits_of(spec), attributes_of(spec))}"


@lru_cache(maxsize=16_384)
def _identifying(traits: Traits, attributes: Mapping[str, Attribute]) -> str:
    names = (name for name, each in attributes.items() if each.changes and name in traits)
    return ";".join(f"{name}={plain_text(traits[name])}" for name in names)


def plain_text(value: object) -> str:
    """A trait's value as text for the database."""
    value = value.value if isinstance(value, Labelled) else value
    return " ".join(map(str, value)) if isinstance(value, tuple) else str(value)


def variant_of(spec: Spec) -> str:
    """The text by which the row of an unusual code is found; empty for a plain one.

    It keeps a size's many variants apart, so that a lookup reads few rows however many were
    imported.
    """
    if spec.size_name or not (spec.bore_mm or spec.standard_bore_mm):
        return spec.size_name or spec.designation.replace(" ", "")
    usual = sum(map(bool, (spec.design, spec.cage, spec.seals)))
    is_unusual = "options" in attributes_of(spec) and len(spec.options) > usual
    return "".join((*spec.options * is_unusual, *spec.unrecognised))

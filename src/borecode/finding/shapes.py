"""Patterns of texts that look like codes: voltages, threads, formulas and item numbers."""

import re

from borecode.designation import Spec

_ELEMENT = "NA|CL|CA|MG|AL|FE|CU|ZN|MN|CR|SI|BA|[HCNOSPKFB]"
# Of what ends in S only the sulphides: P4S is a precision class, and NS7S a grease.
_FORMULA = rf"(?=.*[0-9].*(?:O|CL))(?:(?:{_ELEMENT})(?:[2-9]|1[0-2])?)+|(?:H|NA|K)2S"
_VOLTS = r"[0-9]{3}(?:[/-][0-9]{3})+V(?:AC|DC)?|[0-9/]+V(?:AC|DC)"
NEVER_A_CODE = re.compile(f"{_FORMULA}|{_VOLTS}")
# Amperes, watts, threads and pipe sizes. A few are also suffixes, but they speak of other goods.
RATING = re.compile(r"[0-9]{1,3}[AW]|M[0-9]{1,2}(?:[.,]5)?(?:X[0-9.,]+)?|DN[0-9]{2,3}")
# The place in a plant that a part is for: 210-PK-004, P-101A.
PLANT_TAG = re.compile(r"(?:[0-9]{2,4}-)?[A-Z]{1,3}-[0-9]{3}")
_GROUPED_NUMBER = re.compile(r"[0-9]+-(?:[0-9]{2,}-[0-9]+(?![0-9A-Z/])|[0-9]{5})|[0-9]{2} [0-9] ")
_SEALS = re.compile(r"2Z|2RS|ZZ")
_DIGITS = re.compile(r"[0-9]+")
_WHOLE_NUMBER = re.compile(r"\s*([0-9]{3,})[.,]0{1,2}\s*|\s*([0-9]{4,})[.,]0+\s*")


def without_decimals(text: str) -> str:
    """Remove the decimals that an export adds to a code. 608.000 stays, as it may be thousands.

    >>> [without_decimals(text) for text in ("6309.0", "6205,000", "608.000")]
    ['6309', '6205', '608.000']
    """
    whole = _WHOLE_NUMBER.fullmatch(text)
    return (whole[1] or whole[2]) if whole else text


def is_item_number(text: str, spec: Spec) -> bool:
    """Whether a code looks so like a firm's item number that it needs a word for a bearing."""
    if spec.kind == "special":
        return text[0].isdigit() and not _SEALS.search(text)
    if spec.family != "named":
        return bool(_GROUPED_NUMBER.match(text))
    if spec.size_name:
        return False
    number = max(_DIGITS.findall(spec.designation), key=len, default="")
    is_pieced_together = number not in text
    # A drawn cup's number holds two sizes, and a plain bearing's only one.
    is_too_short = spec.series in ("HK", "BK", "HN") and len(number) < 3
    return is_pieced_together or is_too_short or (spec.kind == "plain" and len(number) > 3)

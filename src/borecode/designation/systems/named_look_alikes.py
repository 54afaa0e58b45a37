"""The few named bearings that begin like an ISO number, and so are tried before those.

>>> from borecode.designation import read
>>> read("603ZZ").designation, read("623/612").kind
('603ZZ', 'inch_tapered')
"""

from borecode.designation.systems.named import Named

_FORMS = (
    # A closed miniature, which is wider than its ISO series: 603ZZ, 6842RS.
    r"(6[89][3-9]|603)[ .-]*(ZZ|2Z(?!Z)|2RS|DD|LL|VV)",
    # A cone and its cup, whose number ends as no ISO bore does: 623/612.
    r"([3-9])[0-9]{2} ?[A-Z]{0,2}/\3[0-9][234](?![0-9Z]|RS)",
    # The same in four or five digits, unless both could be everyday bearings: 6205/6206.
    r"(?![0-9]{2,3}[0-2][0-9]/[0-9]{2,3}[0-2][0-9]\b)"
    r"([0-9]{2})[0-9]{2,3} ?[A-Z]{0,2}/(K-)?\4[0-9]{2,3}(?![0-9])",
)


class NamedLookAlikes(Named):
    narrower_opening = f" *(?:{'|'.join(_FORMS)})"

"""Numbers to GOST 3189-89. Their digits may be an ISO bearing's too, so they are read apart.

>>> from borecode.designation import read
>>> spec = read("76-180205")
>>> spec.bore_mm, spec.seals, spec.clearance, spec.precision_class
(25.0, 'two_contact', 'C3', 6)
"""

import re

from borecode.designation.normalise import fold
from borecode.designation.numbers import bore_code
from borecode.designation.spec import EverydaySpec, Features, Spec
from borecode.designation.system import ISO_BORE, Number, System, Unreadable
from borecode.designation.vocabulary import Code, number_code
from borecode.terms import Missing

# The standard's name with its number, or a state bearing plant's.
GOST_WORD = re.compile(
    r"(?<![^\W\d])(?:(?:ГОСТ|GOST)|(?:(?<!\S)[0-9]{1,2}-?)?(?:ГПЗ|GPZ)(?:-[0-9]{1,2}\b)?)(?![^\W\d])",
    re.IGNORECASE,
)
_STANDARD_BEHIND = re.compile(r"(?<=\S) +(?:ГОСТ|GOST) ?[0-9]{3,5}(-[0-9]+)? *$", re.IGNORECASE)
# A Latin T is no mark: 4T-32205 is NTN's.
_MARK = re.compile(r"[0-9] ?[А-я]|^ *[0-9]{0,2}[0-9XХТ] ?- ?[0-9]{3}|[0-9]- *$")
_NUMBER = re.compile(r"[0-9]{4}")
_SUFFIX = re.compile(r"([^0-9])([0-9]*)")
_CLASS = Number("the class", lambda text: {"precision": text}, "class")
_CHANGED_ANGLES_DEG = {12.0: 15.0}


class Gost(System):
    spec_model = EverydaySpec
    numbers = {
        "CLASS": _CLASS,
        "LAST_CLASS": _CLASS,
        "BORE": ISO_BORE,
        "SMALL_BORE": Number("the bore in mm", lambda text: {"bore_mm": float(text)}, "bore"),
        "SLASHED_BORE": Number("the bore in mm", lambda text: {"bore_mm": float(text[1:])}, "bore"),
        "ENDING": Number("a suffix", lambda text: {"number": text}),
    }

    def complete(self, features: Features) -> list[Missing]:
        codes = [*self._classes(features), *self._suffixes(features)]
        for code in codes:
            features.update(code.features)
        angle_deg = features.get("contact_angle_deg")
        if angle_deg in _CHANGED_ANGLES_DEG and "K" in features.get("number", ""):
            features["contact_angle_deg"] = _CHANGED_ANGLES_DEG[angle_deg]
        if "seals" in features:
            features["sealed"] = True
        features["gost_number"] = features["series"] + _bore_text(features["bore_mm"])
        features["size_name"] = f"GOST {features['gost_number']}"
        features["suffixes"] = "".join(code.text for code in codes)
        return []

    def spell(self, position: str, features: Features) -> list[Code]:
        if position == "series":
            terminal = "MINIATURE" if features["bore_mm"] < 10 else "SERIES"
            code = self.vocabulary.find(terminal, features["series"], features)
            return [code] if code else []
        if position == "bore":
            return [bore_code(_bore_text(features["bore_mm"]), features["bore_mm"])]
        if position == "standard":
            # Without a class or a suffix, nothing else would tell it from an ISO code.
            named = number_code(position, "GOST", "numbered to GOST 3189")
            return [] if features["suffixes"] else [named]
        return self._classes(features) if position == "class" else self._suffixes(features)

    def cautions(self, spec: Spec) -> list[str]:
        likes = (each.text for each in spec.segments if re.fullmatch("С[2-5]", each.text))
        return [f"In GOST, {text} is a grease, and not a clearance." for text in likes]

    def _classes(self, features: Features) -> list[Code]:
        if not (typed := features.get("precision")):
            return []
        cut = -2 if typed.endswith("X") else -1
        group, tolerance = typed[:cut], self.vocabulary.find("TOLERANCE", typed[cut:], features)
        assert tolerance
        codes = [tolerance.spelled(f"{tolerance.text}-")]
        if group:
            unlisted = number_code("class", group, "group of clearance or preload")
            codes.insert(0, self.vocabulary.find("GROUP", group, features) or unlisted)
        return codes

    def _suffixes(self, features: Features) -> list[Code]:
        typed = _SUFFIX.findall(features.get("number", ""))
        found = ((self.vocabulary.find("LETTER", each, features), digits) for each, digits in typed)
        return [code.spelled(code.text + digits) for code, digits in found if code]


def _bore_text(bore_mm: float) -> str:
    if bore_mm < 10 or bore_mm >= 500:
        return f"{'/' * (bore_mm >= 500)}{bore_mm:g}"
    return f"{ {10: 0, 12: 1, 15: 2, 17: 3}.get(int(bore_mm), int(bore_mm) // 5):02}"


def is_marked(text: str) -> bool:
    """Whether a code shows itself as GOST's: by a Cyrillic suffix, a class or a word."""
    return bool(_MARK.search(text) or GOST_WORD.search(text))


def gost_reading(system: System, text: str, maker: str | None) -> Spec | None:
    """Read a text as a GOST number, or give None. Two or three digits alone are not enough."""
    if not (is_marked(text) or _NUMBER.search(text) or "/" in text):
        return None
    folded = fold(GOST_WORD.sub(" ", _STANDARD_BEHIND.sub("", text)))
    try:
        return system.read(folded, maker).spec() if system.opening.match(folded) else None
    except Unreadable:
        return None

"""Everyday SKF bearings, and plain ISO numbers: prefix, type, series, bore, suffixes.

>>> from borecode.designation import read
>>> read("6205 c3 2rsh").designation
'6205-2RSH/C3'
"""

from borecode.designation.everyday import EverydaySystem
from borecode.designation.spec import Features, Segment
from borecode.designation.system import Number
from borecode.designation.systems.skf_spindle import SUPER_PRECISION
from borecode.designation.vocabulary import Code

_VARIANT_KINDS = {
    "VA": "application",
    "VB": "dimensions",
    "VE": "design",
    "VL": "coating",
    "VQ": "quality",
    "VS": "clearance",
    "VT": "lubrication",
}


def _variant(text: str) -> Features:
    flags = {"VB": {"special_size": True}, "VQ": {}, "VS": {}, "VT": {}}
    return {"option": text, **flags.get(text[:2], {"special_design": True})}


class SkfGeneral(EverydaySystem):
    maker = "SKF"
    precedence = 40
    is_written = True
    layout = (
        ("", ["prefix", "type"]),
        (" ", ["series", "bore"]),
        (" ", ["design", "seals", "taper", "outer", "matching", "cage"]),
        (
            "/",
            [
                *("finish", "material", "width", "precision", "clearance", "set", "set_clearance"),
                *("stabilisation", "lubrication", "variant"),
            ],
        ),
    )
    numbers = {
        **EverydaySystem.numbers,
        "VARIANT": Number("a variant (VA201)", _variant),
        "GREASE": Number("a grease (HT22)", lambda text: {"option": text}, "lubrication"),
    }

    def claims(self, features: Features) -> bool:
        # SKF's E comes with a cage; alone on a deep groove bearing, it is SNR's single seal.
        snr_seal = features.get("design") == "E" and features["kind"] == "deep_groove"
        if snr_seal and "cage" not in features and not features["named_maker"]:
            return False
        if any(name in text for text in features["unrecognised"] for name in SUPER_PRECISION):
            return False
        return super().claims(features)

    def complete(self, features: Features) -> list[str]:
        missing = super().complete(features)
        if features.get("design") == "E" and not features["maker"]:
            features["maker"] = self.maker
        return missing

    def spell(self, position: str, features: Features) -> list[Code]:
        codes = super().spell(position, features)
        if position in ("lubrication", "variant"):
            unlisted = (
                name
                for name in dict.fromkeys(features["options"])
                if not self.vocabulary.find("SUFFIX", name, features)
            )
            codes += filter(None, (_unlisted(position, name) for name in unlisted))
        return codes


def _unlisted(position: str, name: str) -> Code | None:
    """A variant or a grease of which the list has only the kind."""
    if not name[2:].isdigit():
        return None
    if position == "variant" and name[:2] in _VARIANT_KINDS:
        meaning = f"variant in {_VARIANT_KINDS[name[:2]]}; no source explains its number"
    elif position == "lubrication" and name[:2] == "HT":
        meaning = "high-temperature grease"
    else:
        return None
    return Code(position, Segment(text=name, meaning=meaning), is_option=True)


SYSTEM = SkfGeneral

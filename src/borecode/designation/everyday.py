"""What the codes of everyday bearings have in common: the basic designation, then suffixes."""

from lark import Token

from borecode.designation.numbers import decimal, iso_bore_code
from borecode.designation.spec import EverydaySpec, Features
from borecode.designation.system import ISO_BORE, Number, System
from borecode.designation.unrecognised import mark_letters_out_of_order
from borecode.designation.vocabulary import Code, number_code
from borecode.terms import Missing

_SINGLE_ROW_ANGULAR_SERIES = ("70", "718", "719", "72", "73", "74")
# The series that run below a 10 mm bore.
_MINIATURE_SERIES = ("60", "62", "63", "618", "619", "70", "72", "719", "10", "12", "13")
# Belts have lengths that pass for these series: 1200-8M, 3350.
_SERIES_LIKE_A_LENGTH = ("10", "12", "13", "22", "23", "32", "33", "42", "43", "112", "115")
# Spellings that the whole trade uses, and so tell no maker.
_TRADE_SPELLINGS = {
    *("Z", "ZZ", "RS", "2RS", "E", "N", "NR", "K", "M", "MA", "MB", "LT"),
    *("P5", "P6", "C2", "C3", "C4", "C5"),
}


class EverydaySystem(System):
    shares = ("basic",)
    option_terminals = ("SUFFIX",)
    spec_model = EverydaySpec
    numbers = {
        "BORE": ISO_BORE,
        "SMALL_BORE": Number(
            "the bore in mm", lambda text: {"bore_mm": float(text), "one_digit_bore": True}, "bore"
        ),
        "SLASHED_BORE": Number(
            "the bore in mm", lambda text: {"bore_mm": decimal(text.strip(" /"))}, "bore"
        ),
        "SPECIAL_BORE": Number(
            "a special bore", lambda text: {"special_bore_mm": decimal(text[1:])}, "bore"
        ),
    }

    def mark_unknown(self, tokens: list[Token], folded: str) -> list[Token]:
        basic: Features = {}
        for token in tokens[:3]:
            if token.type != "SUFFIX" and (code := self.vocabulary.find(token.type, token, basic)):
                basic |= code.features
        order = [position for _, positions in self.layout for position in positions]

        def rank(token: Token) -> int:
            code = self.vocabulary.find(token.type, token, basic)
            return order.index(code.position) if code else len(order)

        return super().mark_unknown(mark_letters_out_of_order(tokens, rank), folded)

    def accepts(self, code: Code, known: Features) -> bool:
        # So many suffixes are single letters that a contradiction is likelier to be unknown text.
        return all(known.get(name, value) == value for name, value in code.features.items())

    def recognises(self, features: Features) -> bool:
        series, unknown = features.get("series"), features["unrecognised"]
        if series is None:
            return False
        # 60/8 is written 608, so the same holds for both.
        small = "one_digit_bore" in features or (len(series) == 2 and features["bore_mm"] < 10)
        if small and (series not in _MINIATURE_SERIES or "type_code" in features):
            return False
        if "one_digit_bore" in features and features["spellings"][0] in ("68", "69"):
            return False  # With seals, a 693 is wider than a 619/3.
        if features["kind"] != "tapered" and any(text[:2] in ("Q", "QC", "QV") for text in unknown):
            return False  # Only tapered bearings have a Q: 6420/Q is a cup in inch sizes.
        like_a_belt = small or series in _SERIES_LIKE_A_LENGTH
        return not (
            like_a_belt and unknown and "type_code" not in features and not features["options"]
        )

    def complete(self, features: Features) -> list[Missing]:
        if "special_bore_mm" in features:
            features["standard_bore_mm"] = features["bore_mm"]
            features["bore_mm"] = features["special_bore_mm"]
        if "spellings" in features:
            features["maker"] = features["named_maker"] or self.evident_maker(features)
        if features["series"] in _SINGLE_ROW_ANGULAR_SERIES:
            return [] if "contact_angle_deg" in features else ["contact angle"]
        features.setdefault("hybrid", False)
        features.setdefault("sealed", False)
        return []

    def spell(self, position: str, features: Features) -> list[Code]:
        if position == "series":
            terminal = "DIMENSION" if "type_code" in features else "SERIES"
            code = self.vocabulary.find(terminal, features["series"], features)
            return [code] if code else []
        if position != "bore":
            return super().spell(position, features)
        bore_mm = features.get("standard_bore_mm") or features["bore_mm"]
        codes = [iso_bore_code(features["series"], bore_mm)]
        if "standard_bore_mm" in features:
            special_mm = features["bore_mm"]
            meaning = f"special bore of {special_mm:g} mm"
            codes.append(
                number_code("bore", f"/{special_mm:g}", meaning, special_bore_mm=special_mm)
            )
        return codes

    def features_to_write(self, spec: EverydaySpec, shared: Features) -> Features:
        """Hook: another code's shared features, as this maker offers them."""
        # What makes a spherical roller bearing high-capacity differs from maker to maker.
        return shared | {"high_capacity": False} if spec.kind == "spherical" else shared

    def suffixes_for_size(self, suffixes: list[str], series: str, bore_mm: float) -> list[str]:
        """Hook: the suffixes, of which some may go by another name on this size."""
        return suffixes

    def evident_maker(self, features: Features) -> str | None:
        """This system's maker, if the code has anything that only that maker writes."""
        suffixes = features["spellings"][-len(features["options"]) :] if features["options"] else []
        own = set(suffixes) - _TRADE_SPELLINGS or (
            "prefix" in features and not features["unrecognised"]
        )
        return self.maker if own else None

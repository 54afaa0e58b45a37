"""Names that a maker has itself replaced, as SKF's overview of its former range lists them."""

from borecode.designation import Spec, read, rewrite

_BTW_BRASS_CAGE_FROM_MM = 140


def todays_name(spec: Spec) -> Spec | None:
    """The name that took this one's place, or None if it is no former name."""
    if spec.maker == "SNFA" and spec.series == "EB":
        return rewrite(spec, series="VEB", design="E", dimension_series="19")
    if spec.maker != "SKF":
        return None
    if spec.series == "2344":
        cage = "brass" if (spec.bore_mm or 0) >= _BTW_BRASS_CAGE_FROM_MM else "polyamide"
        return rewrite(spec, series="BTW", design="spindle_thrust", options=("C",), cage=cage)
    if (
        spec.kind == "cylindrical"
        and spec.designation.startswith("N 10")
        and "TNHA" in spec.options
    ):
        return read(spec.designation.replace("TNHA", "PHA"))
    if spec.kind == "angular_contact" and spec.designation.startswith(("C", "SC")):
        return rewrite(spec)  # Ceramic balls were the prefix C, and are now the suffix HC.
    return None

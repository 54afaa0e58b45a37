"""The columns of a bearing's row that follow from its code.

tools/decode_seeds.py writes them into the seeds. An imported row gets them when it is stored.
"""

import json
from math import isclose
from typing import Any

from borecode.database.schema.bearings import CODED_COLUMNS, Bearing
from borecode.designation import Segment, Spec
from borecode.designation.comparing import Attribute, Verdict, attributes_of
from borecode.designation.keys import identity, interchange_key, plain_text, variant_of
from borecode.designation.makers import maker_named
from borecode.designation.reading import read_if_code
from borecode.designation.spec import EverydaySpec
from borecode.designation.traits import Labelled, traits_of
from borecode.designation.writing import system_of
from borecode.parts.rows import angles_deg
from borecode.terms import Kind

NOT_BEARINGS: tuple[Kind, ...] = ("ball_screw", "flange", "support_unit", "lock_nut")
_ROUNDING_MM = 0.06
# The row's own figures, which its code may give roughly or not at all.
_PRINTED = ("maker", "bore_mm", "contact_angle_deg", "hybrid", "sealed")


def read_row(row: Bearing, *, is_imported: bool) -> Spec:
    """What a row's code says, unless that is some other part than the row's, or nothing."""
    spec = read_if_code(row.designation, maker_named(row.maker))
    if (
        spec
        and spec.maker == row.maker
        and isclose(spec.bore_mm or row.bore_mm, row.bore_mm, abs_tol=_ROUNDING_MM)
        and (_could_be_imported(spec) if is_imported else spec.kind == row.kind)
    ):
        return spec
    return EverydaySpec(
        maker=row.maker,
        kind=row.kind,
        designation=row.designation,
        series=row.series,
        design=row.design,
        options=[],
        segments=[Segment(text=row.designation, meaning=None)],
        unrecognised=[row.designation],
        missing=[],
        system="named",
        family="named",
    )


def _could_be_imported(spec: Spec) -> bool:
    is_single = spec.bearing_count == 1 or spec.design == "paired_thrust"
    return is_single and spec.kind not in NOT_BEARINGS


def decoded_columns(row: Bearing, spec: Spec) -> dict[str, Any]:
    """The values of the columns that follow from a row's spec."""
    fields = dict(spec)
    columns = {name: fields[name] for name in CODED_COLUMNS if name not in _PRINTED}
    stored = {name: value for name, value in row if name in _PRINTED} | columns
    usual = {name: field.default for name, field in type(spec).model_fields.items()} | stored
    others = {
        name: value
        for name, value in fields.items()
        if value not in (usual[name], []) and name not in ("designation", "segments")
    }
    return {
        **columns,
        "printed_designation": spec.designation,
        "other_features": json.dumps(others, ensure_ascii=False, separators=(",", ":")),
        "variant": variant_of(spec),
        "identity": identity(spec),
        "interchange_key": interchange_key(spec),
        **_pairing_columns(row, spec),
    }


def _pairing_columns(row: Bearing, spec: Spec) -> dict[str, Any]:
    """What the view `cross_references` joins and grades by, from the table of attributes."""
    traits, attributes = {**traits_of(spec), **angles_deg(spec, row)}, attributes_of(spec).values()
    values = {each: plain_text(traits.get(each.name, "")) for each in attributes}
    exact = [each for each in attributes if not each.measure]
    form = [each for each in exact if each.if_different >= Verdict.AVOID or _is_never_mixed(each)]
    build = [each for each in exact if each not in form and _may_need_review(each)]
    angles = [each for each in attributes if each.measure == "angle"]
    angle_deg = next((traits[each.name] for each in angles if each.name in traits), None)
    # Where the angle is not known, only the series shows that two bearings are of one design.
    is_unsure = bool(angles) and not angle_deg and row.kind != "precision_thrust"
    seat = f"{row.bore_mm:g}x{row.outside_diameter_mm:g}x{row.width_mm:g}"
    words = seat, spec.family, row.kind, spec.series if is_unsure else "", *map(values.get, form)
    is_paired = not ({"unread", "special", "set_size"} & traits.keys())
    # A precision that the code lacks is added when it is ordered, if its maker's codes are written.
    is_orderable = not spec.missing or system_of(spec).is_written
    gives = "|".join(("", *map(values.__getitem__, build), ""))
    wants = "|".join(("", *(_pattern(each, values[each]) for each in build), ""))
    precision = traits.get("precision")
    return {
        "seller": maker_named(row.maker).seller,
        "form": " ".join(filter(None, words)) if is_paired else None,
        "gives": gives if is_orderable and not (is_unsure or _has_doubts(spec)) else None,
        "wants": None if spec.missing else wants,
        "compared_angle_deg": angle_deg,
        "compared_class": precision.value if isinstance(precision, Labelled) else None,
    }


def _has_doubts(spec: Spec) -> bool:
    return spec.family == "spindle" and bool(system_of(spec).cautions(spec))


def _is_never_mixed(attribute: Attribute) -> bool:
    return min(attribute.if_lost, attribute.if_added) >= Verdict.AVOID


def _may_need_review(attribute: Attribute) -> bool:
    return max(attribute.if_lost, attribute.if_added, attribute.if_different) >= Verdict.REVIEW


def _pattern(attribute: Attribute, value: str) -> str:
    """The LIKE pattern for the values that a close match may have."""
    worst = max(attribute.if_lost, attribute.if_different) if value else attribute.if_added
    return value if worst >= Verdict.REVIEW else "%"

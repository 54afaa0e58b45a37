"""The closed sets of words that codes, rows and answers share. Users get them as plain strings."""

from typing import Literal

Kind = Literal[
    "angular_contact",
    "ball_screw",
    "carb",
    "cylindrical",
    "cylindrical_thrust",
    "deep_groove",
    "double_row_cylindrical",
    "flange",
    "four_point",
    "housed_unit",
    "inch_ball",
    "inch_tapered",
    "insert",
    "linear",
    "lock_nut",
    "needle",
    "needle_thrust",
    "plain",
    "precision_thrust",
    "self_aligning",
    "special",
    "spherical",
    "spherical_thrust",
    "support_unit",
    "tapered",
    "thrust_ball",
    "track_roller",
]
Seals = Literal[
    "one_shield",
    "one_non_contact",
    "one_low_friction",
    "one_contact",
    "two_shields",
    "two_non_contact",
    "two_low_friction",
    "two_contact",
]
Cage = Literal[
    "none",
    "steel",
    "machined_steel",
    "brass",
    "pressed_brass",
    "bronze",
    "light_alloy",
    "phenolic",
    "polyamide",
    "peek",
    "special",
    "inner_guided_brass",
    "inner_guided_bronze",
    "inner_guided_phenolic",
    "inner_guided_polyamide",
    "inner_guided_peek",
    "inner_guided_special",
]
Clearance = Literal[
    "C1",
    "C2",
    "C2L",
    "C2H",
    "CNL",
    "CNM",
    "CNH",
    "CNP",
    "C3",
    "C3L",
    "C3H",
    "C4",
    "C4L",
    "C4H",
    "C5",
    "CM",
    "MC1",
    "MC2",
    "MC3",
    "MC4",
    "MC5",
    "MC6",
]
Lubrication = Literal[
    "groove", "holes", "groove_and_holes", "optimised_groove", "optimised_holes", "solid_oil"
]
BoreTaper = Literal["1:12", "1:30"]
SnapRing = Literal["groove", "fitted", "flange"]
RingSteel = Literal["nitrogen", "stainless", "heat_resistant"]
# What a pair of universally matchable bearings has between its rings.
Matching = Literal[
    "unstated",
    "small_clearance",
    "standard_clearance",
    "large_clearance",
    "no_clearance",
    "preload",
    "heavy_preload",
]
Play = Literal["standard", "eliminated", "preloaded"]
Hand = Literal["left", "right"]
# Where a ball screw nut's thread or flange points.
NutOrientation = Literal["short_end", "long_end", "either"]
# What a code can lack.
Missing = Literal["contact angle", "precision", "cage", "arrangement", "preload", "pitch"]
ArrangementName = Literal[
    "universal",
    "universal_2",
    "universal_3",
    "universal_4",
    "tandem",
    "tandem_3",
    "tandem_4",
    "back_to_back",
    "back_to_back_2_1",
    "back_to_back_2_2",
    "back_to_back_3_1",
    "face_to_face",
    "face_to_face_2_1",
    "face_to_face_2_2",
    "face_to_face_3_1",
]
Speed = Literal["speed_grease_rpm", "speed_oil_rpm", "speed_reference_rpm", "speed_limiting_rpm"]
Status = Literal["catalogued", "dimensions_only", "decoded"]
# Best first.
Grade = Literal["same", "close", "review"]

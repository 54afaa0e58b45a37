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
    "inch_ball",
    "inch_tapered",
    "insert",
    "lock_nut",
    "needle",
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

"""Codes and their meanings are those of SKF PUB MT/P1 06971/1 IT."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from borecode import DesignationError
from borecode.designation import read
from borecode.designation.systems import SYSTEMS

SCREWS = SYSTEMS["skf_screw"]


def test_the_publications_example_reads_in_full():
    spec = read("SN 32x5 R 330/445 G7 L - HA + K **/** WPR")
    expected = {
        "designation": "SN 32x5 R 330/445 G7 L - HA + K WPR",
        "maker": "SKF",
        "kind": "ball_screw",
        "series": "SN",
        "nominal_diameter_mm": 32,
        "lead_mm": 5,
        "hand": "right",
        "threaded_length_mm": 330,
        "total_length_mm": 445,
        "precision": "G7",
        "nut_orientation": "long_end",
        "ends": "HA",
        "keyway": True,
        "wipers": True,
        "unrecognised": [],
        "missing": [],
    }
    assert {name: getattr(spec, name) for name in expected} == expected


@pytest.mark.parametrize(
    ("typed", "written"),
    [
        ("pn25x5", "PN 25x5"),
        ("SH 12,7x12,7 R", "SH 12,7x12,7 R"),
        ("SD 12.7×12.7", "SD 12,7x12,7"),
        ("SKF SD 8 X 2.5R NOWPR", "SD 8x2,5 R NOWPR"),
        ("SN 40x5 LH", "SN 40x5 L"),
        ("SD12X4RING", "SD 12x4 RING"),
        ("SN32X5R330/445G7LHA+KWPR", "SN 32x5 R 330/445 G7 L - HA + K WPR"),
        ("SL 32x20 R-330/445-G7-S-HA", "SL 32x20 R 330/445 G7 S - HA"),
        ("SX 40x40 R 1 000/1 200 mm", "SX 40x40 R 1000/1200"),
        ("SN 32x5 R G7 - - FA", "SN 32x5 R G7--FA"),
        ("SN 32x5 R REDPLAY NO WPR", "SN 32x5 R NOWPR REDPLAY"),
        ("SN 32x5 R G7 S-UA 20/30 +K", "SN 32x5 R G7 S - UA + K 20/30"),
        ("SD 12x4 R 1 000/1 040 G7 S - A NO WPR", "SD 12x4 R 1000/1040 G7 S - A NOWPR"),
        ("flbu25", "FLBU 25"),
        ("FHTF 40×10", "FHTF 40x10"),
        ("FLRBU3", "FLRBU 3"),
    ],
)
def test_codes_as_typed(typed, written):
    spec = read(typed)
    assert (spec.designation, spec.unrecognised, spec.missing) == (written, [], [])


@pytest.mark.parametrize(
    ("tail", "orientation", "ends"),
    [
        ("S", "short_end", None),
        ("- S", None, "S"),
        ("S 20/20", None, "S"),
        ("S - S 20", "short_end", "S"),
        ("S - A", "short_end", "A"),
        ("SA", None, "SA"),
        ("G", None, "G"),
    ],
)
def test_an_orientation_is_told_from_an_end(tail, orientation, ends):
    spec = read(f"SD 12x4 R 100/140 G7 {tail}")
    assert (spec.nut_orientation, spec.ends) == (orientation, ends)


@pytest.mark.parametrize(
    ("code", "stray"),
    [
        ("SN 32x5LONG", "LONG"),
        ("SN 32x5 R SHAFT", "SHAFT"),
        ("SN 32x5 R 445 G7", "445"),
        ("SN 32x5 R G3 WPR", "G3"),
    ],
)
def test_unknown_text_is_not_taken_for_a_code(code, stray):
    spec = read(code)
    assert (spec.designation, spec.unrecognised) == (code, [stray])
    assert (spec.nut_orientation, spec.ends, spec.total_length_mm) == (None, None, None)


@pytest.mark.parametrize(
    ("code", "reason"),
    [
        ("SD 12x18x3", "a seal has three"),
        ("SD 20X28X4", "a seal has three"),
        ("SD 12 x 18 x 3.5", "a seal has three"),
        ("SN 507", "expected"),
        ("SLT 25", "diameter and lead"),
        ("SN 32x", "the lead"),
        ("SN 32x5 R 445/330", "less than the threaded length"),
        ("SN 32x5 R 0/330", "zero"),
        ("SN 32x5 R WPR NOWPR", "contradicts"),
    ],
)
def test_look_alikes_and_impossible_codes_are_refused(code, reason):
    with pytest.raises(DesignationError, match=reason):
        read(code)


def code_at(position):
    return st.sampled_from([code.features for code in SCREWS.vocabulary.by_position[position]])


def all_of(*parts):
    return st.tuples(*parts).map(lambda dicts: {k: v for each in dicts for k, v in each.items()})


def maybe(*parts):
    return st.just({}) | all_of(*parts)


def tenths(name, least, most):
    return st.integers(least * 10, most * 10).map(lambda value: {name: value / 10})


ORDERS = all_of(
    code_at("series"),
    tenths("nominal_diameter_mm", 6, 63),
    tenths("lead_mm", 2, 50),
    code_at("hand"),
    maybe(tenths("threaded_length_mm", 1, 3000), tenths("total_length_mm", 3000, 12000)),
    maybe(code_at("accuracy")),
    maybe(code_at("orientation"), code_at("ends"))
    | maybe(
        code_at("ends"),
        tenths("end_length_mm", 0, 300),
        maybe(tenths("other_end_length_mm", 0, 300)),
    ),
    st.fixed_dictionaries(
        {name: st.booleans() for name in ("keyway", "safety_ring", "reduced_play")},
        optional={"wipers": st.booleans()},
    ),
)


@settings(max_examples=300)
@given(ORDERS)
def test_a_written_order_reads_back(order):
    written = SCREWS.write(order)
    assert {name: getattr(written, name) for name in order} == order
    assert read(written.designation) == written
    assert read(written.designation.lower().replace(",", ".")) == written

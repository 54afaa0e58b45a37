"""Expected figures are read off SKF PUB BU/P9 10527/3 IT and SNR's MachLine catalogue."""

import pytest

from borecode import lookup
from borecode.database.store import Store
from borecode.designation import read
from borecode.parts.part import Part
from borecode.parts.precision.tolerances import tolerances_of


def told(answer, words):
    return any(words in note for note in answer.notes)


@pytest.mark.parametrize(
    ("code", "precision", "lower_um", "runouts_um"),
    [
        ("7014 CD/P4A", "P4A", (-7, -8, -150), (2.5, 2.5, 5, 5)),
        ("7014 CD/PA9A", "PA9A", (-4, -5, -150), (2.5, 2.5, 5, 5)),
        # 50 x 80 mm: both diameters are the last of their ranges.
        ("7010 CD/P4A", "P4A", (-6, -7, -120), (2.5, 2.5, 4, 4)),
        ("71956 CD/P4A", "P4A", (-13, -15, -350), (8, 7, 10, 10)),
        ("EX 70 9CE1", "PA9A", (-4, -5, -150), (2.5, 2.5, 5, 5)),
        ("SEB 30 7CE3 UL", "P4A", (-5, -6, -120), (2.5, 2.5, 2.5, 2.5)),
        # ISO 4 would allow run-outs of 4, 5, 6 and 6 µm.
        ("7014CVUJ74", "4", (-7, -8, -150), (2.5, 2.5, 5, 5)),
        ("ML7014CVUJ74S", "4S", (-7, -8, -150), (2.5, 2.5, 5, 5)),
        ("7204CG1UJ72", "2", (-2.5, -4, -120), (2.5, 2.5, 2.5, 2.5)),
    ],
)
def test_a_spindle_bearing_has_the_tolerances_of_its_class(code, precision, lower_um, runouts_um):
    found = lookup(code).tolerances
    assert found.precision == precision
    assert (found.bore_upper_um, found.outside_diameter_upper_um, found.width_upper_um) == (0, 0, 0)
    assert (found.bore_lower_um, found.outside_diameter_lower_um, found.width_lower_um) == lower_um
    inner_um = found.inner_radial_runout_um, found.inner_axial_runout_um
    assert (*inner_um, found.outer_radial_runout_um, found.outer_axial_runout_um) == runouts_um


@pytest.mark.parametrize(
    ("code", "lower_um"),
    [("7014 CD/P4ADBA", -250), ("7014 CD/P4ADGA", -150), ("7014HVDBJ84", None)],
)
def test_a_matched_set_does_not_get_a_single_bearings_width(code, lower_um):
    assert lookup(code).tolerances.width_lower_um == lower_um


@pytest.mark.parametrize("code", ["7014", "EX 50", "7014CV", "7014 CE/P4A", "7023 CD/P4A"])
def test_no_tolerances_without_a_precision_a_covered_design_and_a_size(code):
    assert lookup(code).tolerances is None


def test_a_coarser_snfa_class_does_not_get_its_successors_tolerances():
    abec_7 = read("EX 70 7CE1")
    abec_5 = abec_7.model_copy(update={"precision": "ABEC 5", "precision_class": 5})
    store, figures = Store(), {"bore_mm": 70, "outside_diameter_mm": 110}
    found = [tolerances_of(store, Part(spec, figures)) for spec in (abec_7, abec_5)]
    store.close()
    assert [each and each.precision for each in found] == ["P4A", None]


def test_a_size_beyond_the_table_says_so():
    answer = lookup("71952 CD/PA9A")
    assert answer.tolerances is None
    assert told(answer, "class PA9A do not reach this size")


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("71956 CD/P4A", "axial run-out is printed as 7 µm"),
        ("7044CVUJ74", "starting at 31 mm"),
        ("EX 70 7CE1", "those of the SKF successor"),
        ("7014CVURJ74", "suffix R narrows"),
    ],
)
def test_caveats_are_noted(code, words):
    assert told(lookup(code), words)


def test_the_view_has_the_classes_as_printed(run_json):
    query = """SELECT tolerance_class, radial_runout_um FROM tolerances
        WHERE ring = 'inner' AND over_mm < 170 AND 170 <= up_to_mm"""
    found = dict(row.values() for row in run_json("sql", query))
    assert found == {"P4A": 6, "PA9A": 5, "ISO 4": 6, "ISO 2": 5}

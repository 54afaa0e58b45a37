import pytest

from borecode import BorecodeError, search


def names(**filters):
    return {match.designation for match in search(**filters)}


def test_by_size_and_angle():
    found = names(bore_mm=70, outside_diameter_mm=110, contact_angle_deg=25, hybrid=False)
    assert {"7014 ACD/P4A", "7014HV", "ML7014H"} <= found
    assert found.isdisjoint({"7014 CD/P4A", "71914HV", "7014 ACD/HCP4A"})


def test_by_load_and_speed():
    filters = {"bore_mm": 70, "maker": "skf", "kind": "angular contact", "min_load_kn": 50}
    filters["width_mm"] = 20
    assert names(**filters) == {"7014 CD/P4A", "7014 CD/HCP4A"}
    assert names(**filters, min_speed_rpm=20_000) == {"7014 CD/HCP4A"}


def test_variants_are_listed_under_their_own_codes_with_their_own_figures():
    matches = search(bore_mm=70, width_mm=20, contact_angle_deg=25, sealed=True, hybrid=True)
    assert {match.designation for match in matches} == {
        *(f"S7014 AC{design}/HCP4A" for design in "BDE"),
        "MLECH7014H",
    }
    assert {match.speed_oil_rpm for match in matches} == {None}


def test_former_names_are_found_by_their_series():
    assert names(bore_mm=70, series="ex", hybrid=False) == {"EX 70 7CE1", "EX 70 7CE3"}


@pytest.mark.parametrize(
    "filters",
    [
        {"bore": 70},
        {"kind": "wheel"},
        {"bore_mm": "wide"},
        {"bore_mm": float("nan")},
        {"width_mm": -1},
    ],
)
def test_a_bad_filter_is_named(filters):
    with pytest.raises(BorecodeError, match=next(iter(filters)).split("_")[0]):
        search(**filters)

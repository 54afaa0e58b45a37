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
    filters["series"] = "70"
    filters["width_mm"] = 20
    assert names(**filters) == {"7014 CD/P4A", "7014 CD/HCP4A"}
    assert names(**filters, min_speed_rpm=20_000) == {"7014 CD/HCP4A"}


def test_variants_are_listed_under_their_own_codes_with_their_own_figures():
    matches = search(bore_mm=70, width_mm=20, contact_angle_deg=25, sealed=True, hybrid=True)
    assert {match.designation for match in matches} == {
        *(f"S7014 AC{design}/HCP4A" for design in "BDE"),
        "MLECH7014H",
        "7014A5SN24TRV1V",
        "HCS7014-E-T-P4S",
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


@pytest.mark.parametrize(
    "size", ["25x52x15", "25*52*15", "25 x 52", "25,0 X 52,0 X 15 mm", "25×52×15", "Ø25 52 15"]
)
def test_a_typed_size_lists_basic_bearings_first(size):
    found = [match.designation for match in search(size)]
    assert found[0] == "6205"
    assert found.index("6205") < found.index("W 6205") < found.index("6205-2Z")
    assert found.index("6205-2Z") < found.index("NU 205 ECP")
    assert ("22205 E" in found) == (size == "25 x 52")


def test_a_size_alone_gives_one_line_for_each_bearing(run):
    _, first, *others = run("search", "25x52x15").stdout.splitlines()
    # SKF prints 11.7 kN for W 6205 and 17.8 kN for 6205 ETN9.
    assert " ".join(first.split()).startswith("6205 deep_groove 25 x 52 x 15 11.7 to 17.8 FAG NSK")
    assert not any(line.startswith(("6205", "SKF")) for line in others)
    assert "6205-2Z" in run("search", "25x52x15", "--kind", "deep_groove").stdout
    assert "\n688ZZ " in run("search", "8x16x5").stdout  # The open 688 is 4 mm wide.
    assert "other widths" in run("search", "25x52x99").stderr
    assert "other widths" not in run("search", "25x999").stderr


def test_a_size_on_the_command_line_needs_no_quotes(run_json):
    matches = run_json("search", "25", "x", "52", "x", "15", "--kind", "self_aligning")
    assert "1205 ETN9" in {match["designation"] for match in matches}
    assert "6205" not in {match["designation"] for match in matches}


@pytest.mark.parametrize("size", ["6205", "52x25x15", "25x52x15x3", "25xx52", "1" * 999, ""])
def test_what_is_no_size_is_refused(size):
    with pytest.raises(BorecodeError, match="bore"):
        search(size)


def test_a_size_and_a_filter_may_not_disagree():
    with pytest.raises(BorecodeError, match="--width-mm contradicts"):
        search("25x52x15", width_mm=18)


def test_the_trades_sizes_are_found_by_their_own_width():
    capped, bare = ({each.designation for each in search(size)} for size in ("8x16x5", "8x16x4"))
    assert "688ZZ" in capped - bare
    assert "688" in bare - capped
    assert "688ZZ" not in names(size="8x16x5", kind="needle") | names(size="8x16x5", min_load_kn=1)


def test_housed_units_are_found_by_their_bore():
    found = names(bore_mm=25, kind="housed unit")
    assert {"UCP205", "UCF205"} <= found
    assert "UCP206" not in found

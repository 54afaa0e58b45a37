"""Expected figures are read off SKF PUB MT/P1 06971/1 IT."""

import pytest

from borecode import lookup
from borecode.resources import SEEDS, read_seed

NOT_FIGURES = {"maker", "designation", "kind", "series", "hand", "wipers_offered", "ring_offered"}


def told(answer, words):
    return any(words in note for note in answer.notes)


@pytest.mark.parametrize(
    ("table", "count", "status"),
    [
        ("ball_screw", 165, "catalogued"),
        ("flange", 21, "dimensions_only"),
        ("support_unit", 21, "catalogued"),
    ],
)
def test_every_row_looks_up_with_its_figures(run_json, table, count, status):
    rows = read_seed(SEEDS / "skf-06971" / f"{table}.csv")
    assert len(rows) == len(run_json("sql", f"SELECT * FROM {table}s")) == count
    for row in rows:
        answer = lookup(row["designation"])
        assert (answer.status, answer.spec.kind) == (status, table)
        assert (answer.spec.designation, answer.equivalents) == (row["designation"], [])
        assert "06971" in answer.sources[0]
        figures = {name: value for name, value in vars(answer.figures).items() if value is not None}
        shown = {name: f"{v:g}" if isinstance(v, float) else v for name, v in figures.items()}
        assert shown == {name: row[name] for name in row.keys() - NOT_FIGURES if row[name]}


@pytest.mark.parametrize(
    ("code", "printed"),
    [
        ("SH 12,7x12,7 R", dict(dynamic_load_kn=6.6, root_diameter_mm=10.2, circuits="2x1.5")),
        ("SDS 12x4 R", dict(static_load_kn=3.3, nut_thread="M20x1", max_length_mm=2000)),
        ("BD 16x5 R", dict(max_length_mm=1000, axial_play_mm=0, reduced_play_mm=None)),
        ("SX 40x40 R", dict(dynamic_load_kn=31.3, nut_length_mm=121, preload_torque_nm=None)),
        ("BX 25x5 R", dict(dynamic_load_kn=19, lead_mm=5, preload_torque_nm=0.17)),
        ("SND 40x5 L", dict(nut_diameter_mm=63, flange_diameter_mm=93, flange_flats_mm=70)),
        ("PND 25x5 R", dict(dynamic_load_kn=12.7, nut_stiffness_n_per_um=436, nut_length_mm=62)),
        ("PND 63x10 R", dict(static_load_kn=206.9, shaft_inertia_kgmm2_per_m=9913)),
        ("SN 32x10 R", dict(bolt_circle_mm=70, bolt_hole_mm=9, nut_inertia_kgmm2=673)),
        ("SL 50x50 R", dict(dynamic_load_kn=92.9, axial_play_mm=0.12, nut_mass_kg=3.3)),
        ("TLD 32x32 R", dict(static_load_kn=34.7, nut_diameter_mm=50, preload_torque_max_nm=0.5)),
        ("SLT 32x20 R", dict(dynamic_load_kn=49.6, max_axial_load_kn=107, root_diameter_mm=None)),
        ("TLT 25x20 R", dict(dynamic_load_kn=21.6, bearing_static_load_kn=56, max_torque_nm=180)),
        ("SD 12x5 R WPR REDPLAY", dict(nut_length_mm=40, axial_play_mm=0.03)),
        ("SD 12x5 R NOWPR", dict(nut_length_mm=36, axial_play_mm=0.07)),
        ("FHRF 40x10", dict(width_mm=25, outside_diameter_mm=92, bolt_circle_mm=76)),
        ("FHTF 25", dict(trunnion_diameter_mm=18, bush="GLY PG 182015A")),
        ("FLBU 25", dict(dynamic_load_kn=27.9, bore_mm=17, load_direction="axial")),
        ("PLBU 16", dict(axial_stiffness_n_per_um=None, bearing="7200 BECB", height_mm=None)),
        ("BUF 63", dict(dynamic_load_kn=33.2, bore_mm=45, load_direction="radial")),
    ],
)
def test_figures_are_as_printed(code, printed):
    figures = lookup(code).figures
    assert {name: getattr(figures, name) for name in printed} == printed


def test_the_misprinted_rating_is_repaired_and_named():
    answer = lookup("PN 25x5")
    assert (answer.figures.dynamic_load_kn, answer.figures.load_direction) == (12.7, "axial")
    assert told(answer, "17.7")


@pytest.mark.parametrize(
    ("flagged", "fine", "words"),
    [
        ("SN 32x5 R 5600/5701", "SN 32x5 R 5600/5700", "maximum of 5,700 mm"),
        ("BD 16x5 R 1100/1200", "SD 16x5 R 1100/1200", "maximum of 1,000 mm"),
        ("SLT 32x20 R 900/900", "SL 32x20 R 900/900", "unchecked"),
        ("SN 32x5 L", "SN 40x5 L", "left-hand"),
        ("SH 6x2 R WPR", "SH 12,7x12,7 R WPR", "with wipers"),
        ("SD 12x5 R RING", "SD 12x4 R RING", "with a safety ring"),
        ("SN 16x5 R RING", "SDS 16x5 R RING", "with a safety ring"),
        ("SL 25x25 R RING", "SL 25x25 R", "agreed with SKF"),
        ("SD 12x4 R WPR RING", "SD 12x4 R NOWPR RING", "both wipers and"),
        ("PN 32x5 R REDPLAY", "SN 32x5 R REDPLAY", "reduced play"),
        ("SDS 16x5 R G5", "SN 16x5 R G5", "G5"),
        ("SD 14x4 R - HA", "SD 14x4 R - H", "with ends HA"),
        ("SD 16x5 R - H", "SD 16x5 R - Z", "does not offer"),
        ("SN 32x5 R - FA", "SN 32x5 R - HA", "consulted"),
        ("SN 32x5 R - UA", "SN 32x5 R - UA 40/40", "with their lengths"),
        ("SN 32x5 R - HA 40/40", "SN 32x5 R - SA 40/40", "end lengths"),
        ("SN 32x5 R - HA", "SN 32x5 R - Z", "at most 14.25 kN"),
        ("SL 50x50 R - HA", "SN 50x10 R - HA", "at most 40 kN"),
        ("SN 40x5", "SN 32x5", "does not give the hand"),
    ],
)
def test_an_order_is_held_against_what_is_offered(flagged, fine, words):
    assert told(lookup(flagged), words)
    assert not told(lookup(fine), words)


@pytest.mark.parametrize(
    ("code", "suiting"),
    [
        ("BX 40x40", "FHRF 40x10;FHSF 40x10;FHTF 40x10;BUF 40;FLBU 40;PLBU 40"),
        ("SL 32x20 R", "BUF 32;FLBU 32;FLRBU 3;PLBU 32"),
        ("PN 40x10 R", "BUF 40;FLBU 40;FLRBU 4;PLBU 40"),
        ("SD 12x4 R", ""),
        ("SLT 25x20 R", ""),
    ],
)
def test_a_screw_lists_what_suits_it(code, suiting):
    assert ";".join(each.designation for each in lookup(code).accessories) == suiting


def test_accessories_say_how_they_suit():
    assert lookup("SX 40x40").accessories[0].note == "122 mm long with the nut"
    assert "not stainless" in lookup("SDS 16x5").accessories[0].note


@pytest.mark.parametrize(
    ("code", "candidates"),
    [
        ("SD 12.7×12.7", ["SH 12,7x12,7 R", "SD 12x2 R", "SD 12x4 R", "SD 12x5 R"]),
        ("PN 30x5", ["PN 32x5 R", "PN 32x10 R"]),
        ("FHRF 40", ["FHRF 40x5", "FHRF 40x10"]),
        ("PLBU 30", ["PLBU 32"]),
        ("FLRBU 4", []),
    ],
)
def test_a_size_that_is_not_listed_gets_no_figures(code, candidates):
    answer = lookup(code)
    assert (answer.status, answer.figures, answer.candidates) == ("decoded", None, candidates)
    assert told(answer, "No source")

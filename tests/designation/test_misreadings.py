"""Codes that look like others. Sizes are those of SKF, Rolling bearings, PUB BU/P1 17000/1 EN."""

import pytest

from borecode import DesignationError, convert, lookup
from borecode.designation import read


@pytest.mark.parametrize(
    ("code", "bore_mm"),
    [
        *(("52205", 20), ("52406", 20), ("52236 M", 150), ("52244", None)),
        *(("W 639/2-2Z", 2), ("607/8-2Z", 8), ("W 627/4-2Z", 4), ("623/2Z", 3)),
    ],
)
def test_a_bore_that_is_not_the_usual_code(code, bore_mm):
    answer = lookup(code)
    assert answer.spec.bore_mm == bore_mm
    assert answer.figures is None or answer.figures.bore_mm == bore_mm


@pytest.mark.parametrize("code", ["220-2Z", "220 2Z"])
def test_a_typed_separator_outranks_a_fuller_reading(code):
    assert (read(code).designation, read(code).bore_mm) == ("220-2Z", 100)


def test_letters_do_not_move_across_a_typed_separator():
    assert read("SKF 2214-2RS-TVH").unrecognised == ["TVH"]
    assert read("62 05 2RS").designation == read("6205 2 RS").designation == "6205-2RS"


@pytest.mark.parametrize("code", ["6203-2RS-5/8", "6202-10", "NSK 6204 ZZ 3/4", "6205/6206"])
def test_a_stray_number_may_be_a_bore(code):
    answer = lookup(code)
    assert (answer.spec.bore_mm, answer.figures, answer.equivalents) == (None, None, [])


@pytest.mark.parametrize("code", ["7314/P5DBB", "7314/DBA"])
def test_no_suffix_moves_in_front_of_the_design(code):
    spec = read(code)
    assert (spec.design, spec.contact_angle_deg) == (None, None)


@pytest.mark.parametrize(
    ("code", "taper"),
    [("SNR 22220.EAKW33", "1:12"), ("SNR 24020.EAK30W33", "1:30"), ("22316.EMKW33", "1:12")],
)
def test_snr_writes_the_taper_behind_a_spherical_bearings_cage(code, taper):
    answer = lookup(code)
    assert answer.spec.bore_taper == taper
    assert answer.spec.designation == code.removeprefix("SNR ").replace(".", "")
    assert all(read(each.designation).bore_taper == taper for each in answer.equivalents)


@pytest.mark.parametrize("code", ["22220.EMW33", "22220EAW33"])
def test_snrs_spelling_does_not_take_skfs_rating(code):
    answer = lookup(code)
    assert answer.spec.maker == "SNR"
    assert answer.figures.dynamic_load_kn in (None, 449)


@pytest.mark.parametrize(
    "code",
    ["30206JP5", "7316BDB", "30305 D", "32312 C", "7230A"],
)
def test_shared_spellings_name_no_maker(code):
    assert read(code).maker is None


@pytest.mark.parametrize("code", ["SKF 6305.2ZR.C3", "SNR 6305.2ZR.C3"])
def test_another_makers_seals_are_not_rewritten(code):
    assert read(code).unrecognised == ["2ZR"]


@pytest.mark.parametrize("code", ["30305 D", "30310D"])
def test_a_letter_that_differs_by_maker_says_so(code):
    answer = lookup(code)
    assert "steep angle" in answer.spec.segments[-1].meaning
    assert answer.status == "dimensions_only"


def test_a_code_spelled_as_skf_would_needs_no_conversion():
    assert (convert("6205-2Z").designation, convert("6205-2Z").exact) == ("6205-2Z", True)
    assert (convert("6205ZZ").designation, convert("6205ZZ").exact) == ("6205-2Z", False)


@pytest.mark.parametrize(
    ("code", "width_mm"),
    [("31305/DF", 36.5), ("33207T64/DB", 64), ("7316 B/DB", 78), ("33207/DB", None)],
)
def test_a_set_has_its_own_width(code, width_mm):
    answer = lookup(code)
    assert (answer.spec.designation, answer.set and answer.set.width_mm) == (code, width_mm)


@pytest.mark.parametrize(
    ("code", "words"),
    [("81112 TN", "rolling elements"), ("QJ 312 PHAS", "of glass"), ("NU 312 MAS", "of machined")],
)
def test_a_cages_words_fit_the_type(code, words):
    assert words in read(code).segments[-1].meaning


@pytest.mark.parametrize("code", ["NSK 603 ZZ DD", "NSK 6205X", "6205-2RS W6"])
def test_no_size_where_seals_or_unread_text_may_change_it(code):
    assert lookup(code).figures is None


def test_the_e_of_no_maker_keeps_its_groove_in_another_makers_code():
    assert "22220EAW33" in [each.designation for each in lookup("22220 E").equivalents]


@pytest.mark.parametrize("code", ["R6205 ZZ", "R134ZZ"])
def test_a_miniature_is_not_taken_for_the_standard_size_with_its_digits(code):
    with pytest.raises(DesignationError):
        read(code)


@pytest.mark.parametrize(
    ("code", "bore_mm"),
    [
        *(("NSK 62302ZZNRCM", 15), ("62202ZZ", 15), ("6032ZZ", 160), ("NTN 6852ZZ", 260)),
        *(("16032ZZ", 160), ("62052ZZ", 25), ("6082ZZ", 8), ("62302Z", 150)),
    ],
)
def test_a_2_before_zz_ends_the_number_where_it_can(code, bore_mm):
    assert read(code).bore_mm == bore_mm


@pytest.mark.parametrize("maker", ["FAG", "SKF", "SNR", "NSK", "NTN"])
def test_the_end_of_an_unknown_word_is_not_one_seal(maker):
    spec = read(f"6010 2SRS *{maker}")
    assert (spec.seals, spec.unrecognised) == (None, ["2SRS"])


def test_fags_grease_stands_before_the_clearance():
    spec = read("6205 2RSR C3 L038")
    assert (spec.maker, spec.designation, spec.unrecognised) == ("FAG", "6205-2RSR-L038-C3", [])


@pytest.mark.parametrize("code", ["BS2 2212 2RS VT143", "BS222122RSVT143", "BS2-2212-2RS-VT143"])
def test_a_sealed_spherical_bearing_gets_its_marks_back(code):
    assert lookup(code).figures.width_mm == 34


@pytest.mark.parametrize(("code", "bore_mm"), [("1220SK", 100), ("5216S", 80)])
def test_the_design_s_is_read_and_names_no_maker(code, bore_mm):
    spec = read(code)
    assert (spec.maker, spec.designation, spec.bore_mm) == (None, code, bore_mm)
    assert spec.respelled is None

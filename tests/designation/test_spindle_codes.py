import pytest

from borecode import DesignationError
from borecode.designation import read

# The examples of the makers' own keys.
KEYS = {
    "71922 CDGBTNHA/PA9AL": dict(
        maker="SKF", bore_mm=110, contact_angle_deg=15, arrangement="universal", preload_class="B",
        cage="peek", precision="PA9A", lubrication="groove", hybrid=False, bearing_count=1,
    ),
    "S7010 ACD/HCP4AQBCC": dict(
        maker="SKF", bore_mm=50, contact_angle_deg=25, sealed=True, hybrid=True, bearing_count=4,
        arrangement="back_to_back_2_2", preload_class="C",
    ),
    "7014 CD/P4ADBG240": dict(preload_n=2400, preload_class=None, bearing_count=2),
    "SV7010 CD/P4A": dict(sealed=True, hybrid=True, ring_steel="nitrogen"),
    "706 ACD/P4AH": dict(bore_mm=6, series="70", lubrication="holes"),
    "7014 CD/P4ATFTA": dict(bearing_count=3),
    "EX 70 7CE1 TFTL": dict(bearing_count=4, preload_class="L", lubrication=None),
    "SEB 110 /GH 9KE1 UL": dict(
        maker="SNFA", bore_mm=110, lubrication="groove", precision="ABEC 9", cage="peek",
        contact_angle_deg=15, arrangement="universal", preload_class="L",
    ),
    "EX 50 /S/NS 7CE3 TDTM": dict(sealed=True, hybrid=True, contact_angle_deg=25, bearing_count=4),
    "SEB 30 /S 7CE1 DD2,5daN": dict(preload_n=25, arrangement="back_to_back"),
    "EX 50 7CE3 T": dict(contact_angle_deg=25, arrangement="tandem", bearing_count=2),
    "7014HVDBJ84": dict(maker="SNR", contact_angle_deg=25, preload_class="8", precision="4"),
    "MLE71910CVUJ84S": dict(contact_angle_deg=17, sealed=True, precision="4S", bore_mm=50),
    "CH7009CVDTJ04": dict(hybrid=True, arrangement="tandem", contact_angle_deg=15),
    "7210CG1Q16RJ92D": dict(series="72", bearing_count=3, options=["R", "D"], precision_class=2),
}  # fmt: skip


@pytest.mark.parametrize("code", KEYS)
def test_a_code_means_what_its_key_says(code):
    spec = read(code)
    assert (spec.designation, spec.unrecognised, spec.missing) == (code, [], [])
    assert {name: getattr(spec, name) for name in KEYS[code]} == KEYS[code]


@pytest.mark.parametrize(
    ("typed", "written"),
    [
        ("ex50sns7ce3tdtm", "EX 50 /S/NS 7CE3 TDTM"),
        ("EX 50 NS/S 7CE3 TDT M", "EX 50 /S/NS 7CE3 TDTM"),
        ("EX 50 7CE1 DUL /NS", "EX 50 /NS 7CE1 DUL"),
        ("EX 50 DD 7CE1 L", "EX 50 7CE1 DDL"),
        ("EX67CE1UL", "EX 6 7CE1 UL"),
        ("EX1707CE1UL", "EX 170 7CE1 UL"),
        ("EX 50 7CE1 T F 30 daN", "EX 50 7CE1 TF30daN"),
        ("SNFA SEB 30/S 7CE1 DD 2.5 daN", "SEB 30 /S 7CE1 DD2,5daN"),
        ("EX 70 7CE1 TD26", "EX 70 7CE1 TD26daN"),
        ("SKF-7014-CD-P4A", "7014 CD/P4A"),
        ("7014\N{NO-BREAK SPACE}CD\N{EN DASH}P4A *SKF", "7014 CD/P4A"),
        ("7014 СD/НСР4А", "7014 CD/HCP4A"),
        ("７０１４ＣＤ／Ｐ４Ａ", "7014 CD/P4A"),
        ("7006ACD/P4AGB", "7006 ACDGB/P4A"),
        ("7009CDDBA/ HCP4A", "7009 CD/HCP4ADBA"),
        ("71960 CD MA GA / P4A", "71960 CDGAMA/P4A"),
        ("7010.HV.U.J84", "7010HVUJ84"),
        ("snr machline ml 7011 c u j74s", "ML7011CVUJ74S"),
        ("ML 71900 C", "ML71900C"),
    ],
)
def test_typed_any_way_gives_the_makers_spelling(typed, written):
    spec = read(typed)
    assert (spec.designation, spec.unrecognised) == (written, [])


@pytest.mark.parametrize(
    ("code", "unrecognised", "still_read"),
    [
        ("S7011 ACDGA/P4AVP304", ["VP304"], {"preload_class": "A"}),
        ("7014 CD/P4AXY12DBA", ["XY12"], {"arrangement": "back_to_back"}),
        ("7014 CD/P4A MADE IN ITALY", ["MADE", "IN", "ITALY"], {"cage": "phenolic"}),
        ("7014 CD/P4ALOT", ["LOT"], {"lubrication": None}),
        ("7014HVQ18J84", ["Q18"], {"bearing_count": None, "precision": "4"}),
    ],
)
def test_unknown_text_is_listed_and_kept(code, unrecognised, still_read):
    spec = read(code)
    assert (spec.designation, spec.unrecognised) == (code, unrecognised)
    assert {name: getattr(spec, name) for name in still_read} == still_read


@pytest.mark.parametrize(
    ("code", "missing"),
    [
        ("EX 50", ["precision", "cage", "contact angle"]),
        ("EX 65 CE1", ["precision"]),
        ("EX 50 7CE1 DD", ["preload"]),
        ("7014 CD", ["precision"]),
        ("MLE 71900", ["contact angle", "precision"]),
    ],
)
def test_nothing_missing_is_defaulted(code, missing):
    spec = read(code)
    assert (spec.designation.replace(" ", ""), spec.missing) == (code.replace(" ", ""), missing)


@pytest.mark.parametrize(
    ("code", "message"),
    [
        ("EX 53 7CE1", "expected a standard bore (8, 17, 50, ...)\n  EX 53 7CE1\n     ^"),
        (
            "EX 50 7CE1 DDL FF",
            "FF contradicts an earlier part\n  EX 50 7CE1 DDL FF\n" + " " * 17 + "^",
        ),
        (
            "EX 50 7CE1 DDL 5daN",
            "5DAN gives a second preload\n  EX 50 7CE1 DDL 5daN\n" + " " * 17 + "^",
        ),
    ],
)
def test_a_failure_points_at_the_place(code, message):
    with pytest.raises(DesignationError) as raised:
        read(code)
    assert str(raised.value) == message


@pytest.mark.parametrize("text", ["", "  ", "hello", "SKF", "ML7022 ZZ", "7014 C?/P4A"])
def test_what_is_no_code_is_refused(text):
    with pytest.raises(DesignationError, match="expected"):
        read(text)

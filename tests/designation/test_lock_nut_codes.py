import pytest
from hypothesis import given
from hypothesis import strategies as st

from borecode import DesignationError
from borecode.designation import read
from borecode.designation.systems import SYSTEMS

SERIES = ["B", "TB", "BR", "TBR", "BP", "TBP", "BPR", "TBPR"]
THREADS = [(8, 0.75), (12, 1), (15, 1), (17, 1), (20, 1), (20, 1.5)] + [
    (bore_mm, 1.5 if bore_mm <= 50 else 2) for bore_mm in range(25, 105, 5)
]


@pytest.mark.parametrize(
    ("typed", "designation", "pitch_mm"),
    [
        ("B 20/1,5", "B 20/1,5", 1.5),
        ("b20/1.5", "B 20/1,5", 1.5),
        ("B 20 × 1.50", "B 20/1,5", 1.5),
        ("TB-20-1", "TB 20/1", 1),
        ("B 8/0.75", "B 8/0,75", 0.75),
        ("TBR50", "TBR 50", 1.5),
        ("SNR tbpr 100", "TBPR 100", 2),
        ("ВР 55/2", "BP 55", 2),
    ],
)
def test_a_nut_is_read_as_typed(typed, designation, pitch_mm):
    spec = read(typed)
    assert (spec.maker, spec.kind, spec.missing) == ("SNR", "lock_nut", [])
    assert (spec.designation, spec.pitch_mm) == (designation, pitch_mm)


def test_a_pitch_is_never_assumed():
    spec = read("B 20")
    assert (spec.bore_mm, spec.pitch_mm, spec.missing) == (20, None, ["pitch"])


@pytest.mark.parametrize(
    "text",
    [
        *("B 6300", "BR930097", "BR15578", "TBH01004", "B 51", "B 121", "B 552", "B 050"),
        *("B 50 ZZ", "B 25/62", "B 20/15", "B 20 X", "SKF B 50"),
    ],
)
def test_other_things_with_these_letters_are_refused(text):
    with pytest.raises(DesignationError):
        read(text)


@pytest.mark.parametrize("text", ["B7012-C-T-P4S-UL", "BB1-0603", "BS 25/62"])
def test_a_bearing_with_these_letters_is_no_nut(text):
    try:
        kind = read(text).kind
    except DesignationError:
        kind = None
    assert kind != "lock_nut"


def test_a_pitch_that_the_thread_does_not_have_is_named():
    with pytest.raises(DesignationError, match="2 contradicts"):
        read("BR 50/2")


@given(
    st.sampled_from(SERIES),
    st.sampled_from(THREADS),
    st.sampled_from([str, str.lower]),
    st.sampled_from(["", " ", "-"]),
    st.sampled_from(",."),
)
def test_a_written_nut_reads_back(series, thread, case, gap, decimal_mark):
    features = {"kind": "lock_nut", "series": series, "bore_mm": thread[0], "pitch_mm": thread[1]}
    written = SYSTEMS["snr_lock_nut"].write(features)
    assert features.items() <= written.model_dump().items()
    assert read(case(written.designation).replace(" ", gap).replace(",", decimal_mark)) == written

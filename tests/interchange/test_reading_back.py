"""Whatever is printed reads back as the same part, in whatever order the suffixes were typed."""

import random

import pytest

from borecode import decode, lookup
from borecode.database.schema.bearings import Bearing
from borecode.database.store import Store
from borecode.designation import read, rewrite, translate
from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.everyday import EverydaySystem
from borecode.designation.makers import maker_named
from borecode.designation.systems import SYSTEMS
from borecode.designation.writing import PRECISION_SYSTEMS
from borecode.errors import DesignationError
from borecode.interchange import equivalents as offering
from borecode.parts.joining import find_part
from borecode.parts.rows import spec_of

KEPT = (
    *("kind", "bore_mm", "seals", "sealed", "clearance", "precision_class", "matching", "cage"),
    *("arrangement", "bearing_count", "preload_class", "preload_n", "contact_angle_deg"),
    *("bore_taper", "snap_ring", "ring_beside_seal", "stable_to_c"),
)
NUMBERS = (
    *("608", "6032", "6232", "62302", "6205", "6208", "6310", "61904", "16010", "1311", "2208"),
    *("7205", "7310", "3208", "QJ 211", "NU 320", "NUP 2314", "NN 3016", "32210", "32912"),
    *("22216", "23032", "51110"),
)
EVERYDAY = [n for n, each in SYSTEMS.items() if isinstance(each, EverydaySystem) and each.maker]
SPINDLE = sorted(maker for maker, kind in PRECISION_SYSTEMS if kind == "angular_contact")


@pytest.fixture(scope="module")
def store():
    return Store()


def features(spec):
    return {name: getattr(spec, name) for name in KEPT}


def assert_reads_back(spec):
    again = decode(f"{spec.maker or ''} {spec.designation}").spec
    assert (features(again), again.unrecognised) == (features(spec), []), spec.designation


def check(store, spec, monkeypatch):
    """Gives the number of offers that were checked."""
    assert_reads_back(spec)
    offered, grade = [], offering.graded
    with monkeypatch.context() as patch:
        patch.setattr(
            offering,
            "graded",
            lambda old, new, *a, **k: offered.append(new) or grade(old, new, *a, **k),
        )
        offering.find_offers(store, find_part(store, spec))
    for part in offered:
        assert_reads_back(part.spec)
    return len(offered)


@pytest.mark.parametrize("name", EVERYDAY)
def test_everyday_codes_and_their_offers(store, monkeypatch, name):
    system, chance, counts = SYSTEMS[name], random.Random(name), []
    suffixes = [code for codes in system.vocabulary.by_name.values() for code in codes]
    for _ in range(700):
        number = chance.choice(NUMBERS)
        plain = dict(read(number))
        fitting = [code.name for code in suffixes if code.applies(plain) and code.features]
        typed = " ".join([number, *chance.sample(fitting, chance.randint(1, 3))])
        try:
            spec = read(typed, maker_named(system.maker))
        except DesignationError:
            continue
        if not spec.unrecognised:
            counts.append(check(store, spec, monkeypatch))
    assert len(counts) > 150
    assert sum(counts) > 100


@pytest.mark.parametrize("maker", SPINDLE)
def test_spindle_sets_and_their_offers(store, monkeypatch, maker):
    system, chance = PRECISION_SYSTEMS[maker, "angular_contact"], random.Random(maker)
    rows = store.rows(Bearing, maker=maker, family="spindle")
    unlisted = {"Barden": "114HC", "Koyo": "7014C P4", "Nachi": "7014C P4", "Timken": "2MM9114WI"}
    singles = (
        chance.sample([*map(spec_of, rows)], 40)
        if rows
        else [read(f"{maker} {unlisted[maker]}")] * 40
    )
    count = 0
    for single in singles:
        arrangement, preload = (
            chance.choice([*ARRANGEMENTS]),
            chance.choice(system.classes_of(single)),
        )
        has_class = system.tandems_have_class or not ARRANGEMENTS[arrangement].tandem
        precise = translate(single, maker_named(maker), precision_class=4) or single
        spec = rewrite(
            precise, arrangement=arrangement, preload_class=preload if has_class else None
        )
        count += 0 if spec.missing else check(store, spec, monkeypatch)
    assert count > 20


@pytest.mark.parametrize(
    ("code", "bore_mm", "other"),
    [
        ("NSK 6032Z", 160, "3x9x5"),
        ("NSK 6252Z", 5, "260x480x80"),
        ("SKF 6232Z", 3, "160x290x48"),
    ],
)
def test_the_table_decides_between_two_readings_and_a_note_names_the_other(code, bore_mm, other):
    answer = lookup(code)
    assert answer.figures.bore_mm == answer.spec.bore_mm == bore_mm
    assert any("could also be" in note and other in note for note in answer.notes)


@pytest.mark.parametrize(
    ("code", "name", "value"),
    [
        ("1311 N MB", "cage", "brass"),
        ("6310 N MB", "snap_ring", "groove"),
        ("NSK 7310BEAT85SUN", "snap_ring", None),
        ("NSK 7205BSUN", "arrangement", "universal"),
        ("SKF 6208/P4C3", "precision_class", 4),
        ("SKF 6208/P42", "clearance", "C2"),
    ],
)
def test_a_printed_code_keeps_its_meaning(code, name, value):
    spec = decode(code).spec
    assert getattr(spec, name) == value
    assert_reads_back(spec)

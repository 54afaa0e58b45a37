"""Conversions between makers, and what every offer must be."""

import random
from contextlib import closing

import pytest

from borecode import convert, decode, equivalents, lookup
from borecode.cli import text
from borecode.database.schema.bearings import Bearing
from borecode.database.store import Store
from borecode.designation import rewrite
from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.writing import WRITTEN_MAKERS, system_of
from borecode.interchange.equivalents import find_offers
from borecode.parts.joining import find_part
from borecode.parts.rows import spec_of


@pytest.mark.parametrize(
    ("maker", "code"), [("nsk", "6205DDUC3"), ("ntn", "6205LLUC3"), ("fag", "6205-2RSR-C3")]
)
def test_a_sealed_bearing_in_each_makers_words(maker, code):
    answer = convert("6205-2RSH/C3", to=maker)
    assert (answer.designation, answer.grade, answer.exact) == (code, "close", False)
    assert convert(f"{maker} {code}").designation == "6205-2RSH/C3"


def test_preload_goes_by_force_and_not_by_letter():
    # NSK's L is 290 N on this pair. SKF's A is 200 N and its B 400 N: 1.45 against 1.38.
    best = convert("7014CTYNDBLP4").alternatives[0]
    assert best.designation == "7014 CD/P4ADBB"
    assert "preload 400 N (was 290 N)" in best.note


def test_a_code_that_skf_spells_so_needs_no_conversion():
    answer = convert("6205-2Z")
    assert (answer.designation, answer.grade, answer.exact) == ("6205-2Z", "same", True)


def test_what_needs_review_is_only_an_alternative():
    answer = convert("7014 CD/P4ADBB", to="fag")
    assert (answer.designation, answer.grade) == (None, None)
    notes = {each.designation: each.note for each in answer.alternatives}
    # SKF calls B light. FAG publishes no force.
    assert "unconfirmed preload" in notes["B7014-C-T-P4S-DBL"]


@pytest.mark.parametrize("code", ["7014CDB P4", "2MM9114WI-DUL", "114HDL", "Koyo 6205-2RS"])
def test_a_code_that_is_only_read_finds_replacements(code):
    offers = equivalents(code).equivalents
    assert {"SKF", "FAG", "NSK", "NTN"} <= {each.maker for each in offers}
    assert {each.grade for each in offers} == {"review"}


def test_a_lookup_shows_each_maker_once_in_two_lines_at_most():
    answer = lookup("7014 CD/P4ADBB")
    (block,) = (each for each in text.lookup(answer).split("\n\n") if "Equivalents" in each)
    makers = {each.maker for each in answer.equivalents}
    assert len(answer.equivalents) > len(makers) > 4
    assert sum(each.designation in block for each in answer.equivalents) >= len(makers)
    assert len(block.splitlines()) <= 1 + 2 * len(makers)


def ordered_somehow(row, chance):
    spec = spec_of(row)
    if row.family != "spindle":
        return spec
    classes = system_of(spec).classes_of(spec)
    arrangement, preload = chance.choice(list(ARRANGEMENTS)), chance.choice(classes)
    return rewrite(spec, arrangement=arrangement, preload_class=preload)


@pytest.mark.parametrize("maker", WRITTEN_MAKERS)
def test_every_offer_reads_back_as_the_part_that_was_offered(maker):
    chance, count = random.Random(maker.name), 0
    with closing(Store(None)) as store:
        for row in chance.sample(store.rows(Bearing, maker=maker.name), 25):
            old = find_part(store, ordered_somehow(row, chance))
            for offer in find_offers(store, old).equivalents:
                count += 1
                check_offer(old, offer, find_part(store, read_back(offer)))
    assert count > 25


def read_back(offer):
    spec = decode(f"{offer.maker} {offer.designation}").spec
    assert (spec.maker, spec.designation) == (offer.maker, offer.designation)
    assert (spec.missing, spec.unrecognised) == ([], []), offer
    return spec


def check_offer(old, offer, new):
    was, now, told = old.spec, new.spec, " ".join(offer.differences)
    case = was.designation, offer
    for name in ("bore_mm", "outside_diameter_mm", "width_mm"):
        assert new.figures.get(name) == old.figures.get(name), case
    assert new.row or offer.maker in ("SNR", "SNFA") or was.maker == "SNFA", case
    assert bool(now.sealed) == bool(was.sealed) or "sealed (was open)" in told, case
    assert dict(now).get("seals") == dict(was).get("seals") or "seals" in told, case
    assert now.bearing_count == was.bearing_count, case
    if now.arrangement != was.arrangement and not was.matching:
        assert not now.arrangement or ARRANGEMENTS[now.arrangement].meaning in told, case
    is_screw_support = was.kind == "precision_thrust"  # Not every such code gives its angle.
    if was.contact_angle_deg not in (None, now.contact_angle_deg) and not is_screw_support:
        now_deg = now.contact_angle_deg or (new.row and new.row.contact_angle_deg)
        if now_deg and now_deg != was.contact_angle_deg and was.kind != "tapered":
            assert f"contact angle {now_deg:g}°" in told, case
            assert abs(now_deg - was.contact_angle_deg) < 8, case
        assert now_deg or was.kind == "tapered" or offer.grade == "review", case


@pytest.mark.parametrize(
    "code", ["SKF 6205-2RS2", "SKF 6205-2Z/C3HT", "7205 BECBP", "SKF 6204-2Z/S1"]
)
def test_what_suits_a_bearing_to_its_duty_is_not_dropped_unreviewed(code):
    answer = convert(code, to="ntn")
    assert answer.designation is None
    assert answer.alternatives

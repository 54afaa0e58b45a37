import pytest

from borecode.api import default_catalogue
from borecode.errors import DesignationError, InputError
from borecode.web.box import Refusal, understand
from borecode.web.comparison import compare
from borecode.web.features import clearance_class
from borecode.web.pages import groups_of


def meaning(text):
    return understand(default_catalogue(), text)


@pytest.mark.parametrize(
    ("text", "code", "is_described"),
    [
        ("22 220", "22220", False),
        ("Koyo 6205 XYZ", "6205 XYZ", False),
        ("K 20x24x10", "K 20x24x10", False),
        ("Cuscinetto SNFA EX 45 7CE1 DUL", "EX 45 7CE1 DUL", True),
        ("Rillenkugellager FAG 6205-2RSR C3", "6205-2RSR-C3", True),
        ("6205 2RS 25x52x15", "6205-2RS", True),
        ("Подшипник 205", "205 GOST", True),
    ],
)
def test_a_code_alone_or_in_a_description(text, code, is_described):
    meant = meaning(text)
    assert meant.answer.spec.designation.upper() == code.upper()
    assert meant.is_from_description == is_described


def test_a_description_keeps_its_maker_and_its_cautions():
    assert meaning("Lager NSK 6205").answer.spec.maker == "NSK"
    assert meaning("Bearing 6205 / 6206").cautions == ("The text also names 6206.",)


@pytest.mark.parametrize(
    ("text", "first"),
    [
        *((each, "6205") for each in ("25x52x15", "25 x 52 x 15 mm", "25 52 15", "25x52")),
        ("Kugellager 52x25x15", "6205"),
        ("25x52x16,25", "30205"),
        ("8*22*7", "608"),
        ("12,7x28,575x6,35", "R 8"),
    ],
)
def test_a_size_leads_with_the_plain_bearing(text, first):
    families = groups_of(default_catalogue(), meaning(text))
    codes = [family.designation for family in families if family.designation]
    assert (codes[0], len(codes)) == (first, len(set(codes)))


@pytest.mark.parametrize(
    ("text", "code"),
    [
        *((each, None) for each in ("V-belt SPZ 1250", "6205 V-belt", "6000 rpm motor")),
        ("O-ring 25x52x7", None),
        ("6205 25x62x17", "6205"),
        ("Tapered roller bearing 6205", "6205"),
    ],
)
def test_other_goods_and_contradictions_get_no_answer(text, code):
    refusal = meaning(text)
    assert (type(refusal), refusal.code) == (Refusal, code)


@pytest.mark.parametrize(
    ("text", "error"), [("SNFA EX 53 7CE1", DesignationError), ("52x25x15", InputError)]
)
def test_a_faulty_code_or_size_says_so(text, error):
    with pytest.raises(error):
        meaning(text)


def test_only_what_is_known_on_both_sides_is_marked():
    own, *others = map(default_catalogue().lookup, ("SKF 6205", "NSK 6205", "SNR 6205J30"))
    compared = compare(own, others)
    assert compared.shared["d x D x B"] == "25 x 52 x 15 mm"
    # SKF prints 14.8 kN and NSK 14.0.
    assert [cell.difference for cell in compared.differing["dynamic rating"]] == ["", "-5%", ""]
    assert compared.differing["clearance"] == [("Normal", ""), ("Normal", ""), ("C3", "≠")]
    assert clearance_class(default_catalogue().lookup("6205 XYZ").spec) == ""

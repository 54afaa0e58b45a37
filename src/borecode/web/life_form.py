"""The form for a part's life: its fields, and the command's messages in the form's words."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from borecode.answers import Lookup
from borecode.engineering.calculation import option_name
from borecode.engineering.labels import unit_of
from borecode.engineering.life import why_not_rated
from borecode.engineering.life.iso_factor import RELIABILITY_FACTORS
from borecode.errors import OptionError
from borecode.tables.numbers import read_number

Given = dict[str, float | str]


class Field(NamedTuple):
    """A form field for an option of `calc life` or `calc frequencies`: a choice, or a number."""

    name: str
    label: str
    # Values and their words. The default has the empty value.
    choices: Mapping[str, str] = {}

    @property
    def unit(self) -> str:
        return "rpm" if self.name == "rpm" else unit_of(self.name)


MAIN = (Field("radial_kn", "Radial load"), Field("axial_kn", "Axial load"), Field("rpm", "Speed"))
MORE_OPTIONS = {
    "How it runs": (
        Field("lubricant", "Lubricant", {"": "either", "grease": "grease", "oil": "oil"}),
        Field("preload_n", "Preload"),
        Field("spring_loaded", "Preloaded by", {"": "the set", "true": "springs"}),
        Field("viscosity_mm2_s", "Running viscosity"),
    ),
    "For the modified life": (
        Field(
            "reliability_percent",
            "Reliability",
            {"" if each == 90 else f"{each:g}": f"{each:g}" for each in RELIABILITY_FACTORS},
        ),
        Field("contamination", "Cleanliness ηc (0–1)"),
        Field("viscosity_ratio", "Viscosity ratio κ"),
        Field("life_factor", "Life factor"),
        Field("explorer_factor", "Explorer factor"),
    ),
    "For the adjusted life, where the maker has one": (
        Field("lubrication_factor", "Lubrication factor a3lub"),
        Field("filtration_um", "Filtration"),
        Field("temperature_c", "Temperature"),
    ),
    "Your own figures for one bearing": (
        Field("dynamic_load_kn", "Dynamic rating C"),
        Field("static_load_kn", "Static rating C0"),
        Field("fatigue_load_kn", "Fatigue limit Pu"),
        Field("calculation_factor_f0", "Factor f0"),
        *(
            Field(f"factor_{symbol.lower()}", f"Factor {symbol}")
            for symbol in ("e", "X", "Y", "Y1", "X0", "Y0")
        ),
    ),
    "For the defect frequencies": (
        Field("ball_count", "Balls or rollers in a row"),
        Field("ball_diameter_mm", "Ball or roller diameter"),
        Field("pitch_diameter_mm", "Pitch diameter"),
        Field("contact_angle_deg", "Contact angle"),
    ),
}
FIELDS = {each.name: each for group in (MAIN, *MORE_OPTIONS.values()) for each in group}
_BY_OPTION = {option_name(name): each for name, each in FIELDS.items()}
_OPTION = re.compile(r"--[a-z0-9]+(?:-[a-z0-9]+)*")


def is_offered(answer: Lookup) -> bool:
    has_rating = bool(answer.figures and answer.figures.dynamic_load_kn)
    return has_rating and not why_not_rated(answer.spec)


def read_fields(typed: Mapping[str, str]) -> Given:
    """Convert the filled-in fields to options, reading numbers as those of a table are read."""
    given: Given = {}
    for name, text in typed.items():
        field = FIELDS[name]
        # The form would show another choice than the one that was calculated.
        if field.choices and text not in (*field.choices, field.choices[""]):
            raise OptionError(f"{option_name(name)} has no choice {text}")
        try:
            # 8.000 rpm are thousands, but 1.250 kN could be either, and is asked about.
            is_whole = field.unit in ("rpm", "N")
            value = text if field.choices else read_number(text, None, whole=is_whole)
        except ValueError as error:
            raise OptionError(f"{option_name(name)}: {error}") from None
        if value is not None:
            given[name] = value
    return given


def fields_named(message: str) -> list[str]:
    return [_BY_OPTION[each].name for each in _OPTION.findall(message) if each in _BY_OPTION]


def reworded(message: str) -> str:
    """Replace each command line option in a message with the label of its field.

    >>> reworded("--contamination needs --viscosity-ratio")
    '“Cleanliness ηc (0–1)” needs “Viscosity ratio κ”'
    """
    return _OPTION.sub(
        lambda found: f"“{_BY_OPTION[found[0]].label}”" if found[0] in _BY_OPTION else found[0],
        message,
    )

"""What all calculations share: checked options in, and an answer that shows its working."""

from dataclasses import dataclass, field
from typing import Annotated, Any, Literal, TypeVar

from pydantic import Field

from borecode.database.figures import Figure
from borecode.database.schema.provenance import Source
from borecode.database.store import Store
from borecode.engineering.labels import label_of
from borecode.errors import InputError, OptionError
from borecode.model import Model
from borecode.parts.part import Part, texts

# Far beyond any machine, and far inside what the formulas' powers can take.
_SMALLEST, _LARGEST = 1e-9, 1e9
Positive = Annotated[float, Field(ge=_SMALLEST, le=_LARGEST)]
NotNegative = Annotated[float, Field(ge=0, le=_LARGEST)]

# What a calculation may ask of its options, the part's figures and its code.
_Elements = Literal["ball_count", "ball_diameter_mm", "roller_count", "roller_diameter_mm"]
_Rings = Literal["inner_raceway_mm", "outer_raceway_mm", "contact_angle_deg"]
_Nut = Literal["nut_length_mm", "nut_stiffness_n_per_um", "nut_inertia_kgmm2", "max_axial_load_kn"]
_Shaft = Literal["max_length_mm", "total_length_mm", "shaft_inertia_kgmm2_per_m"]
_Other = Literal["calculation_factor_f0", "preload_torque_nm", "preload_torque_max_nm"]
_Factor = Literal["calculation_factor_e", "calculation_factor_y", "calculation_factor_y0"]
_TwoRowFactor = Literal["calculation_factor_y1", "calculation_factor_y2"]
_Least = Literal["calculation_factor_kr", "min_load_factor_a"]
_Clearance = Literal["clearance_min_um", "clearance_max_um"]
_Everyday = _Factor | _TwoRowFactor | _Least | _Clearance
Input = Figure | _Everyday | _Elements | _Rings | _Nut | _Shaft | _Other


class BaseOptions(Model, extra="forbid", allow_inf_nan=False):
    """The base of a calculation's options: each field is a Python keyword and a CLI option."""

    def given(self, *names: str) -> list[str]:
        """Return those of the named options that are set, spelt as on the command line."""
        values = dict(self)
        return [option_name(name) for name in names if values[name] is not None]


class Check(Model):
    """A value against its limit. `margin` is the limit over the value, or for a least value the
    inverse: 1 or more passes. It is null where the value is zero, or the check is open.

    A check is open, and `passed` null, where it may fail in a case that the inputs leave open.
    Its limit is 0 if nothing is known of it.
    """

    name: str
    value: float
    limit: float
    unit: str
    passed: bool | None
    margin: float | None


class Calculation(Model):
    """The working behind a result. Each calculation adds its results as fields."""

    input: str | None
    designation: str | None
    # True only if every check was made and passed, and false if one failed.
    passed: bool | None
    # The same in words, with the case that it is for. Null where there is nothing to check.
    verdict: str | None
    # What was given, and what was taken from the catalogue.
    inputs: dict[str, Any]
    intermediate: dict[str, float]
    # One for each row of a duty.
    steps: list[dict[str, float | None]]
    checks: list[Check]
    # Where an input leaves the method's range.
    warnings: list[str]
    notes: list[str]
    sources: list[str]


Result = TypeVar("Result", bound=Calculation)


def option_name(field_name: str) -> str:
    return f"--{field_name.replace('_', '-')}"


@dataclass
class Working:
    """Collects the inputs, checks and notes of a calculation. `part` is None without a code."""

    store: Store
    code: str | None
    part: Part | None
    options: BaseOptions
    intermediate: dict[str, float] = field(default_factory=dict)
    steps: list[dict[str, float | None]] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)
    # The checks that apply but have no value to compare, and the conditions that all are for.
    unchecked: list[str] = field(default_factory=list)
    case: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    # Names from seeds/source.csv, or the full citation of a standard.
    sources: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.inputs = self.options.model_dump(mode="json", exclude_none=True, exclude={"duty"})
        models = (self.part.spec, self.part.figures, self.options) if self.part else (self.options,)
        self._known = {name: value for each in models for name, value in each if value is not None}

    def figure(self, name: Input) -> float | None:
        """Return the named option, or else the part's figure, and record it as an input."""
        value: float | None = self._known.get(name)
        if value is not None:
            self.inputs[name] = value
        return value

    def needed(self, name: Input) -> float:
        """Return the named option or figure, or raise an error that says how to give it."""
        value = self.figure(name)
        if value is None:
            what, part = label_of(name), self.part
            whose = f"no source gives the {what} of {part.spec.designation}: " if part else ""
            if name in type(self.options).model_fields:
                raise OptionError(f"{whose}give {option_name(name)}")
            raise InputError(whose.removesuffix(": ") or "give a code")
        return value

    def mean_diameter_mm(self) -> float | None:
        """Return the mean of bore and outside diameter, or None if either is unknown."""
        bore_mm, outside_mm = self.figure("bore_mm"), self.figure("outside_diameter_mm")
        return (bore_mm + outside_mm) / 2 if bore_mm and outside_mm else None

    def assumed_pitch_diameter_mm(self) -> float | None:
        """Take the mean diameter as the pitch diameter, and say so in a note."""
        if mean_mm := self.mean_diameter_mm():
            note = "The pitch diameter is taken as the mean of bore and outside diameter."
            self.notes.append(note)
            self.intermediate["pitch_diameter_mm"] = mean_mm
        return mean_mm

    def at_most(
        self,
        name: str,
        value: float,
        limit: float,
        unit: str,
        warning: str = "",
        open_because: str = "",
    ) -> None:
        """Check a maximum. Give `open_because` if the true limit may be lower than `limit`."""
        margin = limit / value if value else None
        self._check(name, value, limit, unit, margin, warning, open_because)

    def at_least(
        self,
        name: str,
        value: float,
        limit: float,
        warning: str,
        open_because: str = "",
        unit: str = "",
    ) -> None:
        """Check a minimum. Give `open_because` if the true limit may be higher than `limit`."""
        margin = value / limit if limit else None
        self._check(name, value, limit, unit, margin, warning, open_because)

    def leave_open(self, name: str, value: float, limit: float, unit: str, why: str) -> None:
        """Record a check that can neither pass nor fail, and say why in a note."""
        self.notes.insert(0, f"The check of the {name.partition(',')[0]} is open: {why}.")
        self.checks.append(
            Check(name=name, value=value, limit=limit, unit=unit, passed=None, margin=None)
        )

    def _check(
        self,
        name: str,
        value: float,
        limit: float,
        unit: str,
        margin: float | None,
        warning: str,
        open_because: str,
    ) -> None:
        passed = margin is None or margin >= 1
        if passed and open_because:
            self.leave_open(name, value, limit, unit, open_because)
            return
        self.checks.append(
            Check(name=name, value=value, limit=limit, unit=unit, passed=passed, margin=margin)
        )
        if warning and not passed:
            self.warnings.append(warning)

    def _verdict(self) -> tuple[bool | None, str | None]:
        """Return whether the part holds, and the sentences that say so and name the case."""
        if not self.checks:
            return None, None
        doubts = {
            "Failed": [check.name for check in self.checks if check.passed is False],
            "Open": [check.name for check in self.checks if check.passed is None],
            "Not checked": self.unchecked,
        }
        found = " ".join(f"{word}: {'; '.join(names)}." for word, names in doubts.items() if names)
        passed = False if doubts["Failed"] else None if found else True
        return passed, f"{found or 'Every check passed.'} The case: {', '.join(self.case)}."

    def answer(self, model: type[Result], **results: Any) -> Result:
        part, store = self.part, self.store
        sources = dict.fromkeys([*self.sources, *(part.sources if part else ())])
        passed, verdict = self._verdict()
        return model(
            input=self.code,
            designation=part.spec.designation if part else None,
            passed=passed,
            verdict=verdict,
            inputs=self.inputs,
            intermediate=self.intermediate,
            steps=self.steps,
            checks=self.checks,
            warnings=list(dict.fromkeys(self.warnings)),
            notes=list(dict.fromkeys([*self.notes, *texts(part.notes if part else ())])),
            sources=[store.citation(s) if store.row(Source, name=s) else s for s in sources],
            **results,
        )

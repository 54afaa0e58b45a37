"""What all calculations share: checked options in, and an answer that shows its working."""

from dataclasses import dataclass, field
from typing import Annotated, Any, TypeVar

from pydantic import Field

from borecode.database import schema
from borecode.database.store import Store
from borecode.errors import InputError, OptionError
from borecode.model import Model
from borecode.parts.part import Part

# Far beyond any machine, and far inside what the formulas' powers can take.
_SMALLEST, _LARGEST = 1e-9, 1e9
Positive = Annotated[float, Field(ge=_SMALLEST, le=_LARGEST, allow_inf_nan=False)]
NotNegative = Annotated[float, Field(ge=0, le=_LARGEST, allow_inf_nan=False)]
_SPEED_LIMITS = ("speed_grease_rpm", "speed_oil_rpm", "speed_limiting_rpm")


class BaseOptions(Model, extra="forbid"):
    """Each field is a keyword in Python, and an option of the command with its help."""


class Check(Model):
    """A value against its limit. `margin` is the limit over the value, or for a least value the
    inverse: 1 or more passes. It is null where the value is zero."""

    name: str
    value: float
    limit: float
    unit: str
    passed: bool
    margin: float | None


class Calculation(Model):
    """The working behind a result. Each calculation adds its results as fields."""

    input: str | None
    designation: str | None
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
    """A calculation under way. `part` is None where no code was given."""

    store: Store
    code: str | None
    part: Part | None
    options: BaseOptions
    inputs: dict[str, Any] = field(init=False)
    intermediate: dict[str, float] = field(default_factory=dict)
    steps: list[dict[str, float | None]] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    # Names from seeds/source.csv, or the full citation of a standard.
    sources: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.inputs = self.options.model_dump(mode="json", exclude_none=True, exclude={"duty"})

    def figure(self, name: str) -> float | None:
        """The option of this name if it was given, else the part's figure, recorded as an input."""
        value: float | None = getattr(self.options, name, None)
        if value is None and self.part:
            value = self.part.figures.get(name, getattr(self.part.spec, name, None))
        if value is not None:
            self.inputs[name] = value
        return value

    def needed(self, name: str) -> float:
        """As `figure`, but a figure that nobody gives is an error that names its option."""
        value = self.figure(name)
        if value is None:
            whose = f"no source gives {name} of {self.part.spec.designation}: " if self.part else ""
            if name in type(self.options).model_fields:
                raise OptionError(f"{whose}give {option_name(name)}")
            raise InputError(whose.removesuffix(": ") or "give a code")
        return value

    def assumed_pitch_diameter_mm(self) -> float | None:
        """The mean diameter in its place, noted and recorded. None if a diameter is not known."""
        bore_mm, outside_mm = self.figure("bore_mm"), self.figure("outside_diameter_mm")
        if not (bore_mm and outside_mm):
            return None
        self.notes.append("The pitch diameter is taken as the mean of bore and outside diameter.")
        self.intermediate["pitch_diameter_mm"] = (bore_mm + outside_mm) / 2
        return self.intermediate["pitch_diameter_mm"]

    def at_most(self, name: str, value: float, limit: float, unit: str = "") -> bool:
        return self._check(name, value, limit, unit, limit / value if value else None)

    def at_least(self, name: str, value: float, limit: float, unit: str = "") -> bool:
        return self._check(name, value, limit, unit, value / limit)

    def check_speed(self, rpm: float) -> None:
        """Against the set's limit, or else the bearing's, with the best lubrication."""
        if self.part is None:
            return
        of_set = vars(self.part.set) if self.part.set else {}
        for figures in (of_set, self.part.figures):
            if limits := {name: figures[name] for name in _SPEED_LIMITS if figures.get(name)}:
                break
        else:
            self.notes.append("No source gives a speed limit for this part.")
            return
        whose = "the set" if figures is of_set else "one bearing"
        if not self.at_most(f"speed, limit of {whose}", rpm, max(limits.values()), "rpm"):
            self.warnings.append(f"The speed is above the limit of {max(limits.values()):,} rpm.")
        elif rpm > limits.get("speed_grease_rpm", rpm):
            self.warnings.append(
                f"The speed is above the grease limit of {limits['speed_grease_rpm']:,} rpm."
            )

    def _check(
        self, name: str, value: float, limit: float, unit: str, margin: float | None
    ) -> bool:
        passed = margin is None or margin >= 1
        self.checks.append(
            Check(name=name, value=value, limit=limit, unit=unit, passed=passed, margin=margin)
        )
        return passed

    def answer(self, model: type[Result], **results: Any) -> Result:
        part = self.part
        sources = dict.fromkeys([*self.sources, *(part.sources if part else ())])
        return model(
            input=self.code,
            designation=part.spec.designation if part else None,
            inputs=self.inputs,
            intermediate=self.intermediate,
            steps=self.steps,
            checks=self.checks,
            warnings=list(dict.fromkeys(self.warnings)),
            notes=list(dict.fromkeys([*self.notes, *(part.notes if part else ())])),
            sources=[self._citation(source) for source in sources],
            **results,
        )

    def _citation(self, source: str) -> str:
        known = self.store.row(schema.provenance.source, name=source)
        return self.store.citation(source) if known else source

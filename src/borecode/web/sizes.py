"""The bearings of a size, one line for each, with the makers' codes gathered under it."""

from collections import defaultdict
from dataclasses import dataclass

from borecode.api import Catalogue
from borecode.designation import read
from borecode.designation.numbers import iso_bore_text
from borecode.designation.spec import EverydaySpec, NamedSpec
from borecode.errors import DesignationError
from borecode.finding.context import Context, allows
from borecode.parts.searching import Filters, Match, basic_first
from borecode.web.rendering import code_for


@dataclass(frozen=True)
class Line:
    # None for super-precision bearings, which share no code.
    code: str | None
    matches: list[Match]

    @property
    def by_maker(self) -> dict[str, list[str]]:
        codes: dict[str, list[str]] = defaultdict(list)
        for match in self.matches:
            if match.maker and match.designation not in codes[match.maker]:
                codes[match.maker].append(match.designation)
        return dict(sorted(codes.items()))

    @property
    def ratings_kn(self) -> list[float]:
        """The least and the greatest dynamic rating, if they are known and differ."""
        ratings = sorted({each.dynamic_load_kn for each in self.matches if each.dynamic_load_kn})
        return ratings[:1] + ratings[1:][-1:]


def lines_of(catalogue: Catalogue, size: Filters, said: Context | None) -> list[Line]:
    """Deep groove ball bearings first, then whatever has the most codes."""
    groups = defaultdict(list)
    for match in basic_first(
        catalogue.search(unrated=True, **size.model_dump(exclude={"unrated"}))
    ):
        if not (said and said.builds) or any(allows(each, match.kind) for each, _ in said.builds):
            groups[_basic_code(match), match.kind, match.width_mm].append(match)
    lines = [Line(_of_this_size(catalogue, key[0], group), group) for key, group in groups.items()]
    return sorted(
        lines,
        key=lambda line: (not line.code, line.matches[0].kind != "deep_groove", -len(line.matches)),
    )


def other_widths(catalogue: Catalogue, size: Filters, said: Context | None) -> list[Line]:
    """The bearings with the same diameters, the nearest in width first."""
    lines = lines_of(catalogue, size.model_copy(update={"width_mm": None}), said)
    return sorted(
        lines, key=lambda line: abs((line.matches[0].width_mm or 0) - (size.width_mm or 0))
    )


def _basic_code(match: Match) -> str | None:
    code = code_for(match.maker, match.designation)
    try:
        spec = read(code)
    except DesignationError:
        return code
    if isinstance(spec, NamedSpec):
        return spec.size_name or code
    if not isinstance(spec, EverydaySpec):
        return None if spec.kind in ("angular_contact", "precision_thrust") else code
    if not (spec.series and spec.bore_mm) or spec.standard_bore_mm:
        return code
    return f"{spec.type_code or ''} {spec.series}{iso_bore_text(spec.series, spec.bore_mm)}".strip()


def _of_this_size(catalogue: Catalogue, code: str | None, matches: list[Match]) -> str | None:
    """A sealed variant may be wider than its basic bearing, and then stands for itself."""
    if code is None:
        return None
    first = matches[0]
    try:
        basic = catalogue.lookup(code)
        if basic.figures and (basic.spec.kind, basic.figures.width_mm) == (
            first.kind,
            first.width_mm,
        ):
            return code_for(basic.spec.maker, basic.spec.designation)
    except DesignationError:
        pass
    return code_for(first.maker, first.designation)

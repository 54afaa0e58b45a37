"""Rules on what a bearing of a given size can have at all. They catch a wrong unit or column."""

from collections.abc import Iterator, Sequence

from borecode.checks.rules import Fault, Piece
from borecode.database.figures import RATINGS, Figure

_BETWEEN_THE_DIAMETERS: tuple[Figure, ...] = (
    *("inner_shoulder_mm", "outer_shoulder_mm"),
    *("shaft_abutment_min_mm", "housing_abutment_max_mm"),
)
# A rating over the square of the outside diameter. Newtons taken for kN fall far outside.
_LEAST_KN_PER_MM2, _MOST_KN_PER_MM2 = 5e-5, 0.3


def shoulders_within_rings(pieces: Sequence[Piece]) -> Iterator[Fault]:
    for piece in pieces:
        bore, outside = piece.figures.bore_mm, piece.figures.outside_diameter_mm
        for name in _BETWEEN_THE_DIAMETERS:
            if (
                bore
                and outside
                and (size := piece.figures.get(name))
                and not bore <= size <= outside
            ):
                text = (
                    f"{size:g} mm is not between the bore, {bore:g} mm, and {outside:g} mm outside"
                )
                yield Fault(piece, (name,), text)


def ratings_against_size(pieces: Sequence[Piece]) -> Iterator[Fault]:
    for piece in pieces:
        outside = piece.figures.outside_diameter_mm
        for name in RATINGS:
            if name in piece.faulty_fields or not (outside and (rating := piece.figures.get(name))):
                continue
            if not _LEAST_KN_PER_MM2 <= rating / outside**2 <= _MOST_KN_PER_MM2:
                text = f"{rating:g} kN is not possible with {outside:g} mm outside: check the unit"
                yield Fault(piece, (name,), text)

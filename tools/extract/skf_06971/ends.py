"""The standard machined ends of a shaft, reduced to where their supports' centres lie."""

from extract.common import ExtractionError, Publication, Row, lines

from .cells import read_row

_LENGTHS = "size_mm _ _ _ _ b1_mm _ _ _ b5_mm _ b7_mm _"
_THREADS = "size_mm _ g1_mm m_mm _ _ _ _ _ _ _ _"


def read_ends(text: Publication) -> list[Row]:
    """By the formulas of the publication's sizing example, with its letters."""
    ends: list[Row] = []
    for length_line, thread_line in zip(lines(1531, 1537), lines(1561, 1567), strict=True):
        size_mm, b1, b5, b7 = _figures(text, length_line, _LENGTHS)
        same_size_mm, g1, m = _figures(text, thread_line, _THREADS)
        if size_mm != same_size_mm:
            raise ExtractionError(f"line {thread_line}: not the {size_mm:g} mm end")
        ends.append(
            {
                "nominal_diameter_mm": size_mm,
                "fixed_centre_mm": round((b1 - g1) / 2, 3),
                "radial_centre_mm": round(b7 + (b5 - m) / 2, 3),
            }
        )
    return ends


def _figures(text: Publication, line: int, columns: str) -> list[float]:
    return [float(str(value)) for value in read_row(text, line, columns).values()]

"""Where the catalogue's bearing tables stand, and what their columns hold."""

from extract.snr_machline.layout import GUTTER, LABEL, OTHER_HALF, Grid

PRELOAD_CLASSES = (7, 8, 9)
PAIR_FIELDS = ("preload_n", "axial_stiffness_n_per_um", "radial_stiffness_n_per_um")

_BOUNDARY = ("bore_mm", "outside_diameter_mm", "width_mm", "mass_kg", LABEL)
_DETAILS = (
    "outer_relief_mm",
    "fillet_max_mm",
    "small_fillet_max_mm",
    "oil_jet_diameter_mm",
    "oil_gap_mm",
    "ball_diameter_mm",
    "ball_count",
)
_RATINGS = (
    "load_centre_mm",
    "dynamic_load_n",
    "static_load_n",
    "speed_grease_rpm",
    "speed_oil_rpm",
)
_PRELOADS = (
    "deflection_constant_um_per_dan_2_3",
    *(f"{name}_{preload_class}" for name in PAIR_FIELDS for preload_class in PRELOAD_CLASSES),
)


def _side_by_side(
    span: tuple[int, int], label_cells: int, prefix: str = "", gutter: tuple[str, ...] = ()
) -> tuple[Grid, Grid]:
    """A table of ratings has the C bearings on the left and the H bearings on the right."""
    half = (LABEL,) * label_cells + _RATINGS
    other = (OTHER_HALF,) * len(half)
    return (
        Grid((span,), half + gutter + other, prefix, "C"),
        Grid((span,), other + gutter + half, prefix, "H"),
    )


DIMENSIONS = (
    Grid(
        ((1247, 1288), (1357, 1400)),
        (*_BOUNDARY, "outer_shoulder_mm", "inner_shoulder_mm", *_DETAILS),
    ),
    # It is d3 of an ML bearing, not its d2, that equals d2 of the standard one in the small sizes.
    Grid(
        ((1641, 1679),),
        (*_BOUNDARY, "outer_shoulder_mm", "inner_relief_mm", "inner_shoulder_mm", *_DETAILS),
        prefix="ML",
    ),
)
RATINGS = (
    *_side_by_side((1308, 1345), label_cells=1, gutter=(GUTTER,)),
    *_side_by_side((1418, 1457), label_cells=1),
    *_side_by_side((1697, 1735), label_cells=3, prefix="ML"),
)
PRELOADS = (
    Grid(((1469, 1477), (1489, 1531), (1543, 1584), (1594, 1631)), (LABEL, *_PRELOADS)),
    Grid(((1749, 1763),), (LABEL, LABEL, LABEL, *_PRELOADS), prefix="ML"),
    Grid(((1773, 1818),), (LABEL, *_PRELOADS), prefix="ML"),
)
